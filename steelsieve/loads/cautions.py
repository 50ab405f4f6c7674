"""What was taken from the input on trust, and could make a pass wrong."""

import polars as pl

from steelsieve.loads.wording import some_of

SUSPICIOUSLY_SHORT = 30.0  # mm; a length in metres under a header in millimetres falls below it

_UNTYPED = pl.col("ends").is_null()
_LIMITED = pl.col("deflection_limit").max().over("run") > 0


def _short(name: str) -> pl.Expr:
    return pl.col(name).is_between(0.0, SUSPICIOUSLY_SHORT, closed="none")


def plain_name(names: pl.Expr) -> pl.Expr:
    return names.str.normalize("NFKC").str.to_lowercase().str.replace_all(r"\s|\.$", "")


def _has_a_lookalike(names: pl.Expr) -> pl.Expr:
    """A slip in one row's name parts a diagram in two. But B1 and b1 may truly be two members."""
    return plain_name(names).is_duplicated()


# Each is a condition on the columns of `LoadSet.members`.
CAUTIONS = {
    "the diagram could be a cantilever's, but both ends are taken as held: if it is one, give `ends`": (
        pl.col("maybe_cantilever")
    ),
    "the export has no geometry for it, so it is taken as a whole span: if it is part of one, export the "
    "connectivity tables": pl.col("exported") & ~pl.col("in_model") & _UNTYPED,
    "nothing meets an end from the side, but it is taken as held sideways: if it is not, give `ley_m` and "
    "`leb_m`": pl.col("held_in_its_plane") & _UNTYPED & (pl.col("ley").is_null() | pl.col("leb").is_null()),
    "it goes on into another member at a kink or twist, which is taken as a support: if it is not, give "
    "`lex_m` and check deflection separately": pl.col("kinked"),
    "its deflection span carries on through a joint that nothing holds sideways: if a wall or hanger "
    "supports it there, give `ends`": pl.col("bare_joint") & _UNTYPED & _LIMITED,
    "it passes over a support, but its deflection limit is for its whole length: divide it there": (
        pl.col("passes_a_support") & _LIMITED
    ),
    "it is upside down in the model, so its `top` flange is the lower one": (
        pl.col("upside_down") & pl.col("top_restraints").ne_missing(pl.col("bottom_restraints"))
    ),
    "its restraints are proposed from the model: confirm that the members there can give them": (
        pl.col("restraints_proposed")
    ),
    "the export lacks cases for it that other members have: if it was cut short, export it again": (
        pl.col("lacks_cases")
    ),
    "the model's section is not the catalogue's of that name, so its forces may not suit the size found": (
        pl.col("section_doubt").is_not_null()
    ),
    "--set ends was not applied where the model shows nothing to hold an end": pl.col("ends_withheld"),
    "the export's material is not a known grade of its section: give `grade`": (
        pl.col("material").is_not_null()
        & pl.col("grade").is_null()
        & (pl.col("material_grade").is_null() | (pl.col("material_grade") != pl.col("section_grade")))
    ),
    "its name differs from another's only in capitals, spaces or the like: they are taken as two members": (
        _has_a_lookalike(pl.col("member"))
    ),
    f"a length is under {SUSPICIOUSLY_SHORT:g} mm: check its unit": pl.any_horizontal(
        map(_short, ("run_length", "lex", "ley", "lez", "leb"))
    ),
}


def add_cautions(members: pl.DataFrame) -> pl.DataFrame:
    """Add a column for each caution, named by its text."""
    return members.with_columns(condition.alias(text) for text, condition in CAUTIONS.items())


def caution_remarks(members: pl.DataFrame, cases: list[str]) -> list[str]:
    remarks = [
        f"Member {some_of(members['member'].filter(applies))}: {applies.name}."
        for applies in members[list(CAUTIONS)]
        if applies.any()
    ]
    alike = pl.DataFrame({"case": cases}, {"case": pl.String}).filter(_has_a_lookalike(pl.col("case")))[
        "case"
    ]
    if len(alike):
        remarks.append(
            f"These cases have nearly the same name, but are taken as different: {some_of(alike)}."
        )
    return remarks
