"""Works with the pieces into which PyNite divides a member at its nodes, and round PyNite's faults there."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

import numpy as np

WAYS = ("DX", "DY", "DZ", "RX", "RY", "RZ")  # in the order of a node's degrees of freedom
_INTERVALS = 8  # along a member, besides those that its loads and joints make
_ASIDE = 1e-5  # of a piece's length: how far to each side of a load its forces are read
_NEXT_TO_NOTHING = 0.01  # of the shear that sway adds. The solver leaves about N / EA of it.
_TWIST = [3, 9]  # among a piece's degrees of freedom


@contextmanager
def loads_by_piece(model: Any) -> Iterator[None]:
    """With each varying load cut at its member's nodes. PyNite 3.2 gives inner pieces the wrong share."""
    whole = {
        member: member.DistLoads
        for member in model.members.values()
        if any(w1 != w2 for _, w1, w2, *_ in member.DistLoads)
    }
    try:
        for member, loads in whole.items():
            member.descritize()
            nodes = [member.i_node.distance(piece.i_node) for piece in member.sub_members.values()]
            member.DistLoads = [part for load in loads for part in _cut(load, nodes)]
        yield
    finally:
        for member, loads in whole.items():
            member.DistLoads = loads


def _cut(load: Any, nodes: list[float]) -> list[Any]:
    direction, w1, w2, x1, x2, *others = load
    xs = [x1, *(x for x in nodes if x1 < x < x2), x2]
    ws = np.interp(xs, [x1, x2], [w1, w2]).tolist()
    parts = [(direction, *w, *x, *others) for w, x in zip(pairwise(ws), pairwise(xs), strict=True)]
    return parts if w1 != w2 and len(parts) > 1 else [load]


def stations(member: Any) -> Iterator[tuple[Any, np.ndarray, np.ndarray]]:
    """A piece, where to read it, and those places on the member. A load or joint is read both sides."""
    start = 0.0
    for piece in member.sub_members.values():
        length = piece.L()
        places = [load[2] for load in piece.PtLoads] + [x for load in piece.DistLoads for x in load[3:5]]
        breaks = np.unique(np.round(np.array([0.0, length, *places]) / length, 5)) * length
        for low, high in pairwise(breaks):
            xs = np.linspace(
                low, high, 1 + max(int(np.ceil(_INTERVALS * (high - low) / member.L() - 1e-6)), 2)
            )
            aside = _ASIDE * length
            inside = xs.clip(low + aside * (low > 0), high - aside * (high < length))
            loaded_end = any(min(load[2], length - load[2]) < aside for load in piece.PtLoads)
            yield piece, inside.clip(aside, length - aside) if loaded_end else inside, start + xs
        start += length


def _tension(piece: Any, moved: np.ndarray) -> float:
    """As PyNite takes it for the geometric stiffness."""
    return float((moved[6] - moved[0]) * piece.section.A * piece.material.E / piece.L())


def actions(piece: Any, xs: np.ndarray, case: str, *, p_delta: bool) -> np.ndarray:
    """Rows of compression, Mx, My, Vy, Vx and torque, with our signs.

    PyNite 3.2's own P-Delta moments are right only at the start of a piece: they forget the sway at each
    load, and have a pole in tension. So these are by statics along the displaced chord, which meets the
    solver's moments at both ends. Bowing from the chord is left to δb.
    """
    if not piece.active[case]:
        return np.zeros((len(xs), 6))
    places = xs.tolist()
    N, T = ([read(x, case) for x in places] for read in (piece.axial, piece.torque))
    V = np.array([[piece.shear(way, x, case) for x in places] for way in ("Fy", "Fz")])
    # Reading those has made the segments for this case. PyNite's moments are positive hogging.
    M = -np.array([[_moment(each, x) for x in places] for each in (piece.SegmentsZ, piece.SegmentsY)])
    if p_delta:
        moved = piece.d(case)
        lean = _tension(piece, moved.ravel()) * (moved[7:9] - moved[1:3]) / piece.L()
        M += lean * xs
        # A free end keeps its zero shear, by which the checks know it.
        V += lean * (np.maximum(abs(V), abs(M) / piece.L()) > _NEXT_TO_NOTHING * abs(lean))
    return np.column_stack([N, *M, *V, T])


def _moment(segments: list[Any], x: float) -> float:
    segment = next(each for each in reversed(segments) if each.x1 <= x)
    return float(segment.moment(x - segment.x1))


def is_stable(model: Any, case: str) -> bool:
    """Whether the analysed frame is below its buckling load. Beyond it, PyNite gives small, false forces."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.linalg import splu

    blocks, freedoms = [], []
    for piece in (piece for member in model.members.values() for piece in member.sub_members.values()):
        if piece.active[case]:
            local, turn = piece.kg(_tension(piece, piece.d(case).ravel())), piece.T()
            local[_TWIST] = 0.0  # with no warping stiffness, an open section would seem to twist far too soon
            blocks.append(turn.T @ local @ turn)
            freedoms.append([6 * node.ID + way for node in (piece.i_node, piece.j_node) for way in range(6)])
    elastic = model.Ke(case, False, False, True)
    places = np.repeat(freedoms, 12).astype(int), np.tile(freedoms, 12).ravel().astype(int)
    stiffness = (elastic + coo_matrix((np.ravel(blocks), places), elastic.shape)).tocsr()
    free = [
        6 * node.ID + number
        for node in model.nodes.values()
        for number, way in enumerate(WAYS)
        if not getattr(node, f"support_{way}") and getattr(node, f"Enforced{way}") is None
    ]
    try:  # With pivots from the diagonal, all are positive just when the matrix is positive definite.
        factors = splu(
            stiffness[free][:, free].tocsc(), "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True}
        )
    except RuntimeError:
        return False
    return bool((factors.U.diagonal() > 0).all())
