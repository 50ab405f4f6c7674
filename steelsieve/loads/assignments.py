"""Sizes as a table of section assignments, laid out as ETABS and SAP2000 export theirs."""

import io
from typing import NamedTuple

import polars as pl

from steelsieve.loads.members import STATUS, Members, MemberTable
from steelsieve.loads.parts import split_parts
from steelsieve.loads.readers.titles import Etabs, Sap
from steelsieve.loads.wording import some_of
from steelsieve.tables import csv_text


class Layout(NamedTuple):
    title: str
    sheet: str
    unit: str  # what stands under a column of text


LAYOUTS = {
    "etabs": Layout(Etabs.SECTIONS[0], "Frame Assigns - Sect Prop", ""),
    "sap2000": Layout(Sap.SECTIONS[0], Sap.SECTIONS[0], "Text"),
}


def _sized(tables: list[MemberTable]) -> pl.Series:
    """The members that the last results to name them pass; without results, all that are given a section."""
    results = [table for table in tables if STATUS.name in table.columns]
    rows = [
        table.cells.select("member", "section", table.columns.text(STATUS.name).str.to_lowercase())
        for table in results or tables
    ]
    if not rows:
        return pl.Series(dtype=pl.String)
    latest = pl.concat(rows).unique("member", keep="last").drop_nulls("section")
    return (latest.filter(status="pass") if results else latest)["member"]


def assignments(members: Members, own: list[MemberTable], to: str, remarks: list[str]) -> pl.DataFrame:
    """A row for each analysis element of each member that the user's tables give a section."""
    frame = members.frame
    frame = frame.with_columns(
        pl.lit(None, pl.String).alias(n) for n in ("model_parts", "model_label") if n not in frame
    )
    chosen = pl.col("member").is_in(_sized(own).implode())
    if len(left := frame.filter(~chosen)["member"]):
        remarks.append(
            f"These members have no passing size, so keep their sections in the model: {some_of(left)}."
        )
    place = pl.col("model_label").str.split("\t").list
    rows = (
        frame.filter(chosen)
        .with_columns(element=split_parts(pl.col("model_parts").fill_null(pl.col("member") + ",")))
        .explode("element")
        .with_columns(
            pl.when(pl.col("model_parts").is_null()).then("member").otherwise("element").alias("element")
        )
    )
    remarks.append(
        "Define each section in the model, in its grade and under this name, before importing the table."
    )
    if to == "sap2000":
        return rows.select(
            Frame="element", AutoSelect=pl.lit("N.A."), AnalSect="section", MatProp=pl.lit("Default")
        )
    return rows.select(
        Story=place.get(0, null_on_oob=True),
        Label=place.get(1, null_on_oob=True),
        UniqueName="element",
        auto=pl.lit("N.A."),
        section="section",
    ).rename({"auto": "Auto Select List", "section": "Section Property"})


def assignment_bytes(table: pl.DataFrame, to: str, workbook: bool) -> bytes:
    layout = LAYOUTS[to]
    title, units = f"TABLE:  {layout.title}", [layout.unit] * table.width
    if not workbook:
        header, _, body = csv_text(table).partition("\n")
        return "\n".join([title, header, ",".join(units), body]).encode()
    import xlsxwriter

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet(layout.sheet)
        sheet.set_column(0, table.width - 1, 18)
        for number, row in enumerate([[title], table.columns, units, *table.rows()]):
            for position, cell in enumerate(row):
                if cell:
                    sheet.write_string(number, position, cell)
    return buffer.getvalue()
