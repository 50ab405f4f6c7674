"""The p-median problem in HiGHS: open at most K sections, and give each group an open one that passes.

A column y says that a section is open. A free group takes its cheapest open section, so it needs only a
column z for each run of its cheapest few, which is 1 if none of them is open. Groups whose runs are alike
share those columns. A linked group, one in a stack or under a budget, has a column u for each of its
sections, which is 1 if it takes that section or a heavier one.
"""

import time
from typing import NamedTuple

import highspy
import numpy as np
import polars as pl

_ONE, _ZERO = 0, 1  # columns fixed at these values
_WHOLE = 1e-6  # how near a value must be to 0 or 1
_RELATIVE_GAP = 1e-9
_STATUS = highspy.HighsModelStatus
_ANSWERS = (_STATUS.kOptimal, _STATUS.kInfeasible, _STATUS.kTimeLimit, _STATUS.kSolutionLimit)


class Design(NamedTuple):
    slots: np.ndarray  # one for each group that has any
    value: float
    bound: float  # no design is less

    @property
    def gap(self) -> float:
        return max(1.0 - self.bound / self.value, 0.0)


def undominated(slots: pl.DataFrame) -> pl.DataFrame:
    """Without any section for which another passes wherever it does, and never costs more."""
    rows, section = np.unique(slots["row"].to_numpy(), return_inverse=True)
    group = np.unique(slots["group"].to_numpy(), return_inverse=True)[1]
    cost = np.full((len(rows), group.max() + 1), np.inf)
    cost[section, group] = slots["value"].to_numpy()
    passes, kept = np.packbits(cost < np.inf, axis=1), np.ones(len(rows), bool)
    # A lighter section may break a stack, so whatever a linked group could take is kept.
    for one in np.setdiff1d(np.arange(len(rows)), section[slots["linked"].to_numpy()])[::-1]:
        kept[one] = False
        rivals = kept & ~(passes[one] & ~passes).any(axis=1)
        kept[one] = not (cost[rivals] <= cost[one]).all(axis=1).any()
    return slots.filter(kept[section])


class Median:
    """`slots` are those that pass, with the `value` to make least, and any `spend` against a budget."""

    def __init__(self, slots: pl.DataFrame, stacks: np.ndarray) -> None:
        self._budgeted = "spend" in slots
        linked = pl.col("group").is_in(np.unique(stacks).tolist()) | self._budgeted
        slots = undominated(slots.with_columns(linked=linked))
        slots = slots.with_columns(section=pl.col("row").rank("dense").cast(pl.Int64) - 1)
        self._free = slots.filter(~pl.col("linked")).sort("group", "value", "slot")
        self._linked = slots.filter("linked").sort("slot")
        self._values = slots.select("slot", "value", "section").sort("slot")
        self.floor = float(slots.group_by("group").agg(pl.col("value").min())["value"].sum())

        self._relaxed = _solver()
        self._columns(np.zeros(2), np.array([1.0, 0.0]), np.array([1.0, 0.0]))
        self._open = self._columns(np.zeros(slots["section"].n_unique()))
        self._taken = np.zeros(0, np.int32)
        self._add_sum(self._open, np.ones(len(self._open)))
        if self._linked.height:
            self._add_linked(stacks)
        if self._free.height:
            self._add_free()

    def _columns(
        self, cost: np.ndarray, lower: np.ndarray | float = 0.0, upper: np.ndarray | float = 1.0
    ) -> np.ndarray:
        first, zeros, none = self._relaxed.getNumCol(), np.zeros(len(cost)), np.zeros(0, np.int32)
        self._relaxed.addCols(len(cost), cost, zeros + lower, zeros + upper, 0, none, none, np.zeros(0))
        return np.arange(first, first + len(cost), dtype=np.int32)

    def _add_sum(self, columns: np.ndarray, factors: np.ndarray) -> None:
        self._relaxed.addRow(-np.inf, np.inf, len(columns), columns, factors)

    def _at_least(self, greater: list[np.ndarray], lesser: np.ndarray) -> None:
        """Rows in which the sum of some columns is no less than another."""
        columns = np.column_stack([*greater, lesser]).astype(np.int32)
        count, width = columns.shape
        factors = np.tile([1.0] * len(greater) + [-1.0], count)
        starts = np.arange(0, columns.size, width, dtype=np.int32)
        limits = np.zeros(count), np.full(count, np.inf)
        self._relaxed.addRows(count, *limits, columns.size, starts, columns.ravel(), factors)

    def _add_free(self) -> None:
        frame = self._free.with_columns(
            rank=pl.int_range(pl.len()).over("group"), rise=pl.col("value").diff().shift(-1).over("group")
        )
        group, count = frame["group"].to_numpy(), len(self._open)
        reached, needed = np.full(group.max() + 1, _ONE), np.zeros(0, np.int32)
        for ranked in frame.sort("rank").partition_by("rank", maintain_order=True):
            # Once one of a run must be open, the longer runs that start with it add nothing.
            ranked = ranked.filter(~np.isin(reached[ranked["group"].to_numpy()], needed))
            if ranked.is_empty():
                break
            groups = ranked["group"].to_numpy()
            runs, run_of = np.unique(
                reached[groups] * count + ranked["section"].to_numpy(), return_inverse=True
            )
            is_last = np.bincount(run_of, ranked["rise"].is_null().to_numpy()) > 0
            closed = self._columns(np.bincount(run_of, ranked["rise"].fill_null(0.0)), upper=1.0 - is_last)
            self._at_least([closed, self._open[runs % count]], runs // count)
            reached[groups], needed = closed[run_of], np.append(needed, closed[is_last])
        least = frame.filter(rank=0)["value"].sum()
        self._relaxed.changeObjectiveOffset(float(least))

    def _add_linked(self, stacks: np.ndarray) -> None:
        frame = self._linked

        def steps(name: str) -> np.ndarray:
            return frame.select(pl.col(name).diff().over("group").fill_null(pl.col(name)))[name].to_numpy()

        first, last = (
            each.to_numpy()
            for each in (frame["group"].is_first_distinct(), frame["group"].is_last_distinct())
        )
        self._taken = taken = self._columns(steps("value"), lower=first * 1.0)
        if self._budgeted:
            self._add_sum(taken, steps("spend"))
        self._heavier = heavier = np.where(last, _ZERO, taken + 1)
        self._at_least([taken], heavier)
        self._at_least([heavier, self._open[frame["section"].to_numpy()]], taken)
        group, per_metre = frame["group"].to_numpy(), frame["per_metre"].to_numpy()
        for pair in stacks:
            lower, upper = (slice(*np.searchsorted(group, [each, each + 1])) for each in pair)
            as_heavy = np.append(taken[lower], _ZERO)[np.searchsorted(per_metre[lower], per_metre[upper])]
            self._at_least([as_heavy], taken[upper])

    def solve(
        self, sizes: int | None, seconds: float, known: Design | None = None, budget: float = np.inf
    ) -> Design | None:
        """The best design, or None if there is none. `known` is one that is allowed.

        When time runs out, the best so far. With none so far, the search goes on until it has one.
        """
        deadline, relaxed, bound = time.monotonic() + seconds, self._relaxed, self.floor
        relaxed.changeRowBounds(0, -np.inf, np.inf if sizes is None else sizes)
        if self._budgeted:
            relaxed.changeRowBounds(1, -np.inf, budget)
        if known is not None and sizes is not None:
            known = self._filled(known, sizes)
        if known is not None and seconds <= 0:
            return known._replace(bound=bound)
        # The relaxation starts from the last one's basis, and is usually whole.
        relaxed.setOptionValue("time_limit", relaxed.getRunTime() + max(seconds, 0.0))
        relaxed.run()
        whole = np.append(self._open, self._taken)
        if relaxed.getModelStatus() == _STATUS.kInfeasible:
            return None
        if relaxed.getModelStatus() == _STATUS.kOptimal:
            values, bound = np.array(relaxed.getSolution().col_value), relaxed.getObjectiveValue()
            if np.abs(values[whole] - values[whole].round()).max() < _WHOLE:
                return self._design(values, np.inf)

        solver = _solver()
        solver.passModel(relaxed.getLp())
        solver.changeColsIntegrality(
            len(whole), whole, np.full(len(whole), highspy.HighsVarType.kInteger, np.uint8)
        )
        solver.setOptionValue("time_limit", max(deadline - time.monotonic(), 0.0))
        solver.run()
        if known is None and solver.getModelStatus() == _STATUS.kTimeLimit and not _has_design(solver):
            solver.setOptionValue("time_limit", np.inf)
            solver.setOptionValue("mip_max_improving_sols", 1)
            solver.run()
        if solver.getModelStatus() not in _ANSWERS:  # which must not be taken to mean that there is no design
            raise RuntimeError(f"HiGHS stopped with the status {solver.getModelStatus().name}")
        proved = solver.getModelStatus() == _STATUS.kOptimal
        bound = np.inf if proved else max(bound, solver.getInfo().mip_dual_bound)
        found = [] if known is None else [known._replace(bound=min(bound, known.value))]
        if _has_design(solver):
            found.insert(0, self._design(np.array(solver.getSolution().col_value), bound))
        return min(found, key=lambda design: design.value, default=None)

    def _design(self, values: np.ndarray, bound: float) -> Design:
        linked = self._linked["slot"].to_numpy()
        if len(linked):
            linked = linked[values[self._taken] - values[self._heavier] > 0.5]
        return self._assign(values[self._open] > 0.5, linked, bound)

    def _assign(self, is_open: np.ndarray, linked: np.ndarray, bound: float) -> Design:
        free = self._free.filter(is_open[self._free["section"].to_numpy()])
        slots = np.sort(np.append(free["slot"].filter(free["group"].is_first_distinct()).to_numpy(), linked))
        value = float(self._of(slots)["value"].sum())
        return Design(slots, value, min(bound, value))

    def _of(self, slots: np.ndarray) -> pl.DataFrame:
        return self._values[np.searchsorted(self._values["slot"].to_numpy(), slots)]

    def _filled(self, design: Design, sizes: int) -> Design:
        """The design with the sections added, one at a time, that save the free groups most."""
        linked = np.intersect1d(design.slots, self._linked["slot"].to_numpy())
        section = self._free["section"].to_numpy()
        for _ in range(sizes if len(section) else 0):
            is_open = np.bincount(self._of(design.slots)["section"].to_numpy(), minlength=len(self._open)) > 0
            if is_open.sum() >= sizes:
                break
            now = pl.when("is_open").then("value").min().over("group")
            savings = self._free.with_columns(is_open=is_open[section]).select(now - pl.col("value"))
            saving = np.bincount(section, savings.to_series().clip(0.0))
            if saving.max() <= 0:
                break
            is_open[saving.argmax()] = True
            design = self._assign(is_open, linked, design.bound)
        return design


def _solver() -> highspy.Highs:
    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    for name, value in (("output_flag", False), ("mip_rel_gap", _RELATIVE_GAP)):
        solver.setOptionValue(name, value)
    return solver


def _has_design(solver: highspy.Highs) -> bool:
    return bool(solver.getInfo().primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible)
