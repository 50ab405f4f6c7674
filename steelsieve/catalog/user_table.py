"""Reads one table of a user's sections, and reports what is wrong with any row taken alone."""

import polars as pl

from steelsieve.catalog.geometry import with_properties
from steelsieve.catalog.grades import OWN_STEEL, grade_name, product_grades, with_strengths
from steelsieve.catalog.shapes import (
    ALIASES,
    BOX,
    CHANNEL,
    CHS,
    DIMENSIONS,
    FAMILIES,
    PLAIN_I,
    PRODUCTS,
    RHS,
    ROLLED_I,
    WELDED_I,
)
from steelsieve.tables import (
    Columns,
    Faults,
    Field,
    Quantity,
    Table,
    has_field,
    header_quantity,
    near_names,
    normalise,
)

_SHAPE, _DEPTH = Field("shape"), Field("d", Quantity.LENGTH, ("depth",))
_LENGTHS = ("d", "b", "bf", "tf", "tw", "t", "r", "r1", "ro")
_STRENGTHS = ("fy", "fyw", "fu")
_FIELDS = (
    Field("section", aliases=("designation",)),
    *(_SHAPE, Field("family"), Field("grade"), Field("plate")),
    *(_DEPTH, *(Field(name, Quantity.LENGTH) for name in _LENGTHS if name != "d")),
    *(Field(name, Quantity.STRESS) for name in _STRENGTHS),
)
_COMPUTED_LENGTHS = ("rxmm", "rymm")  # in an exported listing
_GREATEST_LENGTH = 10_000.0  # mm; anything larger is in the wrong unit, and would pass every check

_FAMILY_BY_KEY = {normalise(family): family for family in FAMILIES}
_SHAPE_BY_KEY = (
    {normalise(shape): shape for shape in PRODUCTS}
    | {normalise(alias): shape for shape, aliases in ALIASES.items() for alias in aliases}
    | {normalise(family): kind.shape for family, kind in FAMILIES.items()}
)
_FLAME_CUT_BY_KEY = {"flamecut": True, "asrolled": False}

d, b, tf, tw, r = map(pl.col, DIMENSIONS)
shape = pl.col("shape")


def holds_sections(table: Table) -> bool:
    return has_field(table, _SHAPE) or has_field(table, _DEPTH)


class UserTable:
    """`rows` lines up with the table. A value that is missing or at fault is null there."""

    def __init__(self, table: Table, faults: Faults) -> None:
        self._columns = columns = Columns(table, _FIELDS, faults)
        self.rows = pl.DataFrame(
            {name: columns.text(name) for name in ("section", "shape", "family", "grade", "plate")}
            # Rounded, so that 0.011 m is on the same side of a limit as 11 mm.
            | {name: columns.number(name).round(4) for name in (*_LENGTHS, *_STRENGTHS)}
        ).with_columns(sound=True)
        self.refuse("section", pl.col("section").is_null(), "the section has no name.", "Give it one.")
        for header in columns.unmatched:
            if (
                header_quantity(table, header) is Quantity.LENGTH
                and normalise(header) not in _COMPUTED_LENGTHS
                and table.column(header).is_not_null().any()
            ):
                remedy = "Remove it. Unequal flanges, lips and holes are not covered."
                faults.add(
                    table.source,
                    "no shape has this dimension, so the section would be misread.",
                    remedy,
                    column=header,
                )
        self._read_shape()
        self._read_dimensions()
        self._check_outline()
        self._read_steel()

    def refuse(self, names: str, where: pl.Expr | pl.Series, problem: str, remedy: str) -> None:
        """Report rows, against the first of some space-separated fields that the table has."""
        name = next((name for name in names.split() if name in self._columns), names.split()[0])
        mask = self.rows.with_columns(mask=where)["mask"].fill_null(False)
        self._columns.reject(name, mask, problem, remedy)
        self.rows = self.rows.with_columns(pl.col("sound") & ~mask)

    def _read_shape(self) -> None:
        key = _keys(self.rows["shape"])
        remedy = f"Use one of {', '.join(PRODUCTS)}, or a family: {', '.join(FAMILIES)}."
        self.refuse("shape", key.is_null(), "no shape is given.", remedy)
        for text in self.rows["shape"].filter(~key.is_in(list(_SHAPE_BY_KEY))).unique(maintain_order=True):
            self.refuse(
                "shape", shape == text, "{value} is not a shape.", near_names(text, PRODUCTS) + remedy
            )
        plate = _keys(self.rows["plate"])
        unknown_plate = ~plate.is_in(list(_FLAME_CUT_BY_KEY))
        self.refuse("plate", unknown_plate, "{value} is not a kind of plate.", "Use flame-cut or as-rolled.")

        self.rows = self.rows.with_columns(
            shape=key.replace_strict(_SHAPE_BY_KEY, default=None, return_dtype=pl.String),
            shape_family=key.replace_strict(_FAMILY_BY_KEY, default=None, return_dtype=pl.String),
            plate=plate.replace_strict(_FLAME_CUT_BY_KEY, default=None, return_dtype=pl.Boolean),
        )
        has_fillets = pl.coalesce("r", "r1", "ro").fill_null(0) > 0
        taken_as_welded = (shape == PLAIN_I) & ~has_fillets
        flame_cut_families = [family for family, kind in FAMILIES.items() if kind.flame_cut]
        flame_cut = pl.coalesce("plate", pl.col("shape_family").is_in(flame_cut_families), False)
        self.rows = self.rows.with_columns(
            shape=pl.when(taken_as_welded).then(pl.lit(WELDED_I)).otherwise(shape.replace(PLAIN_I, ROLLED_I)),
            remark=pl.when(taken_as_welded).then(pl.lit("an I with no root radius is taken as welded")),
        ).with_columns(
            family=pl.coalesce("family", "shape_family", shape),
            flame_cut=(shape == WELDED_I) & flame_cut,
            product=shape.replace_strict(PRODUCTS, default=None, return_dtype=pl.String),
        )

    def _read_dimensions(self) -> None:
        for name in _LENGTHS:
            value = pl.col(name).fill_nan(None)
            self.refuse(name, value < 0, "{value} is negative.", "Give the dimension's size.")
            self.refuse(name, value > _GREATEST_LENGTH, "{value} is over 10 m.", "Check the header's unit.")
        hollow = shape.is_in([CHS, RHS])
        equal_sides = (shape == CHS) | (pl.col("shape_family") == "SHS")
        self._check_agree(("b", "bf"), pl.lit(True), "the two widths differ.")
        self._check_agree(("r", "r1", "ro"), pl.lit(True), "the radii differ.")
        self._check_agree(("t", "tf", "tw"), hollow, "a CHS or RHS has only one wall thickness.")
        self._check_agree(("b", "bf", "d"), equal_sides, "a CHS or SHS is as wide as it is deep.")

        wall, radius = pl.coalesce("t", "tf", "tw"), pl.coalesce("r", "r1", "ro")
        remedy = "Leave the radius blank, or use the shape rhs."
        has_radius = radius.fill_nan(None) > 0
        self.refuse("r r1 ro", (shape == BOX) & has_radius, "a welded box has square corners.", remedy)
        self.rows = self.rows.with_columns(
            b=pl.coalesce("b", "bf", pl.when(equal_sides).then(d)),
            tf=pl.when(hollow).then(wall).otherwise(pl.coalesce("tf", "t")),
            tw=pl.when(hollow).then(wall).otherwise(pl.coalesce("tw", "t")),
            r=pl.when(shape == RHS)
            .then(radius.fill_null(wall * pl.when(wall <= 3).then(2.0).otherwise(2.5)).round(4))
            .when(shape.is_in([ROLLED_I, CHANNEL]))
            .then(radius.fill_null(0.0))
            .otherwise(0.0),
        )
        for names, value, meaning, needed in (
            ("d", d, "depth", shape.is_not_null()),
            ("b bf", b, "width", shape.is_not_null() & ~equal_sides.fill_null(False)),
            ("t tf tw", tf, "wall thickness", hollow),
            ("tf t", tf, "flange thickness", ~hollow),
            ("tw t", tw, "web thickness", ~hollow),
        ):
            remedy = f"Give it in a column such as {names.split()[0]}_mm."
            self.refuse(names, needed & (value.fill_null(0) == 0), f"the {meaning} is blank or zero.", remedy)
        usable = {name: pl.col(name).is_between(0, _GREATEST_LENGTH, closed="right") for name in DIMENSIONS}
        usable["r"] |= r == 0
        self.rows = self.rows.with_columns(pl.when(ok).then(pl.col(name)) for name, ok in usable.items())

    def _check_agree(self, names: tuple[str, ...], applies: pl.Expr, problem: str) -> None:
        values = [pl.col(name).fill_nan(None) for name in names]
        differ = pl.max_horizontal(values) != pl.min_horizontal(values)
        self.refuse(" ".join(names), applies & differ, problem, "Make them agree, or leave one blank.")

    def _check_outline(self) -> None:
        closed = shape.is_in([CHS, RHS, BOX])
        between_flanges = d - 2 * tf
        beside_web = b - tw * pl.when(closed).then(2).otherwise(1)
        outstand = beside_web / pl.when(shape == CHANNEL).then(1).otherwise(2)
        plates_fit = (between_flanges > 0) & (beside_web > 0)
        fillet_room = pl.min_horizontal(outstand, between_flanges / 2)
        room = pl.when(closed).then(pl.min_horizontal(d, b) / 2).otherwise(fillet_room)

        remedy = "Check the dimensions and their units; d and b are outside dimensions."
        self.refuse("tf t tw", between_flanges <= 0, "the steel fills the whole depth.", remedy)
        self.refuse("tw t tf", (beside_web <= 0) & (shape != CHS), "the steel fills the whole width.", remedy)
        remedy = "Give a smaller radius. When blank, that of an RHS is 2t up to 3 mm thick, then 2.5t."
        self.refuse("r r1 ro", plates_fit & (r > room), "the radius does not fit in the section.", remedy)

        drawn = pl.all_horizontal(plates_fit, r <= room, shape.is_not_null())
        outlines = with_properties(self.rows.with_row_index().filter(drawn))
        on_its_side = outlines.filter(pl.col("Iy") > pl.col("Ix") * (1 + 1e-9))["index"]
        self.refuse(
            "b bf",
            pl.row_index().is_in(on_its_side.implode()),
            "the section is so wide that Iy exceeds Ix, and x must be the major axis.",
            "Swap d and b (and tf and tw) for a closed section; an open one cannot be checked.",
        )

    def _read_steel(self) -> None:
        names = {text: grade_name(text) for text in self.rows["grade"].drop_nulls().unique()}
        grade = pl.col("grade").replace_strict(names, default=None, return_dtype=pl.String)
        graded = pl.lit(False)
        for product, grades in product_grades().items():
            graded |= ((pl.col("product") == product) & grade.is_in(grades)).fill_null(False)
        fy, fu = pl.col("fy"), pl.col("fu")
        for product, grades in product_grades().items():
            no_steel = (pl.col("product") == product) & ~graded & fy.is_null()
            remedy = f"Use one of {', '.join(grades)}, or give fy_mpa and fu_mpa."
            blank = pl.col("grade").is_null()
            self.refuse("grade", no_steel & blank, "no grade is given.", remedy)
            self.refuse("grade", no_steel & ~blank, "{value} is not a grade of this shape.", remedy)
        no_fu = ~graded & fy.is_not_null() & fu.is_null()
        self.refuse("fu", no_fu, "fy is given without fu.", "Give fu_mpa too.")

        given = {f"given_{name}": pl.col(name).fill_nan(None) for name in _STRENGTHS}
        self.rows = with_strengths(self.rows.with_columns(**given, grade=grade, graded=graded))
        for name, thickness, strength in (("tf t tw", tf, "fy"), ("tw t tf", tw, "fyw")):
            self.refuse(
                name,
                pl.col("graded") & thickness.is_not_null() & pl.col(strength).is_null(),
                "the grade has no strength at this thickness.",
                "Choose another grade, or leave it blank and give fy_mpa and fu_mpa.",
            )
        self._take_own_steel()

    def _take_own_steel(self) -> None:
        """Without a grade the given strengths are used. With one they are not, but may not be lower."""
        own = ~pl.col("graded")
        fy, fu = pl.col("given_fy"), pl.col("given_fu")
        self.refuse("fy", own & (fy <= 0), "{value} is not a yield stress.", "Give a positive number.")
        self.refuse("fu", own & (fu < fy), "fu is less than fy.", "Check that they are the right way round.")
        remedy = "One yield stress serves the whole section: give the lower as fy_mpa."
        self.refuse("fyw", own & (pl.col("given_fyw") < fy), "the web is weaker than the flanges.", remedy)
        for name in _STRENGTHS:
            self.refuse(
                name,
                ~own & (pl.col(f"given_{name}") < pl.col(name) - 0.5),
                "{value} is less than the grade gives at this thickness.",
                "Leave it blank to use the grade, or leave the grade blank to use your own strengths.",
            )
        unused = pl.when(~own & (fy > pl.col("fy") + 0.5)).then(pl.lit("fy is the grade's, not that given"))
        label = "fy" + fy.round(1).cast(pl.String).str.strip_suffix(".0")
        self.rows = self.rows.with_columns(
            fy=pl.when(own).then(fy).otherwise("fy"),
            fyw=pl.when(own).then(fy).otherwise("fyw"),
            fu=pl.when(own).then(fu).otherwise("fu"),
            grade=pl.when(own).then(label).otherwise("grade"),
            product=pl.when(own).then(pl.lit(OWN_STEEL)).otherwise("product"),
            remark=pl.concat_str("remark", unused, separator="; ", ignore_nulls=True).replace("", None),
        )


def _keys(texts: pl.Series) -> pl.Series:
    keys = {text: normalise(text) for text in texts.drop_nulls().unique()}
    return texts.replace_strict(keys, default=None, return_dtype=pl.String)
