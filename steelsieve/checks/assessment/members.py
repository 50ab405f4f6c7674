"""Makes the members' records, with a default for each blank, and checks their demands."""

from itertools import pairwise
from math import inf

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.assessment.running import as_frame, as_records, is_yes, numbered, run
from steelsieve.checks.detailed.screening import FORMS
from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.demands import check_demands
from steelsieve.kernels.nzs3404.detailed import connections
from steelsieve.loads.assessment import fields
from steelsieve.loads.assessment.cells import Items
from steelsieve.loads.restraint_text import CONTINUOUS, EVERY, NONE

_BRACE_SHAPES = [shapes.ANGLE, shapes.DOUBLE_ANGLE, *shapes.BARS]
_TENSION_SYSTEMS = ["cbf-tension", "roof"]
c = pl.col
TENSION_ONLY = (c("role") == "brace") & (is_yes("tension_only") | c("system").is_in(_TENSION_SYSTEMS))


def add_roles(members: Items) -> None:
    """The role, the encasement and the ends, which other defaults depend on."""
    role = pl.when(c("shape").is_in(_BRACE_SHAPES)).then(pl.lit("brace")).otherwise(pl.lit("beam"))
    members.frame = members.frame.with_columns(
        role_given=c("role").is_not_null(), role=c("role").fill_null(role)
    )
    problem, remedy = "Part C6 encases only beams and columns.", "Leave it blank."
    members.reject("encased", (c("encased") != "no") & c("role").is_in(["brace", "link"]), problem, remedy)
    members.reject(
        "encased",
        (c("encased") == "stepped") & (c("role") == "beam"),
        "only a column is stepped.",
        "Use yes.",
    )
    members.reject(
        "encased",
        (c("encased") == "yes") & c("shape").is_in([shapes.CHS, shapes.RHS, shapes.BOX]),
        "concrete does not stop a hollow section's walls from buckling inwards.",
        "Use no.",
    )
    brace = c("role") == "brace"
    for name, given in (("tension_only", is_yes("tension_only")), ("end_capacity", c("end_capacity") > 0)):
        members.reject(name, given & ~brace, "this is not a brace.", "Give the role brace.")
    for name, remedy in (
        ("gravity_compression", "Include it in compression_kn, or give the role column."),
        ("gravity_moment", "Include it in mx_knm or my_knm, or give the role beam."),
    ):
        members.reject(name, brace & (c(name) > 0), "a brace takes no gravity load of its own.", remedy)
    members.reject(
        "role",
        c("storey").is_not_null() & ~c("role_given"),
        "a member of a storey needs a role.",
        "Give beam, column, brace or link.",
    )
    holes = (c("bolt_hole_count") > 0) & (c("bolt_hole_diameter").fill_null(0) == 0)
    members.reject("bolt_hole_diameter", holes, "the holes have no diameter.", "Give it.")
    laced = (c("encased") == "yes") & c("shape").is_in(shapes.SPACED) & (c("role") == "column")
    form = c("shape").replace_strict(FORMS, default=None, return_dtype=pl.Int64)
    members.frame = members.frame.with_columns(
        form=form, encased=pl.when(laced).then(pl.lit("stepped")).otherwise(c("encased").fill_null("no"))
    ).with_columns(connection=numbered("end_connection", fields.END_CONNECTIONS, 1))
    for form_number, connection in members.frame.select("form", "connection").drop_nulls().unique().rows():
        if not connections.suits(connection, form_number):
            where = (c("form") == form_number) & (c("connection") == connection)
            members.reject(
                "end_connection", where, "{value} does not suit this shape.", "See the manual's braces."
            )
    usual = {number: connections.usual_connection(number) for number in FORMS.values()}
    members.frame = members.frame.with_columns(
        c("connection").fill_null(c("form").replace_strict(usual, default=None, return_dtype=pl.Int64))
    )


def _longest_gap(restraints: str | None, length: float) -> float:
    """Between the restraints of one flange, or inf if one is off the member."""
    words = [word for word in (restraints or NONE).split() if word != NONE]
    if CONTINUOUS in words:
        return 0.0
    places = sorted(float(word[:-1]) for word in words if not word.startswith(EVERY))
    if places and places[-1] > length + 1.0:
        return inf
    spacings = [float(word[1:-1]) for word in words if word.startswith(EVERY)]
    return min([max(end - start for start, end in pairwise([0.0, *places, length])), *spacings])


def add_segments(members: Items) -> None:
    """The longest length over which either flange is free, as an earthquake compresses each in turn."""
    for flange in ("top", "bottom"):
        name = f"{flange}_restraints"
        listed = members.frame.select(name, "length").drop_nulls().unique()
        gaps = listed.with_columns(
            gap=pl.Series([_longest_gap(*row) for row in listed.rows()], dtype=pl.Float64)
        )
        members.frame = (
            members.frame.join(gaps, on=[name, "length"], how="left", maintain_order="left")
            .with_columns(c("gap").fill_null(c("length")).alias(f"{flange}_gap"))
            .drop("gap")
        )
        members.reject(
            name, c(f"{flange}_gap") == inf, "{value} lies beyond the member's end.", "Check the unit."
        )
    cantilever, gap = c("ends").str.contains("u").fill_null(False), pl.max_horizontal("top_gap", "bottom_gap")
    partial = pl.concat_str("top_restraints", "bottom_restraints", ignore_nulls=True).str.contains("P")
    slab = is_yes("slab") & (c("role") == "beam") & ~cantilever
    members.frame = members.frame.with_columns(
        cantilever=cantilever,
        segment=pl.when(slab).then(0.0).when(cantilever & (gap > 0)).then("length").otherwise(gap),
        one_segment=(c("top_gap") == c("length")) & (c("bottom_gap") == c("length")),
        partial_ends=pl.when(partial).then(2).otherwise(c("ends").fill_null("pp").str.count_matches("p")),
    )


def with_slack_braces(members: pl.DataFrame, demands: pl.DataFrame) -> pl.DataFrame:
    """A linear analysis shares the force of a crossed pair, which its tension-only half takes alone."""
    slack = c("member").is_in(members.filter(TENSION_ONLY)["member"].implode())
    return demands.with_columns(
        tension=pl.max_horizontal("tension", pl.when(slack).then(2.0 * c("compression"))),
        compression=pl.when(slack).then(0.0).otherwise("compression"),
        slackens=slack & (c("compression") > 0),
    )


def with_axial_demands(members: pl.DataFrame, demands: pl.DataFrame) -> pl.DataFrame:
    """A possible column with no gravity load takes its greatest compression for it."""
    most = demands.group_by("member").agg(
        c("compression", "tension", "Mx", "My", "Vy", "Vx", "torque", "rotation", "deformation", "slackens")
        .max()
        .name.prefix("max_")
    )
    maybe_column = (c("role") == "column") | ~c("role_given")
    inferred = pl.when(maybe_column & (c("max_compression") > 0)).then("max_compression")
    return (
        members.join(most, on="member", how="left", maintain_order="left")
        .with_columns(gravity=pl.coalesce("gravity_compression", inferred))
        .with_columns(most_compression=pl.max_horizontal("gravity", "max_compression", 0.0))
        .with_columns(most_axial=pl.max_horizontal("most_compression", "max_tension"))
    )


def member_records(members: pl.DataFrame) -> np.ndarray:
    minor = c("axis").eq_missing("y")
    beta_m = c("beta_m").fill_null(pl.when(c("role") == "link").then(1.0).otherwise(-1.0))
    holes = pl.max_horizontal(c("bolt_hole_count") * c("bolt_hole_diameter"), "joint_holes", 0.0)
    inputs = members.with_columns(
        c("alpha_m").fill_null(1.0),
        c("gusset").fill_null(connections.USUAL_GUSSET),
        role=numbered("role", fields.ROLES),
        encasement=numbered("encased", fields.ENCASEMENTS),
        best_category=c("category").fill_null(1),
        fy_nominal="fy_overstrength",
        beta_mx=pl.when(minor).then(-1.0).otherwise(beta_m),
        beta_my=pl.when(minor).then(beta_m).otherwise(-1.0),
        hole_area=holes * c("components") * pl.max_horizontal("tf", "tf2", "tw"),
        end_capacity=pl.min_horizontal("end_capacity", "joint_capacity"),
        minor=minor,
        top_loaded=(c("load_height") == "top").fill_null(c("role") == "beam"),
        single_bolt=(c("end_bolts") == 1) | (c("joint_fasteners") == 1),
        tension_only=TENSION_ONLY,
        fixed_base=c("base") == "fixed",
    )
    return as_records(inputs, k.MEMBER, k.MEMBER_INPUTS)


def check_all(members: pl.DataFrame, records: np.ndarray, demands: pl.DataFrame) -> pl.DataFrame:
    """The demands of these members, each with its member's `index`, `utilisation` and `check`."""
    standing = members.select(
        "member", "index", standing=pl.when(c("role") != "brace").then("gravity_compression")
    )
    # A case that gives no axial force still has the gravity load.
    no_axial = (c("compression") == 0) & (c("tension") == 0)
    demands = demands.join(standing, on="member", maintain_order="left").with_columns(
        compression=pl.when(no_axial).then(c("standing").fill_null(0.0)).otherwise("compression")
    )
    found = demand_records(demands)
    run(check_demands, records, found)
    return demands.hstack(as_frame(found, [("utilisation", "f8"), ("check", "i8")])).with_columns(
        c("utilisation").fill_null(inf)
    )


def demand_records(demands: pl.DataFrame) -> np.ndarray:
    inputs = [("member", "i8"), *((name, "f8") for name in k.ACTIONS)]
    return as_records(demands.with_columns(member="index"), k.DEMAND, inputs)
