"""What results show and say of fire."""

import polars as pl

from steelsieve.checks.fire import names as n
from steelsieve.checks.job import Job
from steelsieve.checks.notes import Note, blank
from steelsieve.checks.provisions import Described
from steelsieve.kernels.fire.hot_rolled import HOTTEST_FITTED
from steelsieve.kernels.fire.records import BARE
from steelsieve.kernels.records import CASE_MISSING, COMPRESSED, MOMENTS_MISSING
from steelsieve.loads.fire.inputs import FLOOR, RESULTS

_RATED, _COLD_FORMED = ~blank("fire_rating"), pl.col("cold_formed")
_ASKED = _RATED | ~blank("in_fire_hot")
_PROTECTED = _RATED & (pl.col("fire_product") != BARE)


def _rounded(name: str, places: int, *, up: bool) -> pl.Expr:
    """To the safe side, but for rounding error."""
    scaled: pl.Expr = (pl.col(f"in_fire_{name}") * 10**places).round(6)
    return ((scaled.ceil() if up else scaled.floor()) / pl.lit(10**places)).round(places)


def _uncovered() -> list[Note]:
    rule, traits = pl.col("in_fire_uncovered"), pl.col("in_fire_traits")
    return [
        Note("not covered: it has no forces in any fire combination", _ASKED & ~pl.col("in_fire_loaded")),
        Note(
            "not covered: its shears in fire call for far larger moments than it is given",
            traits & MOMENTS_MISSING != 0,
        ),
        *(
            Note(f"not covered: {reason}", (rule == number) | (pl.col("provision_rule") == number))
            for number, reason in n.REASONS.items()
            if number != n.BROKEN_IN_FIRE
        ),
    ]


def _others() -> list[Note]:
    timed, hot_rolled = ~blank("in_fire_time"), ~_COLD_FORMED
    hot, cold = pl.col("in_fire_hot"), pl.col("in_fire_cold")
    in_floor = pl.col("fire_assembly") == FLOOR
    compressed = pl.col("in_fire_traits") & COMPRESSED != 0
    column = pl.when("exported").then("is_column").otherwise(compressed)
    compared = pl.when(in_floor).then(pl.mean_horizontal(hot, cold)).otherwise(hot)
    return [
        Note("no fire rating given, so none is checked", ~_ASKED),
        Note(
            "it has no forces in some cases of a fire combination: taken as zero",
            pl.col("in_fire_traits") & CASE_MISSING != 0,
        ),
        Note(
            "in fire, its restraints are taken to last as long as it does, and connections are not checked",
            _ASKED,
        ),
        Note("fire taken on four sides, as `fire_sides` is blank", hot_rolled & timed & blank("fire_sides")),
        Note(
            "fire taken on four sides, as the section has no flat top",
            (pl.col("fire_sides") == "3") & (pl.col("in_fire_sides") == 4),
        ),
        Note(
            "a column heated on three sides must stand against a wall, "
            "and its temperatures be those of the face furthest from it (11.7.1.3)",
            _ASKED & column & (pl.col("in_fire_sides") == 3),
        ),
        Note(
            f"bare steel is given no credit beyond {HOTTEST_FITTED:g} °C (11.6)",
            timed
            & (pl.col("fire_product") == BARE)
            & (pl.col("in_fire_limiting_temperature") > HOTTEST_FITTED),
        ),
        Note("the protection must be the system tested, and be shown to stay in place", _PROTECTED),
        Note(
            "the protection must be at least `needed_cover_mm` thick",
            _PROTECTED & ~blank("in_fire_needed"),
            pl.format("the protection must be at least {} mm thick", "needed_cover_mm"),
        ),
        Note("the member must be of the kind tested in fire (9.7)", _PROTECTED & _COLD_FORMED),
        Note("the steel's temperature is taken as given", ~blank("in_fire_hot") & ~_PROTECTED),
        Note(
            "taken as a wall stud, as `fire_assembly` is blank",
            _COLD_FORMED & cold.is_not_null() & blank("fire_assembly"),
        ),
        Note(
            "it is hotter than the limiting temperature of 9.6, and is judged by its capacity (9.3(c))",
            _COLD_FORMED
            & (compared > pl.col("in_fire_limiting_temperature"))
            & (pl.col("in_fire_uncovered") == 0),
        ),
    ]


def described(job: Job, figures: pl.DataFrame) -> Described:
    """`figures` has the fields of FOUND, prefixed, and the cells that the notes read."""
    shown = (
        _rounded("load_ratio", 4, up=True),
        _rounded("limiting_temperature", 1, up=False),
        _rounded("section_factor", 2, up=True),
        _rounded("time", 2, up=False),
        _rounded("needed", 2, up=True),
    )
    figures = figures.with_columns(**dict(zip(RESULTS, shown, strict=True)))
    results = RESULTS if job.load_set.provisions["fire"].combinations else ()
    return Described(figures, results, _uncovered(), _others())
