"""The `buckle` command: finite strip buckling stresses, one row a section."""

from collections.abc import Callable, Sequence

import polars as pl

from steelsieve.catalog import Catalogue, UnknownName
from steelsieve.catalog.buckling import BASIS_PHRASES, MINIMUM, NO_MODE, NOT_FOUND
from steelsieve.catalog.catalogue import OFFERED
from steelsieve.catalog.shapes import BACK_TO_BACK, TUBE
from steelsieve.catalog.user_table import holds_sections, read_user_table
from steelsieve.kernels.thin_walled.outline import BOTTOM, COMPRESSION, TOES, TOP, WEB
from steelsieve.tables import Faults, InputError, Source, read_tables

LOAD_NAMES = {COMPRESSION: "compression", TOP: "bending", BOTTOM: "bottom", TOES: "toes", WEB: "web"}
_COLUMN_GROUPS = ((COMPRESSION, TOP), (BOTTOM,), (TOES,), (WEB,))
_STRESSES, _LENGTHS = ("fol", "fod"), ("Lol", "Lod")

_OPEN = pl.col("cold_formed") & (pl.col("shape") != TUBE)
_NOT_OPEN = "not an open cold-formed section"
_REMEDY = "Name a Cee, Zed or other folded section, such as C20015, or draw yours in --catalog."


def chosen_rows(
    catalogue: Catalogue, names: Sequence[str], sources: Sequence[Source], warn: Callable[[str], None]
) -> pl.DataFrame:
    """The catalogue's row for each section named, in order; else for those of `sources`; else for ours."""
    frame = catalogue.frame
    if names:
        rows = frame[_named(catalogue, " ".join(names))]
    elif sources:
        rows = frame[[catalogue.named(name) for name in _listed_in(sources)]]
        if rows.filter(_OPEN).is_empty():
            raise InputError.single("--catalog", "it has no open cold-formed section.", _REMEDY)
        if others := rows.filter(~_OPEN)["section"].unique(maintain_order=True).to_list():
            warn(f"Left out, as {_NOT_OPEN}: {', '.join(others)}.")
    else:
        rows = frame.filter(OFFERED)
    return rows.filter(_OPEN).unique("section", keep="first", maintain_order=True)


def _named(catalogue: Catalogue, spec: str) -> list[int]:
    try:
        terms = catalogue.terms(spec)
    except UnknownName as error:
        raise InputError.single("", error.problem, error.remedy) from None
    is_open, faults, chosen = catalogue.frame.select(_OPEN).to_series(), Faults(), []
    for term in terms:
        rows = sorted(
            row.row for row in term.rows if is_open[row.row] and (row.offered or not term.is_family)
        )
        if not rows:
            faults.add("", f"{term.name} is {_NOT_OPEN}, so it has no signature curve.", _REMEDY)
        chosen += rows
    faults.raise_if_any()
    return chosen


def _listed_in(sources: Sequence[Source]) -> list[str]:
    """Read from the tables, as the catalogue does not keep a row that repeats one of ours."""
    tables = [table for source in sources for table in read_tables(source) if holds_sections(table)]
    parts = [[part.rows["index", "section"] for part in read_user_table(table, Faults())] for table in tables]
    return [name for table in parts for name in pl.concat(table).sort("index")["section"]]


def buckling_table(rows: pl.DataFrame) -> pl.DataFrame:
    """A stress is blank where there is no such mode, or where `notes` says that it was not found."""
    columns = {}
    for loads in _COLUMN_GROUPS:
        for symbols, unit, decimals in ((_STRESSES, "mpa", 2), (_LENGTHS, "mm", 1)):
            for load in loads:
                for symbol in symbols:
                    value = pl.col(symbol).arr.get(load)
                    name = f"{symbol.lower()}_{LOAD_NAMES[load]}_{unit}"
                    columns[name] = pl.when(value.is_finite()).then(value.round(decimals))
    return rows.select("section", **columns, notes=_notes())


def all_found(table: pl.DataFrame) -> bool:
    return not table["notes"].str.contains(BASIS_PHRASES[NOT_FOUND], literal=True).any()


def _notes() -> pl.Expr:
    notes = [
        pl.when(pl.col("fod_basis").arr.get(COMPRESSION) == NO_MODE).then(pl.lit("no distortional mode"))
    ]
    for symbol in _STRESSES:
        for basis, phrase in BASIS_PHRASES.items():
            if basis not in (MINIMUM, NO_MODE):
                names = (
                    pl.when(pl.col(f"{symbol}_basis").arr.get(load) == basis).then(pl.lit(name))
                    for load, name in LOAD_NAMES.items()
                )
                loads = pl.concat_str(names, separator=", ", ignore_nulls=True)
                notes.append(pl.when(loads != "").then(f"{symbol} (" + loads + f") is {phrase}"))
    paired = "those of one Cee; about y, the lesser of its compression and toes values"
    notes.append(pl.when(pl.col("shape") == BACK_TO_BACK).then(pl.lit(paired)))
    return pl.concat_str(notes, separator="; ", ignore_nulls=True).replace("", None)
