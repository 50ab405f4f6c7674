"""Reads the dimensions and steel of a user's cold-formed sections. Importing this module imports Numba."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.grades import THIN_G550, product_grades, with_sheet_strengths
from steelsieve.catalog.sheet_geometry import with_vertices
from steelsieve.catalog.user_polylines import check_polylines, find_defects, read_vertices
from steelsieve.catalog.user_rows import GREATEST_LENGTH, UserRows
from steelsieve.catalog.user_steel import read_grade, take_own_steel
from steelsieve.kernels.thin_walled.defects import SAME_POINT, SOUND

_LENGTHS = ("d", "b", "b1", "b2", "lip", "t", "ri")
_LIP_ANGLES = (1.0, 179.0)  # degrees
_LEAST_FU_OVER_FY = 1.05  # 1.5.1.4(a)
_THINNEST_PLATE = 3.0  # mm; a thinner section said to be of a plate grade is more likely of sheet

d, b, b1, b2, lip, t, ri = map(pl.col, _LENGTHS)
shape, angle = pl.col("shape"), pl.col("lip_angle")
tube, polyline, hat = (shape == name for name in (shapes.TUBE, shapes.POLYLINE, shapes.TOP_HAT))
flanged = ~tube & ~polyline


def read_sheets(part: UserRows) -> None:
    _refuse_other_dimensions(part)
    _read_dimensions(part)
    _check_flats(part)
    read_vertices(part)
    part.rows = with_vertices(part.rows)
    check_polylines(part)
    _check_lips(part)
    _read_steel(part)
    part.rows = part.rows.with_columns(b=pl.lit(None, pl.Float64))


def _refuse_other_dimensions(part: UserRows) -> None:
    problem = "this shape has no such dimension, so it would be misread."
    plain = shape.is_in([shapes.PLAIN_CEE, shapes.PLAIN_ZED])
    for names, where, remedy in (
        ("tf tw", pl.lit(True), "Leave it blank. A cold-formed section has one thickness, t_mm."),
        ("bf", pl.lit(True), "Leave it blank. The flanges are b1_mm and b2_mm."),
        ("r r1 ro", pl.lit(True), "Leave it blank. The inside radius of the bends is ri_mm."),
        ("r2 tf2 slope gap spacing pitch component legs", pl.lit(True), "Leave it blank."),
        ("b1 b2", ~flanged, "Leave it blank."),
        ("lip", (~flanged | plain) & (lip != 0), "Leave it blank, or choose a lipped shape."),
        ("ri", tube, "Leave it blank. A tube is circular."),
        ("vertices", ~polyline, "Leave it blank, or use the shape polyline."),
    ):
        for name in names.split():
            part.refuse(name, where & pl.col(name).is_not_null(), problem, remedy)


def _read_dimensions(part: UserRows) -> None:
    part.check_lengths(_LENGTHS)
    part.require("d", d, "depth", ~polyline)
    part.require("b1 b", pl.coalesce(b1, b), "flange width", flanged)
    part.require("b2", b2, "bottom flange or brim", flanged & b2.is_not_null())
    part.require("t", t, "thickness", pl.lit(True))
    lipless = shape.is_in([shapes.LIPPED_CEE, shapes.LIPPED_ZED]) & (lip.fill_null(0) == 0)
    part.refuse("lip", lipless, "the lip is blank or zero.", "Give lip_mm, or use plain-cee or plain-zed.")
    remedy = "Give the inside radius of the bends in a column such as ri_mm."
    part.refuse("ri", ~tube & ri.is_null(), "the radius is blank.", remedy)
    remedy = "A tube is circular. Use the shape rhs for a rectangular one."
    part.refuse("b", tube & (b.fill_nan(None) != d.fill_nan(None)), "the width is not the depth.", remedy)
    odd_angle = (lip > 0) & ~angle.fill_nan(None).is_between(*_LIP_ANGLES)
    remedy = "Give the degrees through which the lip is bent, from 1 to 179; 90 is square."
    part.refuse("lip_angle", odd_angle, "{value} is not the angle of a lip.", remedy)

    unreadable = pl.any_horizontal(pl.col(*_LENGTHS, "lip_angle").is_nan().fill_null(False))
    part.rows = part.rows.with_columns(
        sound=pl.col("sound") & ~unreadable,
        d=pl.when(~polyline).then(d),
        b1=pl.when(flanged).then(pl.coalesce(b1, b)),
        b2=pl.when(flanged).then(pl.coalesce(b2, b1, b)),
        lip=pl.when(lip > 0).then(lip),
        lip_angle=pl.when(lip > 0).then(angle.fill_null(shapes.SQUARE_LIP)),
        t=pl.when(t.is_between(0, GREATEST_LENGTH, closed="right")).then(t),
    )


def _check_flats(part: UserRows) -> None:
    """Every dimension must hold its bends."""
    sound = pl.col("sound")
    remedy = "Check the dimensions and their units; d is the outside diameter."
    part.refuse("t", sound & tube & (d <= 2 * t), "the steel fills the whole depth.", remedy)

    square = ri + t
    at_lip = (square * (angle.radians() / 2).tan()).fill_null(0.0)
    flange_needs = square + at_lip
    remedy = "Check it against ri and t. Dimensions are to the outer faces."
    for names, meaning, flat in (
        ("d", "web", d - 2 * square),
        ("b1 b", "top flange", b1 - pl.when(hat).then(2 * square).otherwise(flange_needs)),
        ("b2 b1 b", "bottom flange or brim", b2 - flange_needs),
        ("lip", "lip", lip - at_lip),
    ):
        problem = f"the radius does not fit: {{value}} leaves the {meaning} too short for its bends."
        part.refuse(names, sound & flanged & (flat < -SAME_POINT), problem, remedy)
    too_long = lip * angle.radians().sin() > d
    part.refuse("lip", sound & too_long, "the lip is deeper than the section.", "Give a shorter lip.")

    # An exported listing has the whole width in b, which is never less than a flange.
    problem, remedy = "the two widths differ.", "Give b1_mm and b2_mm, and leave b_mm blank."
    part.refuse("b", sound & flanged & (b < b1 - SAME_POINT), problem, remedy)


def _check_lips(part: UserRows) -> None:
    lipped = part.rows.filter("sound", lip.is_not_null())
    meeting = lipped["index"].filter(find_defects(lipped)["kind"] != SOUND)
    problem = "the lips meet each other or another part of the section."
    part.refuse("lip", pl.col("index").is_in(meeting.implode()), problem, "Give a shorter lip.")


def _read_steel(part: UserRows) -> None:
    read_grade(part)
    part.rows = with_sheet_strengths(part.rows).with_columns(fyw="fy")
    graded, grade = pl.col("graded"), pl.col("grade")
    part.refuse(
        "grade",
        graded & t.is_not_null() & pl.col("fy").is_null(),
        "{value} is not made in this thickness (AS/NZS 4600 Table 1.5.2).",
        "Use G550 up to 1.0 mm, G500 above that and G450 from 1.5 mm, "
        "or leave the grade blank and give fy_mpa and fu_mpa.",
    )
    plate = pl.format("{} is taken as AS/NZS 3678 plate; AS 1397 sheet is named like G300", grade)
    part.remark(graded & grade.is_in(product_grades()["plate"]) & (t < _THINNEST_PLATE), plate)
    take_own_steel(part)
    _limit_own_steel(part)


def _limit_own_steel(part: UserRows) -> None:
    own, fy, fu = ~pl.col("graded"), pl.col("fy"), pl.col("fu")
    g550 = with_sheet_strengths(part.rows.select("t", product=pl.lit(shapes.SHEET), grade=pl.lit("G550")))
    # From 550 MPa up, the caps of 1.5.1.1(b) govern, and they are the strengths of thin G550.
    part.rows = part.rows.with_columns(cap=g550["fy"])
    cap = pl.col("cap")
    # A strength equal to the cap is one already reduced, as in an exported listing.
    thin = (own & (t < THIN_G550) & ((fy >= 550) | (fy == cap))).fill_null(False)
    part.remark(thin, pl.format("fy and fu are {} MPa, as for thin G550 (1.5.1.1(b))", cap.cast(pl.Int64)))
    part.remark(own & ~thin & fu.is_null(), "fu is not given, and is taken as fy")
    brittle = own & ~thin & ((fu / fy).round(9) < _LEAST_FU_OVER_FY)
    part.remark(brittle, "fu/fy is under 1.05, so the steel's ductility must be shown (1.5.1.4)")
    part.rows = part.rows.with_columns(
        fy=pl.when(thin).then(cap).otherwise(fy),
        fu=pl.when(thin).then(cap).otherwise(fu.fill_null(fy)),
        grade=pl.when(thin).then(pl.format("fy{}", cap.cast(pl.Int64))).otherwise("grade"),
        thin_g550=pl.col("thin_g550") | thin,
    )
