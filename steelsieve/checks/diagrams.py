"""Members' force diagrams and segments, for drawing."""

from typing import NamedTuple

import numpy as np

from steelsieve.checks.job import Job
from steelsieve.kernels.diagrams.curve import POINT
from steelsieve.kernels.nzs3404.demands import DEMAND, STATION, Demands
from steelsieve.kernels.nzs3404.segments import SEGMENT
from steelsieve.kernels.nzs3404.tracing import TRACE, trace_members
from steelsieve.kernels.verdicts import SUMMARY


class Diagrams(NamedTuple):
    """Member i has the records from its start up to the next member's. x is along its run, in mm."""

    points: np.ndarray  # POINT
    point_starts: np.ndarray
    segments: np.ndarray  # SEGMENT; none for a serviceability combination
    segment_starts: np.ndarray


def governing_diagrams(job: Job, combinations: np.ndarray) -> Diagrams:
    """Each member's diagram in one combination, given by index; -1 is none."""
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
    return Diagrams(
        points[: point_starts[-1]], point_starts, out.segments[: segment_starts[-1]], segment_starts
    )
