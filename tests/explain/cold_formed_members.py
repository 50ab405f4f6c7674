"""Seeded random cold-formed members of every shape, loaded so that most are near their capacity."""

import random

import polars as pl

from steelsieve.catalog import load_catalogue

CATALOG = pl.read_csv(
    b"""section,shape,grade,d_mm,b1_mm,b2_mm,lip_mm,lip_angle_deg,t_mm,ri_mm,vertices_mm
Stud,lipped-cee,G550,90,40,,10,,0.75,2,
Lopsided,lipped-cee,G450,200,75,50,15,,1.9,5,
Stocky,lipped-cee,G300,100,45,,18,,3,3,
Deep,lipped-cee,G500,300,70,,18,,1.2,4,
Sloped,lipped-zed,G450,230,78,72,22,50,1.9,5,
Bare,plain-zed,G300,150,50,,,,3,3,
Hat,top-hat,G550,64,34,20,,,0.75,2,
Sigma,polyline,G450,,,,,,1.9,4,65 18;65 0;0 0;0 45;16 60;16 140;0 155;0 200;65 200;65 182
Angle,polyline,G300,,,,,,3,3,60 0;0 0;0 80
Pipe,tube,C350,114.3,,,,,2.5,,
Can,tube,C350,200,,,,,1,,
"""
)
BUILT_IN = ["C10015", "C20019", "C30030", "Z15015", "Z20019", "Z25024", "2C15019", "2C25024", "300x90x8CC"]
COMBINATIONS = pl.DataFrame(
    {"combination": ["U1", "U2", "S"], "limit_state": ["uls", "uls", "sls"], "A": [1.0, -0.7, 0.6]}
)
# The chance of each group of cells, and the choices for it.
_CELLS = [
    (
        0.5,
        [
            {"top_restraints_m": "continuous"},
            {"top_restraints_m": "continuous"},
            {"top_restraints_m": "every 0.9"},
        ],
    ),
    (0.4, [{"bridging": 1}, {"bridging": 2}, {"bottom_restraints_m": "1.1"}]),
    (
        0.3,
        [
            {"start_lap_m": 0.9, "end_lap_m": 0.9, "purlin_system": "continuous"},
            {"purlin_system": "simple"},
            {"r_factor": 0.7},
        ],
    ),
    (
        0.2,
        [
            {"web_hole_depth_mm": 32},
            {"web_hole_depth_mm": 38, "web_hole_length_mm": 100},
            {"web_hole_depth_mm": 12},
        ],
    ),
    (
        0.4,
        [{"bearing_mm": 80}, {"bearing_mm": 100, "fastened": "yes"}, {"bearing_mm": 50, "two_flange": "yes"}],
    ),
    (0.15, [{"stiffener_spacing_mm": 150}, {"stiffener_spacing_mm": 450}]),
    (0.2, [{"connector_spacing_mm": 300}, {"connector_spacing_mm": 1500}]),
    (0.25, [{"inelastic_reserve": "yes"}]),
    (0.2, [{"screw_offset": 0.5}]),
    (
        0.2,
        [
            {"leb_m": 0.0},
            {"leb_m": 1.5},
            {"alpha_m": 1.2},
            {"ley_m": 0.0, "lez_m": 0.0},
            {"lex_m": 0.0},
            {"ley_m": 0.8, "lez_m": 1.2},
        ],
    ),
    (0.15, [{"sway": "x", "delta_s": 1.1}]),
    (0.15, [{"bolt_hole_count": 2, "bolt_hole_diameter_mm": 14, "kt": 1.0}]),
    (0.6, [{"deflection_limit": 150}]),
    (0.05, [{"max_depth_mm": 95}, {"max_width_mm": 45}]),
]


def _diagram(kind, s):
    """A moment that peaks near 1, and its slope, at the fraction s of the length. s is off any point load."""
    return {
        "uniform": (4 * s * (1 - s), 4 - 8 * s),
        "continuous": (6 * s * (1 - s) - 1, 6 - 12 * s),
        "point": (1 - abs(2 * s - 1), 2 if s < 0.5 else -2),
        "ends": (1 - 1.4 * s, -1.4),
        "cantilever": (-((1 - s) ** 2), 2 * (1 - s)),
    }[kind]


def random_tables(count, seed):
    rng, sizes = (
        random.Random(seed),
        {row["section"]: row for row in load_catalogue([CATALOG]).frame.to_dicts()},
    )
    sections, members, forces = [*BUILT_IN, *CATALOG["section"]], [], []
    for number in range(count):
        name, row, length = f"M{number}", sizes[sections[number % len(sections)]], rng.choice([1.5, 3.0, 6.0])
        kind = rng.choice(["uniform", "uniform", "continuous", "point", "ends", "cantilever"])
        cells = {"member": name, "section": row["section"], "length_m": length}
        cells["ends"] = "FU" if kind == "cantilever" else "PP"
        for chance, choices in _CELLS:
            cells |= rng.choice(choices) if rng.random() < chance else {}
        members.append(cells)

        def some(chance, capacity):
            return rng.uniform(-1, 1) * capacity * (rng.random() < chance)

        N, torque = some(0.5, 0.15 * row["Ag"] * row["fy"] / 1e3), some(0.2, 0.02)
        Mx, My = some(0.85, 0.6 * row["Zx"] * row["fy"] / 1e6), some(0.3, 0.3 * row["Zy"] * row["fy"] / 1e6)
        for s in (0, 0.125, 0.25, 0.375, 0.5 - 1e-12, *[0.5] * (kind == "point"), 0.625, 0.75, 0.875, 1):
            (M, V), (m, v) = _diagram(kind, s), _diagram("uniform", s)
            actions = (N, Mx * M, Mx * V / length, My * m, My * v / length, torque * (1 - 1.5 * s))
            forces.append((name, "A", round(s * length, 6), *actions))
    columns = "member case x_m compression_kn mx_knm vy_kn my_knm vx_kn torsion_knm".split()
    return [
        pl.from_dicts(members, infer_schema_length=None),
        pl.DataFrame(forces, columns, orient="row", infer_schema_length=None),
        COMBINATIONS,
    ]
