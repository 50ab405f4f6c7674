"""Checks an import's signs against statics: the shear must be the slope of the moment."""

import re

import polars as pl

from steelsieve.kernels.diagrams.shears import CONTRADICTION
from steelsieve.loads.readers.book import Book
from steelsieve.loads.readers.imported import Import

ROUNDING = 2e4  # N mm: two units in the last place of a report in kNm
_SHEAR_ROUNDING = 10.0  # N
_DIAGRAM = ("table", "member", "case")
_PLANES = {"mx": "vy", "my": "vx"}
_GRAVITY = re.compile(r"(?i)^(?:\d+\W+)?(?:dead(?: load)?|self\W?weight|sw|dl|g)$")


def _intervals(rows: pl.DataFrame, moment: str) -> pl.DataFrame:
    """For each interval, whether the shears `fit` its change of moment, or would if `reversed`."""
    M, V = pl.col(moment), pl.col(_PLANES[moment])
    stations = (
        rows.lazy()
        .filter(pl.col("step").is_null(), pl.col("x").is_not_null(), (V != 0).any().over(_DIAGRAM))
        .group_by(*_DIAGRAM, "x")
        .agg(M_low=M.min(), M_high=M.max(), V_low=V.min(), V_high=V.max())
        .sort(*_DIAGRAM, "x")
    )

    def before(name: str) -> pl.Expr:
        return pl.col(name).shift()

    h = pl.col("x") - before("x")
    least, most = pl.col("M_low") - before("M_high"), pl.col("M_high") - before("M_low")
    low, high = (
        h * pl.min_horizontal("V_low", before("V_low")),
        h * pl.max_horizontal("V_high", before("V_high")),
    )
    largest = pl.max_horizontal(pl.col("M_low", "M_high").abs()).max().over(_DIAGRAM)
    slack = CONTRADICTION * largest + ROUNDING + _SHEAR_ROUNDING * h
    return (
        stations.with_columns(
            fit=(least <= high + slack) & (most >= low - slack),
            reversed=(least <= -low + slack) & (most >= -high - slack),
        )
        .filter(pl.all_horizontal(pl.col(name) == before(name) for name in _DIAGRAM))
        .collect()
    )


def count_votes(rows: pl.DataFrame, moment: str) -> tuple[int, int, int]:
    """The intervals that agree, that have the opposite sign, and that fit neither."""
    fit, opposite = pl.col("fit"), pl.col("reversed")
    counts = _intervals(rows, moment).select(
        a=(fit & ~opposite).sum(), b=(opposite & ~fit).sum(), c=(~fit & ~opposite).sum()
    )
    return counts["a"][0], counts["b"][0], counts["c"][0]


def misfits(rows: pl.DataFrame) -> pl.DataFrame:
    """The members and cases whose diagrams are not in equilibrium."""
    return pl.concat(
        _intervals(rows, moment).filter(~pl.col("fit")).select("member", "case") for moment in _PLANES
    )


def check_statics(book: Book, found: Import) -> str:
    """A phrase for the summary. Where the signs are in doubt, a contradiction is a fault."""
    votes = {moment: count_votes(found.forces, moment) for moment in _PLANES}
    agree, opposite, neither = map(sum, zip(*votes.values(), strict=True))
    problems = [
        f"{axis}-axis shears contradict the moments in {bad:,} of {good + other + bad:,} intervals"
        for axis, (good, other, bad) in zip(("major", "minor"), votes.values(), strict=True)
        if bad > (good + other) * (0.25 if found.signs_in_doubt else 1.0)
    ]
    if found.signs_in_doubt:
        problems += _like_end_actions(found.forces) + _upside_down(found)
        for problem in problems:
            book.faults.add(found.forces["source"][0], f"{problem}.", found.signs_in_doubt)
    if problems:
        return f"{problems[0]}: check the export's signs and units"
    if any(other > good for good, other, _ in votes.values()):
        return (
            "shears have the opposite sign to this program's: the moments are trusted, so check that "
            "sagging is positive"
        )
    if not agree + opposite + neither:
        return "statics cannot confirm the signs"
    return f"shear is the slope of the moment in {agree:,} of {agree + opposite + neither:,} intervals"


def _diagrams(rows: pl.DataFrame) -> pl.DataFrame:
    return rows.filter(pl.col("step").is_null(), pl.col("x").is_not_null()).sort("x", maintain_order=True)


def _like_end_actions(rows: pl.DataFrame) -> list[str]:
    """Real members seldom go from compression at one end to as much tension at the other."""
    force = pl.col("compression")
    ends = (
        _diagrams(rows)
        .group_by(_DIAGRAM)
        .agg(start=force.first(), end=force.last(), span=pl.col("x").n_unique())
    )
    start, end = pl.col("start"), pl.col("end")
    ends = ends.filter(pl.col("span") > 1, start.abs() > 10 * _SHEAR_ROUNDING)
    reversing = ends.filter((start + end).abs() < 0.2 * start.abs()).height
    problem = (
        "the axial force changes sign from end to end, as if end actions and internal forces were mixed up"
    )
    return [problem] if reversing > ends.height / 2 else []


def _upside_down(found: Import) -> list[str]:
    """Under its own weight, a beam's diagram sags below its chord."""
    cases = found.self_weight | set(filter(_GRAVITY.match, found.kinds))
    rows = _diagrams(found.forces.filter(pl.col("case").is_in(list(cases))))
    if found.model is not None and rows.height:
        upright = found.model.contacts.filter(pl.col("web_z") > 0.7)["member"]
        rows = rows.filter(pl.col("member").is_in(upright.implode()))
    x, M = pl.col("x"), pl.col("mx")
    chord = M.first() + (M.last() - M.first()) * (x - x.first()) / (x.last() - x.first())
    bulges = rows.group_by(_DIAGRAM).agg(
        bulge=(M - chord).mean(), slack=CONTRADICTION * M.abs().max() + ROUNDING
    )
    up, down = (
        bulges.filter(sign * pl.col("bulge").fill_nan(None) > pl.col("slack")).height for sign in (-1, 1)
    )
    return ["under dead load most beams bend upward, so the sign of sagging is wrong"] if up > down else []
