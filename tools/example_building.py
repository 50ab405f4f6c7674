"""The invented office of docs/example.md: its members, loads and combinations, in kN and m.

X runs across the building from grid A to C, Y up, and Z along it from grid 1 to 6.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

Point = tuple[float, float, float]

SPAN, BAY, BEAM_SPACING = 9.0, 7.5, 3.0
GRID_X = {"A": 0.0, "B": SPAN, "C": 2 * SPAN}
GRID_Z = {frame: (frame - 1) * BAY for frame in range(1, 7)}
END_FRAMES = (1, 6)
BRACED_BAYS = ((1, 2), (6, 5))  # each diagonal rises from the first grid to the second
CANOPY_FRAMES = (2, 3, 4, 5)
LEVELS = (0.0, 4.2, 7.8, 11.4, 15.0)  # ground, three floors, eaves
FLOORS, ROOF = (1, 2, 3), 4
RIDGE_RISE, OVERHANG, CANOPY_REACH = 0.85, 0.6, 3.0

FLOOR_DEAD_KPA = 3.6
FLOOR_LIVE_KPA = {1: 4.0, 2: 3.0, 3: 3.0}
FACADE_KN_M, GUTTER_KN_M = 2.5, 0.2
ROOF_KPA = {"G": 0.25, "Qr": 0.25, "Wup": -1.2}
CANOPY_KPA = {"G": 0.35, "Qr": 0.25, "Wup": -1.4}
# Windward pressure and leeward suction are averaged, so that a factor of -1 reverses the wind.
WALL_WIND_KPA = 0.65
SERVICE_WIND = 0.68  # (37 / 45)², the 25-year gust over the 500-year
DELTA_S = 1.15
SWAY_KE = (1.5, 1.5, 1.5, 2.0)  # by storey; the light rafters restrain the top one least

CASES = ("G", "Q", "Qr", "Wx", "Wy", "Wup")
GRAVITY = {"G": 1.2, "Q": 1.5, "Qr": 1.5}
WINDS = {"+Wx": {"Wx": 1.0}, "-Wx": {"Wx": -1.0}, "+Wy": {"Wy": 1.0}, "-Wy": {"Wy": -1.0}}
COMBINATIONS = {
    "uls": {
        "1.35G": {"G": 1.35},
        "1.2G+1.5Q": GRAVITY,
        **{f"1.2G+0.4Q{name}": {"G": 1.2, "Q": 0.4, **wind} for name, wind in WINDS.items()},
        **{f"0.9G+Wup{name}": {"G": 0.9, "Wup": 1.0, **wind} for name, wind in WINDS.items()},
    },
    "sls": {
        "G+0.7Q": {"G": 1.0, "Q": 0.7, "Qr": 0.7},
        "G+0.68Wup": {"G": 1.0, "Wup": SERVICE_WIND},
    },
}

TRIAL_SECTIONS = {
    "L1-secondary": "410UB53.7",
    "L2-secondary": "410UB53.7",
    "L3-secondary": "410UB53.7",
    **{f"L{level}-edge": "410UB53.7" for level in FLOORS},
    "L1-primary": "610UB101",
    "L2-primary": "530UB92.4",
    "L3-primary": "530UB92.4",
    **{f"L{level}-end-primary": "460UB74.6" for level in FLOORS},
    "inner-column-lower": "310UC118",
    "inner-column-upper": "250UC72.9",
    "side-column-lower": "310UC96.8",
    "side-column-upper": "250UC72.9",
    "end-column-lower": "250UC72.9",
    "end-column-upper": "200UC46.2",
    "corner-column-lower": "250UC72.9",
    "corner-column-upper": "200UC46.2",
    "L0-brace": "150x150x5.0SHS",
    "L1-brace": "125x125x4.0SHS",
    "L2-brace": "125x125x4.0SHS",
    "L3-brace": "100x100x4.0SHS",
    "rafter": "310UB32.0",
    "end-rafter": "250UB25.7",
    "eaves": "200PFC",
    "roof-strut": "114.3x3.2CHS",
    "roof-brace": "114.3x3.2CHS",
    "canopy": "250UB31.4",
    "fascia": "150x100x4.0RHS",
}

# Cells of members.csv, by kind of member.
SWAYS = {"sway": "x", "delta_s": DELTA_S}
COLUMN = {"candidates": "UC", "ends": "FF", "load_height": "centre", **SWAYS}
SECONDARY = {
    "candidates": "UB",
    "ends": "PP",
    "top_restraints_m": "continuous",
    "load_height": "centre",
    "max_depth_mm": 460,
    "deflection_limit": "L/300",
}
EDGE = SECONDARY | {"deflection_limit": "L/500"}
PRIMARY = {
    "candidates": "UB WB",
    "ends": "FF",
    "top_restraints_m": "3F 6F",
    "bottom_restraints_m": "3P 6P",
    "load_height": "centre",
    "max_depth_mm": 720,
    "deflection_limit": "L/400",
    **SWAYS,
}
RAFTER = {
    "candidates": "UB",
    "ends": "FF",
    "top_restraints_m": "every 1.13",
    "bottom_restraints_m": "4.52F",
    "load_height": "top",
    "ley_m": 4.52,
    "deflection_limit": "L/250",
    **SWAYS,
}
EAVES = {
    "candidates": "PFC",
    "end_connection": "concentric",  # welded end plates
    "ends": "FF",
    "top_restraints_m": "every 2.5",
    "load_height": "centre",
    "deflection_limit": "L/250",
}
WALL_BRACE = {"candidates": "SHS", "ends": "PP", "load_height": "centre"}
ROOF_BRACE = {"candidates": "CHS", "ends": "PP", "load_height": "centre", "deflection_limit": "L/300"}
CANOPY = {
    "candidates": "UB",
    "ends": "FU",
    "load_height": "top",
    "max_depth_mm": 260,
    "deflection_limit": "L/150",
}
FASCIA = {
    "candidates": "RHS",
    "ends": "FF",
    "load_height": "centre",
    "max_depth_mm": 200,
    "deflection_limit": "L/300",
}


@dataclass(frozen=True)
class Member:
    name: str
    group: str
    start: Point
    end: Point
    cells: dict[str, object]
    pinned: bool = False
    intervals: int = 6  # between stations, from each joint on the member to the next
    downward: dict[str, float] = field(default_factory=dict)  # kN/m by case, besides self-weight
    wall_wind: float = 0.0  # kN/m in X


def frame_width(frame: int, frames: tuple[int, ...] = END_FRAMES) -> float:
    """The tributary width of one of a run of frames."""
    return BAY / 2 if frame in (frames[0], frames[-1]) else BAY


def strip(pressures: dict[str, float], width: float, dead: float = 0.0) -> dict[str, float]:
    loads = {case: pressure * width for case, pressure in pressures.items()}
    return loads | {"G": loads.get("G", 0.0) + dead}


def roof_point(x: float, frame: int) -> Point:
    return x, LEVELS[ROOF] + RIDGE_RISE * (1 - abs(x - SPAN) / SPAN), GRID_Z[frame]


def joint(grid: str, frame: int, level: int) -> Point:
    return roof_point(GRID_X[grid], frame) if level == ROOF else (GRID_X[grid], LEVELS[level], GRID_Z[frame])


def bay_name(one: int, other: int) -> str:
    return f"{min(one, other)}{max(one, other)}"


def columns() -> Iterator[Member]:
    for level in range(ROOF):
        for frame in GRID_Z:
            for grid in GRID_X:
                foot, head = joint(grid, frame, level), joint(grid, frame, level + 1)
                on_side = grid != "B"
                kind = (("inner", "side"), ("end", "corner"))[frame in END_FRAMES][on_side]
                yield Member(
                    f"Col-L{level}-{grid}{frame}",
                    f"{kind}-column-{'lower' if level < 2 else 'upper'}",
                    foot,
                    head,
                    COLUMN | {"lex_m": round(SWAY_KE[level] * (head[1] - foot[1]), 2)},
                    intervals=4 if on_side else 2,
                    wall_wind=WALL_WIND_KPA * frame_width(frame) if on_side else 0.0,
                )


def floor_beams(level: int) -> Iterator[Member]:
    for frame in GRID_Z:
        at_end = frame in END_FRAMES
        for left, right in pairwise(GRID_X):
            yield Member(
                f"Pri-L{level}-{frame}{left}{right}",
                f"L{level}-{'end-' if at_end else ''}primary",
                joint(left, frame, level),
                joint(right, frame, level),
                PRIMARY,
                intervals=2,
                downward={"G": FACADE_KN_M} if at_end else {},
            )
    pressures = {"G": FLOOR_DEAD_KPA, "Q": FLOOR_LIVE_KPA[level]}
    for near, far in pairwise(GRID_Z):
        for index, line in enumerate(("A", "Aa", "Ab", "B", "Ba", "Bb", "C")):
            at_edge = line in ("A", "C")
            yield Member(
                f"{'Edge' if at_edge else 'Sec'}-L{level}-{line}{near}{far}",
                f"L{level}-{'edge' if at_edge else 'secondary'}",
                (index * BEAM_SPACING, LEVELS[level], GRID_Z[near]),
                (index * BEAM_SPACING, LEVELS[level], GRID_Z[far]),
                EDGE if at_edge else SECONDARY,
                pinned=True,
                downward=strip(pressures, BEAM_SPACING / 2, FACADE_KN_M)
                if at_edge
                else strip(pressures, BEAM_SPACING),
            )


def wall_braces() -> Iterator[Member]:
    for level in range(ROOF):
        for grid in "AC":
            for low, high in BRACED_BAYS:
                name = f"Brace-L{level}-{grid}{bay_name(low, high)}"
                ends = joint(grid, low, level), joint(grid, high, level + 1)
                yield Member(name, f"L{level}-brace", *ends, WALL_BRACE, pinned=True, intervals=4)


def roof_members() -> Iterator[Member]:
    for frame in GRID_Z:
        at_end = frame in END_FRAMES
        for grid in "AC":
            yield Member(
                f"Rafter-{frame}{grid}B",
                "end-rafter" if at_end else "rafter",
                joint(grid, frame, ROOF),
                joint("B", frame, ROOF),
                RAFTER,
                intervals=4 if any(frame in bay for bay in BRACED_BAYS) else 8,
                downward=strip(ROOF_KPA, frame_width(frame)),
            )
    for near, far in pairwise(GRID_Z):
        for grid in "AC":
            ends = joint(grid, near, ROOF), joint(grid, far, ROOF)
            loads = strip(ROOF_KPA, OVERHANG, GUTTER_KN_M)
            yield Member(f"Eaves-{grid}{near}{far}", "eaves", *ends, EAVES, pinned=True, downward=loads)
        ends = joint("B", near, ROOF), joint("B", far, ROOF)
        yield Member(f"Strut-B{near}{far}", "roof-strut", *ends, ROOF_BRACE, pinned=True, intervals=4)


def roof_trusses() -> Iterator[Member]:
    """Carry the wind on each gable out to the braced walls."""
    for outer, inner in BRACED_BAYS:
        for grid in "AC":
            eaves, middle = GRID_X[grid], (GRID_X[grid] + SPAN) / 2
            panel = f"{grid}B{bay_name(outer, inner)}"
            for name, group, outer_x, inner_x in (
                (f"Strut-{panel}", "roof-strut", middle, middle),
                (f"Diag-{panel}-low", "roof-brace", middle, eaves),
                (f"Diag-{panel}-high", "roof-brace", SPAN, middle),
            ):
                ends = roof_point(outer_x, outer), roof_point(inner_x, inner)
                yield Member(name, group, *ends, ROOF_BRACE, pinned=True, intervals=4)


def canopy() -> Iterator[Member]:
    tips = {frame: (-CANOPY_REACH, LEVELS[1], GRID_Z[frame]) for frame in CANOPY_FRAMES}
    for frame, tip in tips.items():
        loads = strip(CANOPY_KPA, frame_width(frame, CANOPY_FRAMES))
        yield Member(f"Canopy-{frame}", "canopy", joint("A", frame, 1), tip, CANOPY, downward=loads)
    for near, far in pairwise(tips):
        gutter = {"G": GUTTER_KN_M}
        yield Member(f"Fascia-{near}{far}", "fascia", tips[near], tips[far], FASCIA, True, downward=gutter)


def all_members() -> list[Member]:
    beams = [beam for level in FLOORS for beam in floor_beams(level)]
    return [*columns(), *beams, *wall_braces(), *roof_members(), *roof_trusses(), *canopy()]


def gable_wind() -> Iterator[tuple[Point, float]]:
    """Mullions span from floor to floor, so the wind on the gables arrives at the joints, in Z."""
    for frame in END_FRAMES:
        for grid in GRID_X:
            width = SPAN if grid == "B" else SPAN / 2
            for level in (*FLOORS, ROOF):
                below, above = joint(grid, frame, level - 1), joint(grid, frame, min(level + 1, ROOF))
                yield joint(grid, frame, level), WALL_WIND_KPA * width * (above[1] - below[1]) / 2
