"""A SPACE GASS text file: blocks of comma-separated rows, with no headers."""

import re

import polars as pl

from steelsieve.tables.exports import SPACE_GASS, Wanted
from steelsieve.tables.exports.lines import cut_short, join_continued, numbered, titled
from steelsieve.tables.faults import Fault, InputError
from steelsieve.tables.table import Table

_ACTIONS = "N Vy Vz T My Mz"
# The leading fields of each block. A dash is one that is not read.
_FIELDS = {
    "NODES": "node X Y Z",
    "MEMBERS": "member angle toward_node toward_axis type node_a node_b section_no material_no "
    "fixity_a fixity_b",
    "RESTRAINTS": "node code general",
    "SECTIONS": "section_no name library - A - Iy Iz",
    "MATERIALS": "material_no name - E",
    "OFFSETS": "member",
    "SELFWEIGHT": "case X_gravity Y_gravity Z_gravity",
    "SPECTRAL": "case",
    "COMBINATIONS": "combination case factor",
    "TITLES": "case title",
    "STEELMEMBERS": "group_no - list strength units load_height - find_major Lc_major - find_minor Lc_minor "
    "- find_Lb Lb_positive Lb_negative top_positions top_types bottom_positions bottom_types",
    "LOAD CASE GROUPS": "- name",
    "MEMBER FORCES AND MOMENTS": f"case member node {_ACTIONS}",
    "MEMBER INTERMEDIATE FORCES AND MOMENTS": f"case member - distance {_ACTIONS}",
}
# Six letters of a title are enough for input, but every results title starts with MEMBER.
_SHORT_TITLES = {title[:6]: title for title in _FIELDS if " " not in title}
_UNITS_OF_FIELDS = {
    "{LENGTH}": "X Y Z distance Lc_major Lc_minor Lb_positive Lb_negative top_positions bottom_positions",
    "{FORCE}": "N Vy Vz",
    "{MOMENT}": "T My Mz",
    "{SECTION}2": "A",
    "{SECTION}4": "Iy Iz",
    "{STRENGTH}": "E fy fy_high",
}
_SPELLINGS = {"k": "kip", "kft": "kip-ft", "kin": "kip-in", "kg": "kgf", "kgm": "kgf-m"}
_SPELLINGS |= {"kgcm": "kgf-cm", "kgmm": "kgf-mm", "kg/cm^2": "kgf/cm2"}
_CELL = r'(?:"[^"]*"|[^,"])*,'
_line, _cells = pl.col("line"), pl.col("cells")


def read_spacegass(text: str, source: str, wanted: Wanted) -> list[Table]:
    lines = numbered(text).with_columns(_line.str.strip_chars())
    lines = join_continued(lines.filter(~_line.str.starts_with("#")), "&")
    heading = pl.when(_line.str.contains(r"^[A-Za-z][^,]*$")).then(_line.str.to_uppercase())
    lines = lines.with_columns(heading=heading.str.replace_all(r"\s+", " "))
    if (end := lines["heading"].index_of("END")) is None:
        raise cut_short(source, "it does not end with END")
    is_units = _line.str.contains(r"(?i)^UNITS\b")
    units = _read_units(" ".join(lines.filter(is_units)["line"]))
    lines = lines[:end].filter(~is_units)
    titles = {name: _whole_title(name) for name in lines["heading"].drop_nulls().unique()}
    rows = lines.with_columns(title=pl.col("heading").replace(titles).forward_fill())
    rows = rows.filter(pl.col("heading").is_null(), pl.col("title").is_in(list(_FIELDS)))
    return [
        titled(source, f"{SPACE_GASS} {title}", _read_block(str(title), block, source), units)
        for (title,), block in rows.partition_by("title", as_dict=True).items()
        if wanted(f"{SPACE_GASS} {title}")
    ]


def _whole_title(name: str) -> str:
    return name if name in _FIELDS or name.startswith("MEMBER ") else _SHORT_TITLES.get(name[:6], name)


def _read_units(line: str) -> dict[str, str]:
    pairs = re.findall(r"(\w+)\s*:\s*([^,\s]+)", line)
    given = {kind.upper(): _SPELLINGS.get(unit.lower(), unit) for kind, unit in pairs}
    return {
        name: unit.format(**given)
        for unit, names in _UNITS_OF_FIELDS.items()
        if unit.strip("{}24") in given
        for name in names.split()
    }


def _cell(position: int, cells: pl.Expr = _cells) -> pl.Expr:
    text = cells.list.get(position, null_on_oob=True).str.strip_chars(", \t").str.strip_chars('" ')
    return text.replace("", None)


def _read_block(title: str, block: pl.DataFrame, source: str) -> pl.DataFrame:
    quoted = block["line"].str.contains('"', literal=True).any()
    block = block.with_columns(cells=(_line + ",").str.extract_all(_CELL) if quoted else _line.str.split(","))
    names = _FIELDS[title].split()
    fields = {name: _cell(position) for position, name in enumerate(names) if name != "-"}
    if title == "SECTIONS":
        return _sections(block, fields)
    if title == "RESTRAINTS":  # a variable spring's table follows its node
        block = block.filter(_cell(1).str.contains("^[A-Za-z]"))
    if title == "LOAD CASE GROUPS":
        fields["cases"] = _cells.list.slice(2).list.join(" ")
    if title.endswith("MOMENTS"):
        # Padding at the end of the block.
        block = block.filter(_cell(0).ne_missing("0") | _cell(1).ne_missing("0"))
        if len(short := block.filter(_cells.list.len() < len(names))["row"]):
            problem = f"this row of {title} has fewer than {len(names)} values."
            raise InputError([Fault(source, short[0], None, problem, "Export the file again.")])
    return block.select("row", **fields)


def _sections(block: pl.DataFrame, fields: dict[str, pl.Expr]) -> pl.DataFrame:
    """Three lines follow a section for each of its shapes. The last has the normal and high strengths."""
    named = _line.str.contains(r'^\d+\s*,\s*(?:"|[^,]*[A-DF-Za-df-z])')
    plain = named.shift(-1).not_() & named.shift(-2).not_() & named.shift(-3).not_()
    one_shape = plain & named.shift(-4, fill_value=True)
    strengths = {
        name: pl.when(one_shape).then(_cell(at, _cells.shift(-3))) for name, at in (("fy", 0), ("fy_high", 3))
    }
    return block.select("row", **fields, **strengths, named=named).filter("named").drop("named")
