"""Finds the signs of an export that is cut short, filtered or pasted together."""

import polars as pl

from steelsieve.loads.cases import COMBINED
from steelsieve.loads.placement import OVERRUN
from steelsieve.loads.readers.book import Book, looked_up
from steelsieve.loads.readers.imported import ACTIONS, MAX, MIN, Import
from steelsieve.loads.readers.statics import ROUNDING
from steelsieve.loads.readers.titles import ETABS, SAP2000
from steelsieve.loads.runs import SAME_PLACE
from steelsieve.tables.exports import MICROSTRAN, SPACE_GASS

_NOISE = 1.0  # N, or N mm
_LONGEST_OFFSET = 1250.0  # mm, under the deepest welded beam
_MOST_OFFSET = 0.45  # of the length
_AGAIN = "The export may be cut short or filtered. Export it again, whole."
_x, _step = pl.col("x"), pl.col("step")
_LAST = pl.col("source", "row").last()


def check_complete(book: Book, found: Import, ignored: set[str]) -> pl.Series:
    """Returns the members that lack a case which others have."""
    rows = found.forces.filter(~pl.col("case").is_in(list(ignored)))
    _check_extremes(book, rows, found.program)
    _check_stations(book, found, rows)
    _check_repeats(book, rows)
    pairs = rows.group_by("table", "member", "case", maintain_order=True).agg(_LAST)
    members = pairs.group_by("table", "member", maintain_order=True).agg(_LAST, pl.col("case"))
    count = pl.col("case").list.len()
    short = members.with_columns(lacks=count < count.max().over("table"))
    # Rows by member lose the last member's last cases. Rows by case lose the last case's last members.
    last = pl.col("row") == pl.col("row").max().over("table")
    cut = short.filter("lacks", last, pl.col("lacks").sum().over("table") == 1, pl.len().over("table") > 2)
    book.refuse(cut, "the last member, {member}, lacks cases that all the others have.", _AGAIN)
    total = pairs.group_by("member").agg(pl.col("case").n_unique())
    whole = total.filter(pl.col("case") == pl.col("case").max())["member"]
    in_table = short.filter("lacks", ~pl.col("member").is_in(whole.implode()))["member"]
    return pl.concat([in_table, _lacking_across_tables(book, found, pairs)])


def _lacking_across_tables(book: Book, found: Import, pairs: pl.DataFrame) -> pl.Series:
    """Beams and columns may be exported at different times, each with the cases that were then selected."""
    case = pl.col("case")
    designed = [at for at, table in enumerate(book.tables) if "design" in (table.title or "").lower()]
    # Design Forces have only combinations, and number their permutations.
    permuted = pl.col("table").is_in(designed).all().over("case")
    cases = pairs.select(
        "member",
        case=pl.when(permuted).then(case.str.replace(r"-\d+$", "")).otherwise(case),
        combined=case.is_in([name for name, kind in found.kinds.items() if kind == COMBINED]),
    )
    lacks = case.n_unique().over("member", "combined") < case.n_unique().over("combined")
    return cases.filter(lacks)["member"].unique()


def past_any_offset(found: Import, lengths: pl.DataFrame) -> pl.Series:
    """The members whose stations stop too far from an end for that to be the face of a support."""
    reach = found.forces.group_by("member").agg(first=_x.min(), last=_x.max())
    reach = looked_up(reach, found.members.select("member", "length"), lengths.rename({"length": "own"}))
    length = pl.coalesce("own", "length")
    gap = pl.max_horizontal("first", length - pl.col("last"))
    return reach.filter((gap > _LONGEST_OFFSET) | (gap > _MOST_OFFSET * length))["member"].sort()


def _check_extremes(book: Book, rows: pl.DataFrame, program: str) -> None:
    """Max rows alone are a spectrum's only if none is negative."""
    signed_values = [(pl.col(name).min() < -_NOISE) & (pl.col(name).max() > _NOISE) for name in ACTIONS]
    if program in (ETABS, SAP2000):
        signed_values += [pl.col("compression").max() > _NOISE, pl.col("mx").min() < -_NOISE]
    extremes = rows.filter(_step.is_in([MAX, MIN]))
    signed = extremes.group_by("case").agg(signed=pl.any_horizontal(*signed_values, (_step == MIN).any()))
    sides = extremes.group_by("member", "case", maintain_order=True).agg(
        _LAST, maxima=(_step == MAX).sum(), minima=(_step == MIN).sum()
    )
    lone = looked_up(sides, signed).filter("signed", (pl.col("maxima") != pl.col("minima")))
    book.refuse(lone, "member {member} lacks the Max or Min rows of case {case}.", _AGAIN)


def _check_stations(book: Book, found: Import, rows: pl.DataFrame) -> None:
    """Stations that stop short may be taken for those of the clear length, and the rest go unchecked."""
    spans = rows.group_by("member", "case", maintain_order=True).agg(_LAST, first=_x.min(), last=_x.max())
    spans = looked_up(spans, found.members.select("member", "length"))
    reach = pl.col("last") - pl.col("first")
    if found.clear_length:
        short = reach < (1 - 10 * OVERRUN) * reach.max().over("member") - SAME_PLACE
    else:
        short = (reach < (1 - 10 * OVERRUN) * pl.col("length") - SAME_PLACE) & (
            found.program in (SPACE_GASS, MICROSTRAN)
        )
    book.refuse(spans.filter(short), "the stations of member {member} stop short in case {case}.", _AGAIN)


def _check_repeats(book: Book, rows: pl.DataFrame) -> None:
    """A station repeats at a point load, but not every station, and not with another moment."""

    def spread(name: str) -> pl.Expr:
        return pl.col(name).max() - pl.col(name).min()

    stations = (
        rows.filter(_step.is_null(), _x.is_not_null())
        .group_by("table", "member", "case", "x", maintain_order=True)
        .agg(
            _LAST,
            count=pl.len(),
            differs=(spread("mx") + spread("my") > 2 * ROUNDING) | (spread("compression") > 100),
        )
    )
    doubled = stations.group_by("table", "member", "case", maintain_order=True).agg(
        _LAST, twice=(pl.col("count") > 1).all() & pl.col("differs").any()
    )
    problem = "member {member} has two different sets of forces in case {case}."
    book.refuse(
        doubled.filter("twice"),
        problem,
        "Give the results of one analysis, with the Step Type of any envelope.",
    )


def with_missing_minima(rows: pl.DataFrame) -> pl.DataFrame:
    """A spectrum gives only Max rows, all positive. Each force acts in both directions."""
    unsigned = rows.filter(_step.eq_missing(MAX).all().over("case"))
    return pl.concat([rows, unsigned.with_columns(-pl.col(ACTIONS), step=pl.lit(MIN))])
