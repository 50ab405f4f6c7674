"""The records in which members in fire, and their protection, reach the kernels."""

from typing import Any, NamedTuple

from numpy.typing import NDArray

from steelsieve.kernels.records import record

BARE = -1  # in place of a product's index

# A regression (11.7.3) has tested points. A single test (11.7.2, 9.7) has readings instead.
PRODUCT = record(
    ("k", "f8", (7,)),
    *((name, "i8") for name in ("sides", "first_point", "end_point", "first_reading", "end_reading")),
    ("boxed", "?"),
    ("least_temperature", "f8"),
    ("greatest_temperature", "f8"),
    ("thickness", "f8"),  # these two are the prototype's
    ("section_factor", "f8"),
)
TESTED_POINT = record(("thickness", "f8"), ("section_factor", "f8"))
READING = record(("time", "f8"), ("hot", "f8"), ("cold", "f8"))  # `hot` is the greatest so far

# One hot-rolled section in one member. NaN is a blank cell, or a figure that has not been found.
EXPOSED = record(
    *((name, "f8") for name in ("load_ratio", "section_factor", "rating", "thickness", "temperature")),
    ("sides", "i8"),
    ("product", "i8"),
    # The rest are found.
    *((name, "f8") for name in ("limiting_temperature", "credited_temperature", "time", "needed")),
    *((name, "f8") for name in ("thinnest", "thickest", "period_ratio", "temperature_ratio")),
    ("outside", "i8"),  # why it is not covered
)
COVERED, SECTION_FACTOR_OUTSIDE, UNTESTED_SECTION, UNTESTED_THICKNESS, UNTESTED_TEMPERATURE = range(5)


class Products(NamedTuple):
    products: NDArray[Any]
    points: NDArray[Any]
    readings: NDArray[Any]
