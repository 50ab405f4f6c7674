"""A first look at the forces, for what must be known before members are checked."""

from steelsieve.kernels.diagrams.combine import Sketchpad, complete_case, read_case
from steelsieve.kernels.diagrams.curve import largest_moment
from steelsieve.kernels.diagrams.shears import CONTRADICTION, has_shears, shears_fit
from steelsieve.kernels.diagrams.stations import sort_stations
from steelsieve.kernels.jit import Record, Records, clause, kernel
from steelsieve.kernels.records import MAJOR, MINOR, SHAPE_UNKNOWN, Loading, record

VOTING_CASES = 4  # a few cases of each member are enough to show the table's sign

# Pairs are by end, but `shear_votes` is by axis.
FINDING = record(
    ("has_moment", "u1", (2,)),  # in some case
    ("unloaded", "u1", (2,)),  # in some case that bends the member, it has no moment and no shear
    ("like_a_tip", "u1", (2,)),  # in some case it has shear alone, and the other end has the largest moment
    ("like_a_support", "u1", (2,)),  # in some case it has shear alone, under a diagram unlike a cantilever's
    ("shear_votes", "i8", (2,)),  # diagrams in which shear is dM/dx, less those in which it is the opposite
)


@clause
def _vote(points: Records, count: int, finding: Record) -> None:
    sort_stations(points, count)
    for axis in range(2):
        if has_shears(points, count, axis):
            finding.shear_votes[axis] += int(shears_fit(points, count, axis, 1.0))
            finding.shear_votes[axis] -= int(shears_fit(points, count, axis, -1.0))


@clause
def _look_at_ends(points: Records, count: int, finding: Record) -> None:
    moment = max(largest_moment(points, count, MAJOR), largest_moment(points, count, MINOR))
    shear, reverses = 0.0, False
    for axis in range(2):
        sagging = hogging = 0.0
        for index in range(count):
            point = points[index]
            shear = max(shear, abs(point.V_after[axis]) + point.V_spread[axis])
            sagging, hogging = max(sagging, point.M[axis]), max(hogging, -point.M[axis])
        reverses |= min(sagging, hogging) > CONTRADICTION * moment
    for end in range(2 if moment > 0.0 else 0):
        tip, root = (points[count - 1], points[0]) if end else (points[0], points[count - 1])
        tip_moment = tip_shear = root_moment = 0.0
        for axis in range(2):
            tip_moment = max(tip_moment, abs(tip.M[axis]) + tip.M_spread[axis])
            tip_shear = max(tip_shear, abs(tip.V_after[axis]) + tip.V_spread[axis])
            root_moment = max(root_moment, abs(root.M[axis]) + root.M_spread[axis])
        if tip_moment > CONTRADICTION * moment:
            finding.has_moment[end] = True
        elif tip_shear <= CONTRADICTION * shear:
            finding.unloaded[end] = True
        elif root_moment >= (1.0 - CONTRADICTION) * moment and not reverses:
            finding.like_a_tip[end] = True
        else:
            finding.like_a_support[end] = True


@kernel
def survey(
    loading: Loading, members: Records, ends_wanted: Records, pad: Sketchpad, findings: Records
) -> None:
    """Fill one FINDING for each member. `findings` starts as zeros."""
    for index in range(len(members)):
        member, finding = members[index], findings[index]
        seen, fragment, undecided = 0, member.first_fragment, ends_wanted[index]
        while fragment < member.end_fragment and (undecided or seen < VOTING_CASES):
            count, traits, fragment = read_case(loading, member, fragment, pad.total)
            seen += 1
            if seen <= VOTING_CASES and not traits & SHAPE_UNKNOWN:
                _vote(pad.total, count, finding)
            if undecided and count > 1:
                count, traits = complete_case(pad.total, count, traits, member, loading.shear_sign)
                _look_at_ends(pad.total, count, finding)
                undecided = not (
                    (finding.has_moment[0] or finding.like_a_support[0])
                    and (finding.has_moment[1] or finding.like_a_support[1])
                )
