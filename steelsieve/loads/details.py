"""Checks the cells that describe a member's holes, laps and bearings against each other."""

from functools import partial
from typing import Any, NamedTuple

import polars as pl

from steelsieve.loads.depths import LENGTHS
from steelsieve.loads.fields import DETAIL_FIELDS
from steelsieve.loads.members import Members


class DetailFault(NamedTuple):
    column: str
    wrong: pl.Expr
    problem: str
    remedy: str


def _given(name: str) -> pl.Expr:
    return pl.col(name).fill_null(0.0) != 0


def _valid(name: str) -> pl.Expr:
    """A cell already reported is NaN, which compares as greater than any number."""
    return pl.col(name).fill_nan(None)


def without_zeros(cells: pl.DataFrame) -> pl.DataFrame:
    """A length of 0 says that there is no such thing, as a blank does."""
    names = [field.name for field in DETAIL_FIELDS if field.quantity and field.name in cells]
    return cells.with_columns(pl.col(names).replace(0.0, None))


def section_detail_faults() -> list[DetailFault]:
    along = (
        pl.when(_given("web_hole_length")).then(_valid("web_hole_length")).otherwise(_valid("web_hole_depth"))
    )
    no_depth = pl.col("web_hole_depth").is_null()
    return [
        *(
            DetailFault(
                name, _given(name) & no_depth, "the web hole has no depth.", "Give web_hole_depth_mm."
            )
            for name in ("web_hole_length", "web_hole_spacing")
        ),
        DetailFault(
            "web_hole_spacing",
            _given("web_hole_spacing") & (_valid("web_hole_spacing") <= along),
            "the web holes run into each other.",
            "Give the spacing of their centres.",
        ),
    ]


def hole_faults() -> list[DetailFault]:
    return [
        *(
            DetailFault(
                name,
                _given(name) & ~_given("bolt_hole_diameter"),
                "the bolt holes have no size.",
                "Give bolt_hole_diameter_mm.",
            )
            for name in ("bolt_hole_count", "flange_hole_count")
        ),
        DetailFault(
            "bolt_hole_diameter",
            _given("bolt_hole_diameter")
            & pl.col("bolt_hole_count").is_null()
            & pl.col("flange_hole_count").is_null(),
            "the bolt holes are not counted.",
            "Give bolt_hole_count: the most in one cross-section.",
        ),
    ]


def _together(what: str, *names: str) -> list[DetailFault]:
    remedy = f"Give all of {', '.join(f'{name}_mm' for name in names)}."
    partly = pl.any_horizontal(map(_given, names)) & ~pl.all_horizontal(map(_given, names))
    return [DetailFault(name, partly & _given(name), f"{what} lacks a dimension.", remedy) for name in names]


def _stiffener_faults() -> list[DetailFault]:
    spaced, posted = _given("stiffener_spacing"), _given("end_post")
    at_supports = pl.col("bearing_stiffeners").is_in(["supports", "both"]).fill_null(False)
    at_loads = pl.col("bearing_stiffeners").eq_missing("loads")
    longitudinal = pl.col("longitudinal_stiffeners").is_in(["1", "2"]).fill_null(False)
    no_spacing = ("the web has no transverse stiffeners.", "Give stiffener_spacing_mm.")
    no_length = ("the stiffened bearing has no length.", "Give bearing_mm.")
    return [
        *_together("the stiffener", "stiffener_width", "stiffener_thickness"),
        *_together("the stiffener", "bearing_stiffener_width", "bearing_stiffener_thickness"),
        *_together("the stiffener", "longitudinal_width", "longitudinal_thickness"),
        *(
            DetailFault(name, _given(name) & ~spaced, *no_spacing)
            for name in ("stiffener_width", "end_panel", "end_post")
        ),
        DetailFault("longitudinal_stiffeners", longitudinal & ~spaced, *no_spacing),
        DetailFault(
            "longitudinal_width",
            _given("longitudinal_width") & pl.col("longitudinal_stiffeners").is_null(),
            "the longitudinal stiffeners are not counted.",
            "Give longitudinal_stiffeners: 1 or 2.",
        ),
        DetailFault(
            "end_panel",
            spaced & (_valid("end_panel") > _valid("stiffener_spacing")),
            "the end panel is wider than the others.",
            "Give the widest panel as stiffener_spacing_mm.",
        ),
        DetailFault(
            "bearing_stiffener_width",
            _given("bearing_stiffener_width") & pl.col("bearing_stiffeners").is_null(),
            "the load-bearing stiffeners have no place.",
            "Give bearing_stiffeners: supports, loads or both.",
        ),
        *(
            DetailFault(
                name,
                needs & ~at_supports,
                f"{what} needs load-bearing stiffeners at the supports.",
                "Give bearing_stiffeners: supports or both.",
            )
            for name, what, needs in (
                ("end_post", "an end post", posted),
                ("bearing_restraint", "this restraint", pl.col("bearing_restraint") == "stiffeners"),
            )
        ),
        DetailFault(
            "bearing_stiffeners",
            ~_given("bearing") & (at_supports | (at_loads & ~_given("load_bearing"))),
            *no_length,
        ),
        DetailFault(
            "end_post",
            posted & (_valid("end_post") > _valid("stiffener_spacing")),
            "the end post is wider than a panel.",
            "Give the distance from the end plate to the load-bearing stiffener, and check the unit.",
        ),
    ]


def _depth_faults() -> list[DetailFault]:
    total = pl.sum_horizontal(map(_valid, LENGTHS))
    faults = []
    for end in ("start", "end"):
        depth, step, taper = f"{end}_depth", f"{end}_step", f"{end}_taper"
        unplaced = _given(depth) & (total > 0) & ~_given(step) & ~_given(taper)
        faults.append(
            DetailFault(depth, unplaced, "this depth has no length.", f"Give {step}_m or {taper}_m.")
        )
        for name in (step, taper):
            unused = _given(name) & ~_given(depth) & ~_given("mid_depth")
            overlap = _given(name) & (total > _valid("length") + 1.0)
            faults += [
                DetailFault(
                    name, unused, "the depth does not change there.", f"Give {depth}_mm or mid_depth_mm."
                ),
                DetailFault(
                    name, overlap, "the steps and tapers are longer than the member.", "Check the unit."
                ),
            ]
    return faults


def _explain(problem: str, remedy: str, member: dict[str, Any]) -> tuple[str, str]:
    return f"in {member['member']}, {problem}", remedy


def check_details(members: Members) -> None:
    given = {column.name for column in members.frame if column.null_count() < len(column)} - {"length"}
    for column, wrong, problem, remedy in (
        *section_detail_faults(),
        *_depth_faults(),
        *hole_faults(),
        *_stiffener_faults(),
        *_together("the pinned end", "pin_plate", "pin_side", "pin_end"),
        *_together("the lacing or batten", "lacing_width", "lacing_thickness"),
        *(
            DetailFault(
                name,
                _valid(name) > _valid("length"),
                "the lap is longer than the span.",
                "Give the whole lap, between its end bolts, and check the unit.",
            )
            for name in ("start_lap", "end_lap")
        ),
        *(
            DetailFault(
                name,
                _valid(name) > _valid("length"),
                "the bearing is longer than the member.",
                "Check the unit.",
            )
            for name in ("bearing", "load_bearing")
        ),
    ):
        if given.intersection(wrong.meta.root_names()):  # most tables have none of these cells
            members.reject(column, wrong, partial(_explain, problem, remedy))
    members.frame = without_zeros(members.frame).with_columns(pl.col("purlin_system").replace("none", None))
