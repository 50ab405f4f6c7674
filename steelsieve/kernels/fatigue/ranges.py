"""Elastic stresses at a cross-section, each action's taken where it is greatest and all with one sign."""

import math
from typing import NamedTuple

from steelsieve.kernels.diagrams.curve import between, fraction_between, moment_within
from steelsieve.kernels.fatigue.curves import principal_range
from steelsieve.kernels.fatigue.records import ACTIONS, MX, MY, TORQUE, VX, VY, Events, N, Sampled
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.records import SAME_STATION


class Ranges(NamedTuple):
    normal: float
    shear: float
    states: tuple[int, int]  # between which the normal range is
    shear_states: tuple[int, int]


@clause
def _read_state(points: Records, x: float, after: bool, state: Record) -> None:
    """Just before x or just after, as a diagram can step there."""
    index, reach = 0, x + (SAME_STATION if after else -SAME_STATION)
    while index < len(points) and points[index].x < reach:
        index += 1
    a, b = points[max(index - 1, 0)], points[min(index, len(points) - 1)]
    t = fraction_between(a, b, x)
    state.middle[N], state.middle[TORQUE] = (
        between(a.compression, b.compression, t),
        between(a.torsion, b.torsion, t),
    )
    state.spread[N] = between(a.compression_spread, b.compression_spread, t)
    state.spread[TORQUE] = between(a.torsion_spread, b.torsion_spread, t)
    for axis in range(2):
        state.middle[MX + axis] = moment_within(a, b, axis, x)
        state.middle[VY + axis] = between(a.V_after[axis], b.V_before[axis], t)
        state.spread[MX + axis] = between(a.M_spread[axis], b.M_spread[axis], t)
        state.spread[VY + axis] = between(a.V_spread[axis], b.V_spread[axis], t)


@routine
def read_states(batch: Sampled, member: int, x: float, after: bool) -> None:
    for slot in range(len(batch.states)):
        diagram, state = member * len(batch.states) + slot, batch.states[slot]
        first, end = batch.point_starts[diagram], batch.point_starts[diagram + 1]
        for action in range(ACTIONS):
            state.middle[action] = state.spread[action] = 0.0
        if end > first:
            _read_state(batch.points[first:end], x, after, state)


@clause
def swing(a: Record, b: Record, action: int) -> float:
    """The range of an action between two states."""
    return float(abs(a.middle[action] - b.middle[action]) + a.spread[action] + b.spread[action])


@clause
def _both_axes(detail: Record, one: float, other: float) -> float:
    return math.sqrt(one * one + other * other) if detail.circular else one + other


@clause
def bending_stress(detail: Record, a: Record, b: Record) -> float:
    return _both_axes(detail, swing(a, b, MX) * detail.per[MX], swing(a, b, MY) * detail.per[MY])


@clause
def normal_stress(detail: Record, a: Record, b: Record) -> float:
    """10.3.1.2, or 6.2. Compression counts as tension does."""
    return float(swing(a, b, N) * detail.per[N] + bending_stress(detail, a, b))


@clause
def shear_stress(detail: Record, a: Record, b: Record) -> float:
    flexural = _both_axes(detail, swing(a, b, VY) * detail.per[VY], swing(a, b, VX) * detail.per[VX])
    return float(flexural + swing(a, b, TORQUE) * detail.per[TORQUE])


@clause
def peak_stress(detail: Record, state: Record, unloaded: Record) -> float:
    """Its magnitude for 10.1.4, or the tension alone for 6.1.1."""
    axial = state.spread[N] - state.middle[N] if detail.cold_formed else swing(state, unloaded, N)
    return float(detail.stress_factor * (axial * detail.per[N] + bending_stress(detail, state, unloaded)))


@clause
def event_ranges(detail: Record, event: Record, loading: Events, states: Records) -> Ranges:
    """Between the two of its states that differ most. Max and Min rows make a state differ from itself."""
    normal = shear = -1.0
    of_normal = of_shear = (0, 0)
    for first in range(event.first_state, event.end_state):
        for second in range(first, event.end_state):
            pair = (loading.states[first], loading.states[second])
            a, b = states[pair[0]], states[pair[1]]
            direct, across = normal_stress(detail, a, b), shear_stress(detail, a, b)
            direct = principal_range(direct, across) if detail.principal else direct
            if not direct <= normal:
                normal, of_normal = direct, pair
            if not across <= shear:
                shear, of_shear = across, pair
    factor = event.factor * detail.stress_factor * detail.truss_factor
    return Ranges(factor * normal, factor * shear, of_normal, of_shear)
