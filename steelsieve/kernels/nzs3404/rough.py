"""The greatest actions that any check of a demand takes, in single precision, for its ceiling."""

from steelsieve.kernels.jit import Record, Records, clause
from steelsieve.kernels.nzs3404.amplification import DELTA_B_LIMIT
from steelsieve.kernels.records import MAJOR, MINOR, record

ROUGH = record(
    *((name, "f4") for name in "compression tension Mx My Vy Vx".split()),
    ("segment_Mx", "f4"),
    ("uniform_Mx", "f4"),  # of a segment, over its αm
    *((name, "f4", (2,)) for name in ("cm", "delta_s", "delta_b_limit")),
)
_UNDER_LIMIT, _NO_LIMIT = DELTA_B_LIMIT - 1e-5, 1e30


@clause
def note_roughly(demand: Record, envelope: Record, segments: Records, summary: Record) -> None:
    """Also makes the summary's segment worse than each of the demand's."""
    rough, segment_Mx, uniform_Mx = demand.rough, 0.0, 0.0
    total = demand.beta[MAJOR] + demand.beta[MINOR] + demand.cm[MAJOR] + demand.cm[MINOR]
    for index in range(demand.first_segment, demand.end_segment):
        segment = segments[index]
        segment_Mx, uniform_Mx = max(segment_Mx, segment.M), max(uniform_Mx, segment.M / segment.alpha_m)
        summary.longest_segment = max(summary.longest_segment, segment.end - segment.start)
        summary.most_partial_ends = max(summary.most_partial_ends, segment.partial_ends)
        summary.most_kl_kr = max(summary.most_kl_kr, segment.kl * segment.kr)
        total += segment.M + segment.alpha_m + (segment.end - segment.start) + segment.kl
    rough.segment_Mx, rough.uniform_Mx = segment_Mx, uniform_Mx
    # max drops a NaN. One in the compression reaches the ceiling, so that the demand is checked, and fails.
    rough.compression, rough.tension = demand.compression + 0.0 * total, demand.tension
    rough.Mx, rough.Vy, rough.Vx = max(demand.Mx, envelope.Mx), envelope.Vy, envelope.Vx
    rough.My = max(demand.My_toes, demand.My_web, envelope.My_toes, envelope.My_web)
    for axis in (MAJOR, MINOR):
        rough.cm[axis], rough.delta_s[axis] = demand.cm[axis], max(demand.delta_s[axis], 1.0)
        rough.delta_b_limit[axis] = _UNDER_LIMIT if demand.indeterminate[axis] else _NO_LIMIT
