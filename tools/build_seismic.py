"""Writes the seismic example's tables: a plane frame of each system, analysed with trial sections.

Run it with a folder to write to. Units are kN and m, and the loads are only an illustration.
"""

import sys
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import polars as pl

from steelsieve.catalog import load_catalogue

STOREY, E_STEEL = 3.5, 205e6
CASES = ("G", "Q", "E")
SECTIONS = load_catalogue()
Point = tuple[float, float]
SLAB = {"ends": "FF", "top_restraints_m": "continuous", "ley_m": 0.0}


@dataclass
class Frame:
    name: str
    cells: dict[str, object]  # of all its members
    members: list[dict] = field(default_factory=list)
    loads: dict[Point, tuple[float, float, float]] = field(default_factory=dict)  # G and Q down, E sideways

    def add(self, name, role, start, end, trial, *, w=(0.0, 0.0), pins=(False, False), **cells):
        geometry = {"start": start, "end": end, "trial": trial, "w": (*w, 0.0), "pins": pins}
        self.members.append({"member": f"{self.name}-{name}", "role": role, **geometry, "cells": cells})

    def columns(self, places, storeys, trial, gravity, shear):
        """Continuous, and loaded at each floor. The shear rises with height and is shared by the joints."""
        for level in range(storeys):
            for letter, x in zip("ABC", places, strict=False):
                top, outer = (x, (level + 1) * STOREY), x in (places[0], places[-1])
                group = f"{self.name}-{'outer' if outer else 'inner'}-column"
                cells = {"group": group, "candidates": "UC WC", "ends": "FF"}
                self.add(f"Col-{letter}{level + 1}", "column", (x, level * STOREY), top, trial, **cells)
                share = 2 * (level + 1) / (storeys * (storeys + 1)) / len(places)
                self.loads[top] = (gravity, gravity / 2, shear * share)


def element(member):
    """Its length, its stiffness and fixed-end forces in its own axes, and the turn into those."""
    (x1, y1), (x2, y2) = member["start"], member["end"]
    L, section = (
        float(np.hypot(x2 - x1, y2 - y1)),
        SECTIONS.frame.row(SECTIONS.named(member["trial"], None), named=True),
    )
    EA, EI = E_STEEL * section["Ag"] / 1e6, E_STEEL * section["Ix"] / 1e12
    k = np.zeros((6, 6))
    k[np.ix_([0, 3], [0, 3])] = EA / L * np.array([[1, -1], [-1, 1]])
    bending = [[12, 6 * L, -12, 6 * L], [6 * L, 4 * L * L, -6 * L, 2 * L * L]]
    bending += [[-12, -6 * L, 12, -6 * L], [6 * L, 2 * L * L, -6 * L, 4 * L * L]]
    k[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = EI / L**3 * np.array(bending)
    fixed = np.outer([0, L / 2, L * L / 12, 0, L / 2, -L * L / 12], member["w"])
    for place, pinned in zip((2, 5), member["pins"], strict=True):
        if pinned:
            carried = k[:, [place]] / k[place, place]
            k, fixed = k - carried * k[place], fixed - carried * fixed[place]
    cosine, sine = (x2 - x1) / L, (y2 - y1) / L
    return L, k, fixed, np.kron(np.eye(2), [[cosine, sine, 0], [-sine, cosine, 0], [0, 0, 1]])


def analyse(frame):
    """Rows of a forces table. Bases are fixed."""
    nodes = sorted({member[end] for member in frame.members for end in ("start", "end")})
    freedoms = {node: 3 * place + np.arange(3) for place, node in enumerate(nodes)}
    K, loads = np.zeros((3 * len(nodes),) * 2), np.zeros((3 * len(nodes), len(CASES)))
    for node, (G, Q, E) in frame.loads.items():
        loads[freedoms[node]] = [[0, 0, E], [-G, -Q, 0], [0, 0, 0]]
    elements = [(m, np.append(freedoms[m["start"]], freedoms[m["end"]]), *element(m)) for m in frame.members]
    for _, at, _, k, fixed, turn in elements:
        K[np.ix_(at, at)] += turn.T @ k @ turn
        loads[at] -= turn.T @ fixed
    free, moved = np.concatenate([freedoms[node] for node in nodes if node[1] > 0]), np.zeros_like(loads)
    moved[free] = np.linalg.solve(K[np.ix_(free, free)], loads[free])
    for member, at, L, k, fixed, turn in elements:
        for case, w, (N, V, M, *_) in zip(CASES, member["w"], (k @ turn @ moved[at] + fixed).T, strict=True):
            for x in np.linspace(0, round(L, 3), 5 if w else 2):
                yield member["member"], case, x, N, V * x - M - w * x * x / 2, V - w * x


def moment_frame():
    frame, places = Frame("MRF", {"system": "mrf", "ductility": 3}), (0.0, 7.0, 14.0)
    frame.columns(places, 3, "350WC197", 90.0, 420.0)
    for level, trial in enumerate(("460UB67.1", "460UB67.1", "360UB50.7"), start=1):
        for bay, x in zip(("AB", "BC"), places, strict=False):
            cells = SLAB | {
                "group": f"MRF-beam-{level}",
                "candidates": "UB",
                "bottom_restraints_m": "1.4F 5.6F",
            }
            ends = (x, level * STOREY), (x + 7.0, level * STOREY)
            frame.add(f"Beam-{bay}{level}", "beam", *ends, trial, w=(14.0, 8.0), **cells)
    return frame


def eccentric_frame():
    frame = Frame("EBF", {"system": "ebf-v", "ductility": 4, "composite_link": "no"})
    frame.columns((0.0, 7.0), 3, "310UC96.8", 150.0, 620.0)
    for level, trial in enumerate(("360UB50.7", "310UB46.2", "250UB37.3"), start=1):
        y, cells = level * STOREY, SLAB | {"group": f"EBF-beam-{level}", "candidates": "UB UC"}
        frame.add(
            f"Link-{level}", "link", (3.2, y), (3.8, y), trial, w=(6.0, 3.0), rotation_rad=0.05, **cells
        )
        braces = {"group": f"EBF-brace-{level}", "candidates": "UC", "pins": (True, True)}
        for side, column, link in (("A", 0.0, 3.2), ("B", 7.0, 3.8)):
            span, pins = sorted([(column, y), (link, y)]), (side == "A", side == "B")
            frame.add(f"Beam-{side}{level}", "collector", *span, trial, w=(6.0, 3.0), pins=pins, **cells)
            frame.add(f"Brace-{side}{level}", "brace", (column, y - STOREY), (link, y), "200UC46.2", **braces)
    return frame


def chevron_frame():
    frame = Frame("CBF", {"system": "cbf-v", "ductility": 1.25})
    frame.columns((0.0, 6.0), 2, "200UC46.2", 150.0, 600.0)
    for level in (1, 2):
        y, braces = level * STOREY, {"group": f"CBF-brace-{level}", "candidates": "SHS", "grade": "C350"}
        cells = SLAB | {"group": f"CBF-beam-{level}", "candidates": "UB", "lex_m": 6.0}
        for side, x in (("A", 0.0), ("B", 6.0)):
            span, pins = sorted([(x, y), (3.0, y)]), (side == "A", side == "B")
            frame.add(
                f"Beam-{side}{level}", "collector", *span, "410UB53.7", w=(8.0, 4.0), pins=pins, **cells
            )
            ends = (x, y - STOREY), (3.0, y)
            frame.add(f"Brace-{side}{level}", "brace", *ends, "150x150x6 SHS", pins=(True, True), **braces)
    return frame


def tension_frame():
    frame = Frame("Tie", {"system": "cbf-tension", "ductility": 2})
    frame.columns((0.0, 6.0), 1, "150UC30.0", 60.0, 120.0)
    strut = {"candidates": "UC", "ends": "FF", "pins": (True, True)}
    frame.add("Strut", "collector", (0.0, STOREY), (6.0, STOREY), "150UC30.0", **strut)
    ties = {"group": "Tie-brace", "candidates": "FLAT", "tension_only": "yes", "pins": (True, True)}
    for side, foot in (("A", 0.0), ("B", 6.0)):
        frame.add(f"Brace-{side}", "brace", (foot, 0.0), (6.0 - foot, STOREY), "75x10 FLAT", **ties)
    return frame


def write(folder):
    frames, members, joints = [moment_frame(), eccentric_frame(), chevron_frame(), tension_frame()], [], []
    for frame in frames:
        for member in frame.members:
            name, length = member["member"], round(element(member)[0], 3)
            cells = {"role": member["role"], **frame.cells, "local_steel": "yes", **member["cells"]}
            members.append({"member": name, "length_m": length, **cells})
            for end in ("start", "end"):
                x, y = member[end]
                joint = {"joint": f"{frame.name} {x:g}/{y:g}", "member": name, "end": end, "level_m": y}
                joints.append(joint | ({"slab_mm": 130, "rib_mm": 70} if member["role"] == "beam" else {}))
    # A gravity column beside the moment frame, which sways with it.
    post = {"role": "column", "system": "associated", "ductility": 3, "candidates": "UC", "ends": "FF"}
    members.append({"member": "Gravity-Col", "length_m": STOREY, **post})
    forces = [row for frame in frames for row in analyse(frame)]
    for case, N, M in zip(CASES, (700.0, 350.0, 0.0), (0.0, 0.0, 20.0), strict=True):
        forces += [
            ("Gravity-Col", case, x, N, M * (1 - 2 * x / STOREY), -2 * M / STOREY) for x in (0.0, STOREY)
        ]
    schema = ["member", "case", "x_m", "compression_kn", "mx_knm", "vy_kn"]
    combinations = [("1.35G", "gravity", 1.35, 0.0, 0.0), ("1.2G+1.5Q", "gravity", 1.2, 1.5, 0.0)]
    combinations += [(f"G+0.3Q{sign}E", "earthquake", 1.0, 0.3, float(f"{sign}1")) for sign in "+-"]
    tables = {
        "members": pl.DataFrame(members, infer_schema_length=None),
        "forces": pl.DataFrame(forces, schema, orient="row").with_columns(pl.col(pl.Float64).round(3) + 0.0),
        "joints": pl.DataFrame(joints, infer_schema_length=None).sort("joint", maintain_order=True),
        "combinations": pl.DataFrame(combinations, ["combination", "action", *CASES], orient="row"),
    }
    for name, table in tables.items():
        table.write_csv(Path(folder) / f"seismic_{name}.csv")


if __name__ == "__main__":
    write(sys.argv[1])
