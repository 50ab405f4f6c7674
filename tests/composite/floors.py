"""Builds small composite load sets. Loads are in kN and m."""

import warnings

import polars as pl

import steelsieve

# A solid slab and studs whose capacity is given, so that expected values are short sums.
SLAB = {
    "composite": "interior",
    "slab_depth_mm": 120,
    "concrete_strength_mpa": 25,
    "beam_spacing_m": 3,
    "deck": "solid",
    "stud_height_mm": 100,
    "stud_capacity_kn": 80,
    "top_restraints_m": "every 0.5",
    "grade": "300",
    "ends": "FF",
}
ACROSS = {
    "deck": "across",
    "slab_depth_mm": 140,
    "rib_height_mm": 60,
    "rib_width_mm": 130,
    "rib_spacing_mm": 300,
}
ALONG = {"deck": "along", "slab_depth_mm": 140, "rib_height_mm": 60, "rib_width_mm": 200}
BARS = {
    "hogging_bars_mm2_per_m": 400,
    "bar_depth_mm": 30,
    "bar_fy_mpa": 500,
    "bottom_restraints_m": "every 0.5",
}
COMBINATIONS = pl.DataFrame(
    [
        ("ULS", "uls", 1.2, 1.5),
        ("Pour", "construction", 1.2, 0.0),
        ("Wet", "wet", 1.0, 0.0),
        ("SLS", "sls", 1.0, 0.7),
        ("Lasting", "long-term", 1.0, 0.4),
        ("Mass", "vibration", 1.0, 0.1),
    ],
    ["combination", "limit_state", "G", "Q"],
    orient="row",
)


def diagram(span, w=0.0, points=(), fixing=0.0):
    """Rows of x, M and V, for a uniform load, point loads (x, P) and equal hogging at the ends."""
    reaction = w * span / 2 + sum(P * (1 - at / span) for at, P in points)
    rows = []
    for x in sorted({span * step / 8 for step in range(9)} | {at for at, _ in points}):
        M = reaction * x - w * x * x / 2 - sum(P * max(x - at, 0) for at, P in points) - fixing
        before = reaction - w * x - sum(P for at, P in points if at < x)
        rows += [(x, M, before)] + [(x, M, before - P) for at, P in points if at == x]
    return rows


def beam(name="B", span=8.0, G=8.0, Q=10.0, points=(), fixity=0.0, base=SLAB, **cells):
    """A member's row and forces. `points` are in Q, and `fixity` is the end moment over w L²."""
    cases = {
        "G": diagram(span, G, fixing=fixity * G * span**2),
        "Q": diagram(span, Q, points, fixity * Q * span**2),
    }
    forces = [(name, case, *row) for case, rows in cases.items() for row in rows]
    forces = pl.DataFrame(forces, ["member", "case", "x_m", "mx_knm", "vy_kn"], orient="row")
    return {"member": name, "length_m": span, **base, **cells}, forces.with_columns(pl.col("x_m").cast(float))


def tables(*beams, combinations=COMBINATIONS):
    members = pl.from_dicts([{k: None if v is None else str(v) for k, v in row.items()} for row, _ in beams])
    return members, pl.concat((forces for _, forces in beams), how="diagonal_relaxed"), combinations


def run(command, *beams, combinations=COMBINATIONS, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return getattr(steelsieve, command)(*tables(*beams, combinations=combinations), **options)


def one(command, each, **options):
    return run(command, each, **options).row(0, named=True)


def ratios(each, **options):
    """The utilisation of every check, by name. A broken rule's is None."""
    return dict(run("check", each, detail=True, **options).select("check", "utilisation").iter_rows())


def numbered(beams):
    """Renamed M0, M1 and so on, to go in one run, which is far quicker than one each."""
    return [
        ({**row, "member": f"M{number}"}, forces.with_columns(member=pl.lit(f"M{number}")))
        for number, (row, forces) in enumerate(beams)
    ]


def checked_together(beams, **options):
    return run("check", *numbered(beams), **options).rows(named=True)
