"""The load cases that each connection is designed for: those given, and those raised to the minimum."""

import math

import polars as pl

from steelsieve.catalog import Catalogue, shapes
from steelsieve.checks.capacities import capacities_at
from steelsieve.checks.connections import sections, seismic
from steelsieve.checks.connections.models import ECCENTRIC_AS_MOMENT, GROUPS, MODELS, RIGID, SIMPLE, is_
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.nzs3404.connections import minimum
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.loads.connections.cells import Cells

# Each action: its column, and the member's capacity for it.
ACTIONS = {
    "V": ("shear", "Vvy"),
    "H": ("lateral_shear", "Vvx"),
    "N": ("tension", "Ns"),
    "M": ("moment", "Msx"),
    "My": ("minor_moment", "Msy"),
    "Mz": ("torsion", "Tu"),
}
# An action that a type does not carry is neglected only if small for both the connection and the member.
NEGLIGIBLE = 0.01  # of the connection's greatest force, and of the member's design capacity
NEGLIGIBLE_TORSION = 0.05  # of the member's capacity, as for members
NEGLIGIBLE_FORCE = 100.0  # N, however light the connection's load
NEGLIGIBLE_ARM = 100.0  # mm, at which a negligible force gives a negligible moment
SIGNIFICANT_AXIAL = 0.05  # 8.1.4
SLIGHT_SHEAR = 0.1  # of the axial force: a strut's own weight does not make it a beam
_ROUNDING = 1e-3  # N or N·mm
c = pl.col


def given_loads(rows: pl.DataFrame) -> pl.DataFrame:
    """A row for each case of the connections whose actions are in their own table."""
    values = {symbol: c(column).fill_null(0.0) for symbol, (column, _) in ACTIONS.items()}
    values["N"] -= c("compression").fill_null(0.0)
    service = c("limit_state").eq_missing("sls")
    return rows.filter(c("member_index").is_null()).select(
        "number", "case", **values, service=service, earthquake=False, unmarked=~service
    )


def add_least_capacities(cells: Cells, catalogue: Catalogue) -> None:
    """The design capacities, `least_…`, of the member that sets the minimum actions; 0 if none does."""
    waived = c("minimum_for").str.to_lowercase().is_in(["none", "no"]).fill_null(False)
    cells.frame = cells.frame.with_columns(
        no_minimum=waived, minimum_for=pl.when(~waived).then("minimum_for")
    )
    named = sections.rows_named(cells, catalogue, "minimum_for", "grade")
    # The minimum actions of 12.9.2 are those of the member itself.
    own = pl.when(c("category").is_not_null() | c("shaken")).then("beam_row")
    rows = cells.frame.select(pl.coalesce(own, named, "beam_row")).to_series()
    frame = cells.frame.hstack(sections.properties(catalogue, rows, "least"))
    applies = ~c("no_minimum") & (c("least_form") != r.SHEET) & ~is_("purlin-cleat")
    frame = frame.with_columns(c(f"least_{name}") * PHI * applies for name in ("Vvy", "Msx", "Nt", "Ns"))
    struts = frame.filter(
        c("effective_length") > 0,
        c("least_Ns") > 0,
        is_("splice", "brace-gusset", "pin", "base-plate", *GROUPS, *SIMPLE),
    )
    strut = pl.Series("least_Nc", frame["least_Ns"])
    if struts.height:
        length, blank = c("effective_length"), pl.lit(None, pl.Float64)
        queries = struts.select(
            row="least_row", lex=length, ley=length, leb=blank, alpha_m=blank, grade_given=True
        )
        found = capacities_at(catalogue, queries).select(1e3 * pl.min_horizontal("phi_ncx_kn", "phi_ncy_kn"))
        strut = strut.clone().scatter(struts["number"], found.to_series().fill_null(struts["least_Ns"]))
    cells.frame = frame.with_columns(strut)


def _carries(symbol: str) -> pl.Expr:
    return is_(*(name for name, model in MODELS.items() if symbol in model.actions.split()))


def _negligible_force() -> pl.Expr:
    """A moment counts as the force in a flange."""
    forces = [c(symbol).abs() * _carries(symbol) for symbol in ("V", "H", "N")]
    flange = pl.when(_carries("M") & (c("beam_d") > 0)).then(c("M").abs() / c("beam_d"))
    return (NEGLIGIBLE * pl.max_horizontal(*forces, flange).max().over("number")).clip(NEGLIGIBLE_FORCE)


def design_loads(connections: pl.DataFrame, loads: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The loads to check, and for each connection the facts about them that its notes need."""
    wanted = c("^(least|beam)_.*$")
    about = connections.select(
        "number", "model", "bolt_category", "torsion_ignored", "eccentricity", wanted, *seismic.ABOUT
    )
    loads = loads.cast({"number": about["number"].dtype}).join(about, on="number")
    friction = c("bolt_category").eq_missing("8.8/TF")
    loads = loads.filter(friction | ~c("service")).with_columns(
        pl.when(c(symbol).abs() > _ROUNDING).then(symbol).otherwise(0.0).alias(symbol) for symbol in ACTIONS
    )
    loads = loads.with_columns(c(*ACTIONS).name.prefix("given_"))
    loads = seismic.with_factors(loads, list(ACTIONS)).with_columns(negligible=_negligible_force())
    # The shear's moment is taken to add, whichever side it is on.
    added = (c("V") * c("eccentricity").fill_null(0.0)).abs() * is_(*ECCENTRIC_AS_MOMENT)
    loads = loads.with_columns(M=_at_least("M", c("M").abs() + added))
    flags = {}
    for symbol, (_, capacity) in ACTIONS.items():
        carried = _carries(symbol)
        share = NEGLIGIBLE_TORSION if symbol == "Mz" else NEGLIGIBLE
        small = c("negligible") * (NEGLIGIBLE_ARM if symbol.startswith("M") else 1.0)
        large = c(f"given_{symbol}").abs() > pl.min_horizontal(small, share * PHI * c(f"beam_{capacity}"))
        if symbol == "Mz":
            large &= ~c("torsion_ignored")
        flags[f"uncarried_{symbol}"] = (~carried & large).any()
        flags[f"neglected_{symbol}"] = (~carried & ~large & (c(f"given_{symbol}") != 0)).any()
        loads = loads.with_columns(pl.when(carried).then(symbol).otherwise(0.0).alias(symbol))
    ultimate = ~c("service")
    facts = loads.group_by("number").agg(
        **flags,
        **{f"has_{symbol}": (c(symbol) != 0).any() for symbol in ACTIONS},
        pulled=(c("N") > 0).any(),
        pushed=(c("N") < 0).any(),
        has_ultimate=ultimate.any(),
        has_service=c("service").any(),
        earthquake=c("earthquake").any(),
    )
    loads = loads.with_columns(
        ultimate=ultimate,
        service=c("service") | (friction & ~c("service").any().over("number")),
        raised=False,
        yielded=False,
    )
    raised = _raised(loads.filter("ultimate")).with_columns(service=False, raised=True)
    columns = (
        "number",
        "case",
        *ACTIONS,
        *(f"given_{symbol}" for symbol in ACTIONS),
        "ultimate",
        "service",
        "raised",
        "yielded",
    )
    yielded = seismic.yielded_loads(loads.filter("ultimate"), _bent()).with_columns(service=False)
    loads = pl.concat([loads, raised.select(loads.columns), yielded.select(loads.columns)])
    opposed = c("V") * c("eccentricity") * c("Mz") < 0  # a torsion adds too, whatever its sign
    loads = loads.with_columns(Mz=pl.when(opposed).then(-c("Mz")).otherwise("Mz"))
    # A row of anchors is in tension once the load passes the middle of a flange.
    depth = c("beam_d") * pl.when(c("beam_form") == r.CIRCULAR).then(math.pi / 4).otherwise(1.0)
    lifts = loads.group_by("number").agg(
        lifts=(c("M").abs() + c("N") * (depth - c("beam_tf")) / 2 > 0).any(), has_yielded=c("yielded").any()
    )
    return loads.select(columns), facts.join(lifts, on="number")


def _at_least(symbol: str, least: pl.Expr) -> pl.Expr:
    size = pl.max_horizontal(c(symbol).abs(), least)
    return pl.when(c(symbol) < 0).then(-size).otherwise(size)


def _bent() -> pl.Expr:
    return (c("M").abs() > NEGLIGIBLE * c("least_Msx")).any().over("number")


def _raised(loads: pl.DataFrame) -> pl.DataFrame:
    """9.1.4: a copy of each case with one action raised, or for a splice both. The case itself stays."""

    def anywhere(condition: pl.Expr) -> pl.Expr:
        return condition.any().over("number")

    bent = _bent()
    sheared, axial = anywhere(c("V") != 0), anywhere(c("N") != 0)
    most_V, most_N = (c(symbol).abs().max().over("number") for symbol in "VN")
    strut = (most_N > SIGNIFICANT_AXIAL * c("least_Ns")) | (~bent & (most_V < SLIGHT_SHEAR * most_N))
    group, splice, base = is_(*GROUPS), is_("splice"), is_("base-plate")
    simple = is_(*SIMPLE) | (group & ~bent & (sheared | ~axial)) | (is_("pin") & sheared & ~strut)
    rigid = is_(*RIGID) | ((group | base) & bent)
    tie = is_("brace-gusset") | base | (is_("pin") & ~sheared)
    tie |= strut & (is_("pin") | splice | (group & ~bent) | (is_(*SIMPLE) & (most_N > most_V)))

    moment = rigid * minimum.RIGID_MOMENT + (splice & (bent | ~(sheared | axial))) * minimum.SPLICE_MOMENT
    share = pl.when(anywhere(c("earthquake"))).then(minimum.EARTHQUAKE_AXIAL).otherwise(minimum.AXIAL)
    pull = pl.when(c("least_shape") == shapes.ROD).then(minimum.THREADED_ROD).otherwise(share) * c("least_Nt")
    push = share * pl.when(anywhere(c("earthquake"))).then("least_Ns").otherwise("least_Nc")
    N = (
        pl.when(tie & ((c("N") < 0) | (base & ~axial)))
        .then(pl.min_horizontal("N", -push))
        .when(tie & ~base & ((c("N") > 0) | ~axial))  # a column is not sized by its uplift (C9.1.4)
        .then(pl.max_horizontal("N", pull))
        .otherwise("N")
    )
    # 12.9.2.1 gives the least shear to every connection that is there to carry any.
    simple |= anywhere(c("earthquake")) & (rigid | ((splice | base) & sheared))
    of_moment, of_shear = seismic.column_splice_shares(strut)
    reduced = (1.0 - c("N").abs() / c("least_Ns")).fill_nan(0.0).clip(0.0)
    loads = loads.with_columns(
        column_V=_at_least("V", of_shear * c("least_Vvy")),
        column_M=_at_least("M", of_moment * reduced * c("least_Msx")),
        V_=_at_least("V", simple * minimum.SIMPLE_SHEAR * c("least_Vvy")),
        M_=_at_least("M", moment * c("least_Msx")),
        N_=N,
    )
    return pl.concat(
        [
            loads.filter((c("column_V") != c("V")) | (c("column_M") != c("M"))).with_columns(
                V="column_V", M="column_M"
            ),
            loads.filter(c("V_") != c("V")).with_columns(V="V_"),
            loads.filter(c("M_") != c("M"), ~splice).with_columns(M="M_"),
            loads.filter((c("N_") != c("N")) | (splice & (c("M_") != c("M")))).with_columns(
                N="N_", M=pl.when(splice).then("M_").otherwise("M")
            ),
        ]
    )
