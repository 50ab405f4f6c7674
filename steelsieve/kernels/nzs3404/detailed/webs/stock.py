"""The flats from which stiffeners are chosen, lightest first."""

import numpy as np

LEAST_FY = 250.0  # MPa: that of any structural flat or plate up to 50 mm

# The catalogue's flats from 5 mm thick that are 4 to 15 times as wide. Kernels freeze this table.
_STOCK_WIDTHS = {
    5: (20, 25, 32, 40, 50, 65, 75),
    6: (25, 32, 40, 50, 65, 75, 90),
    8: (32, 40, 50, 65, 75, 90, 100),
    10: (40, 50, 65, 75, 90, 100, 130, 150),
    12: (50, 65, 75, 90, 100, 130, 150, 180),
    16: (65, 75, 100, 130, 150, 200),
    20: (100, 130, 150, 180, 200),
    25: (100, 130, 150, 200),
}
STOCK = np.array(
    sorted(
        ((b, t) for t, widths in _STOCK_WIDTHS.items() for b in widths), key=lambda f: (f[0] * f[1], f[0])
    ),
    np.float64,
)
STOCK_COUNT = len(STOCK)
ALL_STOCK = (1 << STOCK_COUNT) - 1
