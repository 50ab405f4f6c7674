"""Assesses each candidate at every station of its member."""

import math

from steelsieve.kernels.fatigue import curves
from steelsieve.kernels.fatigue import records as r
from steelsieve.kernels.fatigue.numbers import BELOW_LIMIT, CONSTANT, EXEMPT, NORMAL, SHEAR, VARIABLE
from steelsieve.kernels.fatigue.ranges import event_ranges, peak_stress, read_states, swing
from steelsieve.kernels.jit import Record, Records, clause, kernel, routine


@clause
def _note_range(
    detail: Record, kind: int, f: float, x: float, pair: tuple[int, int], states: Records
) -> None:
    worst, unloaded = detail.worst[kind], states[len(states) - 1]
    if not f <= worst.range and not math.isnan(worst.range):
        one, other = (
            peak_stress(detail, states[pair[0]], unloaded),
            peak_stress(detail, states[pair[1]], unloaded),
        )
        worst.range, worst.range_x = f, x
        worst.state = pair[1] if other > one and pair[1] < len(states) - 1 else pair[0]


@clause
def _note_damage(worst: Record, damage: float, x: float) -> None:
    if damage > worst.damage:
        worst.damage, worst.damage_x = damage, x


@routine
def _visit(detail: Record, events: Records, loading: r.Events, states: Records, x: float) -> None:
    normal = shear = 0.0
    for index in range(len(events)):
        event = events[index]
        found = event_ranges(detail, event, loading, states)
        normal += curves.normal_damage(found.normal, event.cycles, detail.design[NORMAL])
        shear += curves.shear_damage(found.shear, event.cycles, detail.design[SHEAR])
        _note_range(detail, NORMAL, found.normal, x, found.states, states)
        _note_range(detail, SHEAR, found.shear, x, found.shear_states, states)
        for place in range(event.first_state, event.end_state):
            slot = loading.states[place]
            peak = peak_stress(detail, states[slot], states[len(states) - 1])
            if peak > detail.peak:
                detail.peak, detail.peak_x, detail.peak_state = peak, x, slot
    _note_damage(detail.worst[NORMAL], normal, x)
    _note_damage(detail.worst[SHEAR], shear, x)


@clause
def _note_swings(detail: Record, events: Records, loading: r.Events, states: Records) -> None:
    for index in range(len(events)):
        for first in range(events[index].first_state, events[index].end_state):
            for second in range(first, events[index].end_state):
                a, b = states[loading.states[first]], states[loading.states[second]]
                for action in range(r.ACTIONS):
                    detail.swing[action] = max(detail.swing[action], swing(a, b, action))


@clause
def exemption_limit(detail: Record) -> float:
    """10.4. With the thickness correction, or it would pass what 10.8 fails."""
    return float(detail.phi * curves.thickness_factor(detail.thickness) * curves.exempt_range(detail.cycles))


@clause
def design_strength(detail: Record, kind: int) -> float:
    """φ fc, for a constant range."""
    if kind == NORMAL:
        return curves.normal_strength(detail.design[kind], detail.cycles)
    return curves.shear_strength(detail.design[kind], detail.cycles)


@clause
def _relieve(worst: Record, limit: float, basis: int) -> None:
    """An exemption that holds stands in for the assessment, where its ratio is the lower."""
    if worst.range < limit and worst.range / limit < worst.ratio:
        worst.ratio, worst.x, worst.basis = worst.range / limit, worst.range_x, basis


@routine
def _conclude(detail: Record, constant: bool) -> None:
    greatest = max(detail.worst[NORMAL].range, detail.worst[SHEAR].range)
    if detail.cold_formed:
        detail.exempt = detail.cycles < curves.COLD_FORMED_FEW_CYCLES
        if detail.exempt:
            return
        detail.peak_ratio = detail.peak / (curves.COLD_FORMED_TENSION * detail.fy)
    else:
        detail.exempt = greatest < exemption_limit(detail)
        detail.peak_ratio = detail.peak / detail.fy
        detail.range_ratio = detail.worst[NORMAL].range / (curves.RANGE_LIMIT * detail.fy)
    for kind in range(2):
        worst = detail.worst[kind]
        if not detail.design[kind] > 0.0:
            continue
        if constant or math.isnan(worst.range):
            worst.ratio, worst.x, worst.basis = (
                worst.range / design_strength(detail, kind),
                worst.range_x,
                CONSTANT,
            )
        else:
            worst.ratio, worst.x, worst.basis = worst.damage, worst.damage_x, VARIABLE
        if not detail.cold_formed and kind == NORMAL:
            _relieve(worst, curves.F3_SHARE * detail.design[kind], BELOW_LIMIT)  # 10.7
        if detail.exempt:
            _relieve(worst, exemption_limit(detail), EXEMPT)


@clause
def _differ(states: Records, others: Records) -> bool:
    differ = False
    for slot in range(len(states)):
        for action in range(r.ACTIONS):
            a, b = states[slot], others[slot]
            differ |= a.middle[action] != b.middle[action] or a.spread[action] != b.spread[action]
            b.middle[action], b.spread[action] = a.middle[action], a.spread[action]
    return differ


@kernel
def assess_members(batch: r.Sampled, loading: r.Events, details: Records, previous: Records) -> None:
    """Fill in what DETAIL records leave to be found, which starts as zeros. `previous` is scratch STATE."""
    for member in range(len(batch.spans)):
        span = batch.spans[member]
        events, own = (
            loading.events[span.first_event : span.end_event],
            details[span.first_detail : span.end_detail],
        )
        cycles = 0.0
        for index in range(len(events)):
            cycles += events[index].cycles
        for index in range(len(own)):
            detail = own[index]
            detail.cycles = cycles
            for kind in range(2):
                detail.design[kind] = (
                    detail.phi * curves.thickness_factor(detail.thickness) * detail.category[kind]
                )
        # Each station has two sides, but only one of an end's is in the member.
        for side in range(2 * span.first_station + 1, 2 * span.end_station - 1):
            x = batch.stations[side // 2]
            read_states(batch, member, x, side % 2 == 1)
            if _differ(batch.states, previous) or side == 2 * span.first_station + 1:
                _note_swings(own[0], events, loading, batch.states)
                for index in range(len(own)):
                    _visit(own[index], events, loading, batch.states, x)
        for index in range(len(own)):
            for action in range(r.ACTIONS):
                own[index].swing[action] = own[0].swing[action]
            _conclude(own[index], len(events) == 1)
