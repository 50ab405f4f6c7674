"""Analyses a PyNite model for `reanalyse`. The model is the user's, so PyNite itself is not imported."""

from collections import Counter
from itertools import pairwise
from typing import Any

import numpy as np
import polars as pl

from steelsieve.loads.combinations import FATIGUE, FIRE, SLS, STAGES, ULS
from steelsieve.loads.options import FIRST_ORDER, P_DELTA
from steelsieve.optimise import pynite_pieces as pieces
from steelsieve.tables import Faults, InputError, Quantity, near_names, unit_scale

_LIMIT_STATES = (ULS, SLS, FIRE, FATIGUE, *STAGES)  # as tags
_GRAVITY = 9.81e-3  # N/mm for each kg/m
_MODULI = (20e3, 2000e3)  # MPa: wide enough for any reduced stiffness, but not for a wrong unit
_ROUND_OFF = 1e-9  # of the model's largest action
_UPRIGHT = 0.9  # the least share of a column's length that is vertical
_DIRECTION, _CASE, _IS_SELF_WEIGHT = 0, 5, 6  # places in PyNite's record of a distributed load
_ACTIONS = ("compression_kn", "mx_knm", "my_knm", "vy_kn", "vx_kn", "torsion_knm")


class UnstableError(InputError):
    """The frame buckles with the sections given, though stiffer ones may serve."""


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

    def check_analysis(self, analysis: str, faults: Faults) -> None:
        """The checks must not be told that the forces hold more second-order effects than they do."""
        if analysis not in (FIRST_ORDER, P_DELTA if self._p_delta else FIRST_ORDER):
            remedy = f'Give `pynite` p_delta=True and `reanalyse` analysis="{P_DELTA}", or neither.'
            faults.add("analysis", f"the model's forces are not {analysis} ones.", remedy)

    def __call__(self, sections: pl.DataFrame) -> tuple[Any, ...]:
        for row in sections.iter_rows(named=True):
            self._update(row)
        with pieces.loads_by_piece(self._model):
            self._solve()
        forces = self._forces(sections["member"])
        states = {name: _limit_state(each) for name, each in self._model.load_combos.items()}
        if set(states.values()) == {ULS}:
            return (forces,)
        names = list(states)
        combinations = pl.DataFrame({"combination": names, "limit_state": list(states.values())})
        drift = self._drift([name for name in names if states[name] == SLS])
        return forces, combinations.hstack(pl.DataFrame(np.eye(len(names)), schema=names)), *drift

    def _solve(self) -> None:
        model = self._model
        one_way = (
            each.tension_only or each.comp_only for each in (*model.members.values(), *model.springs.values())
        )
        if self._p_delta:
            model.analyze_PDelta()
            for case in model.load_combos:
                if not pieces.is_stable(model, case):
                    remedy = "Give stiffer sections in `section`, and check the model's supports and braces."
                    raise UnstableError.single("model", f"it buckles under {case}.", remedy)
        elif any(one_way) or any(map(_has_one_way_support, model.nodes.values())):
            model.analyze()
        else:
            model.analyze_linear()

    def _update(self, row: dict[str, Any]) -> None:
        model, mm = self._model, self._mm
        if row["member"] not in model.members:
            remedy = f"{near_names(row['member'], model.members)}Use the same names in the members table."
            raise InputError.single("model", f"it has no member {row['member']}.", remedy)
        member = model.members[row["member"]]
        self._check(member)
        name = f"steelsieve {member.name}"
        model.sections.pop(name, None)
        model.add_section(  # PyNite's z is the major axis
            name, row["ag_mm2"] / mm**2, *(row[each] / mm**4 for each in ("iy_mm4", "ix_mm4", "j_mm4"))
        )
        member.section = model.sections[name]
        if self._self_weight is not None:
            member.DistLoads[:] = [load for load in member.DistLoads if not load[_IS_SELF_WEIGHT]]
            weight = row["mass_kg_m"] * _GRAVITY * mm / self._newtons
            model.add_member_dist_load(
                member.name, "FY", -weight, -weight, case=self._self_weight, self_weight=True
            )

    def _check(self, member: Any) -> None:
        E = member.material.E * self._newtons / self._mm**2
        if not _MODULI[0] < E < _MODULI[1]:
            problem = f"member {member.name} has E = {E:,.6g} MPa in these units, which is not steel."
            raise InputError.single("model", problem, "Give the model's own `force_unit` and `length_unit`.")
        for load in member.DistLoads:
            if load[_IS_SELF_WEIGHT] and (load[_DIRECTION], load[_CASE]) != ("FY", self._self_weight):
                problem = (
                    f"member {member.name} has self-weight along {load[_DIRECTION]} in case {load[_CASE]}, "
                    "which would not follow its section."
                )
                remedy = "Keep it along FY in the case `self_weight`, and give any other as an ordinary load."
                raise InputError.single("model", problem, remedy)

    def _forces(self, names: pl.Series) -> pl.DataFrame:
        labels, values = [], []
        for name in names:
            stations = list(pieces.stations(self._model.members[name]))
            for case in self._model.load_combos:
                for piece, at, x in stations:
                    labels += [(name, case)] * len(x)
                    values.append(
                        np.column_stack([x, pieces.actions(piece, at, case, p_delta=self._p_delta)])
                    )
        metres, kilonewtons = self._mm / 1000, self._newtons / 1000
        scales = [kilonewtons * (metres if column.endswith("knm") else 1.0) for column in _ACTIONS]
        table = np.concatenate(values) * [metres, *scales]
        # Round-off would otherwise read as a slight diagram of some shape.
        table[:, 1:][abs(table[:, 1:]) < _ROUND_OFF * abs(table[:, 1:]).max()] = 0.0
        numbers = pl.DataFrame(table, schema=["x_m", *_ACTIONS], orient="row")
        return pl.DataFrame(labels, schema=["member", "case"], orient="row").hstack(numbers)

    def _drift(self, cases: list[str]) -> list[float]:
        """The greatest sway of any column between the joints on it, over that height, if any."""
        chains = [
            [member.i_node, *(piece.j_node for piece in member.sub_members.values())]
            for member in self._model.members.values()
        ]
        meeting = Counter(node.name for chain in chains for node in chain)
        for others in (self._model.springs, self._model.plates, self._model.quads):  # a floor may be a slab
            corners = (getattr(each, f"{end}_node", None) for each in others.values() for end in "ijmn")
            meeting.update(node.name for node in corners if node is not None)
        drifts = []
        for first, *between, last in chains:
            if abs(last.Y - first.Y) >= _UPRIGHT * first.distance(last):
                for low, high in pairwise(
                    [first, *(node for node in between if meeting[node.name] > 1), last]
                ):
                    drifts += [
                        np.hypot(high.DX[case] - low.DX[case], high.DZ[case] - low.DZ[case])
                        / abs(high.Y - low.Y)
                        for case in cases
                    ]
        return [float(np.max(drifts))] if drifts else []


def _has_one_way_support(node: Any) -> bool:
    return any(getattr(node, f"spring_{way}")[1] for way in pieces.WAYS)


def _limit_state(combination: Any) -> str:
    tags = combination.combo_tags or ()
    tags = {str(tag).lower() for tag in ([tags] if isinstance(tags, str) else tags)}
    states = [state for state in _LIMIT_STATES if state in tags]
    if len(states) > 1:
        problem = f"combination {combination.name} is tagged {' and '.join(states)}."
        raise InputError.single("model", problem, "Add a combination for each.")
    return states[0] if states else ULS
