"""Reads and validates the cells of one members table."""

from collections.abc import Callable
from functools import partial

import polars as pl

from steelsieve.kernels.nzs3404.bending import ALPHA_M_LIMIT, ALPHA_M_TIP_MOMENT
from steelsieve.kernels.nzs3404.effective_length import GAMMA_WORDS, IDEALISED
from steelsieve.loads import provisions
from steelsieve.loads.cell_readers import (
    LONGEST,
    MOST_COUNTED,
    SHORTEST,
    YES_OR_NO,
    count,
    deflection_limit,
    in_unknown_unit,
    optional_length,
    refuse,
    within,
    word,
)
from steelsieve.loads.fields import DETAIL_FIELDS, GAMMAS
from steelsieve.loads.restraint_text import canonical_restraints
from steelsieve.tables import Columns, near_names

_WORDS = {
    "load_height": {"top": "top", "centre": "centre", "center": "centre"},
    "span_load": {word: word for word in ("uniform", "unknown")},
    "rotation_restraint": {word: word for word in ("none", "start", "end", "both")},
    "sway": {"none": "none", "braced": "none", "x": "x", "y": "y", "xy": "xy"},
    "torsion": {word: word for word in ("check", "ignore")},
    "category": {spelling: word for word in "1234" for spelling in (word, f"{word}.0")},
    "purlin_system": {word: word for word in ("simple", "double", "continuous", "none")},
    "end_connection": {
        word: word
        for word in "concentric long-leg short-leg web flange flanges stem one-side both-sides".split()
    }
    | {"leg": "long-leg", "long leg": "long-leg", "short leg": "short-leg", "both flanges": "flanges"},
    "axes": {word: word for word in ("principal", "legs")},
    "stem": {word: word for word in ("down", "up")},
    "bearing_restraint": {word: word for word in ("one", "both", "fixed", "stiffeners")},
    "bearing_stiffeners": {word: word for word in ("supports", "loads", "both", "none")},
    "stiffener_sides": {"one": "one", "both": "both", "two": "both"}
    | {"1": "one", "1.0": "one", "2": "both", "2.0": "both"},
    "longitudinal_stiffeners": {spelling: word for word in "120" for spelling in (word, f"{word}.0")},
    "plastic": {"hinges": "hinges", "hinge": "hinges", "elastic": "elastic", "no": "no"},
    **dict.fromkeys(
        ("fixity_x", "fixity_y"),
        {word: word for word in IDEALISED} | {"pinned-fixed": "fixed-pinned", "free-fixed": "fixed-free"},
    ),
    "lacing": {word: word for word in ("single", "double")},
    **dict.fromkeys(
        ("inelastic_reserve", "fastened", "two_flange", "eccentric_reactions", "tension_only"),
        YES_OR_NO,
    ),
}


def choices(name: str) -> list[str]:
    """The words of a column, in the order by which the kernels number them."""
    return list(dict.fromkeys(_WORDS[name].values()))


def read_member_cells(columns: Columns) -> pl.DataFrame:
    """Every members column but a provision's absent ones, in mm.

    A blank is null, and a number already reported as bad is NaN.
    """
    blank = {
        kind: pl.Series(dtype=kind).clear(columns.table.frame.height) for kind in (pl.String, pl.Float64)
    }
    return pl.DataFrame(
        {
            name: read(columns, name) if name in columns else blank[kind]
            for kind, readers in ((pl.String, _TEXT_READERS), (pl.Float64, _NUMBER_READERS))
            for name, read in readers.items()
        }
        | {
            column.field.name: column.read(columns, column.field.name)
            for column in provisions.member_columns()
            if column.field.name in columns
        }
    )


def member_length(columns: Columns, name: str = "length") -> pl.Series:
    remedy = "Give from 1 mm to 1000 m, and check the unit."
    return within(columns, name, (SHORTEST, LONGEST), "a member's length", remedy)


def effective_length(columns: Columns, name: str) -> pl.Series:
    remedy = "Give from 1 mm to 1000 m, or 0 for continuous restraint."
    values = columns.number(name)
    return refuse(
        columns,
        name,
        values,
        (values != 0) & ~values.is_between(SHORTEST, LONGEST),
        "an effective length",
        remedy,
    )


def alpha_m(columns: Columns, name: str = "alpha_m") -> pl.Series:
    remedy = f"Give {ALPHA_M_TIP_MOMENT} to {ALPHA_M_LIMIT}, or leave it blank."
    return within(columns, name, (ALPHA_M_TIP_MOMENT, ALPHA_M_LIMIT), "in the range of alpha_m", remedy)


def _size_limit(columns: Columns, name: str) -> pl.Series:
    return within(columns, name, (SHORTEST, None), "a usable limit", "Give at least 1 mm, or leave it blank.")


def _delta_s(columns: Columns, name: str) -> pl.Series:
    return within(columns, name, (1.0, None), "a sway amplification factor", "Give 1 or more.")


def _lambda_c(columns: Columns, name: str) -> pl.Series:
    what = "the buckling load factor of a stable frame"
    return within(columns, name, (1.001, None), what, "Give more than 1.")


def _gamma(columns: Columns, name: str) -> pl.Series:
    text = columns.text(name).str.to_lowercase()
    ratio = text.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    named = text.replace_strict(GAMMA_WORDS, default=None, return_dtype=pl.Float64)
    bad = text.is_not_null() & named.is_null() & ~ratio.is_between(0.0, MOST_COUNTED).fill_null(False)
    remedy = f"Give 0 to {MOST_COUNTED}, or one of {', '.join(GAMMA_WORDS)}."
    columns.reject(name, bad, "{value} is not a stiffness ratio.", remedy)
    return named.fill_null(ratio).set(bad, float("nan"))


def _fraction(columns: Columns, name: str) -> pl.Series:
    least = 0.0 if name == "screw_offset" else 0.05
    return within(
        columns, name, (least, 1.0), f"in the range of {name}", f"Give {least:g} to 1, or leave it blank."
    )


def _names(columns: Columns, name: str) -> pl.Series:
    """A list on one line. pandas saves a column of grades with blanks in it as 300.0."""
    return columns.text(name).str.replace_all(r"\s*\n\s*", ", ").str.replace(r"^(\d+)\.0$", "${1}")


def _ends(columns: Columns, name: str) -> pl.Series:
    text = columns.text(name).str.to_uppercase().str.replace_all(r"[\s-]", "")
    bad = ~text.str.contains(r"^[FPLU]{2}$")
    remedy = "Give two of the letters F, P, L and U, the start first, as in FF or FU."
    columns.reject(name, bad, "{value} is not a pair of end restraints.", remedy)
    return text.set(bad.fill_null(False), None)


def _restraints(columns: Columns, name: str) -> pl.Series:
    text = columns.text(name)
    if in_unknown_unit(columns, name):
        return text.clear(len(text))
    read = {cell: canonical_restraints(cell, columns.scale(name)) for cell in text.drop_nulls().unique()}
    canonical = text.replace_strict(read, default=None, return_dtype=pl.String) if read else text
    columns.reject(
        name,
        text.is_not_null() & canonical.is_null(),
        "{value} is not a list of restraints.",
        lambda value: (
            near_names(value, ("continuous", "none"))
            + "Write `continuous`, `every 1.2`, or distances from the start with spaces between them, "
            "such as `2 4F`, marked L, P or F."
        ),
    )
    return canonical


def _word(columns: Columns, name: str) -> pl.Series:
    return word(columns, name, _WORDS[name])


_Readers = dict[str, Callable[[Columns, str], pl.Series]]
_TEXT_READERS: _Readers = {
    **dict.fromkeys(("member", "section", "group"), Columns.text),
    **dict.fromkeys(("grade", "candidates"), _names),
    **dict.fromkeys(_WORDS, _word),
    **dict.fromkeys(("top_restraints", "bottom_restraints"), _restraints),
    "ends": _ends,
}
_NUMBER_READERS: _Readers = {
    "length": member_length,
    **dict.fromkeys(("lex", "ley", "lez", "leb"), effective_length),
    **dict.fromkeys(("max_depth", "max_width"), _size_limit),
    **dict.fromkeys((field.name for field in DETAIL_FIELDS if field.quantity), optional_length),
    **dict.fromkeys(("bridging", "bolt_hole_count", "flange_hole_count", "end_bolts"), count),
    "gusset": optional_length,
    "stiffener_fy": partial(
        within, limits=(200.0, 450.0), what="a yield stress in the standard", remedy="Give 200 to 450 MPa."
    ),
    "max_slenderness": partial(
        within, limits=(10.0, 1000.0), what="a limit on Le/r", remedy="Give 10 to 1000."
    ),
    "slope": partial(within, limits=(-90.0, 90.0), what="a slope", remedy="Give -90 to 90 degrees."),
    **dict.fromkeys(("r_factor", "screw_offset", "kt"), _fraction),
    **dict.fromkeys(GAMMAS, _gamma),
    "service_temperature": partial(
        within, limits=(-80.0, 60.0), what="a lowest service temperature", remedy="Give -80 to 60 °C."
    ),
    "alpha_m": alpha_m,
    "deflection_limit": deflection_limit,
    "delta_s": _delta_s,
    "lambda_c": _lambda_c,
}
