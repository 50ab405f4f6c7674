"""The actions and limits of NZS 3404 12.9, for connections to members that have a seismic category."""

from collections.abc import Callable
from typing import cast

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, shapes
from steelsieve.checks.connections.models import GROUPS, IN_SHEET, RIGID, SIMPLE, is_
from steelsieve.checks.job import Job
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic.beams import hinge_shear, mechanism_shear
from steelsieve.kernels.nzs3404.seismic.sections import least_net_area

ELASTIC_SP = 0.9  # 12.2.2.1, which 12.9.1.2.2(2) raises to 1
c = pl.col
DUCTILE, THIN = c("category") <= 3, is_(*IN_SHEET, "purlin-cleat") | (c("beam_form") == r.SHEET)
_OF_MEMBERS = {
    "its_derived": pl.Boolean,  # its forces hold the actions of capacity design
    "its_doubt": pl.Boolean,
    "its_associated": pl.Boolean,
    "its_tie": pl.Boolean,
    **dict.fromkeys(("its_cap", "its_gravity_shear", "its_gain", "its_span", "its_rib"), pl.Float64),
}


def with_capacity_design(job: Job) -> Job:
    """The building with the overstrength combinations of the sections that it names."""
    if "seismic" not in job.load_set.provisions or not job.load_set.provisions["seismic"].raises_actions:
        return job
    from steelsieve.checks.seismic import capacity
    from steelsieve.checks.seismic.records import profiles_of, seismic_of, standings_of
    from steelsieve.loads.seismic.categories import is_cbf
    from steelsieve.loads.seismic.profiles import places

    members, wanted = job.load_set.members, capacity.involved(job)
    keys = members.select("section", grade=pl.coalesce("grade", "section_grade"))
    if not wanted.any():
        return job
    # Only a frame's sections, and a brace's for its Cs, have a part in the actions.
    needed = wanted & ((standings_of(job)["frame"] >= 0) | is_cbf(profiles_of(job)["system"]))
    sized = members["given_row"].is_not_null().to_numpy()
    if (needed & ~sized).any():
        seismic_of(job).standings["unscaled"][places(job.load_set)[wanted]] = True
        return job
    distinct = keys.filter(wanted & sized).unique()
    named = [job.catalogue.named(*key) for key in distinct.iter_rows()]
    found = distinct.with_columns(row=pl.Series(named, dtype=pl.Int64))
    rows = keys.join(found, on=keys.columns, how="left", nulls_equal=True, maintain_order="left")["row"]
    return capacity.with_capacity_design(job, rows.fill_null(0).to_numpy(), for_connections=True)


def member_facts(job: Job | None) -> pl.DataFrame:
    """By member, its seismic cells under the names `its_…`, and what section 12 made of it."""
    names = ("role", "local_steel", "composite_link")
    schema = {**{f"its_{name}": pl.String for name in names}, "its_category": pl.Float64, **_OF_MEMBERS}
    if job is None or "seismic" not in job.load_set.provisions:
        return pl.DataFrame(schema=schema).clear(job.load_set.members.height if job else 1)
    from steelsieve.checks.seismic.records import profiles_of, standings_of
    from steelsieve.kernels.nzs3404.seismic.records import ASSOCIATED, ELASTIC
    from steelsieve.loads.seismic.profiles import DEFAULT

    p, s = profiles_of(job), standings_of(job)
    unsized = (s["frame"] >= 0) & (s["assumed_row"] < 0)
    faulty = s["unscaled"] | s["unlisted"] | s["in_pieces"] | s["lone_apex"] | s["idle"] | s["one_way"]
    found = {
        "its_category": np.where(s["source"] == DEFAULT, np.nan, p["category"]),
        # Joints alone give an elastic structure no capacity design.
        "its_derived": p["secondary"] & ((p["structure"] < ELASTIC) | (s["frame"] < 0)),
        "its_doubt": unsized | faulty | s["undesigned"] | s["stripped"],
        "its_associated": p["system"] == ASSOCIATED,
        "its_tie": p["tension_only"],
        "its_cap": np.where(s["structure_known"] & ~np.isnan(p["N_e"]), p["cap"], np.nan),
        "its_gravity_shear": p["V_g"],
        "its_gain": np.where(p["hinges"] > 0.0, p["gain"], np.nan),
        "its_span": p["clear_length"],
        "its_rib": s["rib"],
    }
    cells = job.load_set.members.select(c(names).name.prefix("its_"))
    return cells.hstack(pl.DataFrame({name: each.copy() for name, each in found.items()}, nan_to_null=True))


def add_member_factors(frame: pl.DataFrame, catalogue: Catalogue) -> pl.DataFrame:
    """Adds `yields`, for a connection that must develop its member, and what that member's steel brings."""
    link, derived = (
        c("role").eq_missing("link"),
        c("its_derived").fill_null(False) | c("overstrength").is_not_null(),
    )
    frame = frame.with_columns(
        derived=derived,
        yields=(DUCTILE & ~derived & ~THIN & ~is_(*SIMPLE, *GROUPS) & (c("beam_form") != r.ABSENT)).fill_null(
            False
        ),
        kind=link.cast(pl.Int64)
        * pl.when(c("composite_link").eq_missing("no")).then(o.LINK).otherwise(o.COMPOSITE_LINK),
        local=c("local_steel").eq_missing("yes") & ~c("beam_form").is_in([r.RECTANGULAR, r.CIRCULAR]),
    )
    keys = ["kind", "category", "beam_row", "local"]
    distinct, found = frame.filter("yields").select(keys).unique(), []
    if distinct.height:
        from steelsieve.checks.seismic.records import section_records

        sections = section_records(catalogue.frame)
        for kind, category, row, local in distinct.iter_rows():
            s, table = sections[row], (kind, int(category), sections[row].reference_fy, local)
            phi_oms = o.overstrength_factor(*table)
            net = least_net_area(int(category), s.reference_fy, phi_oms, max(s.fy, s.fyw), s.fu)
            found.append((phi_oms, o.listed_overstrength(*table) > 0.0, net))
    schema = {"phi_oms": pl.Float64, "listed": pl.Boolean, "least_net": pl.Float64}
    factors = distinct.hstack(pl.DataFrame(found, schema, orient="row"))
    frame = frame.join(factors, on=keys, how="left", maintain_order="left")
    rib = (pl.coalesce("rib", "its_rib") / c("beam_d")).fill_null(o.THICKEST_RIB)
    category, M_s, ratio = frame.select(c("category").fill_null(1).cast(pl.Int64), "beam_Msx", rib)
    panel = pl.Series(o.panel_moment(category.to_numpy(), M_s.to_numpy(), ratio.to_numpy()))
    mu = frame["ductility"].to_numpy()
    cap = pl.Series(o.action_cap(o.structure_category(mu), mu, np.nan), nan_to_null=True)
    return frame.with_columns(
        pl.when("yields").then(c("phi_oms", "listed")),
        least_net=pl.when(c("yields") & ~c("area_replaced").eq_missing("yes")).then("least_net"),
        panel=pl.when(c("yields") & is_(*RIGID)).then(panel / (c("beam_d") - c("beam_tf"))),
        cap=pl.coalesce(cap, "its_cap"),
    )


def joint_fields() -> dict[str, pl.Expr]:
    return {
        "member_category": pl.when(~THIN).then("category").fill_null(0),
        "hardening": (c("phi_oms") / PHI).fill_null(1.0),
        "least_net": c("least_net").fill_null(0.0),
        "replaced": c("yields") & c("area_replaced").eq_missing("yes"),
        "panel": c("panel").fill_null(0.0),
    }


# The columns of a connection that the two functions below read beside its loads.
ABOUT = (*"category role overstrength derived yields phi_oms cap span".split(), *_OF_MEMBERS)


def with_factors(loads: pl.DataFrame, actions: list[str]) -> pl.DataFrame:
    """With a category, any unmarked case holds earthquake. Those of category 4 are raised to Sp = 1."""
    loads = loads.with_columns(earthquake=c("earthquake") | (c("category").is_not_null() & c("unmarked")))
    elastic = (c("category").fill_null(4) == 4) & ~c("derived") & ~THIN
    factor = pl.when(elastic).then(1.0 / ELASTIC_SP).otherwise(c("overstrength").fill_null(1.0))
    return loads.with_columns(c(actions) * pl.when("earthquake").then(factor).otherwise(1.0))


def _on_columns(equation: Callable[..., object]) -> Callable[..., pl.Expr]:
    """An equation that is plain arithmetic serves for columns too."""
    return cast(Callable[..., pl.Expr], equation)


def _developed(nominal: pl.Expr, action: pl.Expr) -> pl.Expr:
    """φoms Ru, or what the cap of 12.9.1.2.2(4) leaves of it."""
    greatest = action.abs().filter(c("earthquake")).max().over("number")
    capped = pl.max_horizontal(c("cap") * greatest, o.CAPPED_CONNECTION * PHI * nominal)
    return pl.min_horizontal(
        c("phi_oms") * nominal, pl.when(c("cap").is_not_null() & (greatest > 0)).then(capped)
    )


def yielded_loads(loads: pl.DataFrame, bent: pl.Expr) -> pl.DataFrame:
    """12.9.1.2.2(1)(b): each earthquake case, with the action that yields the member at its overstrength."""
    link, brace = c("role").eq_missing("link"), c("role").eq_missing("brace")
    loads = loads.with_columns(flexural=is_(*RIGID) | (is_("splice", "base-plate") & (bent | link) & ~brace))
    loads = loads.filter(c("yields"), c("earthquake") | ~c("earthquake").any().over("number"))
    span, M_o = pl.coalesce("span", "its_span"), _developed(c("beam_Msx"), c("M"))
    swaying = _on_columns(mechanism_shear)(
        c("its_gain").fill_null(2.0), M_o / c("beam_Msx"), c("beam_Msx"), span
    )
    V_o = (c("its_gravity_shear").fill_null(c("V").abs()) + swaying).fill_null(
        _on_columns(hinge_shear)(c("beam_Vvy"))
    )
    V_link = _developed(c("beam_Vvy"), c("V"))
    V_o = pl.when(link).then(V_link).otherwise(pl.min_horizontal(V_o, c("phi_oms") * c("beam_Vvy")))
    M_o = pl.min_horizontal(M_o, pl.when(link).then(V_link * span / 2))

    def signed(symbol: str, size: pl.Expr) -> pl.Expr:
        return pl.when(c(symbol) < 0).then(-1.0).otherwise(1.0) * pl.max_horizontal(size, c(symbol).abs())

    axial = loads.filter(~c("flexural") & (is_("brace-gusset", "pin") | (is_("splice") & ~_is_column())))
    N_t = (
        pl.when(c("beam_shape") == shapes.ROD)
        .then("beam_Nt")
        .otherwise(c("beam_Ag") * pl.max_horizontal("beam_fy", "beam_fyw"))
    )
    N_c = pl.when(c("least_Nc") > 0).then(c("least_Nc") / PHI).otherwise("beam_Ns")
    pushes = ~c("its_tie").fill_null(~(c("N") < 0).any().over("number"))
    parts = [
        loads.filter("flexural").with_columns(M=signed("M", M_o), V=signed("V", V_o)),
        axial.with_columns(N=pl.max_horizontal("N", _developed(N_t, c("N")))),
        axial.filter(pushes).with_columns(N=pl.min_horizontal("N", -_developed(N_c, c("N")))),
    ]
    return pl.concat(parts).with_columns(yielded=True)


def _is_column() -> pl.Expr:
    return c("role").eq_missing("column")


def column_splice_shares(strut: pl.Expr) -> tuple[pl.Expr, pl.Expr]:
    """12.9.2.2: of φMr and of φVv. A column of category 3 may be in a system of category 1."""
    column = is_("splice") & c("earthquake") & (_is_column() | (c("role").is_null() & strut))
    ductile = DUCTILE.fill_null(False)
    return column * pl.when(ductile).then(0.5).otherwise(0.3), column * pl.when(ductile).then(0.25).otherwise(
        0.15
    )
