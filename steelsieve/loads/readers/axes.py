"""Turns each program's geometry into a `Model`, in which Z is up and a web's direction is an angle."""

import numpy as np
import polars as pl

from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.geometry import Model
from steelsieve.loads.readers.book import Book

STEEPEST_BEAM = 0.35  # sine of about 20 degrees
FLATTEST_COLUMN = 0.95  # sine of about 72 degrees
MOST_AT_A_POINT = 500  # members
FURTHEST = 1e12  # mm from the origin, which leaves room for map coordinates
_ONE_G = np.array([1.0, 9.81, 9810.0, 32.2, 386.1])  # in g, m/s², mm/s², ft/s² and in/s²
_ADDED_WEIGHT = 0.36  # as for connections, or a load factor of 1.35
UNIT = dict(zip("XYZ", np.eye(3), strict=True))
# For each vertical axis, the old axes that become x, y and z. Each is a rotation, so that hands are kept.
_UPRIGHT = {"X": "YZX", "Y": "ZXY", "Z": "XYZ"}
FIXED = [f"fixed_{axis}" for axis in AXES]


def with_places(book: Book, frames: pl.DataFrame, points: pl.DataFrame) -> pl.DataFrame:
    """Add `length`, and `from_x` ... `to_z`. A member whose node is missing is refused."""
    unread = bool(book.faults)  # the nodes may be there, in a table that was refused
    for side, prefix in (("start", "from_"), ("end", "to_")):
        places = points.select(pl.col("point").alias(side), pl.col(*AXES).name.prefix(prefix))
        frames = frames.join(places, on=side, how="left", maintain_order="left")
        problem = f"member {{member}} ends at node {{{side}}}, which the export does not have."
        lost = frames.filter(pl.col(f"{prefix}x").is_null() & (not unread))
        book.refuse(lost, problem, "It is cut short: export it again.")
    span = (pl.col(f"to_{axis}") - pl.col(f"from_{axis}") for axis in AXES)
    return frames.with_columns(length=pl.sum_horizontal(each**2 for each in span).sqrt())


def vectors(frame: pl.DataFrame, prefix: str) -> np.ndarray:
    return frame.select(f"{prefix}{axis}" for axis in AXES).to_numpy()


def unit(vector: np.ndarray) -> np.ndarray:
    return np.asarray(vector / np.maximum(np.linalg.norm(vector, axis=1, keepdims=True), 1e-12))


def directions(frames: pl.DataFrame) -> np.ndarray:
    return unit(vectors(frames, "to_") - vectors(frames, "from_"))


def square_to(along: np.ndarray, toward: np.ndarray) -> np.ndarray:
    """The unit vectors square to `along` that point most nearly `toward`; NaN where there are none."""
    toward = unit(toward)
    across = toward - along * (toward * along).sum(axis=1, keepdims=True)
    return np.where(np.linalg.norm(across, axis=1, keepdims=True) > 1e-4, unit(across), np.nan)


def rolled(along: np.ndarray, web: np.ndarray, degrees: pl.Series) -> np.ndarray:
    angle = np.radians(degrees.fill_null(0.0).to_numpy())[:, None]
    return np.asarray(web * np.cos(angle) + np.cross(along, web) * np.sin(angle))


def named_axes(names: pl.Series) -> np.ndarray:
    """Unit vectors for names such as `Z` and `-X`, and NaN for any other."""
    known = {
        f"{sign}{name}": way * UNIT[name] for name in UNIT for sign, way in (("", 1), ("+", 1), ("-", -1))
    }
    place = names.str.to_uppercase().replace_strict(list(known), range(len(known)), default=len(known))
    return np.asarray(np.array([*known.values(), [np.nan] * 3])[place.to_numpy().astype(int)])


def toward_nodes(frames: pl.DataFrame, column: str, points: pl.DataFrame) -> np.ndarray:
    """From each member's start to the node in `column`, and NaN where there is none."""
    found = frames.join(points, left_on=column, right_on="point", how="left", maintain_order="left")
    return np.asarray(vectors(found, "") - vectors(frames, "from_"))


def find_vertical(
    stated: str | None, weights: pl.DataFrame, along: np.ndarray, references: np.ndarray
) -> tuple[str, str]:
    """The axis that is up in a program whose default is Y, and the evidence."""
    if stated:
        return stated.upper(), "by --vertical"
    # Earthquake cases may accelerate the mass sideways, even by more than g. Weight is negative, and one g.
    pulls = -weights.select(pl.col(*AXES).fill_null(0.0)).to_numpy()
    nearness = np.abs(pulls[..., None] / _ONE_G - 1.0).min(axis=2).min(axis=0, initial=np.inf)
    if len(down := np.flatnonzero(nearness < _ADDED_WEIGHT)) == 1:
        return "XYZ"[down[0]], "by the direction of self weight"
    # These are level whichever of Y and Z is up, and most beams stand upright.
    level = references[np.abs(along[:, 0]) > FLATTEST_COLUMN]
    if (np.abs(level[:, 2]) > FLATTEST_COLUMN).sum() > len(level) / 2:
        return "Z", "as most beams are turned toward it: if it is not, give --vertical y"
    return "Y", "the program's default: if it is not, give --vertical z"


def oriented_model(
    book: Book, frames: pl.DataFrame, webs: np.ndarray, points: pl.DataFrame, vertical: str
) -> Model | None:
    """`frames` has its places, and `webs` a vector for each in the program's axes."""
    lost = pl.Series(np.isnan(webs).any(axis=1)) & (frames["length"] > 0)
    problem = "nothing says which way member {member} is turned, or its reference lies along it."
    book.refuse(frames.filter(lost), problem, "Correct its orientation in the model.")
    order = ["XYZ".index(axis) for axis in _UPRIGHT[vertical]]
    old = [AXES[at] for at in order]
    points = points.with_columns(
        pl.col(f"{prefix}{was}").alias(f"{prefix}{now}")
        for prefix in ("", "fixed_")
        for was, now in zip(old, AXES, strict=True)
    )
    frames = frames.select("member", "start", "end", "released_start", "released_end", angle=0.0)
    model = make_model(book, frames, points)
    if model is None or model.frames.height < frames.height:
        return None
    return model.turned_to(webs[:, order])


def make_model(book: Book, frames: pl.DataFrame, points: pl.DataFrame) -> Model | None:
    """None without geometry. Where `frames` does not say which are columns and beams, their slopes do."""
    source = book.tables[0].source
    points = points.select("point", *AXES, pl.col(*FIXED, "sprung").fill_null(False)).drop_nulls()
    if points.select(pl.any_horizontal(pl.col(*AXES).abs() > FURTHEST).any()).item():
        book.faults.add(source, "a node lies impossibly far from the origin.", "Export the model again.")
    known = points["point"].implode()
    frames = frames.filter(pl.col("start").is_in(known), pl.col("end").is_in(known)).with_columns(
        pl.col("released_start", "released_end").fill_null(False),
        pl.col("angle").fill_null(0.0),
        is_steel=True,
    )
    for point, count in pl.concat([frames["start"], frames["end"]]).value_counts(sort=True).head(1).rows():
        if count > MOST_AT_A_POINT:
            problem = f"{count:,} members meet at node {point}, and the limit is {MOST_AT_A_POINT}."
            book.faults.add(source, problem, "Check the model's connectivity.")
    if "is_column" not in frames:
        rise = pl.Series(np.abs(directions(with_places(book, frames, points))[:, 2]))
        frames = frames.with_columns(is_column=rise > FLATTEST_COLUMN, is_beam=rise < STEEPEST_BEAM)
    frames = frames.select(Model.FRAME_COLUMNS)
    supports_known = points.select(pl.any_horizontal(*FIXED, "sprung").any()).item()
    return Model(frames, points, supports_known) if frames.height else None
