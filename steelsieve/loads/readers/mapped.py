"""Reads a table of forces through a `Mapping`."""

from dataclasses import replace

import polars as pl

from steelsieve.loads.fields import FORCE, LENGTH, MOMENT
from steelsieve.loads.forces import ONLY_CASE
from steelsieve.loads.readers import nodal, statics
from steelsieve.loads.readers.book import ORIGIN, Book, Wanted, looked_up, number, text
from steelsieve.loads.readers.case_kinds import kinds_by_name
from steelsieve.loads.readers.imported import ACTIONS, MAX, MEMBERS, MIN, STEP, Context, Import, in_schema
from steelsieve.loads.readers.mapping import Mapping
from steelsieve.tables import Table, has_field
from steelsieve.tables.headers import match_header

_QUANTITIES = dict.fromkeys(("compression", "vy", "vx"), FORCE) | dict.fromkeys(
    ("mx", "my", "torque"), MOMENT
)
_SAME = 0.01  # lengths that statics gives in two cases agree to this
_DIAGRAM = ("table", "member", "case")


def wanted_columns(mapping: Mapping) -> dict[str, Wanted]:
    """The far end's actions have names that end in `_end`."""
    quantities = _QUANTITIES | {"length": LENGTH, "x": None if mapping.fractions else LENGTH}
    # With a row for each end, programs leave out what repeats.
    optional = {"step", "section", "length"} | ({"member", "case"} if "node" in mapping.columns else set())
    return {
        name + "_end" * end: (
            number(header, of=quantities[name]) if name in quantities else text(header)
        )._replace(optional=name in optional)
        for name, headers in mapping.columns.items()
        for end, header in enumerate(headers)
    }


def fits(table: Table, mapping: Mapping) -> bool:
    """One with most of the mapping's actions is meant for it, and reading will name what else it lacks."""
    actions = [each for name, each in wanted_columns(mapping).items() if name.removesuffix("_end") in ACTIONS]
    return 2 * sum(has_field(table, each.field()) for each in actions) > len(actions)


def with_units_in_headers(table: Table, mapping: Mapping) -> Table:
    """A mapping may name `FX (kN)` whole, and its unit must still be read."""
    units = dict(table.units)
    for each in wanted_columns(mapping).values():
        for header in table.frame.columns:
            match = match_header(header, [each.field()])
            if each.quantity and match and not match.header_unit and header.endswith((")", "]")):
                units[header] = header.replace("[", "(").rpartition("(")[2][:-1]
    return replace(table, units=units)


def read_mapped(
    book: Book, tables: list[Table], mapping: Mapping, context: Context, modelled: pl.DataFrame | None = None
) -> Import:
    """`modelled` has the members, if another file gives them."""
    rows = book.read_from(tables, wanted_columns(mapping))
    if book.faults:
        return Import(mapping.program, "", "", pl.DataFrame(), pl.DataFrame())
    if "case" not in rows:
        rows = rows.with_columns(case=pl.lit(ONLY_CASE))
    rows = rows.with_columns(pl.col("member", "case").forward_fill().over("table"))
    unnamed = pl.any_horizontal(pl.col("member", "case").is_null())
    book.refuse(rows.filter(unnamed), "these forces have no member or no case.", "Name them.")
    blank = {"length": pl.Float64, "section": pl.String, "step": pl.String}
    rows = rows.filter(~unnamed).with_columns(
        pl.lit(None, k).alias(n) for n, k in blank.items() if n not in rows
    )
    named = rows.select("member", "length", *ORIGIN, model_section="section")
    named = named.with_columns(
        pl.col("length", "model_section").fill_null(strategy="backward").over("member")
    )
    members = book.keyed(named, "member") if modelled is None or modelled.is_empty() else modelled
    rows = _by_end(book, rows.drop("length", "section"), mapping)
    present = [name for name in ACTIONS if name in rows]
    rows = rows.with_columns(
        *(pl.col(name) * mapping.signs[name] for name in present),
        **{name: 0.0 for name in ACTIONS if name not in present},
    )
    step = pl.col("step").str.to_lowercase()
    rows = rows.with_columns(
        step=pl.when(step.is_in([MAX, MIN])).then(step).when(step.is_not_null()).then(pl.lit(STEP))
    )
    rows, members = _with_stations(book, rows, in_schema(members, MEMBERS), context)
    if mapping.source and "x" in rows:
        rows = _with_shears_as_slopes(book, rows, mapping)
    found = Import(mapping.program, _signs(mapping), "Give a table with rows of forces.", members, rows)
    found.signs_in_doubt = f"Check [signs], [units] and [columns] in {mapping.source}, and the lengths."
    found.kinds = kinds_by_name(rows["case"].unique())
    if absent := [name for name in ("compression", "mx", "my", "torque") if name not in present]:
        found.remarks.append(f"The mapping has no column for {', '.join(absent)}: taken as zero.")
    if mapping.paired or "node" in mapping.columns:
        how = "" if "vy" in present else "With no shears, any load between the ends is missed."
        found.remarks.append(nodal.ends_only_remark(how))
    return found


def _with_shears_as_slopes(book: Book, rows: pl.DataFrame, mapping: Mapping) -> pl.DataFrame:
    """Between a beam's two ends, only the shear's sign says which flange is in compression."""
    for moment, shear in [("my", "vx")] + [("mx", "vy")] * (not mapping.shear_stated):
        agree, opposite, neither = statics.count_votes(rows, moment)
        changes = pl.col(shear).n_unique().over(_DIAGRAM) > 1
        if (
            shear == "vy"
            and agree == opposite >= neither
            and rows.select((changes & pl.col("step").is_null()).any()).item()
        ):
            problem, remedy = "statics cannot show the sign of the shear.", 'Give "slope" or "minus-slope".'
            book.faults.add(f"{mapping.source}, [signs] vy", problem, remedy)
        rows = rows.with_columns(-pl.col(shear)) if opposite > agree else rows
    return rows


def _signs(mapping: Mapping) -> str:
    where = " at the start" * mapping.end_actions
    words = ("positive" if mapping.signs[name] > 0 else "negative" for name in ("compression", "mx"))
    return "compression is {} and sagging {}{}, by the mapping".format(*words, where)


def _by_end(book: Book, rows: pl.DataFrame, mapping: Mapping) -> pl.DataFrame:
    """Internal forces, a row for each station. Rows at the ends gain `along`, which is 0 or 1."""
    actions = [name for name in ACTIONS if name in rows]
    if mapping.paired:
        far = rows.with_columns(pl.col(f"{name}_end").alias(name) for name in actions)
        rows = pl.concat([rows.with_columns(along=0.0), far.with_columns(along=1.0)]).sort(
            "table", "row", "along"
        )
    elif "node" in rows:
        odd = rows.filter(pl.len().over(*_DIAGRAM, "step") != 2).unique(
            _DIAGRAM, keep="first", maintain_order=True
        )
        book.refuse(odd, "member {member} does not have two rows in case {case}.", "Give one for each end.")
        rows = rows.with_columns(
            along=(pl.col("node") != pl.col("node").first().over("member")).cast(pl.Float64)
        )
    elif mapping.fractions and "x" in rows:
        rows = rows.rename({"x": "along"})
    if not mapping.end_actions:
        return rows
    place = pl.col("along" if "along" in rows else "x")
    inner = rows.filter(place.is_between(0.0, place.max().over(_DIAGRAM), closed="none"))
    book.refuse(inner, "end actions cannot act part way along a member.", 'Give forces = "internal".')
    return rows.with_columns(pl.col(actions) * pl.when(place > 0).then(-1.0).otherwise(1.0))


def _with_stations(
    book: Book, rows: pl.DataFrame, members: pl.DataFrame, context: Context
) -> tuple[pl.DataFrame, pl.DataFrame]:
    if "along" not in rows:
        if "x" not in rows:
            return rows, members
        last = rows.group_by("member").agg(
            station_length=pl.when(pl.col("x").max() > 0).then(pl.col("x").max())
        )
        unset = pl.when(pl.lit(context.set_length is None)).then("station_length")
        return rows, looked_up(members.drop("station_length"), last).with_columns(unset)
    known = pl.coalesce("own_length", "length", pl.lit(context.set_length, pl.Float64))
    members = looked_up(
        members.drop("station_length"),
        context.lengths.rename({"length": "own_length"}),
        _lengths_by_statics(rows),
    ).with_columns(length=known, station_length=pl.when(known.is_null()).then("station_length"))
    lengths = members.select("member", span=pl.coalesce("length", "station_length"))
    if not book.faults:
        book.refuse(
            members.filter(lengths["span"].is_null()),
            "member {member} has no length, and its forces do not show it.",
            "Add a table of member and length_m.",
        )
    return looked_up(rows, lengths).with_columns(x=pl.col("along") * pl.col("span")), members


def _lengths_by_statics(rows: pl.DataFrame) -> pl.DataFrame:
    """With no load between the ends, the length is the change of moment over the shear."""
    shear, moment = pl.col("vy"), pl.col("mx")
    by_case = (
        rows.filter(pl.col("step").is_null(), pl.col("along").is_in([0.0, 1.0]))
        .group_by(_DIAGRAM)
        .agg(
            length=(moment.max() - moment.min()) / shear.abs().max(),
            unloaded=(shear.max() - shear.min() <= 1e-4 * shear.abs().max()) & (pl.len() == 2),
            clear=(moment.max() - moment.min()) > (0.05 * moment.abs().max()).clip(statics.ROUNDING),
        )
    )
    length = pl.col("length")
    return (
        by_case.filter("unloaded", "clear", length.is_finite())
        .group_by("member")
        .agg(station_length=pl.when(length.max() <= (1 + _SAME) * length.min()).then(length.median().round()))
    )
