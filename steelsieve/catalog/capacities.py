"""Runs the section-level clauses over a table of sections. Importing this module imports Numba."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.geometry import with_properties
from steelsieve.catalog.store import THIN_CHS
from steelsieve.kernels.nzs3404 import cross_section, section_bending, section_plates

_FORMS = {
    shapes.ROLLED_I: section_plates.ROLLED_I,
    shapes.WELDED_I: section_plates.WELDED_I,
    shapes.CHANNEL: section_plates.CHANNEL,
    shapes.CHS: section_plates.CHS,
    shapes.RHS: section_plates.RHS,
    shapes.BOX: section_plates.BOX,
    shapes.TAPER_I: section_plates.TAPER_I,
    shapes.MONO_I: section_plates.MONO_I,
    shapes.TEE: section_plates.TEE,
    shapes.ANGLE: section_plates.ANGLE,
    shapes.DOUBLE_ANGLE: section_plates.DOUBLE_ANGLE,
    shapes.SQUARE: section_plates.RECTANGLE,
    shapes.FLAT: section_plates.RECTANGLE,
    shapes.ROUND: section_plates.ROUND,
    shapes.ROD: section_plates.ROD,
}
_PAIRS = (shapes.DOUBLE_CHANNEL, *shapes.SPACED)  # which take the form of their component
COMPACTNESS = {
    section_bending.COMPACT: "compact",
    section_bending.NON_COMPACT: "non-compact",
    section_bending.SLENDER: "slender",
}
_OUT_OF_SCOPE = {
    cross_section.IN_SCOPE: None,
    cross_section.TOO_THIN: "steel thinner than 3 mm is outside NZS 3404 (1.1.4)",
    cross_section.TOO_STRONG: "fy over 450 MPa is outside NZS 3404 (1.1.4)",
    cross_section.WEB_TOO_SLENDER: "an unstiffened web has a slenderness over 180 (5.10.1)",
    cross_section.TUBE_TOO_SLENDER: "a CHS slenderness over 450 is beyond the range of 5.2.5.3 (C5.2.5)",
    cross_section.STEM_TOO_SLENDER: "a stem or leg has a slenderness over 90 (5.10.1.2)",
}
_REMARKS = {
    "passed_over_x": "an element that does not govern Zex exceeds its plasticity limit (5.2.2)",
    "passed_over_y": "an element that does not govern Zey exceeds its plasticity limit (5.2.2)",
    "deforms": "a plate is slender enough to deform visibly in service (5.2.6)",
}
_MOST_UNCOMPILED = 500  # rows; Python finishes so few before a kernel has loaded, let alone compiled
_CLASS_8_8 = "the fy of class 8.8 is taken as 450 MPa, the most that NZS 3404 allows (1.1.4)"
_COLUMNS = (
    *("section", "family", "shape", "status", "grade", "listed", "product", "flame_cut", "mass_kg_m"),
    *(*shapes.DIMENSIONS, "fy", "fyw", "fu"),
    *("Ag", "Ix", "Iy", "Zx", "Zy", "Sx", "Sy", "rx", "ry", "J", "Iw", "C", "xL", "x0", "webs"),
    *(*shapes.FURTHER_DIMENSIONS, "b1", "component", "component_shape", "components", "r_single"),
    *("yT", "y0", "beta_x", "omega", "Icy_share", "theta", "In", "Ip", "c_long", "c_short", "tension_area"),
    *("Ae", "kf", "alpha_b", "fy_axial", "Zex", "Zey_toes", "Zey_web", "compactness_x", "compactness_y"),
    *("Msx", "Msx_top", "Msx_bottom", "Msy_toes", "Msy_web", "Ns", "Nt", "Vvy", "Vvx", "Tu"),
    *("alternative_x", "alternative_y", "alternative_n", "full_restraint_length", "full_restraint_gain"),
    *("out_of_scope", "needs_stiffeners", "remark", "cold_formed"),
)


def catalogue_rows(sections: pl.DataFrame, *, more_to_come: bool = False) -> pl.DataFrame:
    """Complete rows that have their labels, dimensions and strengths. A null mass is computed."""
    rows = with_capacities(with_properties(sections), more_to_come=more_to_come)
    thin_chs = "a CHS under 3 mm thick is outside NZS 3404 (1.1.4): --method ewm checks it to AS/NZS 4600"
    closed = pl.col("shape").is_in([shapes.CHS, shapes.RHS, shapes.BOX])
    return rows.with_columns(
        pl.col("mass_kg_m").fill_null(pl.col("Ag") * shapes.STEEL_KG_PER_M_PER_MM2),
        webs=pl.when(closed).then(2.0).otherwise("components"),
        out_of_scope=pl.when(THIN_CHS).then(pl.lit(thin_chs)).otherwise("out_of_scope"),
        cold_formed=False,
    ).select(_COLUMNS)


def as_plates(sections: pl.DataFrame) -> pl.DataFrame:
    """With the `form` and `b` that the section-level clauses see."""
    shape = pl.col("shape")
    form = pl.when(shape.is_in(_PAIRS)).then("component_shape").otherwise(shape)
    return sections.with_columns(
        form=form.replace_strict(_FORMS, return_dtype=pl.Int64),
        b=pl.when(shape.is_in(shapes.BUILT_UP)).then("b1").otherwise("b"),
    )


def with_capacities(sections: pl.DataFrame, *, more_to_come: bool = False) -> pl.DataFrame:
    """Add the clauses' results to a table of shapes, dimensions, strengths, properties and `remark`."""
    inputs = as_plates(sections)
    records = np.zeros(sections.height, cross_section.SECTION)
    for name in section_plates.Section._fields:
        records[name] = inputs[name].to_numpy()
    results = np.zeros(sections.height, cross_section.CAPACITIES)
    # As record arrays, whose fields are attributes with the compiler off too.
    kernel, outputs = cross_section.section_capacities, results.view(np.recarray)
    if more_to_come or sections.height > _MOST_UNCOMPILED:
        kernel(records.view(np.recarray), outputs)
    else:
        getattr(kernel, "py_func", kernel)([*map(section_plates.Section._make, records.tolist())], outputs)

    columns = {name: np.ascontiguousarray(results[name]) for name in results.dtype.names or ()}
    remarks = [pl.when(flag).then(pl.lit(text)) for flag, text in _REMARKS.items()]
    remarks.append(pl.when(pl.col("grade") == "8.8").then(pl.lit(_CLASS_8_8)))
    return (
        sections.with_columns(**columns)
        .with_columns(
            pl.col("compactness_x", "compactness_y").replace_strict(COMPACTNESS, return_dtype=pl.String),
            out_of_scope=pl.col("scope").replace_strict(_OUT_OF_SCOPE, return_dtype=pl.String),
            remark=pl.concat_str("remark", *remarks, separator="; ", ignore_nulls=True).replace("", None),
        )
        .drop("scope", *_REMARKS)
    )


def steps_of(row: Mapping[str, Any]) -> cross_section.SectionSteps:
    values = {name: row[name] for name in section_plates.Section._fields if name in row}
    values["form"] = _FORMS[plate_shape(row)]
    if row["shape"] in shapes.BUILT_UP:
        values["b"] = row["b1"]
    return cross_section.cross_section(section_plates.Section(**values))


def plate_shape(row: Mapping[str, Any]) -> str:
    """The shape whose plates the section-level clauses see."""
    return str(row["component_shape" if row["shape"] in _PAIRS else "shape"])
