"""Joins analysis elements into physical members, by a `parts` column or an export's design groups."""

import numpy as np
import polars as pl

from steelsieve.loads.export import FACTS, Export
from steelsieve.loads.forces import ForceTable
from steelsieve.loads.members import MemberTable
from steelsieve.loads.part_chains import BACKWARDS, joined_model, lay_out_parts, with_force_problems
from steelsieve.loads.placement import OVERRUN, by_row
from steelsieve.loads.runs import SAME_PLACE
from steelsieve.loads.wording import some_of
from steelsieve.tables import Faults

# A whole takes these from its parts. Any other cell is about a place on it, so belongs on the whole.
_SHARED = ("section", "grade", "candidates", "group", "axes")
_JUMP = 0.1  # of the largest moment, at a joint
_member = pl.col("member")


def join_parts(
    export: Export, own: list[MemberTable], forces: list[ForceTable], ignored: set[str], faults: Faults
) -> list[str]:
    """Changes the tables and the model, and returns remarks. The user's lists overrule the export's."""
    listing = export.groups + [table for table in export.members + own if "parts" in table.cells]
    wholes = _wholes(listing)
    if wholes.is_empty():
        return []
    tables = export.members + own
    elements = _elements(tables, wholes["member"])
    chain = with_force_problems(lay_out_parts(wholes, elements, export.model), forces, ignored)
    chain = _with_cell_problems(chain, elements, wholes)
    failed = chain.drop_nulls("problem").unique("whole", keep="first").select("problem", member="whole")
    failed = wholes.join(failed, on="member", maintain_order="left")
    remarks = [
        f"Design group {name} was not joined, and its restraints are not used: {problem}."
        for name, problem in failed.filter("designed").select("member", "problem").head(20).iter_rows()
    ]
    remedy = "List the parts of one straight member in order, and give its cells on its own row."
    for whole in failed.filter(~pl.col("designed")).head(20).iter_rows(named=True):
        table = listing[whole["listing"]].columns.table
        problem = f"{whole['member']} cannot be joined: {whole['problem']}."
        faults.add(table.source, problem, remedy, table.row_number(whole["place"]), "parts")
    if not failed["designed"].all():
        faults.raise_if_any()
    chain = chain.filter(~pl.col("whole").is_in(failed["member"].implode()))
    wholes = wholes.join(failed, on="member", how="anti", maintain_order="left")

    for table in forces:
        _move_forces(table, chain)
    remarks += _jumps(forces, chain) if forces and export.model is None else []
    joined = _joined_cells(chain, elements)
    for table in tables:
        is_whole = _member.is_in(wholes["member"].implode()) & ~_exported(table)
        table.cells = table.cells.with_columns(
            pl.when(is_whole | ~_member.is_in(chain["part"].implode())).then(_member)
        )
    export.members += [_rows_for(table, number, wholes, joined) for number, table in enumerate(listing)]
    if export.model is not None:
        export.model = joined_model(export.model, chain)
    several = chain.filter(pl.len().over("whole") > 1)
    if several.height:
        names = several["whole"].unique(maintain_order=True)
        remarks.append(f"{several.height:,} elements were joined into these members: {some_of(names)}.")
    return remarks


def _exported(table: MemberTable) -> pl.Expr:
    return pl.col("exported").fill_null(False) if "exported" in table.cells else pl.lit(False)


def split_parts(cell: pl.Expr) -> pl.Expr:
    """Names are parted by spaces, unless the cell has commas or semicolons."""
    names = (
        pl.when(cell.str.contains("[,;]"))
        .then(cell.str.extract_all("[^,;]+"))
        .otherwise(cell.str.extract_all(r"\S+"))
    )
    return names.list.eval(pl.element().str.strip_chars().filter(pl.element().str.contains(r"\S")))


def _wholes(listing: list[MemberTable]) -> pl.DataFrame:
    """The last list given for each member, with the table and row that gave it."""
    rows = [
        table.cells.select(
            "member",
            split_parts(pl.col("parts")),
            designed=pl.lit("designed" in table.cells),
            listing=pl.lit(number),
            place=pl.int_range(pl.len()),
        )
        for number, table in enumerate(listing)
    ]
    if not rows:
        return pl.DataFrame()
    wholes = pl.concat(rows).filter(_member.is_not_null(), pl.col("parts").list.len() > 0)
    wholes = wholes.unique("member", keep="last", maintain_order=True)
    claimed = wholes.filter(~pl.col("designed"))["parts"].explode().str.strip_prefix(BACKWARDS)
    overruled = pl.col("parts").list.eval(pl.element().is_in(claimed.implode())).list.any()
    return wholes.filter(~(pl.col("designed") & overruled))


def _elements(tables: list[MemberTable], wholes: pl.Series) -> pl.DataFrame:
    """Each member's merged cells. The user's row for a whole is not its namesake part's."""
    rows = [table.cells.filter(_exported(table) | ~_member.is_in(wholes.implode())) for table in tables]
    typed = [
        table.cells.filter(~_exported(table)).select("member", typed_length="length") for table in tables
    ]
    cells = pl.concat([pl.DataFrame(schema=FACTS), *rows, *typed], how="diagonal").drop_nulls("member")
    cells = cells.group_by("member", maintain_order=True).agg(pl.all().drop_nulls().last())
    return cells.with_columns(
        length=pl.coalesce("length", "station_length").fill_nan(None), by_stations=pl.col("length").is_null()
    )


def _with_cell_problems(chain: pl.DataFrame, elements: pl.DataFrame, wholes: pl.DataFrame) -> pl.DataFrame:
    ours = {"member", "length", "typed_length", "by_stations", *_SHARED, *FACTS}
    others = [c.name for c in elements if c.name not in ours and c.null_count() < len(c)]
    stray = pl.coalesce(
        pl.lit(None, pl.String), *(pl.when(pl.col(name).is_not_null()).then(pl.lit(name)) for name in others)
    )
    cells = elements.select(*_SHARED, "exported", part="member", stray=stray)
    rows = chain.join(cells, on="part", how="left", maintain_order="left")
    for table in (wholes.select("designed", whole="member"), elements.select("typed_length", whole="member")):
        rows = rows.join(table, on="whole", how="left", maintain_order="left")
    total = pl.col("length").sum().over("whole")

    def differ(name: str) -> pl.Expr:
        # The user's member may be made of a model's several sections, and then has none.
        excused = pl.col("exported").fill_null(False) & ~pl.col("designed") & (name in ("section", "axes"))
        return (pl.col(name).drop_nulls().n_unique().over("whole") > 1) & ~excused

    problem = pl.coalesce(
        "problem",
        pl.format("its part {} has a cell of its own in {}", "part", "stray"),
        *(pl.when(differ(name)).then(pl.lit(f"its parts differ in {name}")) for name in _SHARED),
        pl.when((pl.col("typed_length") - total).abs() > OVERRUN * total + SAME_PLACE).then(
            pl.format("its length is not that of its parts, which is {} m", (total / 1000).round(3))
        ),
    )
    return rows.with_columns(problem=problem).drop(*_SHARED, "exported")


def _joined_cells(chain: pl.DataFrame, elements: pl.DataFrame) -> pl.DataFrame:
    rows = chain.select("whole", member="part").join(elements, on="member", maintain_order="left")
    agreed = pl.col(*_SHARED, "model_section")
    total = pl.col("length").sum()
    return (
        rows.group_by("whole")
        .agg(
            pl.when(agreed.drop_nulls().n_unique() == 1).then(agreed.drop_nulls().first()),
            pl.col("exported", "is_column", "lacks_cases").any(),
            pl.col("clear_length").fill_null(False).all(),
            pl.col("material", "section_doubt").min(),
            # One part of an unknown grade leaves the whole's unknown.
            pl.when(~pl.col("material_grade").has_nulls()).then(pl.col("material_grade").min()),
            length=pl.when(~pl.col("by_stations").any()).then(total),
            station_length=total,
            model_parts=pl.when(pl.len() > 1)
            .then(_member.str.join(", "))
            .when(_member.first() != pl.col("whole").first())
            .then(_member.first() + ","),
        )
        .rename({"whole": "member"})
    )


def _rows_for(table: MemberTable, number: int, wholes: pl.DataFrame, joined: pl.DataFrame) -> MemberTable:
    """The wholes that a table lists, with what they take from their parts."""
    places = wholes.filter(listing=number)["place"]
    cells = table.cells[places].join(joined, on="member", how="left", suffix="_joined", maintain_order="left")
    both = [name for name in joined.columns if f"{name}_joined" in cells]
    cells = cells.with_columns(pl.coalesce(name, f"{name}_joined") for name in both).drop("^.*_joined$")
    return MemberTable(table.columns.part(["member"], places), cells)


def _move_forces(table: ForceTable, chain: pl.DataFrame) -> None:
    """Measure from the whole's start, with its top and side."""
    places = chain.select("whole", "offset", "length", "way", "web", member="part")
    parts = table.fragments.select("member").join(places, on="member", how="left", maintain_order="left")
    if parts["whole"].null_count() == parts.height:
        return
    way, web, offset, length = (
        by_row(table, parts[name].fill_null(usual).to_numpy(), usual)
        for name, usual in (("way", 1.0), ("web", 1.0), ("offset", 0.0), ("length", np.inf))
    )
    f = table.forces
    slack = np.maximum(OVERRUN * length, SAME_PLACE)
    remedy = "Measure from the start of the part, and check its length and the units."
    table.columns.reject(
        "x", (f.x < -slack) | (f.x > length + slack), "station {value} is off the member.", remedy
    )
    x = np.where(np.isfinite(length), np.clip(f.x, 0.0, length), f.x)
    table.forces = f._replace(
        x=offset + np.where(way < 0, length - x, x),
        Mx=web * f.Mx,
        My=way * web * f.My,
        Vy=way * web * f.Vy,
        Vx=web * f.Vx,
    )
    table.fragments = table.fragments.with_columns(member=parts["whole"].fill_null(parts["member"]))


def _jumps(forces: list[ForceTable], chain: pl.DataFrame) -> list[str]:
    """Without geometry, only the diagram can show a part that is drawn backwards."""
    joined = _member.is_in(chain["whole"].implode()) & ~pl.col("enveloped")
    rows = pl.concat(table.rows(table.fragments.filter(joined)) for table in forces)
    joints = chain.filter(pl.col("offset") > 0).select(member="whole", at=pl.col("offset").round())
    moment = pl.col("Mx")
    jumps = (
        rows.with_columns(at=pl.col("x").round(), largest=moment.abs().max().over("member", "case"))
        .join(joints, on=["member", "at"], how="semi")
        .group_by("member", "case", "at")
        .agg(jumps=moment.max() - moment.min() > _JUMP * pl.col("largest").first())
    )
    names = jumps.filter("jumps")["member"].unique().sort()
    advice = f"if a part is drawn backwards, put {BACKWARDS} before its name"
    return [f"Member {some_of(names)}: its moment jumps at a joint: {advice}."] if len(names) else []
