"""Checks members against candidates that their details change.

Each combination is reduced and given the plain checks as usual, but for the member and section as adapted.
"""

import math

from steelsieve.kernels.diagrams.combine import combine, index_cases
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, kernel, routine
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.compression import column_curve
from steelsieve.kernels.nzs3404.constants import PHI, E
from steelsieve.kernels.nzs3404.demands import Written, add_demands
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed import struts
from steelsieve.kernels.nzs3404.detailed.adapt import adapt
from steelsieve.kernels.nzs3404.detailed.built_up import check_links
from steelsieve.kernels.nzs3404.detailed.case import Case
from steelsieve.kernels.nzs3404.detailed.connections import STEM, WEB, check_pin
from steelsieve.kernels.nzs3404.detailed.frames.hooks import add_reactions, amend_amplification, check_plastic
from steelsieve.kernels.nzs3404.detailed.records import Bench
from steelsieve.kernels.nzs3404.detailed.twist.hooks import check_torsion
from steelsieve.kernels.nzs3404.detailed.varying.hooks import reshape_for_depth, weigh_by_depth
from steelsieve.kernels.nzs3404.detailed.webs.hooks import check_web, pronounce_web
from steelsieve.kernels.nzs3404.scan import check_demand, describe, describe_deflection
from steelsieve.kernels.nzs3404.section_check import check_stations
from steelsieve.kernels.records import HOGGING, MAJOR, MINOR, SAGGING
from steelsieve.kernels.verdicts import LANES, NOT_A_NUMBER, OUT_OF_SCOPE, TOO_DEEP, TOO_WIDE


@routine
def load_lane(tile: Record, s: int, lane: Record, section: Record) -> None:
    """What `pack_tiles` and `begin_member` give a plain section."""
    tile.d[s], tile.tf[s], tile.tw[s] = section.d, max(section.tf, section.tf2), section.tw
    tile.webs[s], tile.Ag[s], tile.Ix[s], tile.Iy[s] = section.webs, section.Ag, section.Ix, section.Iy
    tile.J[s], tile.Iw[s], tile.alpha_st[s] = section.J, section.Iw, lane.alpha_st
    tile.per_Ns[s], tile.per_Nt[s] = 1.0 / (PHI * lane.Ns), 1.0 / (PHI * lane.Nt)
    tile.per_Msy_toes[s], tile.per_Msy_web[s] = 1.0 / (PHI * lane.Msy_toes), 1.0 / (PHI * lane.Msy_web)
    tile.per_Vvy[s], tile.per_Vvx[s] = 1.0 / (PHI * lane.Vvy), 1.0 / (PHI * lane.Vvx)
    tile.alternative_x[s] = section.alternative_x and lane.alternative
    tile.alternative_y[s] = section.alternative_y and lane.alternative
    tile.alternative_n[s] = section.alternative_n
    uniform = lane.alpha_st == 1.0
    tile.full_restraint_length[s] = section.full_restraint_length * uniform
    tile.full_restraint_gain[s] = section.full_restraint_gain * uniform
    tile.i_section[s], tile.open_section[s] = section.form <= r.TAPER_I, section.form <= r.CHANNEL
    tile.round_section[s] = section.form == r.CHS or (
        section.form in (r.SOLID, r.ROD) and section.Ix == section.Iy
    )
    alpha_x = column_curve(lane.lambda_n[MAJOR], section.alpha_b).alpha_c
    alpha_y = min(
        column_curve(lane.lambda_n[MINOR], section.alpha_b).alpha_c,
        struts.twisted_alpha_c(lane, section, lane.Nom),
    )
    # Section 8 takes Ncy for buckling about the minor principal axis.
    alpha_y = min(alpha_x, alpha_y) if lane.y_is_major else alpha_y
    tile.per_Ncx[s], tile.per_Ncy[s] = (
        tile.per_Ns[s] / (lane.Nc_factor * alpha_x),
        tile.per_Ns[s] / (lane.Nc_factor * alpha_y),
    )
    # The inverse of λn's definition, so that whatever raised λn lowers Nomb too.
    per_Nom = 250.0 / (section.kf * section.fy_axial * math.pi**2 * E * section.Ag)
    tile.per_Nomx[s], tile.per_Nomy[s] = (
        per_Nom * lane.lambda_n[MAJOR] ** 2,
        per_Nom * lane.lambda_n[MINOR] ** 2,
    )
    tile.geometry[0] = math.nan


@clause
def take_sense(tile: Record, s: int, lane: Record, traits: int) -> None:
    """Ms and βx for the flange that a demand compresses, or the worse of each if it compresses both."""
    first = 1 if traits & HOGGING and not traits & SAGGING else 0
    last = 0 if traits & SAGGING and not traits & HOGGING else 1
    Msx, beta_x = min(lane.Msx[first], lane.Msx[last]), min(lane.beta_x[first], lane.beta_x[last])
    if Msx != tile.Msx[s] or beta_x != tile.beta_x[s]:
        tile.Msx[s], tile.beta_x[s], tile.geometry[0] = Msx, beta_x, math.nan
    tile.per_Msx[s] = 1.0 / (PHI * Msx)


@clause
def variants(lane: Record) -> int:
    """How many times a lane is checked: for each hand, under each pattern of reactions."""
    return int((2 if lane.either_hand else 1) * lane.patterns)


@clause
def eccentricity_may_reverse(lane: Record, member: Record) -> bool:
    """Whether the sign of the member's own My leaves the gusset's side unknown."""
    return bool(lane.connection == STEM or (lane.connection == WEB and member.toes_unknown))


@routine
def turn_member(bench: Bench, member: Record, variant: int) -> None:
    """Leave in `bench.one` the member as its first lane's section makes it.

    The `second` time, an angle's legs point the other way. An eccentricity, which could relieve the member's
    own moments, is left out, or is reversed if its side is not known.
    """
    lane, adapted = bench.lanes[0], bench.one.members[0]
    second, lane.pattern = variant >= lane.patterns, variant % lane.patterns
    hand = -1.0 if second and lane.route != struts.BY_MOMENT else 1.0
    side = 1.0 if not second else -1.0 if eccentricity_may_reverse(lane, member) else 0.0
    # A second-order analysis of centrelines has not amplified the eccentric moment.
    adapted.amplify = member.amplify or (lane.route == struts.BY_MOMENT and side != 0.0)
    for axis in range(2):
        adapted.eccentricity[axis] = side * lane.eccentricity[axis]
        for given in range(2):
            from_x, from_y = member.turn[MAJOR, given], hand * member.turn[MINOR, given]
            adapted.turn[axis, given] = lane.turn[axis, MAJOR] * from_x + lane.turn[axis, MINOR] * from_y
    adapted.adapted = member.adapted or lane.own_diagram


@routine
def reduce_combination(bench: Bench, number: int, section: Record, detail: Record) -> tuple[int, int]:
    """Leave one combination's demands in `bench.one`. Returns how many there are, and how many points."""
    keep_apart()
    member, combination = bench.one.members[0], bench.loading.combinations[number]
    if combination.serviceability and member.deflection_limit == 0.0:
        return 0, 0
    count, traits = combine(bench.loading, member, combination, bench.pad)
    if count == 0:
        return 0, 0
    if bench.lanes[0].own_diagram:
        count = add_reactions(bench, count, number, section, detail)
        count = reshape_for_depth(bench, count, number, section, detail)
    written = add_demands(bench.loading, bench.pad, bench.one, (0, number), (count, traits), Written(0, 0, 0))
    amend_amplification(bench, written.demands, detail)
    weigh_by_depth(bench, written.demands, count, section, detail)
    return written.demands, count


@routine
def check_plainly(bench: Bench, lanes: int, index: int) -> None:
    tile, demand = bench.tiles[0], bench.one.demands[index]
    for s in range(lanes):
        take_sense(tile, s, bench.lanes[s], demand.traits)
        tile.rules[s] = 0
    check_demand(tile, bench.one, 0, index)
    check_stations(tile, index, demand, bench.one.stations)


@routine
def check_further(bench: Bench, case: Case, section: Record, detail: Record) -> None:
    """Fill `bench.found` with every check of one lane."""
    tile, lane, found, s = bench.tiles[0], bench.lanes[case.lane], bench.found[0], case.lane
    member, demand = bench.one.members[0], bench.one.demands[case.demand]
    found.rules = tile.rules[s]
    for check in range(n.CHECK_COUNT):
        found.ratio[check], found.place[check] = (
            tile.ratio[check, s] if check < t.DEFLECTION_X else 0.0,
            math.nan,
        )
    if demand.compression > 0.0 and (lane.Nom < math.inf or lane.y_is_major):
        flexural = column_curve(lane.lambda_n[MINOR], section.alpha_b).alpha_c
        found.ratio[t.MEMBER_COMPRESSION_Y] = demand.compression / (PHI * lane.Ns * lane.Nc_factor * flexural)
    if demand.compression > 0.0 and lane.Nom < math.inf:
        found.ratio[n.TORSIONAL_BUCKLING] = demand.compression / (
            PHI * lane.Ns * lane.Nc_factor * struts.twisted_alpha_c(lane, section, lane.Nom)
        )
    if demand.compression > 0.0 and lane.route == struts.AS_ANGLE:
        struts.check_angle(found, lane, section, member, detail, demand.compression)
    if section.components > 1.0:
        check_links(found, lane, section, detail, demand, bench.one.stations[demand.envelope].Vx)
    check_pin(found, section, detail, demand)
    check_web(bench, case, section, detail)
    check_torsion(bench, case, section, detail)
    check_plastic(bench, case, section, detail)


@routine
def _keep_worst(bench: Bench, case: Case) -> None:
    lane, found, demand = bench.lanes[case.lane], bench.found[0], bench.one.demands[case.demand]
    for check in range(n.CHECK_COUNT):
        ratio = found.ratio[check]
        found.rules |= 0 if ratio < math.inf else NOT_A_NUMBER
        if ratio > lane.worst[check]:
            x = found.place[check]
            if math.isnan(x):  # a further check with no place of its own takes that of the axial force
                like = (
                    check
                    if check < t.DEFLECTION_X
                    else t.TENSION
                    if demand.tension > 0.0
                    else t.SECTION_COMPRESSION
                )
                describe(bench.tiles[0], case.lane, like, demand, bench.one.stations, bench.places[0])
                x = bench.places[0].x
            lane.worst[check], lane.worst_x[check] = ratio, x
            lane.worst_combination[check], lane.worst_traits[check] = demand.combination, demand.traits
    if found.rules and lane.rules_combination < 0:
        lane.rules_combination = demand.combination
    lane.rules |= found.rules


@clause
def is_turned(member: Record) -> bool:
    return bool(member.turn[MINOR, MAJOR] != 0.0)


@clause
def deflection_ratios(summary: Record, section: Record, turned: bool) -> tuple[float, float]:
    """Where the axes were turned, the limit is on the resultant of the two."""
    about_x, about_y = summary.I_needed[MAJOR] / section.Ix, summary.I_needed[MINOR] / section.Iy
    return (math.hypot(about_x, about_y), 0.0) if turned else (about_x, about_y)


@routine
def _keep_deflection(bench: Bench, s: int, section: Record) -> None:
    lane, summary, place = bench.lanes[s], bench.one.summaries[0], bench.places[0]
    ratios = deflection_ratios(summary, section, is_turned(bench.one.members[0]))
    for axis in range(2):
        check = t.DEFLECTION_X + axis
        if ratios[axis] > lane.worst[check]:
            describe_deflection(summary, axis if summary.I_needed[axis] > 0.0 else 1 - axis, place)
            lane.worst[check], lane.worst_x[check] = ratios[axis], place.x
            lane.worst_combination[check], lane.worst_traits[check] = place.combination, place.traits


@routine
def governing_check(lane: Record) -> int:
    governing = 0
    for check in range(n.CHECK_COUNT):
        governing = check if lane.worst[check] > lane.worst[governing] else governing
    return governing


@routine
def _scan(bench: Bench, sections: Records, member: Record, detail: Record) -> None:
    """Check the adapted lanes under every combination."""
    summary = bench.one.summaries[0]
    for s in range(len(sections)):
        load_lane(bench.tiles[0], s, bench.lanes[s], sections[s])
    for variant in range(variants(bench.lanes[0])):
        turn_member(bench, member, variant)
        summary.traits = 0
        for number in range(len(bench.loading.combinations)):
            summary.I_needed[MAJOR] = summary.I_needed[MINOR] = 0.0
            demands, points = reduce_combination(bench, number, sections[0], detail)
            for index in range(demands):
                check_plainly(bench, len(sections), index)
                for s in range(len(sections)):
                    check_further(bench, Case(s, index, points), sections[s], detail)
                    _keep_worst(bench, Case(s, index, points))
            for s in range(len(sections) if demands < 0 else 0):  # no room, which the caller rules out
                bench.lanes[s].rules |= NOT_A_NUMBER
            for s in range(len(sections) if demands == 0 and points > 0 else 0):
                _keep_deflection(bench, s, sections[s])


@clause
def _record(lane: Record, check: int, verdict: Record) -> None:
    verdict.utilisation, verdict.traits, verdict.x = lane.worst[check], lane.traits, math.nan
    if verdict.utilisation > 0.0:
        verdict.check, verdict.x, verdict.combination = (
            check,
            lane.worst_x[check],
            lane.worst_combination[check],
        )
        verdict.traits |= lane.worst_traits[check]


@routine
def _pronounce(lane: Record, section: Record, member: Record, detail: Record, verdicts: Records) -> None:
    for check in range(len(verdicts) - 1):
        _record(lane, check, verdicts[1 + check])
    verdict = verdicts[0]
    _record(lane, governing_check(lane), verdict)
    verdict.row, verdict.rules_combination, verdict.connector_force = (
        section.row,
        lane.rules_combination,
        lane.connector_force,
    )
    verdict.rules = lane.rules | (OUT_OF_SCOPE if lane.out_of_scope else 0)
    verdict.rules |= (TOO_DEEP if section.d > member.max_depth else 0) | (
        TOO_WIDE if section.b > member.max_width else 0
    )
    pronounce_web(lane, section, detail, verdict)


@kernel
def screen_members(
    bench: Bench,
    members: Records,
    details: Records,
    sections: Records,
    offers: Records,
    verdicts: Records,
) -> None:
    """A row of `verdicts` for each member and candidate: the verdict, then any for each check."""
    written = 0
    for index in range(len(members)):
        member, detail, first = members[index], details[index], offers[index].first
        bench.one.members[0] = member
        index_cases(bench.loading, member, bench.pad.case_start)
        while first < offers[index].end:
            lanes = 0
            while lanes < LANES and first + lanes < offers[index].end:
                adapt(bench.lanes[lanes], sections[first + lanes], member, detail)
                alone = bench.lanes[lanes].own_diagram
                lanes += lanes == 0 or not alone
                if alone:
                    break
            _scan(bench, sections[first : first + lanes], member, detail)
            for s in range(lanes):
                _pronounce(bench.lanes[s], sections[first + s], member, detail, verdicts[written])
                written += 1
            first += lanes
