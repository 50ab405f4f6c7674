"""SAP2000's text files: `.s2k` and `.$2k`, which are rows of Key=Value, and the fixed-width report."""

import re
from itertools import pairwise

import polars as pl

from steelsieve.tables.cells import DecimalMark
from steelsieve.tables.exports import Wanted
from steelsieve.tables.exports.lines import cut_short, join_continued, numbered, titled
from steelsieve.tables.faults import InputError
from steelsieve.tables.table import Table
from steelsieve.tables.units import means_no_unit

_MOST_KEYS = 500
_CURRENT_UNITS = re.compile(r'CurrUnits="\s*(\w+)\s*[,;]\s*(\w+)')
_UNITS_OF_KEYS = {
    "{length}": "Station Length XorR X Y Z GlobalX GlobalY GlobalZ",
    "{force}": "P V2 V3",
    "{force}-{length}": "T M2 M3",
    "{length}2": "Area",
    "{length}4": "I33 I22",
}
_PART = re.compile(r",\s*Part (\d+) of \d+$")
_FIRST_PART = re.compile(r"(?m)^(?i:Table):  (.*), Part 1 of (\d+)")
_BANNER = r"^\s*(?:SAP2000|ETABS|CSiBridge) +v?\d"


def _blocks(lines: pl.DataFrame, heading: str) -> list[tuple[str, pl.DataFrame]]:
    """Each title that the pattern finds, and the lines under it."""
    title = pl.col("line").str.extract(heading)
    lines = lines.with_columns(title=title.forward_fill(), block=title.is_not_null().cum_sum())
    return [(block["title"][0], block[1:]) for block in lines.drop_nulls("title").partition_by("block")]


def _with_decimal_mark(table: Table) -> Table:
    """SAP2000 follows the Windows locale, and writes no thousands separators."""
    comma = pl.all().str.contains(r"^-?\d*,\d+(?:[eE][+-]?\d+)?$").any()
    if any(table.frame.select(comma).row(0)):
        table.decimal_mark = DecimalMark.COMMA
    return table


def read_keyed(text: str, source: str, wanted: Wanted) -> list[Table]:
    data, end, _ = text.partition("\nEND TABLE DATA")
    if not end:
        raise cut_short(source, "it does not end with END TABLE DATA")
    units: dict[str, str] = {}
    if current := _CURRENT_UNITS.search(data):
        for unit, keys in _UNITS_OF_KEYS.items():
            units |= dict.fromkeys(keys.split(), unit.format(force=current[1], length=current[2]))
    return [
        _with_decimal_mark(titled(source, title, _by_key(lines, source), units))
        for title, lines in _blocks(join_continued(numbered(data), " _"), r'^TABLE: +"(.*)"')
        if lines.height and wanted(title)
    ]


def _by_key(lines: pl.DataFrame, source: str) -> pl.DataFrame:
    pair = pl.col("line").str.extract_all(r'[^\s=]+=(?:"[^"]*"|\S*)')
    pairs = (
        lines.select("row", pair)
        .explode("line")
        .drop_nulls()
        .select("row", pl.col("line").str.splitn("=", 2).struct.rename_fields(["key", "value"]))
        .unnest("line")
        .filter(pl.col("key") != "row")
        .with_columns(pl.col("value").str.strip_chars('"'))
    )
    if not 0 < pairs["key"].n_unique() <= _MOST_KEYS:
        problem = f"the table at line {lines['row'][0]} is not rows of Key=Value."
        raise InputError.single(source, problem, "Export it again.")
    return pairs.pivot("key", index="row", values="value", aggregate_function="last")


def read_report(text: str, source: str, wanted: Wanted) -> list[Table]:
    """A wide table comes in parts side by side, and a long one under a title on each page."""
    lines = numbered(text).filter(~pl.col("line").str.contains(_BANNER))
    if any(
        f"{title}, Part {count} of {count}" not in text for title, count in set(_FIRST_PART.findall(text))
    ):
        raise cut_short(source, "the last part of a table is missing")
    pages: dict[str, dict[str, list[pl.DataFrame]]] = {}
    units: dict[str, dict[str, str]] = {}
    for heading, block in _blocks(lines, r"^\s*(?i:Table):  (.*)"):
        title = _PART.sub("", heading)
        if block.height and wanted(title):
            rows = _by_position(block, source, units.setdefault(title, {}))
            pages.setdefault(title, {}).setdefault(heading, []).append(rows)
    tables = []
    for title, parts in pages.items():
        whole, *others = (pl.concat(each, how="diagonal") for each in parts.values())
        for part in others:
            if part.height != whole.height:
                raise cut_short(source, f"the parts of {title} have different numbers of rows")
            whole = whole.hstack(part.drop(whole.columns, strict=False))
        tables.append(_with_decimal_mark(titled(source, title, whole, units[title])))
    return tables


def _by_position(block: pl.DataFrame, source: str, units: dict[str, str]) -> pl.DataFrame:
    """Cells are right-aligned under their headers. Adds to `units`."""
    (header_row, header), line = block.select("row", "line").row(0), pl.col("line")
    words = list(re.finditer(r"\S+", header))[:_MOST_KEYS]
    edges = [0, *(word.end() for word in words)]
    cells = {
        word[0]: line.str.slice(start, end - start).str.strip_chars().replace("", None)
        for word, (start, end) in zip(words, pairwise(edges), strict=True)
        if word[0] != "row"
    }
    # The units stand right under the headers, and a blank line parts them from the data.
    has_units = pl.col("row") == header_row + 1
    for given in block.filter(has_units).select(**cells).iter_rows(named=True):
        units |= {name: unit for name, unit in given.items() if unit and not means_no_unit(unit)}
    data = block[1:].filter(~has_units)
    lengths = data["line"].str.len_chars()
    if len(ragged := data["row"].filter(~lengths.is_in(edges))):
        raise cut_short(source, "this row does not end under a header", ragged[0])
    return data.select("row", **cells)
