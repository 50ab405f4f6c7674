"""The loads of each stage, and the diagrams that they give some beams."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from steelsieve.checks.job import Job
from steelsieve.kernels.diagrams.curve import POINT
from steelsieve.kernels.diagrams.spans import PINNED
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.composite.diagrams import read_diagrams
from steelsieve.kernels.nzs3404.constants import E
from steelsieve.kernels.nzs3404.demands import DEMAND, STATION, Demands
from steelsieve.kernels.nzs3404.segments import SEGMENT
from steelsieve.kernels.nzs3404.tracing import TRACE, trace_members
from steelsieve.kernels.records import LATERAL, MAJOR, SHAPE_UNKNOWN, Loading
from steelsieve.kernels.verdicts import SUMMARY
from steelsieve.loads.combinations import CONSTRUCTION, LONG_TERM, ULS, VIBRATION, WET, Combination

_ROLES = {CONSTRUCTION: c.CONSTRUCTION, WET: c.WET, LONG_TERM: c.SUSTAINED, VIBRATION: c.MASS}
_FIRST_POINTS = 16  # for each diagram, which grows if need be


class Load(NamedTuple):
    role: int
    number: int  # of the job's combination
    combination: Combination  # in service, less the wet load


def _less(whole: Combination, wet: dict[str, float]) -> Combination:
    factors = dict(whole.factors)
    rest = {case: factors.get(case, 0.0) - wet.get(case, 0.0) for case in sorted(factors | wet)}
    return replace(whole, factors=tuple((case, factor) for case, factor in rest.items() if factor))


def stage_loads(job: Job) -> list[Load]:
    combinations = job.load_set.cases.combinations
    wet = next((dict(each.factors) for each in combinations if each.stage == WET), {})
    loads, records = [], job.load_set.loading.combinations
    # One without terms is another provision's, and is not for the member checks.
    for number in np.flatnonzero(records["end_term"] > records["first_term"]).tolist():
        each = combinations[number]
        role = _ROLES.get(each.stage or "", c.ULTIMATE if each.limit_state == ULS else c.SERVICE)
        if role == c.SERVICE and wet and wet.keys().isdisjoint(dict(each.factors)):
            role = c.IMPOSED_ALONE
        loads.append(Load(role, number, _less(each, wet) if role in (c.SERVICE, c.SUSTAINED) else each))
    return loads


def construction_job(job: Job) -> tuple[Job, np.ndarray]:
    """The job under its construction combinations alone, and their numbers in `job`."""
    load_set, cases = job.load_set, job.load_set.cases
    kept = [number for number, each in enumerate(cases.combinations) if each.stage == CONSTRUCTION]
    cases = replace(
        cases,
        combinations=[cases.combinations[number] for number in kept],
        maybe_earthquake=[cases.maybe_earthquake[number] for number in kept],
    )
    loading = load_set.loading._replace(combinations=load_set.loading.combinations[kept])
    return replace(job, load_set=replace(load_set, cases=cases, loading=loading)), np.array(kept, np.int64)


def slab_loading(job: Job, loads: list[Load]) -> Loading:
    """These loads, with every top flange held by the hardened slab (13.4.4.4)."""
    combinations = [load.combination for load in loads]
    cases = replace(job.load_set.cases, combinations=combinations, maybe_earthquake=[False] * len(loads))
    records, terms = cases.records()
    nodes = job.load_set.loading.nodes.copy()
    nodes["top_continuous"], nodes["when_top"] = True, np.maximum(nodes["when_top"], LATERAL)
    return job.load_set.loading._replace(combinations=records, terms=terms, nodes=nodes)


class Tracer:
    """One thread's means of making diagrams."""

    def __init__(self, job: Job, loads: list[Load], loading: Loading) -> None:
        self._records, self._loads, self._loading = job.load_set.records, loads, loading
        self._pad = replace(job.load_set, loading=loading).sketchpad()
        self._stations, self._room = np.empty(len(self._pad.total) + 1, STATION), _FIRST_POINTS

    def _whole_runs(self, members: np.ndarray) -> np.ndarray:
        records = self._records[members]
        records["start"] = records["bay_start"] = 0.0
        records["end"] = records["bay_end"] = records["run_length"]
        records["leb"] = records["alpha_m"] = np.nan  # these are the bare steel's
        records["deflection_limit"] = 1.0
        return np.repeat(records, len(self._loads))

    def trace(self, members: np.ndarray, beams: np.ndarray) -> c.Batch:
        """`beams` are row for row with `members`, and gain what their diagrams show."""
        records = self._whole_runs(members)
        while True:
            traces, summaries = np.zeros(len(records), TRACE), np.zeros(len(records), SUMMARY)
            traces["combination"] = np.tile(np.arange(len(self._loads)), len(members))
            room = self._room * len(records) + len(self._pad.braces)
            points, segments = np.empty(room, POINT), np.empty(room, SEGMENT)
            out = Demands(records, summaries, np.empty(2, DEMAND), segments, self._stations)
            if trace_members(self._loading, self._pad, out, traces, points):
                break
            self._room *= 3
        diagrams = np.zeros(len(records), c.DIAGRAM)
        for kind in ("point", "segment"):
            diagrams[f"end_{kind}"] = np.cumsum(traces[f"{kind}s"])
            diagrams[f"first_{kind}"] = diagrams[f"end_{kind}"] - traces[f"{kind}s"]
        diagrams["down"] = summaries["I_needed"][:, MAJOR] * E * records["run_length"]
        diagrams["x_deflection"] = summaries["deflection_x"][:, MAJOR]
        diagrams["shape_unknown"] = summaries["traits"] & SHAPE_UNKNOWN != 0
        combinations = self._loading.combinations[traces["combination"]]
        sways = ~combinations["serviceability"] & ~combinations["earthquake"]
        sways &= (summaries["compression"] > 0.0) | ~records["sways_if_compressed"]
        diagrams["delta_s"] = np.where(sways, records["delta_s"][:, MAJOR], 1.0)  # as for bare steel
        segments["M"][: diagrams["end_segment"][-1]] *= np.repeat(diagrams["delta_s"], traces["segments"])
        diagrams = diagrams.reshape(len(members), -1)
        diagrams["role"] = [load.role for load in self._loads]
        diagrams["combination"] = [load.number for load in self._loads]
        read_diagrams(beams, diagrams, points)
        batch = c.Batch(beams, diagrams, points, segments)
        _note_actions(batch, summaries.reshape(diagrams.shape))
        return batch


def _note_actions(batch: c.Batch, summaries: np.ndarray) -> None:
    beams, diagrams = batch.beams, batch.diagrams
    role, present = diagrams["role"], diagrams["end_point"] > diagrams["first_point"]
    final = present & (role == c.ULTIMATE)
    # The bare steel's checks are not made on props, so nothing else sees these actions.
    propped = present & (role == c.CONSTRUCTION) & (beams["props"] > 0)[:, None]

    def greatest(values: np.ndarray, among: np.ndarray = final) -> np.ndarray:
        return np.asarray(np.where(among, values, 0.0).max(axis=1))

    for name in ("axial", "My", "torsion"):
        beams[name] = greatest(summaries[name], final | propped)
    beams["Vx"] = greatest(diagrams["Vx"], final | propped)
    slight = PINNED * greatest(summaries["Mx"])
    beams["hogs"] = (
        greatest(np.maximum(diagrams["hogging_before"]["M"], diagrams["hogging_after"]["M"])) > slight
    )
    for end, places in enumerate((diagrams["first_point"], diagrams["end_point"] - 1)):
        x, M = batch.points["x"][places], batch.points["M"][places, MAJOR]
        beams["hogs_at"][:, end] = greatest(-M) > slight
        beams["face"][:, end] = beams["span"] - greatest(beams["span"][:, None] - x) if end else greatest(x)
