"""Members' force diagrams and segments, for drawing."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from steelsieve.catalog.shapes import ZEDS
from steelsieve.checks.job import Job
from steelsieve.kernels.diagrams.curve import POINT
from steelsieve.kernels.nzs3404.demands import DEMAND, STATION, Demands
from steelsieve.kernels.nzs3404.segments import SEGMENT
from steelsieve.kernels.nzs3404.tracing import TRACE, trace_members
from steelsieve.kernels.records import record
from steelsieve.kernels.verdicts import SUMMARY

# A segment of either standard. The three factors are a hot-rolled one's, and the rest a cold-formed one's.
_SHARED = ("start", "end", "M", "start_kind", "end_kind")
DRAWN_SEGMENT = record(*((name, "f8") for name in (*_SHARED, "alpha_m", "kl", "kr", "flange", "ley", "lez")))


class Diagrams(NamedTuple):
    """Member i has the records from its start up to the next member's. x is along its run, in mm."""

    points: np.ndarray  # POINT
    point_starts: np.ndarray
    segments: np.ndarray  # DRAWN_SEGMENT; none for a serviceability combination
    segment_starts: np.ndarray


def governing_diagrams(job: Job, combinations: np.ndarray, rows: np.ndarray) -> Diagrams:
    """Each member's diagram in one combination, by index or -1 for none, with its section's segments."""
    cold = job.catalogue.frame["cold_formed"].to_numpy()[rows]
    none = np.zeros(len(rows) + 1, np.int64)
    parts = [Diagrams(np.empty(0, POINT), none, np.empty(0, DRAWN_SEGMENT), none)]
    if (combinations[~cold] >= 0).any():
        parts.append(plain_diagrams(job, np.where(cold, -1, combinations)))
    if (combinations[cold] >= 0).any():
        parts.append(_cold_formed(job, np.where(cold, combinations, -1), rows))
    points, point_starts, segments, segment_starts = zip(*parts, strict=True)
    return Diagrams(*_by_member(points, point_starts), *_by_member(segments, segment_starts))


def _by_member(records: Sequence[np.ndarray], starts: Sequence[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    owners = np.concatenate([np.repeat(np.arange(len(some) - 1), np.diff(some)) for some in starts])
    return np.concatenate(records)[np.argsort(owners, kind="stable")], np.sum(starts, axis=0)


def _drawn(segments: np.ndarray, **sources: str) -> np.ndarray:
    drawn = np.zeros(len(segments), DRAWN_SEGMENT)
    for name, source in ({name: name for name in _SHARED} | sources).items():
        drawn[name] = segments[source]
    return drawn


def _cold_formed(job: Job, combinations: np.ndarray, rows: np.ndarray) -> Diagrams:
    """The reduction leaves only its last diagram on the sketchpad, so it is called for each member."""
    from steelsieve.checks.cold_formed.screening import Workspace, member_details

    load_set, space = job.load_set, Workspace(job.load_set)
    nests = job.catalogue.frame["shape"].is_in(ZEDS).fill_null(False).to_numpy()[rows]
    details = member_details(job, nesting=False)
    details[nests] = member_details(job, nesting=True)[nests]
    counts, points, segments = np.zeros((2, len(rows) + 1), np.int64), [], []
    for member in np.flatnonzero(combinations >= 0).tolist():
        one, combination = slice(member, member + 1), load_set.loading.combinations[[combinations[member]]]
        space.loading = load_set.loading._replace(combinations=combination)
        batch = space.reduce(load_set.records[one], details[one], np.zeros(1, SUMMARY))
        summary = batch.summaries[0]
        count = (
            batch.demands[0].end_segment if summary.end_demand and not combination[0].serviceability else 0
        )
        points.append(space.pad.total[: summary.points].copy())
        segments.append(batch.segments[:count].copy())
        counts[:, member + 1] = summary.points, count
    drawn = _drawn(np.concatenate(segments), flange="sense", ley="ley", lez="lez")
    point_starts, segment_starts = counts.cumsum(axis=1)
    return Diagrams(np.concatenate(points), point_starts, drawn, segment_starts)


def plain_diagrams(job: Job, combinations: np.ndarray) -> Diagrams:
    """With the segments of a hot-rolled section."""
    load_set, pad = job.load_set, job.load_set.sketchpad()
    room = 16 * len(combinations) + len(pad.braces)
    while True:
        traces, points = np.zeros(len(combinations), TRACE), np.empty(room, POINT)
        traces["combination"] = combinations
        summaries, stations = np.zeros(len(traces), SUMMARY), np.empty(len(pad.total) + 1, STATION)
        out = Demands(load_set.records, summaries, np.empty(2, DEMAND), np.zeros(room, SEGMENT), stations)
        if trace_members(load_set.loading, pad, out, traces, points):
            break
        room *= 4
    point_starts, segment_starts = (np.append(0, np.cumsum(traces[name])) for name in ("points", "segments"))
    drawn = _drawn(out.segments[: segment_starts[-1]], alpha_m="alpha_m", kl="kl", kr="kr")
    return Diagrams(points[: point_starts[-1]], point_starts, drawn, segment_starts)
