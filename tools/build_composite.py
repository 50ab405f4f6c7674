"""Writes the composite floor example: beams of an office, analysed by statics.

Run from the root of the repository: python tools/build_composite.py
"""

from pathlib import Path

import polars as pl

FOLDER = Path(__file__).resolve().parents[1] / "steelsieve" / "loads" / "example"
PRESSURES = {
    "Gwet": 2.8,
    "Gsdl": 1.0,
    "Q": 3.0,
    "Qc": 1.0,
}  # kPa: slab, deck and steel; finishes; office; building
STATIONS = 6  # intervals

SLAB = {"concrete_strength_mpa": 30, "slab_depth_mm": 140, "stud_diameter_mm": 19, "stud_height_mm": 115}
ACROSS = {"deck": "across", "rib_height_mm": 60, "rib_width_mm": 130, "rib_spacing_mm": 300}
ALONG = {"deck": "along", "rib_height_mm": 60, "rib_width_mm": 200, "transverse_bars_mm2_per_m": 1100}
SECONDARY = {"composite": "interior", **SLAB, **ACROSS, "beam_spacing_m": 3, "top_restraints_m": "continuous"}
BARS = {"hogging_bars_mm2_per_m": 565, "bar_depth_mm": 35, "bar_fy_mpa": 500}

# Each member's span and the width of floor that it carries, in m, and its cells.
MEMBERS = {
    "Secondary": (9, 3, SECONDARY | {"min_frequency_hz": 4}),
    "Secondary-long": (12, 3, SECONDARY),
    "Secondary-propped": (12, 3, SECONDARY | {"props": 2}),
    "Secondary-continuous": (12, 3, SECONDARY | BARS | {"bottom_restraints_m": "1.5 10.5"}),
    "Edge": (9, 2.2, SECONDARY | {"composite": "edge", "slab_overhang_mm": 600}),
    "Primary": (
        9,
        9,
        {
            "composite": "interior",
            **SLAB,
            **ALONG,
            "beam_spacing_m": 9,
            "top_restraints_m": "3 6",
            "bar_fy_mpa": 500,
        },
    ),
    "Plant-room": (
        7.5,
        3,
        {
            "composite": "interior",
            **SLAB,
            "deck": "solid",
            "beam_spacing_m": 3,
            "top_restraints_m": "every 2.5",
        },
    ),
    "Stair-trimmer": (6, 1.2, {"min_frequency_hz": 8, "top_restraints_m": "continuous"}),
}
COMBINATIONS = [
    ("1.35G", "uls", 1.35, 1.35, None, None),
    ("1.2G+1.5Q", "uls", 1.2, 1.2, 1.5, None),
    ("Pouring", "construction", 1.2, None, None, 1.5),
    ("Wet", "wet", 1, None, None, None),
    ("G+0.7Q", "sls", 1, 1, 0.7, None),
    ("G+0.4Q", "long-term", 1, 1, 0.4, None),
    ("G+0.1Q", "vibration", 1, 1, 0.1, None),
]


def actions(name: str, span: float, w: float) -> list[tuple[float, float, float]]:
    """x, M and V under a load of w for each metre."""
    if name == "Primary":  # the secondary beams meet it at its third points
        P, a = w * span / 3, span / 3
        return [(0, 0, P), (a, P * a, P), (a, P * a, 0), (2 * a, P * a, 0), (2 * a, P * a, -P), (span, 0, -P)]
    fixing = w * span**2 / 12 * name.endswith("continuous")
    places = (span * step / STATIONS for step in range(STATIONS + 1))
    return [(x, w * x * (span - x) / 2 - fixing, w * (span / 2 - x)) for x in places]


def main() -> None:
    common = {"grade": 300, "candidates": "UB", "ends": "FF", "deflection_limit": "L/300"}
    members = [
        {"member": name, "length_m": float(span), **common, **own} for name, (span, _, own) in MEMBERS.items()
    ]
    pl.from_dicts(members).write_csv(FOLDER / "composite_members.csv")
    forces = [
        (name, case, *(round(float(value), 3) + 0.0 for value in row))
        for name, (span, width, _) in MEMBERS.items()
        for case, pressure in PRESSURES.items()
        for row in actions(name, span, pressure * width)
    ]
    columns = ["member", "case", "x_m", "mx_knm", "vy_kn"]
    pl.DataFrame(forces, columns, orient="row").write_csv(FOLDER / "composite_forces.csv")
    columns = ["combination", "limit_state", *PRESSURES]
    pl.DataFrame(COMBINATIONS, columns, orient="row").write_csv(FOLDER / "composite_combinations.csv")


if __name__ == "__main__":
    main()
