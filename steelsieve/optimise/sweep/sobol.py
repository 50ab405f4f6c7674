"""Sobol points, any of which can be made without those before it."""

from functools import cache

import numpy as np

BITS = 32
# Each dimension after the first: its primitive polynomial and first direction numbers. From S. Joe and
# F. Y. Kuo, "Constructing Sobol sequences with better two-dimensional projections", 2008.
_JOE_KUO = (
    (3, (1,)),
    (7, (1, 3)),
    (11, (1, 3, 1)),
    (13, (1, 1, 1)),
    (19, (1, 1, 3, 3)),
    (25, (1, 3, 5, 13)),
    (37, (1, 1, 5, 5, 17)),
    (41, (1, 1, 5, 5, 5)),
    (47, (1, 1, 7, 11, 19)),
    (55, (1, 1, 5, 1, 1)),
    (59, (1, 1, 1, 3, 11)),
)
MOST_DIMENSIONS = len(_JOE_KUO) + 1


@cache
def _directions(dimension: int) -> list[int]:
    polynomial, first = _JOE_KUO[dimension - 1] if dimension else (1, (1,) * BITS)
    m, degree = list(first), len(first)
    while len(m) < BITS:
        following = m[-degree]
        for back in range(1, degree + 1):
            following ^= (polynomial >> (degree - back) & 1) * (m[-back] << back)
        m.append(following)
    return [each << (BITS - 1 - bit) for bit, each in enumerate(m)]


def sobol(indices: np.ndarray, dimension: int, seed: int = 0) -> np.ndarray:
    """One coordinate, from 0 to under 1. A seed other than 0 shifts its digits at random."""
    gray = indices ^ (indices >> 1)
    shift = int(np.random.SeedSequence([seed, dimension]).generate_state(1)[0]) if seed else 0
    digits = np.full(len(indices), shift, np.int64)
    for bit, direction in enumerate(_directions(dimension)[: int(gray.max(initial=0)).bit_length()]):
        digits ^= (gray >> bit & 1) * direction
    return digits / 2.0**BITS
