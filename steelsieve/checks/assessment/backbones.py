"""Backbone curves, as the points that an analysis program takes."""

import polars as pl

from steelsieve.checks.assessment.joints import IS_LAP
from steelsieve.checks.assessment.results import JOINT, MEMBER
from steelsieve.checks.assessment.storeys import BRACE, LINK
from steelsieve.kernels.c6.records import CURVE

# Each curve's action and deformation: their units, and what turns N, mm and radians into them.
CURVES = {
    "moment": ("kNm", 1e-6, "mrad", 1e3),
    "shear": ("kN", 1e-3, "mrad", 1e3),
    "compression": ("kN", 1e-3, "mm", 1.0),
    "tension": ("kN", 1e-3, "mm", 1.0),
}
c = pl.col


def backbone_table(members: pl.DataFrame, joints: pl.DataFrame) -> pl.DataFrame:
    """A row for each point, from the origin. Where strength falls, two points share a deformation."""
    curve = (
        pl.when(BRACE)
        .then(pl.lit("compression"))
        .when(LINK)
        .then(pl.lit("shear"))
        .otherwise(pl.lit("moment"))
    )
    members = members.with_row_index("order")
    pulled = members.filter(BRACE).with_columns(
        peak="Nt", at_yield="pull_yield", at_drop="pull_end", at_end="pull_end", residual=0.0
    )
    turned = joints.with_row_index("order", members.height).filter(~IS_LAP)
    curves = pl.concat(
        frame.select("order", *CURVE, name=kind).with_columns(
            kind=pl.lit(kind), curve=frame.with_columns(curve=what)["curve"]
        )
        for frame, kind, what in (
            (members, MEMBER, curve),
            (pulled, MEMBER, pl.lit("tension")),
            (turned, JOINT, pl.lit("moment")),
        )
    ).filter(c("peak") > 0)
    corners: list[tuple[float | str, float | str]] = [
        (0.0, 0.0),
        ("at_yield", "peak"),
        ("at_drop", "peak"),
        ("at_drop", "residual"),
        ("at_end", "residual"),
    ]
    points = pl.concat(
        curves.with_columns(deformation=x, action=y, corner=pl.lit(number))
        for number, (x, y) in enumerate(corners)
    )

    def of_curve(place: int) -> pl.Expr:
        return c("curve").replace_strict({name: units[place] for name, units in CURVES.items()})

    return (
        points.sort("order", "curve", "corner")
        .unique(["order", "curve", "deformation", "action"], keep="first", maintain_order=True)
        .select(
            "kind",
            "name",
            "curve",
            point=pl.int_range(pl.len()).over("order", "curve"),
            deformation=c("deformation") * of_curve(3),
            deformation_unit=of_curve(2),
            action=c("action") * of_curve(1),
            action_unit=of_curve(0),
        )
    )
