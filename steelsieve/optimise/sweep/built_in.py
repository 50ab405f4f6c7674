"""`size` and `check` of the built-in beams and columns, at many points at once."""

from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np
import polars as pl

from steelsieve.checks import members
from steelsieve.checks.job import Job, Outcome, prepare
from steelsieve.checks.subsets import only
from steelsieve.kernels.records import FRAGMENT, PEAK_RECOVERED, Forces
from steelsieve.loads.options import Whole
from steelsieve.optimise import exact
from steelsieve.optimise.sweep import statics
from steelsieve.optimise.sweep.combining import (
    LOAD_INPUTS,
    can_govern,
    combination_factors,
    combine,
    list_cases,
)
from steelsieve.optimise.sweep.space import POINT
from steelsieve.optimise.sweep.statics import CANTILEVER, COLUMN, CONTINUOUS, SIMPLE, Geometry, Loads
from steelsieve.optimise.sweep.study import CHECK, RUN_INPUTS, Evaluated, Study, alike, together, worst_first
from steelsieve.tables import Table

GRAVITY = 9.81e-3  # N/mm for each kg/m
_SORTED_BY = ("structure", "spans", "live_use", "self_weight", *RUN_INPUTS)
_PLACES = ("spacing_m", "eccentricity_mm", "minor_eccentricity_mm")  # of loads
_SHAPES = ("span_m", "restraints", "lap_m", "lap_percent")
OWN_INPUTS = (*_SORTED_BY, *_PLACES, *_SHAPES, *LOAD_INPUTS)  # any other is a members column
c = pl.col


def evaluate(study: Study, points: pl.DataFrame, threads: int) -> Evaluated:
    return together([_Rig(study, *each, threads).results() for each in alike(points, _SORTED_BY)])


def _numbers(points: pl.DataFrame, name: str) -> np.ndarray:
    return points[name].cast(pl.Float64).to_numpy() if name in points else np.zeros(points.height)


def _exact_peaks(*verdicts: np.ndarray) -> None:
    """The loads are known, so a peak between stations needs no note."""
    for each in verdicts:
        each["traits"] &= ~PEAK_RECOVERED


class _Rig:
    """Points that differ only in their numbers and cells. Each span is a member, and each point a group."""

    def __init__(self, study: Study, chosen: dict[str, Any], points: pl.DataFrame, threads: int) -> None:
        self.study, self.points, self.options = study, points, study.options(chosen, threads)
        structure = chosen.get("structure", SIMPLE)
        self.spans = int(chosen.get("spans", 2)) if structure == CONTINUOUS else 1
        self.weighed = chosen.get("self_weight", "yes") == "yes"
        L = 1000 * _numbers(points, "span_m")
        lap = (1000 * _numbers(points, "lap_m") / L + _numbers(points, "lap_percent") / 100) * (
            self.spans > 1
        )
        offsets = _numbers(points, "eccentricity_mm"), _numbers(points, "minor_eccentricity_mm")
        self.geometry = Geometry(structure, L, lap, offsets)
        laps = self.spans > 1 and any(name in points for name in ("lap_m", "lap_percent"))
        self.cases = list_cases(points.columns, chosen.get("live_use", "floor"), self.spans, laps=laps)
        self.loads, self.weight_factors = combine(points, self.cases, column=structure == COLUMN)
        self.midspan = structure in (SIMPLE, CONTINUOUS) and any(
            name.endswith("_kn") for name in points.columns if name in LOAD_INPUTS
        )
        spacings = [name for name in points.columns if name.startswith(("spacing", "beam_spacing"))]
        self.spaced = "composite" in points and spacings == ["spacing_m"]
        self.job = self._prepare()

    def _members_table(self, points: pl.DataFrame, lap: np.ndarray) -> pl.DataFrame:
        cells = points.select(
            POINT, *(name for name in points.columns[1:] if name not in OWN_INPUTS), length_m="span_m"
        )
        if "restraints" in points:
            every = pl.format("every {}", points["span_m"] / (points["restraints"] + 1))
            cells = cells.with_columns(
                top_restraints_m=pl.when(points["restraints"] > 0).then(every).otherwise(pl.lit("none"))
            )
        if self.spaced:
            cells = cells.with_columns(beam_spacing_m=points["spacing_m"])
        if self.geometry.structure == CANTILEVER and "ends" not in points:
            cells = cells.with_columns(ends=pl.lit("FU"))
        cells = cells.with_columns(lap=c("length_m") * lap)[np.repeat(np.arange(points.height), self.spans)]
        name, span = pl.format("point {}", POINT), pl.int_range(pl.len()) % self.spans + 1
        if self.spans > 1:
            name = pl.format("point {} span {}", POINT, span)
            cells = cells.with_columns(
                start_lap_m=c("lap") * (span > 1), end_lap_m=c("lap") * (span < self.spans)
            )
        return cells.with_columns(member=name, span_load=pl.lit("uniform")).drop(POINT, "lap")

    def _prepare(self) -> Job:
        """Each different member is read once, under a token load. The points then share its record."""
        keys = [name for name in self.points.columns[1:] if name in _SHAPES or name not in OWN_INPUTS]
        keys += ["spacing_m"] * self.spaced
        first = self.points.with_row_index().select(pl.first("index").over(keys)).to_series().to_numpy()
        distinct, kind = np.unique(first, return_inverse=True)
        table = self._members_table(self.points[distinct], self.geometry.lap[distinct])
        L, names = table["length_m"].cast(pl.Float64).to_numpy(), [each.name for each in self.cases]
        token = {
            "member": table["member"].gather(np.repeat(np.arange(table.height), 2)),
            "case": names[0],
            "x_m": np.outer(L, [0, 1]).ravel(),
            "mx_knm": 0.0,
            "vy_kn": np.outer(L, [1, -1]).ravel(),
        }
        combinations = pl.DataFrame(combination_factors(self.cases), names).with_columns(
            combination=pl.Series(names), limit_state=pl.Series([each.limit_state for each in self.cases])
        )
        place, (loads, run) = self.study.inputs_place, self.options
        tables = [Table(place, None, each) for each in (table, pl.DataFrame(token), combinations)]
        run = replace(run, whole=Whole(dict.fromkeys(names, place), (1.0, 1.0)))
        job = prepare(tables, loads, run, given_sections=self.study.run == CHECK)
        job = only(job, self._members_of(kind))
        span = pl.lit(pl.Series([f"span {number + 1}" for number in range(self.spans)]))
        job.load_set.members = job.load_set.members.with_columns(
            member=span.gather(c("index") % self.spans),
            run="index",
            group_number=c("index") // self.spans * self.spans,
        )
        job.load_set.remarks, job.load_set.most_rows = [], 4
        job.load_set.cases.warnings, job.load_set.cases.basis = [], []  # these would be of our own names
        return job

    def _loaded(self, some: np.ndarray, weight: np.ndarray) -> Job:
        """The job of some points, under their loads and this own weight in N/mm."""
        structure, L, lap, offsets = self.geometry
        geometry = Geometry(structure, L[some], lap[some], (offsets[0][some], offsets[1][some]))
        own = (self.weight_factors[some] * weight[:, None])[..., None]
        w, P = self.loads.w[some], self.loads.P[some]
        loads = Loads(w, P + own * geometry.L[:, None, None]) if structure == COLUMN else Loads(w + own, P)
        lapped = np.array([each.lapped for each in self.cases])
        found = statics.forces(geometry, loads, lapped, midspan=self.midspan)
        # The kernels want each member's cases in order of name.
        order = np.argsort([each.name for each in self.cases])
        kept = np.repeat(can_govern(loads, self.cases)[:, None, order], self.spans, axis=1)
        point, span, case = np.nonzero(kept)
        stations, rows = found.x.shape[-1], (point * len(order) + order[case]) * self.spans + span

        def picked(values: np.ndarray) -> np.ndarray:
            if values.ndim == 1:
                return np.zeros(len(rows) * stations)
            return (
                np.broadcast_to(values, (*w.shape, stations)).reshape(-1, stations).take(rows, axis=0).ravel()
            )

        fragments = np.zeros(len(rows), FRAGMENT)
        fragments["start"], fragments["count"], fragments["case"] = (
            stations * np.arange(len(rows)),
            stations,
            case,
        )
        job = self.job if len(some) == self.points.height else only(self.job, self._members_of(some))
        records, counts = job.load_set.records, kept.sum(axis=2).ravel()
        records["end_fragment"] = np.cumsum(counts)
        records["first_fragment"] = records["end_fragment"] - counts
        loading = job.load_set.loading._replace(forces=Forces(*map(picked, found)), fragments=fragments)
        return replace(job, load_set=replace(job.load_set, loading=loading))

    def _members_of(self, some: np.ndarray) -> np.ndarray:
        return np.ravel(some[:, None] * self.spans + np.arange(self.spans))

    def _weight_of(self, rows: np.ndarray) -> np.ndarray:
        return np.asarray(
            self.job.catalogue.frame["mass_kg_m"].to_numpy()[rows[:: self.spans]] * GRAVITY * self.weighed
        )

    def _size(self) -> tuple[Outcome, np.ndarray]:
        """From no own weight upward. Each section passed over has failed under no more than its own."""
        everyone, weight = np.arange(self.points.height), np.zeros(self.points.height)
        job = self._loaded(everyone, weight)
        found = exact.search(job)
        while len(some := np.flatnonzero((needed := self._weight_of(found.chosen["row"])) > weight)):
            weight[some], rows = needed[some], self._members_of(some)
            job = self._loaded(some, weight[some])
            for into, again in zip(found, exact.search(job), strict=True):
                into[rows] = again
        if job.load_set.members.height < len(found.chosen):
            job = self._loaded(everyone, weight)
        _exact_peaks(found.chosen, found.lighter)
        return exact.size(job, found), weight

    def results(self) -> Evaluated:
        count = self.points.height
        if self.study.run == CHECK:
            weight = self._weight_of(self.job.load_set.members["given_row"].to_numpy())
            job = self._loaded(np.arange(count), weight)
            summaries, member_of, verdicts = members.screen_verdicts(job)
            _exact_peaks(verdicts)
            outcome = members.conclude_check(job, summaries, member_of, verdicts)
        else:
            outcome, weight = self._size()
        table = outcome.table.with_columns(
            self.points[POINT].gather(np.repeat(np.arange(count), self.spans)),
            mass_kg_m=pl.when(c("section").is_not_null()).then(outcome.facts["mass_kg_m"]),
            self_weight_kn_m=np.repeat(weight, self.spans).round(9),
        )
        if self.spans > 1:
            table = table.with_columns(
                mass_kg=pl.when(c("mass_kg").is_not_null()).then(pl.sum("mass_kg").over(POINT).round(6))
            )
            table = table.sort(POINT, *worst_first(), "member").gather_every(self.spans)
        leading = [
            POINT,
            "section",
            "grade",
            "mass_kg_m",
            "mass_kg",
            "self_weight_kn_m",
            "utilisation",
            "status",
            "check",
            "clause",
            "case",
            "member",
        ]
        notes = {
            text: int(outcome.facts[text].to_numpy().reshape(count, -1).any(axis=1).sum())
            for text, _ in outcome.notes
        }
        return Evaluated(
            table.select(*leading, pl.exclude(*leading, "group", "search")), Counter(notes), [outcome]
        )
