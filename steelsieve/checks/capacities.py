"""`capacities`: design capacities of given sections at given effective lengths."""

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, UnknownName, shapes
from steelsieve.kernels.nzs3404.capacities import QUERY, SECTION_COLUMNS, member_capacities
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.loads import member_cells
from steelsieve.loads.details import hole_faults, section_detail_faults, without_zeros
from steelsieve.loads.fields import DETAIL_FIELDS, LENGTH, SECTION_DETAIL_FIELDS, report_unknown_columns
from steelsieve.loads.options import DSM
from steelsieve.tables import Columns, Faults, Field, InputError, Source, has_field, read_tables

_LENGTHS = ("lex", "ley", "leb")
_SECTION = Field("section")
_BEARING_FIELDS = (Field("bearing", LENGTH), Field("bearing_restraint"))
_HOLES = ("kt", "bolt_hole_count", "flange_hole_count", "bolt_hole_diameter")  # of hot-rolled sections
_FIELDS = (
    _SECTION,
    Field("grade"),
    Field("alpha_m"),
    *(Field(name, LENGTH) for name in (*_LENGTHS, "lez", "length")),
    *SECTION_DETAIL_FIELDS,
    *_BEARING_FIELDS,
    *(field for field in DETAIL_FIELDS if field.name in _HOLES),
)
_DETAILS = ["lez", *_HOLES, *(field.name for field in (*SECTION_DETAIL_FIELDS, *_BEARING_FIELDS))]
_WORDS = ("inelastic_reserve", "bearing_restraint")
_DETAILED = (
    pl.any_horizontal(
        pl.col("shape").is_in([shapes.MONO_I, *shapes.ONE_FLANGE, *shapes.BUILT_UP]),
        pl.col("kt") < 1,
        pl.col("bolt_hole_count", "flange_hole_count") > 0,
    ).fill_null(False)
    & ~pl.col("cold_formed")
    & pl.col("web_hole_depth").is_null()
)


def read_capacities(
    source: Source, catalogue: Catalogue, remarks: list[str], method: str = DSM
) -> pl.DataFrame:
    faults = Faults()
    tables = read_tables(source)
    usable = [table for table in tables if has_field(table, _SECTION) and table.frame.height]
    if not usable:
        remedy = "Give rows of section, grade, lex_m, ley_m, leb_m and alpha_m."
        raise InputError.single(tables[0].source if tables else str(source), "it names no sections.", remedy)
    queries = pl.concat(
        _read_queries(Columns(table, _FIELDS, faults), catalogue, faults, remarks) for table in usable
    )
    faults.raise_if_any()
    return capacities_at(catalogue, queries, method)


def _read_queries(columns: Columns, catalogue: Catalogue, faults: Faults, remarks: list[str]) -> pl.DataFrame:
    report_unknown_columns(columns, faults, remarks)
    names = pl.DataFrame([columns.text("section"), columns.text("grade")])
    columns.reject("section", names["section"].is_null(), "the section is blank.", "Name one.")
    rows = []
    for section, grade in names.drop_nulls("section").unique(maintain_order=True).iter_rows():
        try:
            rows.append((section, grade, catalogue.named(section, grade)))
        except UnknownName as error:
            columns.reject(
                error.column,
                (names["section"] == section) & names["grade"].eq_missing(grade),
                error.problem,
                error.remedy,
            )
            if error.column == "section" and grade is not None and not catalogue.is_grade(grade):
                unknown = (names["section"] == section) & (names["grade"] == grade)
                columns.reject(
                    "grade", unknown, "{value} is not a known grade.", "List them with `steelsieve sections`."
                )
    found = pl.DataFrame(rows, schema={**names.schema, "row": pl.Int64}, orient="row")
    length = member_cells.member_length(columns)
    lengths = [member_cells.effective_length(columns, name).fill_null(length) for name in _LENGTHS]
    for values in lengths:
        if values.name in columns:
            columns.reject(
                values.name,
                values.is_null(),
                "the length is blank.",
                "Give it, or 0 for continuous restraint.",
            )
    cells = member_cells.read_member_cells(columns).select(_DETAILS)
    for name, wrong, problem, remedy in (*section_detail_faults(), *hole_faults()):
        columns.reject(name, cells.select(wrong.fill_null(False)).to_series(), problem, remedy)
    named = names.join(found, on=["section", "grade"], how="left", nulls_equal=True, maintain_order="left")
    cold_formed = catalogue.frame["cold_formed"].gather(named["row"])
    for name in _HOLES[:-1]:
        matters = cells[name] < 1 if name == "kt" else cells[name] > 0
        problem = "`capacities` takes this only for hot-rolled sections."
        columns.reject(
            name, (cold_formed & matters).fill_null(False), problem, "Use `check`, or leave it blank."
        )
    return named.select(
        "row",
        *lengths,
        member_cells.alpha_m(columns),
        *without_zeros(cells),
        grade_given=pl.col("grade").is_not_null(),
    )


def _hot_rolled_capacities(catalogue: Catalogue, queries: pl.DataFrame) -> pl.DataFrame:
    frame = catalogue.frame[queries["row"]].hstack(queries)
    records = np.zeros(frame.height, QUERY)
    for column in frame.select(
        *SECTION_COLUMNS, pl.col(_LENGTHS).fill_null(0.0), pl.col("alpha_m").fill_null(1.0)
    ):
        records[column.name] = column.to_numpy()
    member_capacities(records)
    holed = pl.col("web_hole_depth").is_not_null()
    return (
        frame.with_columns(**{name: records[name] for name in ("Ncx", "Ncy", "Mbx")})
        .with_columns(Msy=pl.min_horizontal("Msy_toes", "Msy_web"), Vv="Vvy")
        .select(
            *(
                pl.when(~holed).then(PHI * pl.col(name)).alias(name)
                for name in ("Ns", "Ncx", "Ncy", "Nt", "Msx", "Msy", "Mbx", "Vv")
            ),
            more_notes=pl.when(holed).then(pl.lit("web holes are not covered in hot-rolled capacities")),
        )
    )


def capacities_at(catalogue: Catalogue, queries: pl.DataFrame, method: str = DSM) -> pl.DataFrame:
    """`queries` has the catalogue `row`, `lex`, `ley` and `leb` in mm, `alpha_m` and `grade_given`."""
    blanks = {name: pl.String if name in _WORDS else pl.Float64 for name in _DETAILS}
    queries = pl.concat([queries, pl.DataFrame(schema=blanks)], how="diagonal").with_row_index("place")
    labels = catalogue.frame.select(
        "section", "grade", "status", "out_of_scope", "remark", "cold_formed", "shape"
    )
    frame, parts = labels[queries["row"]].hstack(queries), []
    hot_rolled, detailed = queries.filter(~frame["cold_formed"]), frame.select(_DETAILED).to_series()
    if (plain := queries.filter(~frame["cold_formed"] & ~detailed)).height:
        parts.append(_hot_rolled_capacities(catalogue, plain).with_columns(plain["place"]))
    if (some := queries.filter(detailed)).height:
        from steelsieve.checks.detailed.capacities import capacities_in_detail

        parts.append(capacities_in_detail(catalogue, some).with_columns(some["place"]))
    if (cold_formed := queries.filter(frame["cold_formed"])).height:
        from steelsieve.checks.cold_formed.capacities import cold_formed_capacities

        parts.append(
            cold_formed_capacities(catalogue, cold_formed, method).with_columns(cold_formed["place"])
        )
    frame = frame.hstack(pl.concat(parts).sort("place").drop("place"))

    def at(length: str, capacity: str) -> pl.Expr:
        return pl.when(pl.col(length).is_not_null()).then(capacity)

    kN, kNm = 1e-3, 1e-6
    notes = [
        pl.format("outside the standard's scope: {}", "out_of_scope"),
        pl.col("remark"),
        pl.col("more_notes"),
        pl.when(~pl.col("grade_given") & (pl.col("status") != "user")).then(
            pl.lit("grade taken as the lowest listed")
        ),
        pl.when(pl.col("alpha_m").is_null() & (pl.col("leb") > 0)).then(pl.lit("alpha_m taken as 1")),
    ]
    table = frame.select(
        "section",
        "grade",
        *((pl.col(name) / 1000).alias(f"{name}_m") for name in _LENGTHS),
        pl.col("alpha_m").fill_null(1.0),
        phi_ns_kn=kN * pl.col("Ns"),
        phi_ncx_kn=kN * at("lex", "Ncx"),
        phi_ncy_kn=kN * at("ley", "Ncy"),
        phi_nt_kn=kN * pl.col("Nt"),
        phi_msx_knm=kNm * pl.col("Msx"),
        phi_msy_knm=kNm * pl.col("Msy"),
        phi_mbx_knm=kNm * at("leb", "Mbx"),
        phi_vv_kn=kN * pl.col("Vv"),
        notes=pl.concat_str(notes, separator="; ", ignore_nulls=True),
    )
    if hot_rolled["stiffener_spacing"].is_not_null().any() or queries["bearing"].is_not_null().any():
        from steelsieve.checks.detailed.web_capacities import with_web_capacities

        return with_web_capacities(table, catalogue, queries)
    return table
