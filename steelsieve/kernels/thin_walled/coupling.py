"""Flexural-torsional buckling of a strut whose shear centre is off its centroid."""

import math

from steelsieve.kernels.jit import clause


@clause
def coupled_flexibility(gx: float, gy: float, gz: float, x_share: float, y_share: float) -> float:
    """1 / foc, the root of AS/NZS 4600 Eq. D1.1.1(9), whose special cases are D1.1.1(1) and (2).

    gx is 1 / fox and so on, and x_share is (xo / ro1)².
    """
    a, b = gx * gz * x_share, gy * gz * y_share
    if b == 0.0 or a == 0.0:
        coupled, alone = (gx, gy) if b == 0.0 else (gy, gx)
        return max(0.5 * (coupled + gz + math.sqrt((coupled - gz) ** 2 + 4.0 * (a + b))), alone)
    # Newton's method comes down on the greatest root, so stopping early errs on the safe side.
    g = max(gx, gy, gz) + math.sqrt(a + b)
    for _ in range(60):
        x, y, z = g - gx, g - gy, g - gz
        step = (x * y * z - a * y - b * x) / (x * y + y * z + z * x - a - b)
        if not step > 1e-13 * g:
            break
        g -= step
    return g
