"""Analyses a PyNite model for `reanalyse`. The model is the user's, so PyNite itself is not imported."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
import polars as pl

from steelsieve.tables import Faults, InputError, Quantity, near_names, unit_scale

SERVICE_TAG = "sls"
_GRAVITY = 9.81e-3  # N/mm for each kg/m
_INTERVALS = 8  # along a member, besides those that its loads and joints make
_ASIDE = 1e-5  # of a piece's length: how far to each side of a load its forces are read
_ROUND_OFF = 1e-9  # of the model's largest action
_UPRIGHT = 0.9  # the least share of a column's length that is vertical
_CASE, _IS_SELF_WEIGHT = 5, 6  # places in PyNite's record of a distributed load
# A column, how PyNite gives it, and its sign. PyNite's moments are positive hogging.
_ACTIONS = (
    ("compression_kn", "axial", (), 1.0),
    ("mx_knm", "moment", ("Mz",), -1.0),
    ("my_knm", "moment", ("My",), -1.0),
    ("vy_kn", "shear", ("Fy",), 1.0),
    ("vx_kn", "shear", ("Fz",), 1.0),
    ("torsion_knm", "torque", (), 1.0),
)


class PyNiteAnalysis:
    """Gives a model new sections and self-weight, analyses it, and returns its forces and drift."""

    def __init__(
        self, model: Any, self_weight: str | None, p_delta: bool, length_unit: str, force_unit: str
    ) -> None:
        faults, combinations = Faults(), model.load_combos.values()
        scales = []
        for name, unit, quantity in (
            ("length_unit", length_unit, Quantity.LENGTH),
            ("force_unit", force_unit, Quantity.FORCE),
        ):
            scales.append(unit_scale(unit, quantity) or 0.0)
            if not scales[-1]:
                faults.add(name, f"{unit} is not such a unit.", "Give one such as m, mm, kN or N.")
        cases = sorted({case for each in combinations for case in each.factors})
        if not cases:
            faults.add("model", "it has no load combinations.", "Add them with add_load_combo.")
        elif self_weight is not None and self_weight not in cases:
            remedy = f"{near_names(self_weight, cases)}The cases are {', '.join(cases)}."
            faults.add("self_weight", f"no load combination has the case {self_weight}.", remedy)
        faults.raise_if_any()
        self._model, self._self_weight, self._p_delta = model, self_weight, p_delta
        self._mm, self._newtons = scales
        self._service = [
            each.name for each in combinations if SERVICE_TAG in map(str.lower, each.combo_tags or ())
        ]

    def __call__(self, sections: pl.DataFrame) -> tuple[Any, ...]:
        model = self._model
        for row in sections.iter_rows(named=True):
            self._update(row)
        one_way = (
            each.tension_only or each.comp_only for each in (*model.members.values(), *model.springs.values())
        )
        if self._p_delta:
            model.analyze_PDelta()
        elif any(one_way) or any(map(_has_one_way_support, model.nodes.values())):
            model.analyze()
        else:
            model.analyze_linear()
        forces = self._forces(sections["member"])
        if not self._service:
            return (forces,)
        names = list(model.load_combos)
        states = ["sls" if name in self._service else "uls" for name in names]
        combinations = pl.DataFrame({"combination": names, "limit_state": states})
        return forces, combinations.hstack(pl.DataFrame(np.eye(len(names)), schema=names)), *self._drift()

    def _update(self, row: dict[str, Any]) -> None:
        model, name, mm = self._model, row["section"], self._mm
        if row["member"] not in model.members:
            remedy = f"{near_names(row['member'], model.members)}Use the same names in the members table."
            raise InputError.single("model", f"it has no member {row['member']}.", remedy)
        member, name = model.members[row["member"]], f"steelsieve {name}"
        if name not in model.sections:  # PyNite's z is the major axis
            model.add_section(
                name, row["ag_mm2"] / mm**2, *(row[each] / mm**4 for each in ("iy_mm4", "ix_mm4", "j_mm4"))
            )
        member.section = model.sections[name]
        if self._self_weight is not None:
            member.DistLoads[:] = [
                load
                for load in member.DistLoads
                if not (load[_IS_SELF_WEIGHT] and load[_CASE] == self._self_weight)
            ]
            weight = row["mass_kg_m"] * _GRAVITY * mm / self._newtons
            model.add_member_dist_load(
                member.name, "FY", -weight, -weight, case=self._self_weight, self_weight=True
            )

    def _forces(self, names: pl.Series) -> pl.DataFrame:
        labels, values = [], []
        for name in names:
            stations = list(_stations(self._model.members[name]))
            for case in self._model.load_combos:
                labels += [(name, case)] * len(stations)
                values += [
                    [x, *(getattr(piece, how)(*axis, at, case) for _, how, axis, _ in _ACTIONS)]
                    for piece, at, x in stations
                ]
        metres, kilonewtons = self._mm / 1000, self._newtons / 1000
        scales = [
            sign * kilonewtons * (metres if column.endswith("knm") else 1.0)
            for column, _, _, sign in _ACTIONS
        ]
        table = np.array(values, float) * [metres, *scales]
        # Round-off would otherwise read as a slight diagram of some shape.
        table[:, 1:][abs(table[:, 1:]) < _ROUND_OFF * abs(table[:, 1:]).max()] = 0.0
        numbers = pl.DataFrame(table, schema=["x_m", *(action[0] for action in _ACTIONS)], orient="row")
        return pl.DataFrame(labels, schema=["member", "case"], orient="row").hstack(numbers)

    def _drift(self) -> list[float]:
        """The greatest sway of any column between the joints on it, over that height, if any."""
        chains = [
            [member.i_node, *(piece.j_node for piece in member.sub_members.values())]
            for member in self._model.members.values()
        ]
        meeting = Counter(node.name for chain in chains for node in chain)
        drifts = []
        for first, *between, last in chains:
            if abs(last.Y - first.Y) >= _UPRIGHT * first.distance(last):
                for low, high in pairwise(
                    [first, *(node for node in between if meeting[node.name] > 1), last]
                ):
                    drifts += [
                        np.hypot(high.DX[case] - low.DX[case], high.DZ[case] - low.DZ[case])
                        / abs(high.Y - low.Y)
                        for case in self._service
                    ]
        return [float(np.max(drifts))] if drifts else []


def _has_one_way_support(node: Any) -> bool:
    return any(getattr(node, f"spring_{way}")[1] for way in ("DX", "DY", "DZ", "RX", "RY", "RZ"))


def _stations(member: Any) -> Iterator[tuple[Any, float, float]]:
    """A piece, where to read it, and that place on the member. A load or joint is read both sides."""
    start = 0.0
    for piece in member.sub_members.values():
        length = piece.L()
        places = [load[2] for load in piece.PtLoads] + [x for load in piece.DistLoads for x in load[3:5]]
        breaks = np.unique(np.round(np.array([0.0, length, *places]) / length, 5)) * length
        for low, high in pairwise(breaks):
            xs = np.linspace(
                low, high, 1 + max(int(np.ceil(_INTERVALS * (high - low) / member.L() - 1e-6)), 2)
            )
            aside = _ASIDE * length
            inside = xs.clip(low + aside * (low > 0), high - aside * (high < length))
            loaded_end = any(min(load[2], length - load[2]) < aside for load in piece.PtLoads)
            inside = inside.clip(aside, length - aside) if loaded_end else inside
            yield from ((piece, at, start + x) for at, x in zip(inside.tolist(), xs.tolist(), strict=True))
        start += length
