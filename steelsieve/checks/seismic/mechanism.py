"""Capacity design: the factors on each jointed member's earthquake actions when its frame has yielded."""

from typing import NamedTuple

import numpy as np

from steelsieve.checks.seismic import braced_frames, moment_frames
from steelsieve.checks.seismic.structure import TINY, Drive, Structure, both_ends
from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.loads.seismic.categories import group_max, is_cbf, is_ebf, is_primary

AXIAL, ABOUT_X, ABOUT_Y = range(3)


class Columns(NamedTuple):
    """By member and combination, but meant for columns alone."""

    direction: np.ndarray  # the axis whose frame the combination drives the harder
    bending: np.ndarray  # the factor on moments, before the cap
    N: np.ndarray  # likewise, the compression from earthquake
    magnifier: np.ndarray  # of 12.11.7.4, which those two include
    slack: np.ndarray  # what the analysis's compression lacks, as it has tension-only braces push
    ductile: np.ndarray  # by member: it is in two frames, both of category 1 or 2
    two_way: np.ndarray  # by member
    sheared: np.ndarray  # by member: its stack is in a moment frame


class Mechanism(NamedTuple):
    structure: Structure
    hinges: moment_frames.Hinges
    panels: moment_frames.Panels
    braces: braced_frames.Braces
    collectors: braced_frames.Collectors
    drive: Drive
    columns: Columns
    uncapped: np.ndarray  # by member, combination and action
    factors: np.ndarray  # likewise
    added: np.ndarray  # by member and combination: a compression that takes the place of the analysis's


def _sum_above(s: Structure, values: np.ndarray, stack_of: np.ndarray) -> np.ndarray:
    """By joint: the sum of its values and those of the joints above it in its stack."""
    order = np.lexsort((-s.frames.levels, stack_of))
    total = np.cumsum(values[order], axis=0)
    first = np.searchsorted(stack_of[order], stack_of[order])
    summed = np.empty_like(values)
    summed[order] = total - total[first] + values[order][first]
    return summed


def _columns(s: Structure, drive: Drive, braces: braced_frames.Braces) -> Columns:
    frames, profiles = s.frames, s.profiles
    spare = int(frames.stack.max()) + 1  # the stack of the joints that have no column
    stack_of = np.full(len(frames.names), spare)
    stack_of[frames.joints[s.column]] = frames.stack[s.column, None]
    own = np.where(s.column, frames.stack, spare)

    def by_stack(values: np.ndarray) -> np.ndarray:
        """The greatest of values by member and end, for each stack and axis."""
        keys = 2 * stack_of[frames.joints] + frames.axis[:, None]
        found = group_max(values.reshape(-1, *values.shape[2:]), keys.ravel(), 2 * spare + 2)
        return found.reshape(spare + 1, 2, *values.shape[2:])

    demand = by_stack(both_ends(drive.demand))
    direction = demand.argmax(axis=1)
    driven = direction[stack_of[frames.joints]] == frames.axis[:, None, None]
    elastic = s.downward()

    def by_joint(forces: np.ndarray) -> np.ndarray:
        chosen = np.where(driven, forces, elastic) * s.at_column[..., None]
        return np.asarray(s.sum_by_side(chosen).reshape(len(frames.names), 2, -1).sum(axis=1))

    by_axis = s.max_by_side(drive.factor * driven).reshape(len(frames.names), 2, -1).max(axis=1)
    bending = by_axis[frames.joints].max(axis=1)
    bending = np.where(bending > 0.0, bending, group_max(bending, own)[own])
    top, far = frames.upper(), by_joint(drive.down_above)
    mechanism = (_sum_above(s, far, stack_of) + by_joint(drive.down) - far)[top]
    # What the members named do not account for is taken to grow as the moments do.
    rest = s.shaking.N - _sum_above(s, by_joint(elastic), stack_of)[top]
    rest = np.where(s.shaking.unsigned, np.maximum(rest, 0.0), rest) * np.clip(bending, 1.0, s.cap[:, None])

    def meeting(members: np.ndarray) -> np.ndarray:
        return np.asarray(by_stack(both_ends(1.0 * (members & ~s.column)))[own] > 0.0)

    at_column = (profiles["system"] == r.EBF_D) | s.having(r.LINK)
    d_braced = np.take_along_axis(meeting(at_column), direction[own], axis=1)
    magnifier = np.where(d_braced, np.take(o.D_BRACE_MAGNIFIER, profiles["category"] - 1)[:, None], 1.0)
    two_way = meeting(~s.column).all(axis=1) & s.column
    ductile = np.asarray(meeting(profiles["structure"] <= 2).all(axis=1))
    sheared = meeting(profiles["system"] == r.MRF).any(axis=1) & s.column
    N = (mechanism + rest) * magnifier
    shed = s.sine[..., None] * (braces.elastic - s.shaking.N)[:, None]
    shed = np.where(s.shaking.unsigned[:, None], abs(elastic), shed) * profiles["tension_only"][:, None, None]
    slack = _sum_above(s, by_joint(elastic + shed) - by_joint(elastic), stack_of)[top] * s.column[:, None]
    return Columns(direction[own], bending * magnifier, N, magnifier, slack, ductile, two_way, sheared)


def find_mechanism(s: Structure) -> Mechanism:
    hinges, braces = moment_frames.find_hinges(s), braced_frames.brace_forces(s)
    collectors = braced_frames.collector_actions(s, braces)
    eccentric = braced_frames.eccentric_drive(s)
    concentric = braced_frames.concentric_drive(s, braces, collectors)
    kinds = zip(moment_frames.drive(s, hinges), eccentric, concentric, strict=True)
    drive = Drive(*(np.sum(each, axis=0) for each in kinds))
    columns = _columns(s, drive, braces)

    system, collector = s.profiles["system"], s.having(r.COLLECTOR)
    factor = eccentric.factor[:, 0] * np.where(collector, o.COLLECTOR_SHARE, 1.0)[:, None]
    factor = np.where(is_ebf(system)[:, None], factor, braced_frames.spread(s, concentric.factor[:, 0]))
    uncapped = np.repeat(factor[..., None], 3, axis=2)
    N = s.shaking.N
    on_columns = [np.divide(columns.N, N, out=np.ones_like(N), where=abs(N) > TINY)]
    on_columns += [np.where(columns.direction == axis, columns.bending, 1.0) for axis in range(2)]
    uncapped[s.column] = np.stack(on_columns, axis=2)[s.column]
    uncapped[is_primary(s.profiles)] = 1.0
    cap, floor = s.cap[:, None, None], s.floor[:, None, None]
    factors = np.clip(uncapped, floor, cap)
    # A column's force may fall, or reverse, as the yielding members on its two sides come to differ.
    factors[s.column, :, AXIAL] = np.clip(uncapped, -cap, cap)[s.column, :, AXIAL]
    collecting = is_cbf(system) & collector
    added = np.maximum(collectors.compression, factors[..., AXIAL] * abs(N)) * collecting[:, None]
    tied = abs(columns.slack).max(axis=1) > TINY
    most = s.cap[:, None] * np.maximum(abs(N), abs(N + columns.slack))
    added[tied] = np.clip(columns.N, -most, most)[tied]
    # With no signs, the analysis's own force stays as well, for the uplift.
    factors[..., AXIAL][collecting[:, None] | (tied[:, None] & ~s.shaking.unsigned)] = 0.0
    panels = moment_frames.find_panels(s, hinges)
    return Mechanism(s, hinges, panels, braces, collectors, drive, columns, uncapped, factors, added)
