"""Each member's section, and its section capacities at probable strength."""

import re

import polars as pl

from steelsieve.catalog import Catalogue, UnknownName
from steelsieve.catalog.capacities import with_capacities
from steelsieve.catalog.grades import OWN_STEEL
from steelsieve.catalog.names import name_key
from steelsieve.catalog.user_steel import UNSTATED
from steelsieve.kernels.nzs3404.constants import E
from steelsieve.loads.assessment.cells import Items

_GEOMETRY = (
    "shape component_shape flame_cut cold_formed d b b1 tf tw r b2 tf2 webs components Ag tension_area "
    "Ix Iy In Ip Zx Zy Sx Sy rx ry r_single J Iw C x0 y0 xL yT theta c_long c_short beta_x Icy_share"
).split()
_CAPACITIES = (
    "kf alpha_b Zex Zey_toes Zey_web Vvy Vvx Tu alternative_x alternative_y alternative_n "
    "full_restraint_length full_restraint_gain out_of_scope"
).split()
# British names are also written `UB 305x165x40` and `305x165 UB 40`.
_BRITISH_ORDERS = [
    re.compile(r"(?P<family>ub|uc|rsj|rsc)(?P<size>\d+x\d+)x(?P<mass>\d+)"),
    re.compile(r"(?P<size>\d+x\d+)(?P<family>ub|uc|rsj|rsc)(?P<mass>\d+)"),
]
c = pl.col


def _row(catalogue: Catalogue, name: str) -> int:
    try:
        return catalogue.named(name)
    except UnknownName:
        for match in filter(None, (order.fullmatch(name_key(name)) for order in _BRITISH_ORDERS)):
            return catalogue.named(match.expand(r"\g<size>x\g<mass>\g<family>"))
        raise


def add_geometry(members: Items, catalogue: Catalogue) -> None:
    """Add the section's dimensions and properties, and any steel that the user's catalogue gives it."""
    rows = {}
    for name in members.frame["section"].drop_nulls().unique(maintain_order=True):
        try:
            rows[name] = _row(catalogue, name)
        except UnknownName as error:
            members.reject("section", c("section") == name, error.problem, error.remedy)
    row = members.frame["section"].replace_strict(rows, default=None, return_dtype=pl.Int64)
    users, own = c("status") == "user", c("product") == OWN_STEEL
    stated = users & own & (c("fy") != UNSTATED)
    found = catalogue.frame.select(
        "section",
        *_GEOMETRY,
        own_fy=pl.when(stated).then("fy"),
        own_fu=pl.when(stated).then("fu"),
        own_grade=pl.when(users & ~own).then("grade"),
    ).select(pl.all().gather(row))
    renamed = members.frame.rename({"fy": "given_fy", "fu": "given_fu"})
    members.frame = renamed.drop("section").hstack(found).with_columns(row=row)


def with_section_capacities(members: pl.DataFrame) -> pl.DataFrame:
    """Iron takes the slenderness of a steel that yields at the same strain, and only its elastic modulus."""
    equivalent = c("fy_compression") * E / c("E")
    members = members.with_columns(
        **{f"as_{name}": pl.when("iron").then(equivalent).otherwise(name) for name in ("fy", "fyw")}
    )
    keys = ["row", "as_fy", "as_fyw"]
    distinct = members.unique(keys).select(
        *keys,
        *_GEOMETRY,
        fy="as_fy",
        fyw="as_fyw",
        fu="as_fy",
        grade=pl.lit(""),
        remark=pl.lit(None, pl.String),
    )
    found = with_capacities(distinct).select(*keys, *_CAPACITIES)
    members = members.join(found, on=keys, how="left", maintain_order="left")
    solid, steel = c("encased") == "yes", ~c("iron")

    def modulus(effective: pl.Expr, elastic: str) -> pl.Expr:
        return pl.when(steel).then(effective).otherwise(pl.min_horizontal(effective, elastic))

    return members.with_columns(
        c("Vvy", "Vvx", "Tu") * c("fy") / c("as_fy"),
        c("alternative_x", "alternative_y") & steel,
        Zex=modulus(c("Zex"), "Zx"),
        Zey=modulus(pl.min_horizontal("Zey_toes", "Zey_web"), "Zy"),
        Msy_toes=modulus(c("Zey_toes"), "Zy") * c("fy"),
        Msy_web=modulus(c("Zey_web"), "Zy") * c("fy"),
        kf=pl.when(solid).then(1.0).otherwise("kf"),
        alpha_b=pl.when(~steel)
        .then(1.0)
        .when(solid & (c("role") == "column"))
        .then(0.0)
        .otherwise("alpha_b"),
        fy_axial="fy_compression",
    ).with_columns(Ns=c("kf") * c("tension_area") * c("fy_axial"))
