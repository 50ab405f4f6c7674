"""Each candidate's category, φ and thickness, for a table of members' cells beside sections."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.detailed.varying import VARIES
from steelsieve.checks.fatigue import names as n
from steelsieve.checks.fatigue.stresses import COLD, SHAPE
from steelsieve.kernels.fatigue.curves import LOG_A, THICK_PLATE, cold_formed_reference
from steelsieve.loads.fatigue import details
from steelsieve.loads.fatigue.settling import CLASSIFIED, tabulated_phi

DEFAULT_SHEAR_CATEGORY = 80.0  # the lowest in NZS 3404
_THICK_WALL = 8.0  # mm, from which details 44 to 50 may have their higher category
_GREATEST_PHI = {"yes": 0.85, "no": 0.8}  # where 10.1.6 leaves it to the user
_COLD_FORMED_PHI = 0.7  # on a load path that is not redundant, 6.1.4
_DETAIL, _HOLLOW = pl.col("fatigue_detail"), SHAPE.is_in([shapes.CHS, shapes.RHS])
_PLATE = pl.max_horizontal("thickest", "attached_plate")


def _is(names: list[str]) -> pl.Expr:
    return _DETAIL.is_in(names).fill_null(False)


def asked_category() -> pl.Expr:
    lowest = {name: float(each[0]) for name, each in details.CATEGORIES.items()}
    return pl.coalesce(
        "detail_category", _DETAIL.replace_strict(lowest, default=None, return_dtype=pl.Float64)
    )


def category() -> pl.Expr:
    """That asked for, unless the candidate's own thickness, seam, thread or holes rule it out."""
    lowest = {name: float(each[0]) for name, each in details.CATEGORIES.items()}
    thin = _is(details.FOR_CHS + details.FOR_RHS) & (pl.col("thickest") < _THICK_WALL)
    thick = _is([details.COVER_PLATE]) & (_PLATE > THICK_PLATE)
    holed = pl.sum_horizontal("bolt_hole_count", "flange_hole_count") > 0
    own = (
        pl.when(thin | thick).then(_DETAIL.replace_strict(lowest, default=None, return_dtype=pl.Float64))
        .when(COLD).then(pl.when(holed).then(details.COLD_FORMED["III"]))
        .when(SHAPE == shapes.ROD).then(details.NUMBERED[42][0])
        .when(SHAPE.is_in([shapes.WELDED_I, shapes.MONO_I, shapes.BOX])).then(details.NUMBERED[8][0])
        .when(holed).then(details.NUMBERED[4][0])
        .when(_HOLLOW & ~_is([details.SEAMLESS])).then(details.NUMBERED[43][0])
    )  # fmt: skip
    return pl.when(CLASSIFIED).then(pl.min_horizontal(asked_category(), own))


def references() -> list[pl.Expr]:
    """frn and frs. Null where there is none."""
    exact = {float(each): cold_formed_reference(each) for each in LOG_A}
    normal = pl.when(COLD).then(category().replace_strict(exact, default=None)).otherwise(category())
    shear = pl.coalesce("shear_category", pl.when(~COLD).then(DEFAULT_SHEAR_CATEGORY))
    return [normal, pl.when(CLASSIFIED).then(shear)]


def phi() -> pl.Expr:
    """10.1.6 or 6.1.4. The user's may lower the standard's, but not raise it."""
    redundant, own = pl.col("redundant"), pl.col("fatigue_phi")
    beyond_table = pl.when(own.is_not_null() & pl.col("fatigue_conditions").is_not_null()).then(
        redundant.replace_strict(_GREATEST_PHI, default=None, return_dtype=pl.Float64)
    )
    reference = (redundant == "yes") & (pl.col("fatigue_conditions") == "3")
    cold = (
        pl.when(redundant == "no").then(own.clip(upper_bound=_COLD_FORMED_PHI))
        .otherwise(pl.coalesce(own, pl.when(reference).then(1.0)))
    )  # fmt: skip
    return (
        pl.when(COLD).then(cold).otherwise(pl.min_horizontal(own, pl.coalesce(tabulated_phi(), beyond_table)))
    )


def thickness() -> pl.Expr:
    """tp, or 0 where the detail is known to have no transverse weld."""
    unwelded = _is([*details.NOT_TRANSVERSE, "I", "II"]) | (SHAPE == shapes.ROD) & _DETAIL.is_null()
    return pl.when(unwelded).then(0.0).otherwise(_PLATE)


def truss_factor() -> pl.Expr:
    circular, rectangular = (
        pl.col("truss_joint").replace_strict(
            {k: v[side] for k, v in details.TRUSS_FACTORS.items()}, default=1.0
        )
        for side in (0, 1)
    )
    return pl.when(SHAPE == shapes.CHS).then(circular).otherwise(rectangular).fill_null(1.0)


def uses_principal_stress() -> pl.Expr:
    stiffened = (pl.col("stiffener_spacing") > 0) | (pl.col("bearing_stiffeners") != "none")
    return (~COLD & (_is([details.STIFFENER]) | stiffened)).fill_null(False)


def is_eccentric() -> pl.Expr:
    """Its ends take axial force off the centroid, and nothing has been allowed for that."""
    usually = SHAPE.is_in([shapes.CHANNEL, *shapes.ONE_FLANGE])
    eccentric = (~pl.col("end_connection").is_in(["concentric", "flanges"])).fill_null(usually)
    return eccentric & pl.col("stress_factor").is_null()


def uncovered() -> pl.Expr:
    """The rule that leaves a candidate not covered whatever its forces, or 0."""
    other_shape = (
        _is(details.OPEN_WELDED) & _HOLLOW
        | (_is(details.HOLLOW_WELDED) | pl.col("truss_joint").is_not_null()) & ~_HOLLOW
        | _is(details.FOR_CHS) & (SHAPE != shapes.CHS)
        | _is(details.FOR_RHS) & (SHAPE != shapes.RHS)
    )
    uneven = pl.any_horizontal(pl.col("web_hole_depth", "pin_plate", "first_floor").is_not_null())
    return (
        pl.when(uneven | VARIES | SHAPE.is_in(shapes.SPACED)).then(n.NO_STRESSES)
        .when(~CLASSIFIED).then(0)
        .when(asked_category().is_in(list(map(float, LOG_A))) != COLD).then(n.OTHER_STANDARD)
        .when(other_shape).then(n.OTHER_SHAPE)
        .when(phi().is_null()).then(n.NO_PHI)
        .otherwise(0)
    )  # fmt: skip
