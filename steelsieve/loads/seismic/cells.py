"""Members' seismic cells: their defaults, the faults between them, and their place in PROFILE records."""

import numpy as np
import polars as pl

from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.loads.members import Members
from steelsieve.loads.seismic.inputs import LINK_SUPPORTS, ROLES, SYSTEMS, VAGUE_SYSTEMS

c = pl.col


def with_defaults(frame: pl.DataFrame) -> pl.DataFrame:
    ties, braced = c("tension_only").eq_missing("yes"), c("system").str.contains("bf")
    role = pl.coalesce(
        pl.when((c("role") == "beam") & braced).then(pl.lit("collector")),
        "role",
        pl.when(ties & (c("system").is_not_null() | c("category").is_not_null())).then(pl.lit("brace")),
        pl.when("is_column").then(pl.lit("column")),
    )
    slack = ties & c("system").is_in(["cbf", "cbf-x"])
    return frame.with_columns(
        given_role="role",
        given_system="system",
        role=role,
        system=pl.when(slack).then(pl.lit("cbf-tension")).otherwise(c("system").replace(VAGUE_SYSTEMS)),
    )


def check_cells(members: Members, jointed: pl.Series) -> None:
    def reject(column: str, where: pl.Expr, problem: str, remedy: str) -> None:
        members.reject(column, where, lambda member: (f"{member['member']} {problem}.", remedy))

    system, role, ties = c("system"), c("role"), c("tension_only").eq_missing("yes")
    foreign = ((role == "link") & ~system.str.starts_with("ebf")) | (
        role.is_in(["brace", "collector"]) & (system == "mrf")
    )
    reject("role", foreign, "has a role that its system does not have", "Correct its role or its system.")
    reject(
        "system",
        ties & system.is_in(["cbf-v", "ebf-v", "ebf-d"]),
        "is tension-only, which this system does not allow (12.12.6.6)",
        "Use cbf-tension, or clear tension_only.",
    )
    reject(
        "system",
        ~ties & (system == "cbf-tension") & (role == "brace"),
        "is a brace of a tension-braced frame",
        "Give it tension_only = yes.",
    )
    alone = c("shear_share").is_not_null() & system.is_null()
    reject("shear_share", alone, "has a share of the base shear, but no system", "Give its system.")
    unknown = pl.lit(jointed) & (role.is_null() | system.is_null() | (system == "associated"))
    reject(
        "system", unknown, "is in the joints table", "Give its role, and a system that resists earthquake."
    )
    both = pl.lit(jointed) & c("overstrength").is_not_null()
    reject("overstrength", both, "has both a factor of its own and joints", "Keep one of the two.")


def read_profiles(frame: pl.DataFrame) -> np.ndarray:
    def coded(name: str, words: tuple[str, ...]) -> pl.Expr:
        return c(name).replace_strict(words, range(1, len(words) + 1), default=0)

    support = coded("link_support", LINK_SUPPORTS) - 1
    assumed = pl.when(c("system").eq_missing("ebf-v")).then(r.IN_BEAM).otherwise(r.AT_WEB)
    fields = frame.select(
        category=c("category").cast(pl.Int64).fill_null(0),
        role=coded("role", ROLES),
        system=coded("system", SYSTEMS),
        link_support=pl.when(support >= 0).then(support).otherwise(assumed),
        storeys=c("storeys").fill_null(0),
        length="run_length",
        clear_length="run_length",
        rotation=c("rotation").fill_null(np.nan),
        end_holes=(c("bolt_hole_count") * c("bolt_hole_diameter")).fill_null(0.0),
        flange_holes=(c("flange_hole_count") * c("bolt_hole_diameter")).fill_null(0.0),
        cs_given=c("cs").fill_null(1.0),
        local_steel=c("local_steel").eq_missing("yes"),
        composite=c("composite_link").ne_missing("no"),
        tension_only=c("tension_only").eq_missing("yes"),
        minor_system=c("system").str.contains("bf").fill_null(False),
    )
    profiles = np.zeros(frame.height, r.PROFILE)
    for column in fields:
        profiles[column.name] = column.to_numpy()
    profiles["shear_factor"] = 1.0
    return profiles
