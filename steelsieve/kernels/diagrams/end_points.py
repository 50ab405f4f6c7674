"""The forces at the ends of members, for their connections."""

from steelsieve.kernels.diagrams.combine import Sketchpad, combine, index_cases
from steelsieve.kernels.intrinsics import copy_record
from steelsieve.kernels.jit import Records, kernel
from steelsieve.kernels.records import SAME_STATION, Loading


@kernel
def find_end_points(loading: Loading, pad: Sketchpad, members: Records, number: int, found: Records) -> None:
    """Fill `found[member, end]` with the first and last POINT at the station nearest that end.

    They differ where forces step there. A member with none of the combination's cases is left as it was.
    """
    for index in range(len(members)):
        member = members[index]
        index_cases(loading, member, pad.case_start)
        count, _ = combine(loading, member, loading.combinations[number], pad)
        for end in range(2 if count else 0):
            x, first, last = member.end if end else member.start, 0, 0
            for point in range(1, count):
                nearer = abs(pad.total[first].x - x) - abs(pad.total[point].x - x)
                if nearer > SAME_STATION:
                    first = point
                if nearer >= -SAME_STATION:
                    last = point
            copy_record(found[index, end, 0], pad.total[first])
            copy_record(found[index, end, 1], pad.total[last])
