"""Each member's probable strengths, from what is known of its steel: C6.4."""

import polars as pl

from steelsieve.catalog import historical, shapes
from steelsieve.catalog.historical import AUSTRALASIA, HOLLOW, PLATE, SECTION, UK, UNKNOWN
from steelsieve.kernels.c6 import materials
from steelsieve.kernels.nzs3404.constants import E
from steelsieve.loads.assessment.cells import Items
from steelsieve.tables import near_names, normalise

_THINNEST_BAR = 17.0  # mm: rounds and squares lack the higher yield stress of thin sections
_NOT_GRADES = {"mild": "steel", "mildsteel": "steel", "unknown": "steel"} | {
    normalise(name): name for name in materials.IRONS
}
c = pl.col
IS_IRON = c("material").is_in(list(materials.IRONS)).fill_null(False)


def add_strengths(members: Items) -> None:
    """Add fy, fyw and fu, and how they were found. `members.frame` has its sections' dimensions."""
    _read_grades(members)
    _look_up(members)
    tabled = c("tabled") & c("given_fy").is_null()
    stated = c("given_fy").is_not_null() | c("tabled")
    year = pl.coalesce("year", pl.when(tabled).then("first_year"), 0)
    of_its_grade = c("grade").is_not_null() & (c("given_fy") <= c("table_fy"))
    # A stated yield stress brings its own fu, which the tables' need not suit.
    frame = members.frame.with_columns(
        fy_nominal=pl.coalesce("given_fy", "table_fy"),
        fyw_nominal=pl.coalesce("given_fy", "table_fyw"),
        fu_nominal=pl.coalesce("given_fu", pl.when(tabled).then("table_fu")),
        fy_grade=pl.when(of_its_grade).then("fy_grade").otherwise(pl.coalesce("given_fy", "fy_grade")),
    ).with_columns(
        factor=pl.when(c("origin").is_in([UK, AUSTRALASIA]) & stated)
        .then(materials.probable_factor(year, c("fy_grade")))
        .otherwise(1.0),
        fu_hardness=materials.tensile_strength_from_hardness(c("hardness_hv")),
    )
    frame = frame.with_columns(fu=pl.coalesce("fu_test", "fu_hardness", c("factor") * c("fu_nominal")))
    frame = frame.with_columns(
        **{
            name: pl.min_horizontal(pl.coalesce("fy_test", c("factor") * c(f"{name}_nominal")), "fu")
            for name in ("fy", "fyw")
        }
    )
    members.frame = _with_iron(_with_toughness(frame))
    for low, high in (("fy", "fu"), ("fy_test", "fu_test")):
        given = [f"given_{name}" if name in ("fy", "fu") else name for name in (low, high)]
        members.reject(
            high, c(given[1]) < c(given[0]), "{value} is less than the yield stress.", "Swap them."
        )


def _read_grades(members: Items) -> None:
    """A measured section's own steel serves a member that says nothing else of it."""
    texts = members.frame["grade"].drop_nulls().unique()
    others = {text: _NOT_GRADES.get(normalise(text)) for text in texts}
    members.frame = members.frame.with_columns(
        other=c("grade").replace_strict(others, default=None, return_dtype=pl.String)
    )
    own_steel = c("grade").is_null() & c("given_fy").is_null() & c("own_fy").is_not_null()
    own_grade = pl.when(pl.all_horizontal(c("grade", "year", "origin").is_null())).then("own_grade")
    frame = members.frame.with_columns(
        material=pl.when(c("other").is_in(list(materials.IRONS))).then("other").otherwise("material"),
        written=pl.coalesce(pl.when(c("other").is_null()).then("grade"), own_grade),
        given_fy=pl.when(own_steel).then("own_fy").otherwise("given_fy"),
        given_fu=pl.coalesce("given_fu", pl.when(own_steel).then("own_fu")),
        product=pl.when(c("shape").is_in([shapes.CHS, shapes.RHS]))
        .then(pl.lit(HOLLOW))
        .when(c("component_shape").is_in([shapes.WELDED_I, shapes.MONO_I, shapes.BOX]))
        .then(pl.lit(PLATE))
        .otherwise(pl.lit(SECTION)),
    )
    names = {text: historical.historical_grade(text) for text in frame["written"].drop_nulls().unique()}
    grade = c("written").replace_strict(names, default=None, return_dtype=pl.String)
    lacks_prefix = (c("product") == HOLLOW) & grade.str.contains(r"^\d{3}$")
    members.frame = frame.with_columns(grade=pl.when(lacks_prefix).then("C" + grade).otherwise(grade))
    known = historical.origins()
    steel = ~IS_IRON & ~c("cold_formed")
    for text in (text for text, name in names.items() if name is None):
        remedy = f"{near_names(text, known)}Use one of {', '.join(known)}, or give fy_mpa."
        members.reject("grade", steel & (c("written") == text), "{value} is not in Appendix C6B.", remedy)
    its_origin = c("grade").replace_strict(known, default=None, return_dtype=pl.String)
    problem = "{value} is not a grade of this origin."
    foreign = (c("origin") != its_origin) & (c("origin") != UNKNOWN)
    members.reject("grade", steel & foreign, problem, "Correct one, or give fy_mpa in place of the grade.")
    members.frame = members.frame.with_columns(
        origin_inferred=c("origin").is_null() & its_origin.is_not_null(),
        origin=pl.when(foreign).then(None).otherwise(pl.coalesce("origin", its_origin, pl.lit(UNKNOWN))),
    )


def _look_up(members: Items) -> None:
    frame = members.frame
    bar = pl.when(c("shape").is_in([shapes.ROUND, shapes.SQUARE, shapes.ROD])).then(_THINNEST_BAR)
    thickest = pl.max_horizontal("tf", "tf2", pl.when(c("shape") == shapes.TEE).then("tw"), bar)
    flange, web = (
        historical.nominal_strengths(frame.with_columns(t=t.round(3)))
        for t in (thickest, pl.max_horizontal("tw", bar))
    )
    members.frame = frame.with_columns(
        *flange.select("fy_grade", "first_year", "grade_made", "made", grade_table="table"),
        tabled=flange["tabled"],
        table_fy=flange["fy"],
        table_fyw=web["fy"].zip_with(
            flange["tabled"], flange["fy"].zip_with(flange["fy"] < web["fy"], web["fy"])
        ),
        table_fu=flange["fu"].zip_with((flange["fu"] <= web["fu"]).fill_null(True), web["fu"]),
    )
    _keep_within_grade(members)
    unmade = ~c("made") & c("grade").is_not_null() & (c("origin") != UNKNOWN) & ~IS_IRON & ~c("cold_formed")
    for grade, product in (
        members.frame.filter(unmade).select("grade", "product").unique().sort("grade").rows()
    ):
        years = historical.years_made(grade, product)
        problem = f"grade {grade} was made as a {product.replace(HOLLOW, 'hollow section')} "
        members.reject(
            "year" if years else "grade",
            unmade & (c("grade") == grade) & (c("product") == product),
            f"{problem}{years}, not in this year." if years else f"{problem}in no year.",
            "Correct the year or the grade, or give fy_mpa in place of the grade.",
        )


def _keep_within_grade(members: Items) -> None:
    """Steel that counts as unknown is no stronger than a grade named for it, and no more ductile."""
    least = historical.bands().group_by("grade").agg(c("fy_mpa", "fy_grade").min()).drop_nulls()

    def of_grade(name: str) -> pl.Expr:
        value = c("grade").replace_strict(least["grade"], least[name], default=None, return_dtype=pl.Float64)
        return pl.when(~c("tabled")).then(value)

    members.frame = members.frame.with_columns(
        **{name: pl.min_horizontal(name, of_grade("fy_mpa")) for name in ("table_fy", "table_fyw")},
        fy_grade=pl.max_horizontal("fy_grade", of_grade("fy_grade")),
    )


def _with_toughness(frame: pl.DataFrame) -> pl.DataFrame:
    """C6.4.5.3, and the items of NZS 3404 Table 12.4 that can be known."""
    tough = (c("charpy_mean_j") > materials.CHARPY_MEAN) & (c("charpy_least_j") > materials.CHARPY_LEAST)
    hard = (c("hardness_hv") > materials.BRITTLE_HARDNESS).fill_null(False)
    thick = pl.max_horizontal("tf", "tf2", "tw") > materials.THICKEST_UNTESTED
    cold = (c("origin") == UNKNOWN) & c("exposed").ne_missing("no")
    least_fu = pl.coalesce("fu_nominal", c("factor") * c("fy_nominal"))
    unnamed = pl.all_horizontal(c("material", "other", "grade", "given_fy", "fy_test").is_null())
    return frame.with_columns(
        brittle=(~tough).fill_null(hard),
        needs_charpy=tough.is_null() & (hard | thick | cold),
        soft=~IS_IRON & c("fy_test").is_null() & (pl.coalesce("fu_test", "fu_hardness") < least_fu),
        maybe_iron=unnamed & (c("year") <= materials.LAST_IRON_YEAR),
        yield_ratio=c("fy") / c("fu"),
        fy_grade=pl.max_horizontal("fy_grade", c("fy_test") / materials.GREATEST_FACTOR),
        fy_overstrength=pl.max_horizontal("fy_nominal", "fy_test"),
    )


def _with_iron(frame: pl.DataFrame) -> pl.DataFrame:
    """Iron bends at the lesser of its two strengths. A test replaces both."""

    def of_iron(name: str) -> pl.Expr:
        values = {kind: getattr(iron, name) for kind, iron in materials.IRONS.items()}
        return c("material").replace_strict(values, default=None, return_dtype=pl.Float64)

    tension, compression = (
        pl.when(IS_IRON).then(pl.coalesce("fy_test", "given_fy", of_iron(name)))
        for name in ("tension", "compression")
    )
    lesser = pl.min_horizontal(tension, compression)
    return frame.with_columns(
        iron=IS_IRON,
        E=of_iron("E").fill_null(E),
        fy=pl.coalesce(lesser, "fy"),
        fyw=pl.coalesce(lesser, "fyw"),
        fu=pl.coalesce(tension, "fu"),
        fy_overstrength=pl.coalesce(lesser, "fy_overstrength"),
        fy_compression=pl.coalesce(compression, pl.min_horizontal("fy", "fyw")),
        fy_tension=pl.coalesce(tension, pl.min_horizontal("fy", "fyw")),
    ).with_columns(fu_least=pl.coalesce("fu", "fy"))
