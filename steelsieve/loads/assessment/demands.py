"""The greatest actions on each member in each case."""

from collections.abc import Sequence

import polars as pl

from steelsieve.loads.assessment.cells import Items
from steelsieve.loads.assessment.fields import ACTIONS
from steelsieve.loads.case_names import sounds_unfactored
from steelsieve.loads.combinations import ULS, read_combinations
from steelsieve.loads.wording import some_of
from steelsieve.tables import Faults, Table

_SIGNED = [name for name in ACTIONS if name != "tension"]
c = pl.col


def read_demands(members: Items, combinations: Sequence[Table], faults: Faults) -> pl.DataFrame:
    """A row for each `member` and `case`, with the magnitudes that the kernels' DEMAND holds."""
    rows = members.rows.filter(pl.any_horizontal(c(*ACTIONS).is_not_null()))
    both = rows.filter(c("compression") != 0, c("tension") != 0)
    members.reject_rows(
        "tension", both, "the row has a compression too.", "Give one, signed, or use two rows."
    )
    rows = rows.with_columns(c(*ACTIONS).fill_null(0.0), c("case").fill_null("")).with_columns(
        compression=c("compression") - c("tension")
    )
    cases = rows["case"].unique(maintain_order=True).to_list()
    if combinations:
        rows = _combined(members, rows, _factors(combinations, cases, faults))
    elif separate := [name for name in cases if sounds_unfactored(name) and "+" not in name]:
        members.reject_rows(
            "case",
            rows.filter(c("case").is_in(separate)).unique("case", keep="first", maintain_order=True),
            "{value} sounds like one load, and a demand is all that act together.",
            "Add a combinations table, or rename the case if it is the whole demand.",
        )
    return (
        rows.group_by("member", "case", maintain_order=True)
        .agg(
            compression=c("compression").max().clip(0.0),
            tension=(-c("compression")).max().clip(0.0),
            **{name.capitalize(): c(name).abs().max() for name in ("mx", "my", "vy", "vx")},
            torque=c("torque").abs().max(),
            rotation=c("rotation_mrad").abs().max() / 1e3,
            deformation=c("deformation").abs().max(),
        )
        .join(_derived_shears(rows), on=["member", "case"], how="left", maintain_order="left")
        .with_columns(pl.max_horizontal(name, f"least_{name}").alias(name) for name in ("Vy", "Vx"))
        .drop("least_Vy", "least_Vx")
    )


def _derived_shears(rows: pl.DataFrame) -> pl.DataFrame:
    """Where a case has moments at stations and no shear, the steepest slope between them."""
    run = c("x").diff()
    return (
        rows.drop_nulls("x")
        .sort("x", maintain_order=True)
        .group_by("member", "case")
        .agg(
            pl.when((c(shear) == 0).all())
            .then((c(moment).diff().abs() / run).filter(run > 0).max())
            .alias(f"least_{shear.capitalize()}")
            for shear, moment in (("vy", "mx"), ("vx", "my"))
        )
    )


def _factors(tables: Sequence[Table], cases: list[str], faults: Faults) -> pl.DataFrame:
    read = [each for table in tables for each in read_combinations(table, cases, True, faults)]
    used = {case for each in read for case, _ in each.factors}
    if cases and (left := [case or "(blank)" for case in cases if case not in used]):
        problem = f"these cases are in no combination: {some_of(left)}."
        faults.add(tables[0].source, problem, "Give each a column, or remove its rows.")
    if len({each.name for each in read}) < len(read):
        faults.add(tables[-1].source, "a combination has the name of one in another table.", "Rename it.")
    if read and not any(each.limit_state == ULS for each in read):
        faults.add(tables[0].source, "no combination is ultimate.", "Give one the limit_state uls.")
    terms = [(each.name, *term) for each in read if each.limit_state == ULS for term in each.factors]
    schema = {"combination": pl.String, "case": pl.String, "factor": pl.Float64}
    return pl.DataFrame(terms, schema=schema, orient="row")


def _combined(members: Items, rows: pl.DataFrame, factors: pl.DataFrame) -> pl.DataFrame:
    """Cases add station by station, so all of a member's cases need the same stations."""
    place = ["member", "x", "repeat"]
    rows = rows.with_columns(c("x").round(2)).with_columns(
        repeat=pl.int_range(pl.len()).over("member", "case", "x")
    )
    lacking = pl.len().over(place) != c("case").n_unique().over("member")
    members.reject_rows(
        "x",
        rows.filter(lacking | (c("x").is_null() & (c("repeat") > 0))).unique(
            "member", keep="first", maintain_order=True
        ),
        "this member's cases are not given at the same stations, so they cannot be added.",
        "Give every case at the same x_m, or combine them in your analysis.",
    )
    return (
        rows.join(factors, on="case", maintain_order="left_right")
        .group_by(*place, "combination", maintain_order=True)
        .agg((c(name) * c("factor")).sum() for name in _SIGNED)
        .rename({"combination": "case"})
    )
