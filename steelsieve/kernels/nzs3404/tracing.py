"""Keeps the diagram and segments that the reduction makes, so that they can be drawn."""

from steelsieve.kernels.diagrams.combine import Sketchpad
from steelsieve.kernels.intrinsics import copy_record
from steelsieve.kernels.jit import Records, kernel
from steelsieve.kernels.nzs3404.demands import Demands, reduce_members
from steelsieve.kernels.records import Loading, record

# The combination to trace for one member, or -1, and how many records that gave.
TRACE = record(("combination", "i8"), ("points", "i8"), ("segments", "i8"))


@kernel
def trace_members(loading: Loading, pad: Sketchpad, out: Demands, traces: Records, points: Records) -> bool:
    """Write each member's points and segments end to end. False if the arrays are too short."""
    written = segments = 0
    for index in range(len(traces)):
        trace, summary = traces[index], out.summaries[index]
        if trace.combination < 0:
            continue
        one = loading.combinations[trace.combination : trace.combination + 1]
        narrowed = Loading(
            loading.forces, loading.fragments, one, loading.terms, loading.nodes, loading.shear_sign
        )
        member = slice(index, index + 1)
        batch = Demands(
            out.members[member], out.summaries[member], out.demands, out.segments[segments:], out.stations
        )
        if not reduce_members(narrowed, pad, batch) or written + summary.points > len(points):
            return False
        for point in range(summary.points):
            copy_record(points[written + point], pad.total[point])
        trace.points, trace.segments = summary.points, out.demands[0].end_segment if summary.end_demand else 0
        written, segments = written + trace.points, segments + trace.segments
    return True
