"""What the detailed scan calls."""

from steelsieve.kernels.diagrams.curve import add_peaks, largest_moment
from steelsieve.kernels.diagrams.shape import peak_between
from steelsieve.kernels.diagrams.spans import PINNED
from steelsieve.kernels.diagrams.stations import NEGLIGIBLE_MOMENT
from steelsieve.kernels.jit import Record, clause, keep_apart, routine
from steelsieve.kernels.nzs3404 import combined
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.case import Case
from steelsieve.kernels.nzs3404.detailed.frames import plastic
from steelsieve.kernels.nzs3404.detailed.frames.eccentricity import add_floor, face_distance, floor_moment
from steelsieve.kernels.nzs3404.detailed.frames.records import UNCERTAIN
from steelsieve.kernels.nzs3404.detailed.records import Bench
from steelsieve.kernels.records import MAJOR, MINOR, SHAPE_UNKNOWN, SWAY_AMPLIFIED


@clause
def _hinge_rules(section: Record) -> int:
    """What 4.6.2 and 5.10.6.1 rule out, whatever the actions."""
    if section.form > r.TAPER_I:
        allowed = section.form in (r.BOX, r.SOLID, r.FLAT)
        return int(n.HINGE_NOT_AN_I_SECTION if allowed else n.HINGE_SHAPE)
    too_slender = plastic.web_slenderness(section) > plastic.WEB_LIMIT
    return (0 if plastic.ductile(section) else n.HINGE_STEEL) | (n.HINGE_NOT_COMPACT if too_slender else 0)


@routine
def adapt_to_frame(lane: Record, section: Record, member: Record, detail: Record) -> None:
    keep_apart()
    lane.patterns, lane.pattern = 1, 0
    for axis in range(2):
        lane.unamplified[axis] = False
        reactions = detail.reactions_x if axis == MAJOR else detail.reactions_y
        if reactions > 0.0:
            face = face_distance(section, axis, False)
            lane.own_diagram = True
            lane.patterns *= 2 if reactions == UNCERTAIN or face.most - face.least > 1e-6 else 1
    if detail.plastic == plastic.HINGES:
        lane.rules |= _hinge_rules(section) | (n.HINGE_SHAPE if lane.hole_factor < 1.0 else 0)


@clause
def takes_most(lane: Record, axis: int) -> bool:
    """Where a floor's moment is only known to lie in a range, each pattern tries one end of it."""
    return bool(lane.pattern >> (axis if lane.patterns > 2 else 0) & 1 == 0)


@routine
def add_reactions(bench: Bench, count: int, number: int, section: Record, detail: Record) -> int:
    keep_apart()
    lane, member, points = bench.lanes[0], bench.one.members[0], bench.pad.total
    combination = bench.loading.combinations[number]
    if combination.serviceability or not detail.end_floor > detail.first_floor:
        return count
    own = (largest_moment(points, count, MAJOR), largest_moment(points, count, MINOR))
    terms = bench.loading.terms[combination.first_term : combination.end_term]
    for index in range(int(detail.first_floor), int(detail.end_floor)):
        floor = bench.reactions.floors[index]
        found = floor_moment(floor, bench.reactions.beams, terms, section)
        moment = found.most if takes_most(lane, floor.axis) else found.least
        if not abs(moment) < NEGLIGIBLE_MOMENT:
            Mx, My = moment * member.turn[MAJOR, floor.axis], moment * member.turn[MINOR, floor.axis]
            count = add_floor(points, count, floor, Mx, My)
    for axis in range(2):
        count = add_peaks(points, count, axis)
        lane.unamplified[axis] = own[axis] < PINNED * largest_moment(points, count, axis)
    return count


@routine
def amend_amplification(bench: Bench, demands: int, detail: Record) -> None:
    """Reactions' moments alone are used as they are (4.3.4.4). δp applies even with earthquake."""
    lane, member = bench.lanes[0], bench.one.members[0]
    for index in range(demands):
        demand = bench.one.demands[index]
        for axis in range(2):
            if detail.plastic == plastic.HINGES or detail.plastic == plastic.ELASTIC:
                demand.delta_s[axis] = member.delta_s[axis]
            elif lane.unamplified[axis]:
                demand.cm[axis], demand.delta_s[axis] = 0.0, 1.0
        if max(demand.delta_s[MAJOR], demand.delta_s[MINOR]) == 1.0:
            demand.traits &= ~SWAY_AMPLIFIED


@routine
def _hinges_are_held(bench: Bench, case: Case, section: Record) -> bool:
    tile, lane, s = bench.tiles[0], bench.lanes[case.lane], case.lane
    member, demand = bench.one.members[0], bench.one.demands[case.demand]
    held = bool(
        tile.by_capacity[s] or tile.by_spacing[s] or tile.n[s] <= combined.SIGNIFICANT_AXIAL
    )  # 8.1.2.4
    for index in range(demand.first_segment, demand.end_segment):
        segment = bench.one.segments[index]
        if plastic.may_yield(segment, member, bench.pad.total, case.points, demand.Mx):
            found = plastic.hinge_restraint(section, tile.Msx[s], lane.alpha_st, segment, member.leb)
            held &= found.alpha_m * found.alpha_s >= 1.0
    return held


@routine
def hinge_beta(bench: Bench, case: Case, axis: int) -> float:
    if bench.one.demands[case.demand].traits & SHAPE_UNKNOWN:
        return -1.0
    return plastic.hinge_gradient(bench.pad.total, case.points, bench.one.members[0], axis, bench.pad.samples)


@routine
def check_plastic(bench: Bench, case: Case, section: Record, detail: Record) -> None:
    keep_apart()
    if detail.plastic != plastic.HINGES or section.form > r.TAPER_I:
        return
    tile, lane, found, s = bench.tiles[0], bench.lanes[case.lane], bench.found[0], case.lane
    member, demand = bench.one.members[0], bench.one.demands[case.demand]
    bent, axial = (demand.Mx > 0.0, demand.My_toes + demand.My_web > 0.0), tile.n[s]
    found.rules |= 0 if _hinges_are_held(bench, case, section) else n.HINGE_UNRESTRAINED
    for axis in range(2):
        if not bent[axis]:
            continue
        major = axis == MAJOR
        found.rules |= 0 if (section.compact_x if major else section.compact_y) else n.HINGE_NOT_COMPACT
        if tile.waived[s] or axial == 0.0:  # 8.1.1.1
            continue
        start, end = plastic.span_of(member, axis)
        if demand.compression > 0.0:
            second_moment, beta_m = section.Ix if major else section.Iy, hinge_beta(bench, case, axis)
            if not axial <= plastic.end_yielding(lane.Ns, second_moment, end - start, beta_m).limit:
                found.rules |= n.HINGE_MEMBER_SLENDERNESS
            if not axial <= plastic.web_axial_limit(plastic.web_slenderness(section)):
                found.rules |= n.HINGE_WEB_SLENDERNESS
        # 8.4.3.4 has the equations of 8.3.2.2 and 8.3.3.2.
        reduced = combined.reduced_major(axial, True) if major else combined.reduced_minor(axial, True, True)
        found.ratio[n.PLASTIC_MOMENT_X + axis] = found.ratio[t.SECTION_MOMENT_X + axis] / reduced
        x = peak_between(bench.pad.total, case.points, axis, member.start, member.end).x
        found.place[n.PLASTIC_MOMENT_X + axis] = x
        if not bent[1 - axis] and lane.least_depth == 0.0:  # 8.1.1.2(b)
            found.ratio[t.IN_PLANE_X + axis] = found.ratio[t.COMBINED_SECTION_X + axis] = 0.0
