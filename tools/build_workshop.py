"""Rewrites the tables of the invented workshop in docs/example.md. Units are kN and m.

Each of its three parts is statically determinate, so the forces come from statics alone.
"""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from build_example import rounded, write

CASES = ("G", "Q", "Wup", "Wx")
COMBINATIONS = [
    ("1.35G", "uls", 1.35, 0, 0, 0),
    ("1.2G+1.5Q", "uls", 1.2, 1.5, 0, 0),
    ("0.9G+Wup", "uls", 0.9, 0, 1, 0),
    ("1.2G+0.4Q+Wx", "uls", 1.2, 0.4, 0, 1),
    ("1.2G+0.4Q-Wx", "uls", 1.2, 0.4, 0, -1),
    ("G+0.7Q", "sls", 1, 0.7, 0, 0),
]

PANELS, PANEL, DEPTH = 8, 2.25, 1.6
AT_TRUSS_NODE = {"G": 5.5, "Q": 4.2, "Wup": -12.0}

BAY, STOREY = 6.0, 4.0
WIND_AT_ROOF, WIND_AT_FLOOR = 45.0, 90.0
ROOF_BEAM, FLOOR_BEAM = {"G": 25.0, "Q": 17.0, "Wup": -48.0}, {"G": 130.0, "Q": 110.0}  # reactions

GIRDER, GIRDER_WEIGHT, AT_THIRD_POINT = 15.0, 2.6, {"G": 190.0, "Q": 160.0}
# Depth, top flange, bottom flange and web, in mm.
PLATES = [
    (depth, top, (bottom, thickness), web)
    for depth in (1100, 1250, 1400)
    for top, bottom, thickness in (((400, 20), 350, 20), ((450, 25), 350, 25), ((500, 25), 400, 25))
    for web in (6, 8, 10)
]

_BOLTED = {"bolt_hole_count": 1, "bolt_hole_diameter_mm": 18, "gusset_mm": 8}
_CHORD = {"candidates": "BT CT", "end_connection": "concentric", "max_slenderness": 200}
CELLS: dict[str, Mapping[str, object]] = {
    "top-chord": _CHORD,  # a purlin holds each node
    "bottom-chord": _CHORD
    | {"stem": "up", "ley_m": 2 * PANEL, "lez_m": 2 * PANEL},  # tied at alternate nodes
    "post": {"candidates": "EA", "end_connection": "long-leg", **_BOLTED},
    "diagonal": {"candidates": "EA UA", "end_connection": "long-leg", **_BOLTED},
    "rod": {"candidates": "ROD", "grade": "300", "tension_only": "yes"},
    "brace": {"candidates": "2EA", "end_connection": "both-sides", **_BOLTED},
    "strut": {"candidates": "SHS", "grade": "C350"},
    "column": {"candidates": "UC"},
    "girder": {"candidates": "PG", "ends": "FF", "top_restraints_m": "5F 10F", "load_height": "centre"}
    | {
        "deflection_limit": 360,
        "bearing_mm": 200,
        "bearing_stiffeners": "both",
        "stiffener_spacing_mm": 1250,
    },
}
MEMBER_CELLS = tuple(dict.fromkeys(name for cells in CELLS.values() for name in cells))


class Station(NamedTuple):
    case: str
    x: float
    compression: float = 0.0
    moment: float = 0.0
    shear: float = 0.0


class Member(NamedTuple):
    name: str
    group: str
    length: float
    stations: list[Station]


def axial(name: str, group: str, length: float, loads: Mapping[str, float], factor: float = 1.0) -> Member:
    stations = [Station(case, x, factor * loads.get(case, 0.0)) for case in CASES for x in (0.0, length)]
    return Member(name, group, length, stations)


def truss() -> Iterator[Member]:
    """A Pratt truss, by the method of sections, with a unit load at each inner node and half at the ends."""
    diagonal = math.hypot(PANEL, DEPTH)
    for panel in range(PANELS):
        near = min(panel, PANELS - 1 - panel)  # nodes from the nearer support to the panel
        shear = (PANELS - 1) / 2 - near
        outer, inner = (node * (PANELS - node) / 2 * PANEL for node in (near, near + 1))
        yield axial(f"Top-{panel + 1}", "top-chord", PANEL, AT_TRUSS_NODE, inner / DEPTH)
        yield axial(f"Bottom-{panel + 1}", "bottom-chord", PANEL, AT_TRUSS_NODE, -outer / DEPTH)
        yield axial(f"Diagonal-{panel + 1}", "diagonal", diagonal, AT_TRUSS_NODE, -shear * diagonal / DEPTH)
    for node in range(1, PANELS):
        near = min(node, PANELS - node)
        load = 1.0 if 2 * node == PANELS else (PANELS + 1) / 2 - near
        yield axial(f"Post-{node}", "post", DEPTH, AT_TRUSS_NODE, load)


def braced_bay() -> Iterator[Member]:
    """Crossed rods above, which share the shear as a linear analysis has them, and one brace below."""
    diagonal, shear = math.hypot(BAY, STOREY), WIND_AT_ROOF + WIND_AT_FLOOR
    for name, sign in (("Rod-up", -1), ("Rod-down", 1)):
        yield axial(name, "rod", diagonal, {"Wx": sign * WIND_AT_ROOF / 2 * diagonal / BAY})
    yield axial("Brace", "brace", diagonal, {"Wx": -shear * diagonal / BAY})
    yield axial("Strut-roof", "strut", BAY, {"Wx": WIND_AT_ROOF})
    yield axial("Strut-floor", "strut", BAY, {"Wx": shear})
    below = {case: ROOF_BEAM.get(case, 0.0) + FLOOR_BEAM.get(case, 0.0) for case in CASES}
    for side, sign, overturning in (("A", -1, WIND_AT_ROOF), ("B", 1, WIND_AT_ROOF + shear)):
        yield axial(f"Upper-{side}", "column", STOREY, ROOF_BEAM | {"Wx": sign * WIND_AT_ROOF * STOREY / BAY})
        yield axial(f"Lower-{side}", "column", STOREY, below | {"Wx": sign * overturning * STOREY / BAY})


def girder() -> Member:
    stations = []
    for case in CASES:
        point, weight = AT_THIRD_POINT.get(case, 0.0), GIRDER_WEIGHT * (case == "G")
        for third in range(3):
            for x in (GIRDER * (third + step / 2) / 3 for step in range(3)):
                moment = point * min(x, GIRDER / 3, GIRDER - x) + weight * x * (GIRDER - x) / 2
                stations.append(
                    Station(case, x, 0.0, moment, point * (1 - third) + weight * (GIRDER / 2 - x))
                )
    return Member("Girder", "girder", GIRDER, stations)


def main() -> None:
    members = [*braced_bay(), *truss(), girder()]
    write(
        "workshop_members.csv",
        ("member", "group", "length_m", "sway", *MEMBER_CELLS),
        (
            [name, group, rounded(length), "none", *(CELLS[group].get(cell, "") for cell in MEMBER_CELLS)]
            for name, group, length, _ in members
        ),
    )
    write(
        "workshop_forces.csv",
        ("member", "case", "x_m", "compression_kn", "mx_knm", "vy_kn"),
        ([member.name, case, *map(rounded, rest)] for member in members for case, *rest in member.stations),
    )
    write(
        "workshop_reactions.csv",
        ("member", "case", "face", "reaction_kn", "above"),
        (
            [f"{storey}-{side}", case, "flange+", rounded(reaction), f"Upper-{side}" * (storey == "Lower")]
            for storey, reactions in (("Upper", ROOF_BEAM), ("Lower", FLOOR_BEAM))
            for side in "AB"
            for case, reaction in reactions.items()
        ),
    )
    write("workshop_combinations.csv", ("combination", "limit_state", *CASES), COMBINATIONS)
    write(
        "workshop_girders.csv",
        ("section", "family", "shape", "grade", "d_mm", "b_mm", "tf_mm", "b2_mm", "tf2_mm", "tw_mm"),
        (
            [f"PG{depth}x{top[0]}x{web}", "PG", "mono-i", 300, depth, *top, *bottom, web]
            for depth, top, bottom, web in PLATES
        ),
    )


if __name__ == "__main__":
    main()
