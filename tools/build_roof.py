"""Analyses the invented shed of docs/example.md and rewrites its three tables. Units are kN and m.

A development tool only, which needs PyNite. Each line of members is a plane model of its own.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from build_example import G_KPA, KN_PER_KG, STATION_CELLS, diagram, node, rounded, write
from example_building import Point
from Pynite import FEModel3D

from steelsieve.catalog import load_catalogue

Loads = Mapping[str, float]  # by case, toward the inside of the shed

SPAN, BAY, BAYS, EAVES, PITCH = 10.0, 6.0, 4, 3.6, math.radians(10)
SLOPE, RIDGE = SPAN / 2 / math.cos(PITCH), EAVES + SPAN / 2 * math.tan(PITCH)
PURLIN_GAPS, LAP, GIRT_SPACING = 4, 0.9, 1.2
STUDS, STUD_SPACING, STUD_HEIGHT, DOOR = 8, 0.6, 2.7, 4.8
DELTA_S, E_KPA, SERVICE_WIND = 1.1, 200e6, 0.68

CASES = ("G", "Q", "Wx", "Wup", "Wdown")
# Net of internal pressure, in kPa. Wx blows from side A.
ROOF = {
    "A": {"G": 0.06, "Q": 0.25, "Wx": -0.65, "Wup": -0.9, "Wdown": 0.35},
    "B": {"G": 0.06, "Q": 0.25, "Wx": -0.4, "Wup": -0.9, "Wdown": 0.35},
}
WALL = {"A": {"Wx": 0.65, "Wup": -0.7, "Wdown": 0.3}, "B": {"Wx": -0.45, "Wup": -0.7, "Wdown": 0.3}}
GABLE, PARTITION = {"Wx": -0.6, "Wup": 0.5, "Wdown": 0.85}, {"Wup": -0.4, "Wdown": 0.4}
MEZZANINE_KN_M, DOOR_KN_M = {"G": 1.2, "Q": 6.0}, {"G": 1.5}
COMBINATIONS = {
    "uls": {
        "1.35G": {"G": 1.35},
        "1.2G+1.5Q": {"G": 1.2, "Q": 1.5},
        "1.2G+Wdown": {"G": 1.2, "Wdown": 1.0},
        "1.2G+Wx": {"G": 1.2, "Wx": 1.0},
        "0.9G+Wx": {"G": 0.9, "Wx": 1.0},
        "0.9G+Wup": {"G": 0.9, "Wup": 1.0},
    },
    "sls": {
        "G+0.7Q": {"G": 1.0, "Q": 0.7},
        **{f"G+{SERVICE_WIND}{wind}": {"G": 1.0, wind: SERVICE_WIND} for wind in CASES[2:]},
    },
}

_SHEETED = {"top_restraints_m": "continuous", "deflection_limit": 150}
_PORTAL = {"section": "2C25024", "candidates": "C 2C", "ends": "FF", "load_height": "centre"}
_PORTAL |= {"sway": "x", "delta_s": DELTA_S, "connector_spacing_mm": 400}
CELLS: dict[str, dict[str, object]] = {
    "purlin": {"section": "Z15015", "bridging": 1, "purlin_system": "continuous", **_SHEETED},
    "girt": {"section": "C15019", "bridging": 2, "purlin_system": "simple", **_SHEETED},
    "stud": {
        "section": "C10015",
        "bridging": 2,
        "deflection_limit": 300,
        "web_hole_depth_mm": 32,
        "web_hole_spacing_mm": 600,
    },
    "column": {
        **_PORTAL,
        "top_restraints_m": "every 1.2",
        "bottom_restraints_m": "2.4",
        "lex_m": 2.5 * EAVES,
    },
    "rafter": {
        **_PORTAL,
        "top_restraints_m": "every 1.27",
        "bottom_restraints_m": "2.54",
        "lex_m": rounded(2 * SLOPE),
    },
    "gable-post": {"section": "200UB18.2", "top_restraints_m": "every 1.2", "deflection_limit": 200},
    "door-head": {"section": "150PFC", "deflection_limit": 300},
}
MEMBER_CELLS = (
    "section candidates ends top_restraints_m bottom_restraints_m bridging load_height lex_m start_lap_m "
    "end_lap_m purlin_system web_hole_depth_mm web_hole_spacing_mm connector_spacing_mm deflection_limit "
    "sway delta_s"
).split()
SECTIONS = {row["section"]: row for row in load_catalogue().frame.iter_rows(named=True)}


class Piece(NamedTuple):
    """One element of a model."""

    name: str
    intervals: int


class Member(NamedTuple):
    name: str
    group: str
    model: FEModel3D
    pieces: Sequence[Piece]
    cells: Mapping[str, object]


def scaled(loads: Loads, factor: float) -> dict[str, float]:
    return {case: factor * load for case, load in loads.items()}


def weight(kind: str) -> float:
    return SECTIONS[CELLS[kind]["section"]]["mass_kg_m"] * KN_PER_KG


def add(model: FEModel3D, kind: str, ends: tuple[Point, Point], loads: Loads, sheets: int = 1) -> str:
    """An element under `loads`, in kN/m square to it. Two `sheets` are a lap."""
    name, row = f"{len(model.members)}", SECTIONS[CELLS[kind]["section"]]
    if not model.materials:
        model.add_material("steel", E_KPA, G_KPA, 0.25, 0.0)
    model.add_section(name, sheets * row["Ag"] / 1e6, row["Iy"] / 1e12, sheets * row["Ix"] / 1e12, 1e-9)
    model.add_member(name, *(node(model, end) for end in ends), "steel", name)
    for case, load in loads.items():
        model.add_member_dist_load(name, "Fy", -load, -load, case=case)
    return name


def solve(model: FEModel3D, pins: Sequence[Point], rollers: Sequence[Point] = ()) -> None:
    pinned, rolling = ({node(model, point) for point in points} for points in (pins, rollers))
    for name in model.nodes:
        model.def_support(name, name in pinned, name in pinned | rolling, True, True, True, False)
    for case in (*CASES, "notional"):
        model.add_load_combo(case, {case: 1.0})
    model.analyze_linear()


def simple_span(name: str, kind: str, length: float, loads: Loads, thrust: Loads | None = None) -> Member:
    model, ends = FEModel3D(), ((0.0, 0.0, 0.0), (length, 0.0, 0.0))
    piece = Piece(add(model, kind, ends, loads), 4)
    for case, force in (thrust or {}).items():
        model.add_node_load(node(model, ends[1]), "FX", -force, case=case)
    solve(model, ends[:1], ends[1:])
    return Member(name, kind, model, [piece], CELLS[kind])


def purlin_line(side: str, line: int) -> list[Member]:
    """The sheeting carries the load down the slope, and the rest is taken as square to the roof."""
    width = SLOPE / PURLIN_GAPS / (2 if line in (0, PURLIN_GAPS) else 1)
    loads, model, spans = scaled(ROOF[side], width), FEModel3D(), []
    loads["G"] += weight("purlin")
    for bay in range(BAYS):
        laps = {"start_lap_m": LAP if bay > 0 else "", "end_lap_m": LAP if bay < BAYS - 1 else ""}
        start, end = bay * BAY, (bay + 1) * BAY
        single = (start + (laps["start_lap_m"] or 0) / 2, end - (laps["end_lap_m"] or 0) / 2)
        pieces = []
        for a, b in pairwise(sorted({start, *single, end})):
            lapped = (a, b) != single
            name = add(model, "purlin", ((a, 0.0, 0.0), (b, 0.0, 0.0)), loads, 1 + lapped)
            pieces.append(Piece(name, 1 if lapped else 4))
        name = f"Purlin-{side}{line + 1}-{bay + 1}{bay + 2}"
        spans.append(Member(name, "purlin", model, pieces, CELLS["purlin"] | laps))
    supports = [(grid * BAY, 0.0, 0.0) for grid in range(BAYS + 1)]
    solve(model, supports[:1], supports[1:])
    return spans


def roof_load(lines: Sequence[Sequence[Member]], grid: int) -> dict[str, float]:
    """The reactions of one slope's purlins on a frame, spread along its rafter."""
    supports = [line[0].model.nodes[node(line[0].model, (grid * BAY, 0.0, 0.0))] for line in lines]
    return {case: sum(support.RxnFY[case] for support in supports) / SLOPE for case in CASES}


def portal(grid: int, purlins: Mapping[str, Sequence[Sequence[Member]]]) -> list[Member]:
    """Members run from base A over the ridge to base B, so that each one's top flange is its outer one."""
    width, end_frame = (BAY / 2, "end-") if grid in (0, BAYS) else (BAY, "")
    joints = [
        (0.0, 0.0, 0.0),
        (0.0, EAVES, 0.0),
        (SPAN / 2, RIDGE, 0.0),
        (SPAN, EAVES, 0.0),
        (SPAN, 0.0, 0.0),
    ]
    model, members = FEModel3D(), []
    for kind, side, ends in zip(
        ("column", "rafter", "rafter", "column"), "AABB", pairwise(joints), strict=True
    ):
        loads = scaled(WALL[side], width) if kind == "column" else roof_load(purlins[side], grid)
        name = add(model, kind, ends, loads)
        model.add_member_dist_load(name, "FY", -weight(kind), -weight(kind), case="G")
        cells = CELLS[kind] | ({"bottom_restraints_m": "1.2"} if (kind, side) == ("column", "B") else {})
        members.append(
            Member(f"{kind.title()}-{side}{grid + 1}", end_frame + kind, model, [Piece(name, 4)], cells)
        )
    model.add_node_load(node(model, joints[1]), "FX", 1.0, case="notional")
    solve(model, [joints[0], joints[-1]])
    bases = [model.nodes[node(model, joint)] for joint in (joints[0], joints[-1])]
    gravity = sum(
        f * base.RxnFY[case] for base in bases for case, f in COMBINATIONS["uls"]["1.2G+1.5Q"].items()
    )
    delta_s = 1 / (1 - model.nodes[node(model, joints[1])].DX["notional"] * gravity / EAVES)
    if delta_s > DELTA_S:
        raise SystemExit(f"Frame {grid + 1} has δs = {delta_s:.3f}, over DELTA_S = {DELTA_S}. Stiffen it.")
    return members


def all_members() -> Iterator[Member]:
    purlins = {side: [purlin_line(side, line) for line in range(PURLIN_GAPS + 1)] for side in ROOF}
    yield from (span for lines in purlins.values() for line in lines for span in line)
    for side, pressures in WALL.items():
        for row in (1, 2):
            for bay in range(1, BAYS + 1):
                yield simple_span(
                    f"Girt-{side}{row}-{bay}{bay + 1}", "girt", BAY, scaled(pressures, GIRT_SPACING)
                )
    for grid in range(BAYS + 1):
        yield from portal(grid, purlins)
    for stud in range(1, STUDS + 1):
        loads, thrust = scaled(PARTITION, STUD_SPACING), scaled(MEZZANINE_KN_M, STUD_SPACING)
        yield simple_span(f"Stud-{stud}", "stud", STUD_HEIGHT, loads, thrust)
    for grid in (1, BAYS + 1):
        yield simple_span(f"Post-{grid}", "gable-post", RIDGE, scaled(GABLE, SPAN / 2))
    yield simple_span("Door-head", "door-head", DOOR, {"G": DOOR_KN_M["G"] + weight("door-head")})


def force_rows(member: Member) -> Iterator[list[str]]:
    for case in CASES:
        start = 0.0
        for piece in member.pieces:
            stations = list(diagram(member.model, piece, case))
            for station in stations[bool(start) :]:  # the last piece gave the station that they share
                placed = station | {"x_m": start + station["x_m"]}
                yield [member.name, case, *(rounded(placed[column]) for column in STATION_CELLS)]
            start += stations[-1]["x_m"]


def member_row(member: Member) -> list[object]:
    length = sum(member.model.members[piece.name].L() for piece in member.pieces)
    cells = {"sway": "none"} | dict(member.cells)
    return [member.name, member.group, rounded(length), *(cells.get(name, "") for name in MEMBER_CELLS)]


def main() -> None:
    members = list(all_members())
    combinations = [
        [name, limit_state, *(rounded(factors.get(case, 0.0)) for case in CASES)]
        for limit_state, named in COMBINATIONS.items()
        for name, factors in named.items()
    ]
    write("roof_members.csv", ("member", "group", "length_m", *MEMBER_CELLS), map(member_row, members))
    write("roof_forces.csv", ("member", "case", *STATION_CELLS), (r for m in members for r in force_rows(m)))
    write("roof_combinations.csv", ("combination", "limit_state", *CASES), combinations)
    print(f"Wrote {len(members)} members")


if __name__ == "__main__":
    main()
