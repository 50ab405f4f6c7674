"""Analyses the example building and rewrites its three tables. See docs/example.md.

A development tool only: it needs PyNite (`pip install PyNiteFEA`), which the example itself does not.
"""

import csv
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product
from pathlib import Path
from statistics import fmean

import example_building as building
from example_building import Member, Point
from Pynite import FEModel3D

from steelsieve.catalog import load_catalogue

OUTPUT = Path(__file__).resolve().parents[1] / "steelsieve" / "loads" / "example"
MEMBER_CELLS = (
    "grade",
    "candidates",
    "ends",
    "top_restraints_m",
    "bottom_restraints_m",
    "load_height",
    "lex_m",
    "ley_m",
    "max_depth_mm",
    "deflection_limit",
    "sway",
    "delta_s",
    "end_connection",
)
STATION_CELLS = ("x_m", "compression_kn", "mx_knm", "my_knm", "vy_kn", "vx_kn", "torsion_knm")
E_KPA, G_KPA, KN_PER_KG = 205e6, 80e6, 9.81e-3
# Stiff enough that the floor beams carry no axial force, as under a rigid diaphragm.
SLAB_LINK_KN_M = 1e11
# No load needs torsion for equilibrium, so the frame is not allowed to attract any.
TORSION_STIFFNESS_FACTOR = 1e-3
NEGLIGIBLE_MOMENT_KNM = 0.1


def node(model: FEModel3D, point: Point) -> str:
    name = ",".join(f"{coordinate:.3f}" for coordinate in point)
    if name not in model.nodes:
        model.add_node(name, *point)
    return name


def add_members(model: FEModel3D, members: Sequence[Member]) -> None:
    catalogue = {row["section"]: row for row in load_catalogue().frame.iter_rows(named=True)}
    model.add_material("steel", E_KPA, G_KPA, 0.25, 0.0)
    for name in set(building.TRIAL_SECTIONS.values()):
        row = catalogue[name]
        torsion_constant = row["J"] * TORSION_STIFFNESS_FACTOR
        model.add_section(name, row["Ag"] / 1e6, row["Iy"] / 1e12, row["Ix"] / 1e12, torsion_constant / 1e12)
    for member in members:
        section = building.TRIAL_SECTIONS[member.group]
        model.add_member(member.name, node(model, member.start), node(model, member.end), "steel", section)
        if member.pinned:
            model.def_releases(member.name, Rxi=True, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
        self_weight = ("G", catalogue[section]["mass_kg_m"] * KN_PER_KG)
        for case, load in (self_weight, *member.downward.items()):
            model.add_member_dist_load(member.name, "FY", -load, -load, case=case)
        if member.wall_wind:
            model.add_member_dist_load(member.name, "FX", member.wall_wind, member.wall_wind, case="Wx")


def add_slab(model: FEModel3D, level: int) -> None:
    """Triangulates a floor with links, which hold its shape in plan and carry no gravity load."""
    height = building.LEVELS[level]
    lines = [i * building.BEAM_SPACING for i in range(round(2 * building.SPAN / building.BEAM_SPACING) + 1)]
    links = set()
    for (left, right), (near, far) in product(pairwise(lines), pairwise(building.GRID_Z.values())):
        corners = [(left, near), (right, near), (right, far), (left, far)]
        names = [node(model, (x, height, z)) for x, z in corners]
        links |= {tuple(sorted(pair)) for pair in pairwise([*names, names[0], names[2]])}
    for one, other in sorted(links):
        model.add_spring(f"{one} to {other}", one, other, SLAB_LINK_KN_M)


def analyse(members: Sequence[Member]) -> FEModel3D:
    model = FEModel3D()
    add_members(model, members)
    for level in building.FLOORS:
        add_slab(model, level)
    for grid, frame in product(building.GRID_X, building.GRID_Z):
        # Bases are fixed in the plane of the moment frames and pinned across it.
        model.def_support(node(model, building.joint(grid, frame, 0)), True, True, True, False, True, True)
    for point, force in building.gable_wind():
        model.add_node_load(node(model, point), "FZ", force, case="Wy")
    for case in building.CASES:
        model.add_load_combo(case, {case: 1.0})
    model.analyze_linear()
    return model


def storey_delta_s(model: FEModel3D, members: Sequence[Member], level: int) -> float:
    """δs = 1 / (1 - Δ ΣN / (h ΣV)), with the drift and shear of Wx and the heaviest gravity load."""
    columns = [model.members[m.name] for m in members if m.name.startswith(f"Col-L{level}")]
    drift_ratio = fmean((c.j_node.DX["Wx"] - c.i_node.DX["Wx"]) / c.L() for c in columns)
    shear = abs(sum(c.shear("Fy", c.L() / 2, "Wx") for c in columns))
    load = sum(factor * c.axial(0.0, case) for c in columns for case, factor in building.GRAVITY.items())
    return 1 / (1 - drift_ratio * load / shear)


def rounded(value: float) -> str:
    return f"{round(value, 3) + 0.0:g}"  # adding zero turns -0 into 0


def diagram(model: FEModel3D, member: Member, case: str) -> Iterator[dict[str, float]]:
    """PyNite splits a member at each joint on it, which repeats the station at every point load."""
    start = 0.0
    for piece in model.members[member.name].sub_members.values():
        for station in range(member.intervals + 1):
            x = piece.L() * station / member.intervals
            yield {
                "x_m": start + x,
                "compression_kn": piece.axial(x, case),
                # PyNite's moments are positive hogging, so their slopes oppose its shears.
                "mx_knm": -piece.moment("Mz", x, case),
                "my_knm": -piece.moment("My", x, case),
                "vy_kn": piece.shear("Fy", x, case),
                "vx_kn": piece.shear("Fz", x, case),
                "torsion_knm": piece.torque(x, case),
            }
        start += piece.L()


def force_rows(model: FEModel3D, member: Member) -> Iterator[list[str]]:
    for case in building.CASES:
        stations = list(diagram(model, member, case))
        for moment, shear in (("mx_knm", "vy_kn"), ("my_knm", "vx_kn")):
            # Rounding would leave so slight a diagram with no shape.
            if max(abs(station[moment]) for station in stations) < NEGLIGIBLE_MOMENT_KNM:
                stations = [station | {moment: 0.0, shear: 0.0} for station in stations]
        for station in stations:
            yield [member.name, case, *(rounded(station[column]) for column in STATION_CELLS)]


def member_row(member: Member) -> list[object]:
    length = rounded(math.dist(member.start, member.end))
    section = building.TRIAL_SECTIONS[member.group]
    cells = {"grade": "C350" if section.endswith("HS") else "300", "sway": "none"} | member.cells
    return [member.name, member.group, length, section, *(cells.get(name, "") for name in MEMBER_CELLS)]


def combination_rows() -> Iterator[list[str]]:
    for limit_state, combinations in building.COMBINATIONS.items():
        for name, factors in combinations.items():
            yield [name, limit_state, *(rounded(factors.get(case, 0.0)) for case in building.CASES)]


def write(name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with (OUTPUT / name).open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


def main() -> None:
    members = building.all_members()
    model = analyse(members)
    delta_s = [storey_delta_s(model, members, level) for level in range(building.ROOF)]
    print("delta_s by storey, from the ground:", *(f"{value:.3f}" for value in delta_s))
    if max(delta_s) > building.DELTA_S:
        raise SystemExit(f"The frames sway more than DELTA_S = {building.DELTA_S} allows. Stiffen them.")
    forces = [row for member in members for row in force_rows(model, member)]
    write("members.csv", ("member", "group", "length_m", "section", *MEMBER_CELLS), map(member_row, members))
    write("forces.csv", ("member", "case", *STATION_CELLS), forces)
    write("combinations.csv", ("combination", "limit_state", *building.CASES), combination_rows())
    print(f"Wrote {len(members)} members and {len(forces)} rows of forces to {OUTPUT}")


if __name__ == "__main__":
    main()
