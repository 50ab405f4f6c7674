"""Braces for tests: one at a time through the public API, and seeded random ones. Units are kN and m."""

from functools import cache
from random import Random

import polars as pl
from members import one_member
from members.twin.population import random_case, random_member
from members.twin.tables import forces_table, members_table

from steelsieve.catalog import load_catalogue

EA, UA, TEE, PFC = "75x75x6EA", "150x90x10UA", "230BT37.3", "150PFC"
OWN = pl.DataFrame(
    [
        {"section": "Laced 250", "shape": "laced", "component": "250PFC", "spacing_mm": 300},
        {"section": "Battened 200", "shape": "battened", "component": "200UB25.4", "spacing_mm": 400},
        {"section": "Mono 500", "shape": "mono-i", "d_mm": 500, "b1_mm": 250, "b2_mm": 150, "tf_mm": 16}
        | {"tf2_mm": 20, "tw_mm": 10},
    ]
).with_columns(grade=pl.lit("300"))

CONNECTIONS = {
    "angle": ("long-leg", "short-leg"),
    "channel": ("web", "flanges"),
    "tee": ("flange", "stem"),
    "double-angle": ("one-side", "both-sides"),
    "double-channel": ("both-sides",),
}


@cache
def catalogue():
    return load_catalogue([OWN])


def section(name):
    return catalogue().frame.row(catalogue().named(name, None), named=True)


def _run(function, name, length, forces, cells, **options):
    own = {"catalog": [OWN]} if name in OWN["section"] else {}
    return function(forces, {"section": name, "length_m": length} | cells, **own, **options)


def result(name, length, forces, analysis="first-order", **cells):
    return _run(one_member.result, name, length, forces, cells, analysis=analysis)


def ratios(name, length, forces, analysis="first-order", **cells):
    return _run(one_member.ratios, name, length, forces, cells, analysis=analysis)


def rows_of(*shapes):
    usable = catalogue().frame.filter(pl.col("out_of_scope").is_null() & (pl.col("d") >= 20))
    return {shape: usable.filter(shape=shape).to_dicts() for shape in shapes}


def random_details(rng, s):
    def sometimes(chance, *choices):
        return rng.choice(choices) if rng.random() < chance else None

    ends, flanges = sometimes(0.3, 1, 2), sometimes(0.15, 1, 2)
    pinned, linked = sometimes(0.1, 1), sometimes(0.7, 1) if s["shape"] in ("laced", "battened") else None
    return {
        "end_connection": sometimes(0.7, "concentric", *CONNECTIONS.get(s["shape"], ()) * 2),
        "end_bolts": sometimes(0.4, 1, 2),
        "gusset_mm": sometimes(0.4, 0.0, 8.0, 16.0),
        "kt": sometimes(0.1, 0.7, 1.0),
        "bolt_hole_count": ends,
        "flange_hole_count": flanges,
        "bolt_hole_diameter_mm": (ends or flanges) and 1 + s["b1"] * rng.choice((0.02, 0.2)),
        "axes": sometimes(0.6, "legs", "legs", "principal"),
        "stem": sometimes(0.5, "up", "down"),
        "tension_only": sometimes(0.1, "yes"),
        "slope_deg": sometimes(0.1, 10.0, -25.0),
        "max_slenderness": sometimes(0.1, 150.0),
        "connector_spacing_mm": sometimes(0.4, 300.0, 700.0),
        "lacing": sometimes(0.5, "single", "double"),
        "lacing_width_mm": linked and rng.choice((60.0, 400.0)),
        "lacing_thickness_mm": linked and rng.choice((5.0, 12.0)),
        "pin_plate_mm": pinned and rng.choice((8.0, 20.0)),
        "pin_side_mm": pinned and 50.0,
        "pin_end_mm": pinned and 70.0,
    }


def random_tables(count, cases, seed):
    """Members of every shape with any loads and details, as a members and a forces table."""
    rng = Random(seed)
    rows = rows_of(*CONNECTIONS, "laced", "battened", "mono-i", "flat", "rod", "square", "rolled-i", "chs")
    members = []
    for i in range(count):
        s = rng.choice(rows[rng.choice([*rows, "angle", "angle", "tee"])])
        member, axes = random_member(rng, f"M{i}", s), rng.choice(("x", "x", "y", "xy", "", ""))
        member.cases = {name: random_case(rng, member, axes, 0.6 / len(cases), False) for name in cases}
        members.append(member)
    details = pl.DataFrame([random_details(rng, each.section) for each in members], infer_schema_length=None)
    return [members_table(members).with_columns(details), forces_table(members)]
