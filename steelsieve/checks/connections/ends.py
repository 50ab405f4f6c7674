"""The actions at the ends of a building's members, in every combination."""

from itertools import product

import numpy as np
import polars as pl

from steelsieve.checks.connections import member_features, seismic
from steelsieve.checks.job import Job
from steelsieve.kernels.diagrams.curve import POINT
from steelsieve.kernels.diagrams.end_points import find_end_points
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.loads.connections.cells import Cells
from steelsieve.loads.connections.fields import PER_CASE
from steelsieve.loads.wording import some_of
from steelsieve.tables import near_names

_ACTIONS = ("V", "H", "N", "M", "My", "Mz")
_SEISMIC_CELLS = ("category", "role", "local_steel", "composite_link")


def expand_ends(cells: Cells, job: Job | None) -> None:
    """Give a row that names a `member` its section, and make it a connection for each end."""
    named = pl.col("member").is_not_null()
    cells.frame = member_features.with_features(cells.frame, job)
    if job is None:
        remedy = "Add the results of `size` and the forces, or give `beam` and the actions in this table."
        cells.reject("member", named & pl.col("beam").is_null(), "there are no forces for {value}.", remedy)
        cells.frame = cells.frame.with_columns(
            member_index=pl.lit(None, pl.Int64),
            torsion_ignored=False,
            shaken=False,
            its_depth=pl.lit(None, pl.Float64),
            its_attachment=pl.lit(None, pl.String),
        )
        cells.frame = cells.frame.join(seismic.member_facts(None), how="cross", maintain_order="left")
        return
    members, records = job.load_set.members, job.load_set.records
    known = members.select(
        "member",
        member_index=pl.col("index").cast(pl.Int64),
        its_section="section",
        its_grade=pl.coalesce("grade", "section_grade"),
        its_length=pl.Series(records["le"].min(axis=1), nan_to_null=True),
        torsion_ignored=pl.col("torsion").eq_missing("ignore"),
        shaken=bool(job.load_set.loading.combinations["maybe_earthquake"].any()),
        its_start_depth="start_depth",
        its_end_depth="end_depth",
        its_attachment="end_connection",
    ).hstack(seismic.member_facts(job))
    supports = known.select(support="member", held_by="its_section", held_grade="its_grade")
    cells.frame = frame = cells.frame.join(known, on="member", how="left", maintain_order="left").join(
        supports, on="support", how="left", maintain_order="left"
    )
    cells.reject(
        "member",
        named & pl.col("member_index").is_null(),
        "there is no member {value}.",
        lambda name: f"{near_names(name, members['member'])}The members are {some_of(members['member'])}.",
    )
    unsized = (
        pl.col("member_index").is_not_null() & pl.col("its_section").is_null() & pl.col("beam").is_null()
    )
    cells.reject("member", unsized, "{value} has no section.", "Add the results of `size` to the input.")
    for name in PER_CASE:
        problem = "a row that names a member takes its actions from the forces."
        cells.reject(name, named & pl.col(name).is_not_null(), problem, "Clear this cell, or the member.")
    end = pl.col("end").fill_null(
        pl.when(pl.col("type") == "base-plate").then(pl.lit("start")).otherwise(pl.lit("both"))
    )
    both = named & (end == "both")
    cells.frame = (
        frame.with_columns(
            pl.col("torsion_ignored", "shaken").fill_null(False),
            beam=pl.coalesce("beam", "its_section"),
            grade=pl.coalesce("grade", pl.when(pl.col("beam").is_null()).then("its_grade")),
            support=pl.coalesce("held_by", "support"),
            support_grade=pl.coalesce("support_grade", "held_grade"),
            effective_length=pl.coalesce("effective_length", "its_length"),
            **{name: pl.coalesce(name, f"its_{name}") for name in _SEISMIC_CELLS},
            both=both,
            end=pl.when(both)
            .then(pl.lit(["start", "end"]))
            .otherwise(pl.concat_list(pl.when(named).then(end))),
        )
        .explode("end")
        .with_columns(
            its_depth=pl.when(pl.col("end") == "start").then("its_start_depth").otherwise("its_end_depth"),
            connection=pl.when(named & (pl.col("both") | pl.col("connection").is_null()))
            .then(pl.concat_str(pl.coalesce("connection", "member"), "end", separator=":"))
            .otherwise("connection"),
        )
    )


def end_actions(job: Job, connections: pl.DataFrame) -> pl.DataFrame:
    """A row for each connection `number`, combination and corner of an envelope."""
    wanted = np.unique(connections["member_index"].to_numpy())
    load_set = job.load_set
    records, pad = load_set.records[wanted], load_set.sketchpad()
    friction = connections["bolt_category"].eq_missing("8.8/TF").any()
    frames = []
    for number, case in enumerate(load_set.cases.combinations):
        flags = load_set.loading.combinations[number]
        if friction or not flags["serviceability"]:
            points = np.zeros((len(wanted), 2, 2), POINT)
            points["x"] = np.nan  # until a member is found to have forces
            find_end_points(load_set.loading, pad, records, number, points)
            frames += [
                actions.with_columns(
                    member_index=pl.Series(wanted[actions["of"].to_numpy()]),
                    end=pl.lit(end),
                    case=pl.lit(case.name),
                    service=bool(flags["serviceability"]),
                    earthquake=bool(flags["maybe_earthquake"]),
                    unmarked=not (case.calm or flags["serviceability"]),
                )
                for place, end in enumerate(("start", "end"))
                for actions in _at_end(points[:, place], records, end)
            ]
    ends = connections.select("number", "member_index", "end")
    found = ends.join(pl.concat(frames), on=["member_index", "end"])
    return found.select("number", "case", *_ACTIONS, "service", "earthquake", "unmarked").unique()


def _at_end(points: np.ndarray, records: np.ndarray, end: str) -> list[pl.DataFrame]:
    """Max and Min rows give every pairing of signs."""
    member, _ = there = np.nonzero(~np.isnan(points["x"]))
    p = points[there]
    shears = p["V_after"] if end == "start" else -p["V_before"]  # the reaction, upwards
    sway = np.nan_to_num(records["delta_s"][member], nan=1.0).clip(1.0)
    enveloped = p["compression_spread"].any() or p["M_spread"].any() or p["V_spread"].any()

    def most(mean: np.ndarray, spread: np.ndarray) -> np.ndarray:
        return np.asarray(np.copysign(np.abs(mean) + spread, mean))

    return [
        pl.DataFrame(
            {
                "of": member,
                "V": shears[:, MAJOR] + v * p["V_spread"][:, MAJOR],
                "H": most(shears[:, MINOR], p["V_spread"][:, MINOR]),
                "N": n * p["compression_spread"] - p["compression"],
                "M": sway[:, MAJOR] * (p["M"][:, MAJOR] + m * p["M_spread"][:, MAJOR]),
                "My": sway[:, MINOR] * most(p["M"][:, MINOR], p["M_spread"][:, MINOR]),
                "Mz": most(p["torsion"], p["torsion_spread"]),
            }
        )
        for v, n, m in (product((-1, 1), repeat=3) if enveloped else [(0, 0, 0)])
    ]
