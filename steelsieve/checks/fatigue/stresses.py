"""The greatest elastic stress from a unit of each action, for a table of members' cells beside sections."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.kernels.thin_walled.outline import TOES_2, TOP, TOP_1
from steelsieve.loads.restraint_text import CONTINUOUS

SHAPE, COLD = pl.col("shape"), pl.col("cold_formed")
ROUND = SHAPE.is_in([shapes.CHS, shapes.ROUND, shapes.ROD, shapes.TUBE])
CLOSED = ROUND | SHAPE.is_in([shapes.RHS, shapes.BOX, *shapes.BARS])
_SOLID = SHAPE.is_in(shapes.BARS)
# Those of a member's that are read several at a time.
CELLS = {"top_restraints", "bottom_restraints", "web_hole_depth", "pin_plate", "first_floor"}
CELLS |= {"purlin_system", "r_factor", "screw_offset"}


def _least_modulus(direction: int) -> pl.Expr:
    return pl.min_horizontal(pl.col("Zc", "Zt").arr.get(direction))


def section_columns(sections: pl.DataFrame) -> pl.DataFrame:
    """What depends on the section alone. Axes 1 and 2 are principal, and Z_held is a sheet's about x."""
    cold = sections["cold_formed"].any()

    def either(of_cold_formed: pl.Expr, otherwise: pl.Expr) -> pl.Expr:
        return pl.when(COLD).then(of_cold_formed).otherwise(otherwise) if cold else otherwise

    A = pl.when(SHAPE == shapes.ROD).then("tension_area").otherwise("Ag")
    tw, tf, tf2, parts = pl.col("tw"), pl.col("tf"), pl.col("tf2"), pl.col("components")
    # Vy crosses the webs and Vx the flanges. A rod's core is taken as 0.8 of its diameter.
    walls = pl.when(SHAPE.is_in([shapes.CHS, shapes.RHS, shapes.BOX])).then(2.0).otherwise(parts)
    webs = pl.when(SHAPE == shapes.ROD).then(0.8 * pl.col("d")).when(_SOLID).then("b").otherwise(walls * tw)
    flanges = pl.when(SHAPE == shapes.ROD).then(webs).when(_SOLID).then("d").otherwise(tf + tf2)
    sheet = pl.col("t") * pl.when(ROUND).then(2.0).otherwise(1.0)

    def flow(axis: str, symmetric: pl.Expr) -> pl.Expr:
        """Q / I. Without symmetry Q is bounded by half the root of A times I."""
        I = pl.col(f"I{axis}")  # noqa: E741
        if cold:
            I = pl.when(COLD & (pl.col("theta") != 0)).then(pl.min_horizontal("I1", "I2")).otherwise(I)  # noqa: E741
        return pl.when(symmetric & ~COLD).then(pl.col(f"S{axis}") / (2 * I)).otherwise((A / I).sqrt() / 2)

    about_x = ~SHAPE.is_in([*shapes.ONE_FLANGE, shapes.MONO_I])
    about_y = ~SHAPE.is_in([shapes.CHANNEL, shapes.ANGLE])
    tube = pl.when(ROUND).then(2 * pl.col("Zx")).otherwise(pl.col("J") / pl.col("t"))
    return sections.select(
        *("shape", "cold_formed", "Ix", "Iy"),
        A=A,
        fy=pl.min_horizontal("fy", "fyw"),
        Z1=either(_least_modulus(TOP_1), pl.col("Zx")),
        Z2=either(_least_modulus(TOES_2), pl.col("Zy")),
        Z_held=either(_least_modulus(TOP), pl.col("Zx")),
        theta=pl.col("theta").fill_null(0.0),
        thickest=either(pl.col("t"), pl.max_horizontal(tf, tf2, tw)),
        parts=either(pl.col("sheets").fill_null(1.0), parts),
        flanges=pl.when(tf2 > 0).then(2.0).otherwise(1.0),
        flow_y=flow("x", about_x),
        flow_x=flow("y", about_y),
        web_width=either(sheet, webs),
        flange_width=either(sheet, flanges),
        C=either(tube, pl.col("C")),
    )


def _with_holes(Z: pl.Expr, second_moment: str, lost: pl.Expr) -> pl.Expr:
    """The net modulus if all the holes were at the extreme fibre, on one side."""
    c = pl.col(second_moment) / Z
    shift = lost * c / (pl.col("A") - lost)
    return ((pl.col(second_moment) - lost * c * (c + shift)) / (c + shift)).clip(1e-9)


def unit_stresses() -> list[pl.Expr]:
    """In the order of the kernels' actions."""
    holes = pl.col("bolt_hole_count").fill_null(0) + pl.col("flanges") * pl.col(
        "flange_hole_count"
    ).fill_null(0)
    lost = holes * pl.col("parts") * pl.col("bolt_hole_diameter").fill_null(0.0) * pl.col("thickest")
    Z1, Z2 = _with_holes(pl.col("Z1"), "Ix", lost), _with_holes(pl.col("Z2"), "Iy", lost)
    about_legs = pl.col("axes").fill_null(pl.when("exported").then(pl.lit("legs"))).eq_missing("legs")
    theta = pl.when(COLD | about_legs).then("theta").otherwise(0.0)
    cosine, sine = theta.cos().abs(), theta.sin().abs()
    sheeted = pl.any_horizontal(pl.col("top_restraints", "bottom_restraints").str.contains(CONTINUOUS))
    held = SHAPE.is_in(shapes.ZEDS) & sheeted.fill_null(False)
    free_x = cosine / Z1 + sine / Z2
    per_V = [
        pl.col("flow_y") / pl.min_horizontal("web_width", "weld_throat"),
        pl.col("flow_x") / pl.col("flange_width"),
    ]
    turned = ~COLD & about_legs
    return [
        1 / (pl.col("A") - lost).clip(1e-9),
        pl.when(held).then(1 / _with_holes(pl.col("Z_held"), "Ix", lost)).otherwise(free_x),
        sine / Z1 + cosine / Z2,
        pl.when(turned).then(cosine * per_V[0] + sine * per_V[1]).otherwise(per_V[0]),
        pl.when(turned).then(sine * per_V[0] + cosine * per_V[1]).otherwise(per_V[1]),
        pl.when(pl.col("torsion").eq_missing("ignore")).then(0.0).otherwise(1 / pl.col("C")),
    ]
