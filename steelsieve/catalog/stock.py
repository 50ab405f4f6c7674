"""The sizes that a search for a connection offers, in mm and rising. Any other size can be given."""

import numpy as np
import polars as pl

from steelsieve.catalog.grades import DATA


def _steps(first: int, last: int, step: int) -> tuple[float, ...]:
    return tuple(map(float, range(first, last + 1, step)))


def counts(first: int, last: int) -> tuple[float, ...]:
    return _steps(first, last, 1)


BOLTS = (16.0, 20.0, 24.0, 30.0, 36.0)
ALL_BOLTS = (12.0, *BOLTS)
SHEET_BOLTS = (12.0, 16.0)
SCREWS = (3.5, 4.2, 4.8, 5.5, 6.3)  # 6 to 14 gauge
RIVETS = (3.2, 4.0, 4.8, 6.4)
DRIVEN_PINS = (4.0, 4.5)
PUDDLES = (12.0, 16.0, 20.0, 22.0, 25.0)
PLUGS = (14.0, 18.0, 22.0, 26.0, 33.0)
PINS = (
    20.0,
    24.0,
    27.0,
    30.0,
    33.0,
    36.0,
    39.0,
    42.0,
    45.0,
    48.0,
    50.0,
    56.0,
    60.0,
    65.0,
    75.0,
    80.0,
    90.0,
    100.0,
)

PLATES = (5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 28.0, 32.0, 36.0, 40.0, 45.0, 50.0)
CLEAT_PLATES = PLATES[1:8]
HEAVY_PLATES = PLATES[3:]
STIFFENERS = (0.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 32.0)
DOUBLERS = (0.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0)
ANGLE_LEGS = (75.0, 90.0, 100.0, 125.0, 150.0)
ANGLE_THICKNESSES = (6.0, 8.0, 10.0, 12.0, 16.0)
WELDS = (5.0, 6.0, 8.0, 10.0, 12.0)
THIN_WELDS = (3.0, 4.0, *WELDS)
SHEET_WELDS = (1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0)

PITCHES = _steps(40, 100, 10)
GROUP_SPACINGS = (*_steps(30, 100, 10), 120.0, 140.0)
WIDE_PITCHES = _steps(70, 160, 10)
GAUGES = (*_steps(70, 120, 10), 140.0, 160.0, 180.0)
EDGES = _steps(25, 60, 5)
GROUP_EDGES = (20.0, *EDGES)
ANCHOR_PITCHES = (*_steps(60, 400, 20), *_steps(425, 700, 25), *_steps(750, 1400, 50))
ANCHOR_GAUGES = (*_steps(60, 200, 20), 250.0, 300.0)
OVERHANGS = (10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 80.0, 100.0, 125.0, 150.0, 200.0)
LUG_RADII = (*_steps(35, 100, 5), *_steps(110, 200, 10))
WELD_LENGTHS = (*_steps(50, 300, 25), *_steps(350, 600, 50))
SHEET_SPACINGS = (*_steps(15, 50, 5), 60.0, 80.0, 100.0)
SHEET_EDGES = (*_steps(10, 40, 5), 50.0, 60.0)
SHEET_WELD_LENGTHS = (*_steps(20, 100, 10), *_steps(125, 300, 25))
SEAM_LENGTHS = (20.0, 30.0, 40.0)
PURLIN_PITCHES = (40.0, 60.0, 70.0, 90.0, 110.0, 130.0, 160.0, 210.0, 260.0)


def strength_bands(product: str, count: int) -> dict[str, np.ndarray]:
    """For each grade: rows of the greatest thickness, fy and fu, padded to `count` bands with zeros."""
    table = pl.read_csv(DATA / "grades.csv", infer_schema=False, glob=False).filter(product=product)
    bands = {}
    for (grade,), rows in table.group_by("grade", maintain_order=True):
        values = rows.select(pl.col("t_mm", "fy_mpa", "fu_mpa").cast(pl.Float64)).to_numpy().T.copy()
        values[0] -= 1e-6 * (rows["t_is"] == "<").to_numpy()
        bands[grade] = np.pad(values, ((0, 0), (0, count - rows.height)))
    return bands
