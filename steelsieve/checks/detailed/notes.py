"""What the result of a brace, a built-up member or a holed one says besides its utilisation."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.notes import Note, any_case, blank, governs, kilonewtons
from steelsieve.kernels import records as found
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.connections import USUAL_GUSSET

_SHAPE = pl.col("shape")
_USUAL = {
    shapes.ANGLE: "by the long leg",
    shapes.CHANNEL: "by the web",
    shapes.TEE: "by the flange",
    shapes.DOUBLE_ANGLE: "to both sides of a gusset",
}
_PAIRS, _LINKED = [shapes.DOUBLE_ANGLE, shapes.DOUBLE_CHANNEL], [shapes.LACED, shapes.BATTENED]


def _has(trait: int) -> pl.Expr:
    return (pl.col("traits") & trait != 0) & ~pl.col("cold_formed")


def not_covered() -> list[Note]:
    return [
        Note(
            "not covered: this shape cannot have the `end_connection` given",
            pl.col("rules") & n.NO_SUCH_CONNECTION != 0,
        ),
        Note(
            "not covered: flange holes and pinned ends are checked only in hot-rolled sections",
            pl.col("cold_formed") & ((pl.col("flange_hole_count") > 0) | ~blank("pin_plate")),
        ),
        Note(
            "not covered: an eccentric `end_connection` is checked only in hot-rolled sections",
            pl.col("cold_formed")
            & (pl.col("end_connection") != "concentric")
            & (any_case(found.COMPRESSED) | (pl.col("tension") > 0) & blank("kt")),
        ),
    ]


def others() -> list[Note]:
    eccentric, bent = _has(n.ECCENTRIC | n.AXIAL_ONLY), any_case(found.SAGGING | found.HOGGING)
    assumed = blank("end_connection") & (
        eccentric | (_has(n.REDUCED_KTE) & (pl.col("tension") > 0) & blank("kt"))
    )
    in_tension = governs([t.TENSION, t.COMBINED_SECTION_X, t.COMBINED_SECTION_Y, t.BIAXIAL_SECTION])
    force = kilonewtons("connector_force")
    return [
        Note(
            "ends taken as connected in the usual, eccentric way for the shape, as `end_connection` is blank",
            assumed,
            pl.format(
                "ends taken as connected {} with two or more bolts, as `end_connection` is blank",
                _SHAPE.replace_strict(_USUAL, default=None),
            ),
        ),
        Note(
            "two or more bolts, or a weld, taken at each end, as `end_bolts` is blank",
            ~blank("end_connection")
            & blank("end_bolts")
            & ((_SHAPE == shapes.ANGLE) & eccentric | _has(n.AXIAL_ONLY)),
        ),
        Note(f"gusset taken as {USUAL_GUSSET:g} mm thick", _has(n.ECCENTRIC) & blank("gusset")),
        Note("the ends' eccentricity is allowed for in the slenderness (6.6)", _has(n.AXIAL_ONLY)),
        Note(
            "no bolt holes taken, as `bolt_hole_count` is blank",
            in_tension & (pl.col("tension") > 0) & blank("bolt_hole_count") & (_SHAPE != shapes.ROD),
        ),
        Note(
            "the pin itself and its bearing are not checked (9.5)",
            ~blank("pin_plate") & ~pl.col("cold_formed"),
        ),
        Note(
            "tension only: any compression in its forces is taken as twice as much tension",
            pl.col("tension_only") == "yes",
        ),
        Note("a bar that only pulls sags freely, so its moments are left out", _has(n.SAGS_FREELY)),
        Note(
            "an angle's moments are taken as about its principal axes: if about its legs, give axes=legs",
            (_SHAPE == shapes.ANGLE) & bent & blank("axes") & ~pl.col("exported"),
        ),
        Note(
            "an angle's moments are taken as about its legs, with the connected leg upright",
            (_SHAPE == shapes.ANGLE) & bent & blank("axes") & pl.col("exported"),
        ),
        Note("stem taken as down", _SHAPE.is_in([shapes.TEE, shapes.DOUBLE_ANGLE]) & bent & blank("stem")),
        Note(
            "connectors, lacing or battens taken as far apart as 6.4, 6.5 and 7.4 allow",
            _SHAPE.is_in(_PAIRS + _LINKED) & blank("connector_spacing"),
        ),
        Note(
            "each connection between the components must carry the shear of 6.5.1.5",
            _SHAPE.is_in(_PAIRS) & (pl.col("connector_force") > 0),
            pl.format("each connection between the components must carry {} kN of shear (6.5.1.5)", force),
        ),
        Note(
            "lacing or battens are not checked, as `lacing_width_mm` is blank",
            _SHAPE.is_in(_LINKED) & blank("lacing_width"),
            pl.format("lacing or battens are not checked: they must carry V* = {} kN (6.4.1)", force),
        ),
    ]
