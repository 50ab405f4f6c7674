"""Sizes a portal frame by re-analysis, first for strength and then to a limit on the sway of its eaves.

Needs the `analysis` extra. Units are kN and m, and the loads are only an illustration.
"""

import math

import polars as pl
from Pynite import FEModel3D

import steelsieve

SPAN, EAVES, APEX, BAY = 18.0, 6.0, 7.2, 7.0
RAFTER = math.hypot(SPAN / 2, APEX - EAVES)
COMBINATIONS = {
    "1.2G+1.5Q": {"G": 1.2, "Q": 1.5},
    "0.9G+W": {"G": 0.9, "W": 1.0},
}


def portal() -> FEModel3D:
    model = FEModel3D()
    model.add_material("steel", 205e6, 80e6, 0.28, 0.0)
    model.add_section("any", 1.0, 1.0, 1.0, 1.0)  # steelsieve gives each member its own
    places = {"A": (0, 0), "B": (0, EAVES), "C": (SPAN / 2, APEX), "D": (SPAN, EAVES), "E": (SPAN, 0)}
    for node, (x, y) in places.items():
        model.add_node(node, x, y, 0.0)
        # Pinned bases, and every node held out of the frame's plane.
        model.def_support(node, y == 0, y == 0, True, True, True, False)
    # The top flange is on a member's local +y side, which these directions make the outside.
    for name, start, end in (("left", "A", "B"), ("up", "B", "C"), ("down", "C", "D"), ("right", "E", "D")):
        model.add_member(name, start, end, "steel", "any", rotation=180.0 * (name == "right"))
    for rafter in ("up", "down"):
        for case, direction, pressure in (("G", "FY", -0.15), ("Q", "FY", -0.25), ("W", "Fy", 0.55)):
            model.add_member_dist_load(rafter, direction, pressure * BAY, pressure * BAY, case=case)
    for column, pressure in (("left", 0.55), ("right", 0.3)):
        model.add_member_dist_load(column, "FX", pressure * BAY, pressure * BAY, case="W")
    for name, factors in COMBINATIONS.items():
        model.add_load_combo(name, factors)
    model.add_load_combo("Ws", {"W": 0.68}, ["sls"])
    return model


MEMBERS = pl.DataFrame(
    {
        "member": ["left", "up", "down", "right"],
        "group": ["column", "rafter", "rafter", "column"],
        "length_m": [EAVES, RAFTER, RAFTER, EAVES],
        "lex_m": [EAVES, 2 * RAFTER, 2 * RAFTER, EAVES],
    }
).with_columns(
    candidates=pl.lit("UB"),
    ends=pl.lit("FF"),
    top_restraints_m=pl.lit("every 1.5"),  # purlins and girts
    bottom_restraints_m=pl.lit("every 3"),  # fly braces
    ley_m=3.0,
    sway=pl.lit("x"),
)


def design(**options: object) -> pl.DataFrame:
    analyse = steelsieve.pynite(portal(), self_weight="G", p_delta=True)
    return steelsieve.reanalyse(analyse, MEMBERS, analysis="p-delta", **options)


if __name__ == "__main__":
    for title, sizes in (("For strength", design()), ("To h/150", design(drift_limit=150))):
        drift, analyses = sizes.select("drift", "analyses").row(0)
        print(f"{title}: {sizes['mass_kg'].sum():,.0f} kg, h/{1 / drift:.0f}, {analyses} analyses")
        print(sizes.select("member", "section", "utilisation", "status", "check", "case"))
