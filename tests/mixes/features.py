"""One beam with any mix of features, and a file of many such beams."""

import warnings
from itertools import combinations

import polars as pl
from composite.floors import diagram

import steelsieve

SPAN = 6.0
BEAM = {"length_m": SPAN, "ends": "FF", "candidates": "UB", "top_restraints_m": "every 0.5"}
BEAM |= {"bottom_restraints_m": "every 0.5", "fatigue_detail": "none"}
SLAB = {"slab_depth_mm": 120, "concrete_strength_mpa": 25, "beam_spacing_m": 3, "deck": "solid"}
CYCLES = {"fatigue_detail": None, "fatigue_cycles": 2e6, "detail_category": 71, "fatigue_phi": 0.7}
FEATURES = {
    "category": {"category": 2, "role": "beam"},
    "overstrength": {"overstrength": 3},
    "composite": {"composite": "interior", **SLAB},
    "frequency": {"min_frequency_hz": 12},
    "fire": {"fire_rating_min": 30, "steel_temperature_c": 750},
    "fatigue": CYCLES,
    "cold": {"candidates": "C"},
    "own": {"candidates": "Girder"},
    "bearing": {"bearing_mm": 20},
    "openings": {"web_hole_depth_mm": 40},
    "holes": {"flange_hole_count": 2, "bolt_hole_diameter_mm": 22},
    "torsion": {"torque": 0.5},
    "taper": {"start_depth_mm": 140, "start_taper_m": 1.0},
    "hinges": {"plastic": "hinges", "lambda_c": 8},
}
CATALOGUE = pl.DataFrame(
    {"section": ["Girder"], "shape": "welded-i", "grade": "300"}
    | {"d_mm": 500, "b_mm": 250, "tf_mm": 20, "tw_mm": 12}
)
COMBINATIONS = pl.DataFrame(
    [
        ("ULS", "uls", "gravity", 1.2, 1.5, 0.0),
        ("G+E", "uls", "earthquake", 1.0, 0.3, 1.0),
        ("G-E", "uls", "earthquake", 1.0, 0.3, -1.0),
        ("Pour", "construction", "gravity", 1.2, 0.0, 0.0),
        ("Wet", "wet", None, 1.0, 0.0, 0.0),
        ("SLS", "sls", None, 1.0, 0.7, 0.0),
        ("Mass", "vibration", None, 1.0, 0.1, 0.0),
        ("Fire", "fire", None, 1.0, 0.4, 0.0),
        ("Rest", "fatigue", None, 1.0, 0.0, 0.0),
        ("Run", "fatigue", None, 1.0, 1.0, 0.0),
    ],
    ["combination", "limit_state", "action", "G", "Q", "E"],
    orient="row",
)


def beam(*features, **cells):
    """Its row, and the rows of its forces. A cold-formed one is loaded lightly."""
    row = {"member": "+".join(features) or "plain"} | BEAM
    for each in (*(FEATURES[name] for name in features), cells):
        row |= each
    scale, torque = row.pop("scale", 0.1 if "cold" in features else 1.0), row.pop("torque", 0.0)
    if "cold" in features and "fatigue" in features:
        row["detail_category"] = 81
    swayed = [(x, 30 - 10 * x, -10) for x, _, _ in diagram(SPAN)]
    cases = {"G": diagram(SPAN, 5.0), "Q": diagram(SPAN, 6.0), "E": swayed}
    forces = [
        (row["member"], case, x, scale * M, scale * V, scale * torque * (case == "G"))
        for case, rows in cases.items()
        for x, M, V in rows
    ]
    return row, forces


def pairs():
    """Each feature alone, then each two that one member could have."""
    two = [each for each in combinations(FEATURES, 2) if each != ("cold", "own")]
    return [(), *((name,) for name in FEATURES), *two]


def tables(beams, states=()):
    """With `states`, only the combinations of those limit states."""
    cells = [{name: None if value is None else str(value) for name, value in row.items()} for row, _ in beams]
    columns = ["member", "case", "x_m", "mx_knm", "vy_kn", "torsion_knm"]
    forces = pl.DataFrame([each for _, rows in beams for each in rows], columns, orient="row")
    wanted = COMBINATIONS.filter(pl.col("limit_state").is_in(states)) if states else COMBINATIONS
    return pl.DataFrame(cells, infer_schema_length=None), forces, wanted


def run(command, *given, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return getattr(steelsieve, command)(*given, catalog=CATALOGUE, **options)
