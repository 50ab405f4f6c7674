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
_THIN_ATTACHMENT = 12.0  # mm, up to which details 35 to 37 may have theirs
_GREATEST_PHI = {"yes": 0.85, "no": 0.8}  # where 10.1.6 leaves it to the user
_COLD_FORMED_PHI = 0.7  # on a load path that is not redundant, 6.1.4
_DETAIL, _HOLLOW = pl.col("fatigue_detail"), SHAPE.is_in([shapes.CHS, shapes.RHS])
_PLATE = pl.max_horizontal("thickest", "attached_plate")
_HOLED = pl.sum_horizontal("bolt_hole_count", "flange_hole_count") > 0
# Whether the member has each kind of transverse stiffener, by the column of its thickness.
_STIFFENERS = {
    "stiffener_thickness": (pl.col("stiffener_spacing") > 0).fill_null(False),
    "bearing_stiffener_thickness": (pl.col("bearing_stiffeners") != "none").fill_null(False),
}
_STIFFENED = pl.any_horizontal(_STIFFENERS.values())


def _is(names: list[str]) -> pl.Expr:
    return _DETAIL.is_in(names).fill_null(False)


def asked_category() -> pl.Expr:
    lowest = {name: float(each[0]) for name, each in details.CATEGORIES.items()}
    return pl.coalesce(
        "detail_category", _DETAIL.replace_strict(lowest, default=None, return_dtype=pl.Float64)
    )


def _allowed_hot_rolled() -> list[pl.Expr]:
    """The greatest category that each feature of the member allows. Null where it lacks the feature."""
    of_stiffener = details.CATEGORIES[details.STIFFENER]
    # A stiffener's thickness, if left blank, is chosen by the web checks and may be any.
    thin_stiffeners = pl.all_horizontal(
        ~present | (pl.col(name) <= _THIN_ATTACHMENT).fill_null(False)
        for name, present in _STIFFENERS.items()
    )
    features = (
        (SHAPE == shapes.ROD, details.NUMBERED[42][0]),
        (SHAPE.is_in([shapes.WELDED_I, shapes.MONO_I, shapes.BOX]), details.NUMBERED[8][0]),
        (_HOLED | SHAPE.is_in(shapes.DOUBLES), details.NUMBERED[4][0]),
        (_HOLLOW & ~_is([details.SEAMLESS]), details.NUMBERED[43][0]),
        (_STIFFENED, of_stiffener[-1]),
        (~thin_stiffeners, of_stiffener[0]),
        (pl.col("longitudinal_stiffeners").is_in(["1", "2"]), details.NUMBERED[32][0]),
    )
    return [pl.when(~COLD & present).then(greatest) for present, greatest in features]


def _allowed_cold_formed() -> list[pl.Expr]:
    lapped = SHAPE.is_in(shapes.ZEDS) & ((pl.col("start_lap") > 0) | (pl.col("end_lap") > 0))
    sheeted = pl.any_horizontal(pl.col("purlin_system", "r_factor", "screw_offset").is_not_null())
    screwed = sheeted | (pl.col("bridging") > 0) | (pl.col("fastened") == "yes")
    features = (
        (SHAPE.is_in([shapes.BACK_TO_BACK, shapes.TUBE]), "II"),
        (_HOLED | _STIFFENED | lapped | screwed, "III"),
        ((SHAPE == shapes.BACK_TO_BACK) & (pl.col("connector_spacing") > 0), "III"),
    )
    return [pl.when(COLD & present).then(details.COLD_FORMED[name]) for present, name in features]


def category() -> pl.Expr:
    """That asked for, unless the candidate's own thickness or make, or what is fixed to it, rules it out."""
    lowest = {name: float(each[0]) for name, each in details.CATEGORIES.items()}
    only_lowest = (
        _is(details.FOR_CHS + details.FOR_RHS) & (pl.col("thickest") < _THICK_WALL)
        | _is([details.COVER_PLATE]) & (_PLATE > THICK_PLATE)
        | _is(details.TRANSVERSE_ATTACHMENTS) & (pl.col("attached_plate") > _THIN_ATTACHMENT)
    )
    own = pl.when(only_lowest).then(_DETAIL.replace_strict(lowest, default=None, return_dtype=pl.Float64))
    allowed = (own, *_allowed_hot_rolled(), *_allowed_cold_formed())
    return pl.when(CLASSIFIED).then(pl.min_horizontal(asked_category(), *allowed))


def references() -> list[pl.Expr]:
    """frn and frs. Null where there is none."""
    exact = {float(each): cold_formed_reference(each) for each in LOG_A}
    normal = pl.when(COLD).then(category().replace_strict(exact, default=None)).otherwise(category())
    shear = pl.coalesce("shear_category", pl.when(~COLD).then(DEFAULT_SHEAR_CATEGORY))
    return [normal, pl.when(CLASSIFIED).then(shear)]


def phi() -> pl.Expr:
    """10.1.6 or 6.1.4. The user's may lower the standard's, but not raise it."""
    redundant, conditions, own = map(pl.col, ("redundant", "fatigue_conditions", "fatigue_phi"))
    at_best = redundant.fill_null("yes")  # which gives the greatest φ that a blank could stand for
    beyond_table = pl.when(conditions.is_not_null()).then(
        at_best.replace_strict(_GREATEST_PHI, return_dtype=pl.Float64)
    )
    capped = pl.min_horizontal(own, pl.coalesce(tabulated_phi(at_best), beyond_table))
    cold = (
        pl.when(redundant == "no").then(own.clip(upper_bound=_COLD_FORMED_PHI))
        .when(conditions != "3").then(pl.when(own < 1.0).then(own))
        .otherwise(pl.coalesce(own, pl.when((redundant == "yes") & (conditions == "3")).then(1.0)))
    )  # fmt: skip
    return pl.when(COLD).then(cold).when(own.is_null()).then(tabulated_phi(redundant)).otherwise(capped)


def thickness() -> pl.Expr:
    """tp, or 0 where the member is known to have no transverse weld."""
    unwelded = _is([*details.NOT_TRANSVERSE, "I", "II"]) | (SHAPE == shapes.ROD) & _DETAIL.is_null()
    stiffeners = (pl.when(present).then(name) for name, present in _STIFFENERS.items())
    return pl.when(unwelded & ~_STIFFENED).then(0.0).otherwise(pl.max_horizontal(_PLATE, *stiffeners))


def truss_factor() -> pl.Expr:
    circular, rectangular = (
        pl.col("truss_joint").replace_strict(
            {k: v[side] for k, v in details.TRUSS_FACTORS.items()}, default=1.0
        )
        for side in (0, 1)
    )
    return pl.when(SHAPE == shapes.CHS).then(circular).otherwise(rectangular).fill_null(1.0)


def uses_principal_stress() -> pl.Expr:
    return ~COLD & (_is([details.STIFFENER]) | _STIFFENED)


def is_eccentric() -> pl.Expr:
    """Its ends take axial force off the centroid, and nothing has been allowed for that."""
    by_its_web = COLD & ~SHAPE.is_in([shapes.BACK_TO_BACK, shapes.TUBE]) & pl.col("kt").ne_missing(1.0)
    usually = SHAPE.is_in([shapes.CHANNEL, *shapes.ONE_FLANGE]) | by_its_web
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
