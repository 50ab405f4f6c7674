"""The lowest buckling stress at one half-wavelength.

Nodes are numbered along the sheet, so the matrices have a half-bandwidth of 7, and LDLᵀ needs only one
strip's 8 × 8 block at a time. K - σG is positive definite exactly when σ is below the lowest positive
eigenvalue, whatever the signs in G. So every shift that factorises is a proved lower bound, and every
Rayleigh quotient is an upper bound. Inverse iteration runs until the two meet.
"""

import math

from steelsieve.kernels.finite_strip.mesh import FREEDOMS, TURN, X, Y
from steelsieve.kernels.jit import Records, keep_apart, routine

_PROVED = 1e-5  # the gap between the bounds; the answer is good to about its square
_MOST_SHIFTS = 200
_NEVER = 1e12  # MPa: nothing is in compression


@routine
def _factorise(nodes: Records, shift: float, spring: float) -> bool:
    """LDLᵀ from the last node to the first, stopping at a pivot that is not positive."""
    keep_apart()
    for at in range(16):
        nodes[len(nodes) - 1].beyond[at] = 0.0
    for index in range(len(nodes) - 1, -1, -1):
        node = nodes[index]
        F, P = node.factors, node.beyond
        for at in range(64):
            F[at] = node.stiffness[at] - shift * node.G[at]
        if node.fold:
            P[4 * X + X] += spring
            P[4 * Y + Y] += spring
        # The node moves with both halves of the strip's freedoms, and swings as the node before turns.
        for i in range(4):
            swing = node.dx * P[4 * Y + i] - node.dy * P[4 * X + i]
            for j in range(4):
                F[8 * i + j] += P[4 * i + j]
                F[8 * (4 + i) + j] += P[4 * i + j]
                F[8 * (4 + i) + 4 + j] += P[4 * i + j]
            F[56 + i] += swing
            F[60 + i] += swing
            F[63] += swing * (-node.dy if i == X else node.dx if i == Y else 1.0 if i == TURN else 0.0)
        for p in range(4):
            if not F[9 * p] > 0.0:
                return False
            F[9 * p] = inverse = 1.0 / F[9 * p]
            # The lower triangle is what remains to be factorised, and Lᵀ goes in the upper.
            for i in range(8):
                if i > p:
                    F[8 * p + i] = ratio = F[8 * i + p] * inverse
                    for j in range(8):
                        if p < j <= i:
                            F[8 * i + j] -= ratio * F[8 * j + p]
        if index:
            onward = nodes[index - 1].beyond
            for i in range(4):
                for j in range(4):
                    onward[4 * i + j] = F[8 * (4 + max(i, j)) + 4 + min(i, j)]
    return True


@routine
def _iterate(nodes: Records) -> float:
    """One inverse iteration, which leaves |xᵀGx| = 1. Returns the Rayleigh quotient less the shift."""
    keep_apart()
    x = y = warp = turn = 0.0
    for index in range(len(nodes) - 1, -1, -1):
        node = nodes[index]
        F, r, f = node.factors, node.reduced, node.force
        r[0], r[1], r[2], r[3] = f[0] + x, f[1] + y, f[2] + warp, f[3] + turn
        r[4], r[5], r[6], r[7] = f[4] + x, f[5] + y, f[6] + warp, f[7] + turn + node.dx * y - node.dy * x
        for p in range(4):
            for i in range(8):
                if i > p:
                    r[i] -= F[8 * p + i] * r[p]
        x, y, warp, turn = r[4], r[5], r[6], r[7]
    x = y = warp = turn = work = norm = 0.0
    for node in nodes:
        F, z = node.factors, node.mode
        z[4], z[5], z[6], z[7] = x, y, warp, turn
        for p in range(3, -1, -1):
            value = node.reduced[p] * F[9 * p]
            for i in range(7, -1, -1):
                if i > p:
                    value -= F[8 * p + i] * z[i]
            z[p] = value
        x, y, warp, turn = x - node.dy * turn + z[0], y + node.dx * turn + z[1], warp + z[2], turn + z[3]
        node.moved[0], node.moved[1], node.moved[2], node.moved[3] = x, y, warp, turn
        own_work = own_norm = 0.0
        for i in range(8):
            force = 0.0
            for j in range(8):
                force += node.G[8 * j + i] * z[j]
            own_work, own_norm = own_work + z[i] * node.force[i], own_norm + z[i] * force
            node.force[i] = force
        work, norm = work + own_work, norm + own_norm
    scale = 1.0 / math.sqrt(abs(norm))
    for node in nodes:
        for i in range(2 * FREEDOMS):
            node.mode[i] *= scale
            node.force[i] *= scale
    return work / norm


@routine
def lowest_stress(nodes: Records, length: float, guess: float, spring: float) -> float:
    """The least positive eigenvalue, starting from the last mode found. `spring` holds each fold.

    It is inf if nothing is compressed, and NaN if it cannot be proved.
    """
    keep_apart()
    if not 0.0 < length < math.inf:
        return math.nan
    over_k = length / math.pi
    over_k2, k2 = over_k * over_k, 1.0 / (over_k * over_k)
    for node in nodes:
        K = node.K
        for at in range(64):
            node.stiffness[at] = over_k2 * K[0, at] + over_k * K[1, at] + K[2, at] + k2 * K[3, at]
    below, above = 0.0, math.inf
    shift = 0.97 * guess if 0.0 < guess < math.inf else 100.0
    for attempt in range(_MOST_SHIFTS):
        if not _factorise(nodes, shift, spring * over_k2):
            above = shift
            shift = 0.5 * (below + above) if below > 0.0 else above * 0.8 ** (attempt + 1)
            for index in range(len(nodes)):  # the lower mode may have the other symmetry
                for i in range(8):
                    nodes[index].force[i] *= 1.0 + 0.1 * math.cos(index)
            continue
        below, gap = shift, math.inf
        for _ in range(2):
            before, gap = gap, _iterate(nodes)
            if 0.0 < gap <= _PROVED * shift:
                return shift + gap
        if 0.0 < gap < above - shift:
            above = shift + gap
            error = abs(before - gap) * gap / above
            shift = max(above - max(error, 0.5 * _PROVED * above), 0.5 * (below + above))
        elif above < math.inf:
            shift = 0.5 * (below + above)
        elif shift < _NEVER:  # the nearest mode is of the reversed load
            shift *= 4.0
        else:
            return math.inf
    return math.nan
