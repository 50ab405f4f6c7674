"""What the composite cells of a members table mean, with the default for each blank."""

import polars as pl

from steelsieve.loads.composite.inputs import BEAMS, COLUMN_KINDS, EDGE

DEFAULT_STUD_DIAMETER, DEFAULT_STUD_FU = 19.0, 410.0
DEFAULT_BAR_FY = 300.0
DEFAULT_SHRINKAGE = 300.0  # microstrain, C13.1.2.6(c)(iii)
LEAST_ABOVE_DECK = 40.0  # mm of stud, 13.3.2.2.1(d)
LAYOUT = ("studs", "studs_per_row", "precamber")  # which `size` finds, and `check` takes
ENCASEMENT = "encasement_depth encasement_width bar_count bar_diameter tie_diameter tie_spacing".split()

IS_BEAM = pl.col("composite").is_in(BEAMS).fill_null(False)
IS_COLUMN = pl.col("composite").is_in(COLUMN_KINDS).fill_null(False)
IS_EDGE = pl.col("composite").eq_missing(EDGE)
IS_SCREENED = (pl.col("min_frequency_hz") > 0).fill_null(False)
BEARS = pl.any_horizontal(pl.col("bearing", "load_bearing") > 0).fill_null(False)
RIBBED = pl.col("deck").is_in(["across", "along"]).fill_null(False)

RIB_HEIGHT = pl.when(RIBBED).then("rib_height").otherwise(0.0)
STUD_DIAMETER = pl.col("stud_diameter").fill_null(DEFAULT_STUD_DIAMETER)
# Unless given, the shortest that has its full capacity.
STUD_HEIGHT = pl.col("stud_height").fill_null(
    pl.max_horizontal(4 * STUD_DIAMETER, RIB_HEIGHT + LEAST_ABOVE_DECK)
)
# Section 13 leaves Ec to NZS 3101. This is the usual value at normal density.
CONCRETE_MODULUS = pl.col("concrete_modulus").fill_null(3320 * pl.col("concrete_strength").sqrt() + 6900)

_SLAB, _RIB = pl.col("slab_depth"), pl.col("rib_width")
_NEARLY_SOLID = (
    (_RIB >= 125)
    & (pl.min_horizontal(40.0, 0.4 * _SLAB) >= RIB_HEIGHT)
    & (pl.col("rib_spacing") - _RIB <= pl.min_horizontal(0.25 * _SLAB, 0.2 * _RIB))
)
# t, 13.1.2.5.1(a) and (c), and 13.1.2.5.2.
EFFECTIVE_THICKNESS = pl.when(_NEARLY_SOLID).then(_SLAB).otherwise(_SLAB - RIB_HEIGHT)
