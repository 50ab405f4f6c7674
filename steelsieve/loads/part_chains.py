"""Lays the parts of each physical member end to end, and finds why any cannot be joined."""

import polars as pl

from steelsieve.loads.forces import ForceTable
from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.geometry import Model

STRAIGHT = 0.9986  # cosine of 3 degrees, which allows for a camber
BACKWARDS = "-"  # before a part's name
_part, _whole = pl.col("part"), "whole"


def _before(name: str) -> pl.Expr:
    return pl.col(name).shift().over(_whole)


def lay_out_parts(wholes: pl.DataFrame, elements: pl.DataFrame, model: Model | None) -> pl.DataFrame:
    """A row for each `part` of each `whole`, with `offset`, the signs `way` and `web`, and any `problem`."""
    marked = _part.str.starts_with(BACKWARDS) & ~_part.is_in(elements["member"].implode())
    chain = (
        wholes.select(whole="member", part="parts")
        .explode("part")
        .with_columns(pl.when(marked).then(_part.str.slice(1)).otherwise(_part), marked=marked)
        .join(
            elements.select("length", part="member", known=True), on="part", how="left", maintain_order="left"
        )
        .with_columns(
            offset=(pl.col("length").cum_sum() - pl.col("length")).over(_whole),
            way=pl.when("marked").then(-1.0).otherwise(1.0),
            web=1.0,
            problem=pl.when(pl.col("known").is_null())
            .then(pl.format("there is no steel member {}", _part))
            .when(pl.col("length").is_null())
            .then(pl.format("{} has no length", _part))
            .when(_part.is_duplicated())
            .then(pl.format("{} is listed twice", _part)),
        )
    )
    return chain if model is None else _by_geometry(chain, model)


def _by_geometry(chain: pl.DataFrame, model: Model) -> pl.DataFrame:
    local = model.contacts.filter(~pl.col("passing"), pl.col("end") == 0).select("member", "^(web|away)_.$")
    frames = model.frames.select("member", "start", "end", "^released_.*$").join(local, on="member")
    chain = chain.join(frames, left_on="part", right_on="member", how="left", maintain_order="left")
    start, end = pl.col("start"), pl.col("end")
    first = pl.int_range(pl.len()).over(_whole) == 0
    leads_on = pl.any_horizontal(start == side.shift(-1).over(_whole) for side in (start, end))
    follows = pl.any_horizontal(end == side.shift().over(_whole) for side in (start, end))
    backwards = pl.when(first).then(leads_on).otherwise(follows).fill_null(pl.col("marked"))
    chain = chain.with_columns(way=pl.when(backwards).then(-1.0).otherwise(1.0), first=first).with_columns(
        pl.when(backwards).then(f"{prefix}{one}").otherwise(f"{prefix}{other}").alias(f"{prefix}{name}")
        for prefix in ("", "released_")
        for name, one, other in (("near", "end", "start"), ("far", "start", "end"))
    )

    def with_the_first(vector: str, sign: pl.Expr) -> pl.Expr:
        parts = [sign * pl.col(f"{vector}_{axis}") for axis in AXES]
        return pl.sum_horizontal(each * each.first().over(_whole) for each in parts)

    placed, later = start.is_not_null(), ~pl.col("first")
    turn = with_the_first("web", pl.lit(1.0))
    problem = (
        pl.when(~placed & placed.any().over(_whole))
        .then(pl.format("{} is not in the model's geometry", _part))
        .when(later & (pl.col("near") != _before("far")))
        .then(pl.format("{} does not start where {} ends", _part, _before("part")))
        .when(placed & (with_the_first("away", pl.col("way")) < STRAIGHT))
        .then(pl.format("{} is not in line with the first part", _part))
        .when(placed & (turn.abs() < STRAIGHT))
        .then(pl.format("{} is turned about its axis from the first part", _part))
        .when(later & (pl.col("released_near") | _before("released_far")))
        .then(pl.format("there is a release between {} and {}", _before("part"), _part))
    )
    return chain.with_columns(
        pl.col("problem").fill_null(problem), web=pl.when(turn < 0).then(-1.0).otherwise(1.0)
    )


def with_force_problems(chain: pl.DataFrame, forces: list[ForceTable], ignored: set[str]) -> pl.DataFrame:
    """A part without a case that the others have would leave a hole in the diagram."""
    none = pl.DataFrame(schema={"member": pl.String, "case": pl.String})
    loaded = pl.concat([none, *(table.fragments.select("member", "case") for table in forces)])
    loaded = loaded.filter(~pl.col("case").is_in(list(ignored))).unique()
    cases = chain.select(_whole, "part").join(loaded, left_on="part", right_on="member")
    chain = chain.join(
        cases.group_by(_whole, "part").len("has"), on=[_whole, "part"], how="left", maintain_order="left"
    )
    needed = cases.group_by(_whole).agg(needs=pl.col("case").n_unique())
    own_forces = pl.col(_whole).is_in(loaded["member"].implode()) & ~(_part == pl.col(_whole)).any().over(
        _whole
    )
    problem = (
        pl.when(own_forces)
        .then(pl.lit("it has forces of its own"))
        .when(pl.col("has").fill_null(0) < pl.col("needs"))
        .then(pl.format("{} lacks forces in a case that the other parts have", _part))
    )
    return chain.join(needed, on=_whole, how="left", maintain_order="left").with_columns(
        pl.col("problem").fill_null(problem)
    )


def joined_model(model: Model, chain: pl.DataFrame) -> Model:
    """With one frame in place of each chain, which has the web of its first part."""
    chain = chain.drop_nulls("near")
    first_frames = model.frames.select("is_column", "is_beam", "is_steel", part="member")
    wholes = (
        chain.group_by(_whole, maintain_order=True)
        .agg(
            pl.col("part", "^web_.$").first(),
            start=pl.col("near").first(),
            end=pl.col("far").last(),
            released_start=pl.col("released_near").first(),
            released_end=pl.col("released_far").last(),
        )
        .join(first_frames, on="part", maintain_order="left")
        .with_columns(member=_whole, angle=0.0)
    )
    webs = wholes.select(f"web_{axis}" for axis in AXES).to_numpy()
    frames = model.with_frames(wholes.select(Model.FRAME_COLUMNS)).turned_to(webs).frames
    others = model.frames.filter(~pl.col("member").is_in(chain["part"].implode()))
    return model.with_frames(pl.concat([others, frames]))
