"""What would help: the search run again with one more restraint or row of bridging, and the next grade."""

from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.checks.job import Job, Outcome
from steelsieve.checks.members import screen_verdicts
from steelsieve.checks.names import cold_formed_checks
from steelsieve.checks.results import verdict_frame
from steelsieve.checks.subsets import only, with_sections, with_selections
from steelsieve.kernels.asnzs4600 import tile as cold
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.records import FULL, MINOR, NODE
from steelsieve.loads.nodes import find_nodes, node_records
from steelsieve.loads.restraint_text import CONTINUOUS
from steelsieve.loads.wording import utilisation_text
from steelsieve.optimise.exact import search

_BUCKLING_OR_DEFLECTION = [
    *range(t.MEMBER_COMPRESSION_X, t.BIAXIAL_MEMBER + 1),
    t.DEFLECTION_X,
    t.DEFLECTION_Y,
    *cold_formed_checks(
        cold.COMPRESSION, cold.LATERAL_X, cold.BIAXIAL, cold.COMBINED_MEMBER, cold.DEFLECTION_X
    ),
]
_SHEETED = pl.any_horizontal(pl.col("top_restraints", "bottom_restraints").str.contains(CONTINUOUS))
# Purlins, girts and studs.
_TAKES_BRIDGING = (
    pl.col("cold_formed") & (pl.col("pieces") == 1) & (_SHEETED | (pl.col("bridging") > 0))
).fill_null(False)
_SCHEMA = {"index": pl.Int64, "text": pl.String, "section": pl.String, "saving_kg": pl.Float64}


def what_would_help(job: Job, outcome: Outcome) -> pl.DataFrame:
    """Advice for the members of each group that buckling or deflection governs or keeps from being lighter.

    `job` has the candidates and groups to size. A change is made to every member of a group, and
    `saving_kg` is the member's own share.
    """
    facts = outcome.facts
    governed = facts.select(
        pl.any_horizontal(pl.col("check_number", "lighter_check_number").is_in(_BUCKLING_OR_DEFLECTION))
        & pl.col("checked")
    ).to_series()
    groups = job.load_set.members["group_number"]
    members = np.flatnonzero(groups.is_in(groups.filter(governed).implode()).to_numpy())
    if len(members) == 0:
        return pl.DataFrame(schema=_SCHEMA)
    job, rows = only(job, members), facts["row"].to_numpy()[members]
    now = _lightest(job).hstack(facts[members].select("index", "utilisation", "section"))

    bridged = facts[members].select(_TAKES_BRIDGING).to_series()
    restrained = with_more_bridging(with_midspan_restraint(job), job, bridged.to_numpy())
    restraint = (
        pl.when(bridged)
        .then(pl.format("One more row of bridging, making {},", pl.lit(_rows_and_one(job))))
        .otherwise(pl.lit("One more restraint, of both flanges at midspan,"))
    )
    higher = next_grades(job.catalogue.frame)
    selections = [
        higher[some][np.sort(np.unique(higher[some], return_index=True)[1])]
        for some in job.load_set.selections
    ]
    stronger = with_selections(job, selections, job.load_set.members["selection"].to_numpy())
    grade = job.catalogue.frame["grade"].gather(higher[rows])
    advice = [
        _compare(now, restrained, rows, restraint),
        _compare(now, stronger, higher[rows], pl.format("Grade {}", pl.lit(grade))).filter(
            higher[rows] != rows
        ),
    ]
    return pl.concat(advice).select(list(_SCHEMA)).sort("index", maintain_order=True)


def _lightest(job: Job) -> pl.DataFrame:
    """Each member's lightest passing section and its mass, with laps; null where its group has none."""
    laps = pl.sum_horizontal("start_lap", "end_lap") / 2
    members = job.load_set.members.select("group_number", "length", lap_length=laps)
    chosen = verdict_frame(job, search(job).chosen).hstack(members)
    found = pl.col("passes").all().over("group_number")
    length = pl.col("length") + pl.col("lap_length") * pl.col("nests")
    return chosen.select(
        lightest=pl.when(found).then("section"),
        mass=pl.when(found).then(pl.col("mass_kg_m") * length / 1000),
        members=pl.len().over("group_number"),
    )


def _compare(now: pl.DataFrame, changed: Job, rows: np.ndarray, change: pl.Expr) -> pl.DataFrame:
    after = _lightest(changed).select(new="lightest", new_mass="mass")
    ratio = screen_verdicts(with_sections(changed, rows))[2]["utilisation"]
    frame = now.hstack(after).with_columns(
        new_utilisation=ratio,
        saving_kg=pl.col("mass") - pl.col("new_mass"),
    )
    before_text, after_text = (utilisation_text(pl.col(name)) for name in ("utilisation", "new_utilisation"))
    effect = (
        pl.when(before_text == after_text)
        .then(pl.format("leaves the utilisation of {} at {}", "section", before_text))
        .otherwise(pl.format("takes the utilisation of {} from {} to {}", "section", before_text, after_text))
    )
    to_all = pl.format("Done to all {} members of the group, it", "members")
    made = pl.when(pl.col("members") > 1).then(to_all).otherwise(pl.lit("It"))
    lighter = "{} takes the lightest passing section from {} to {}, saving {} kg on this member"
    saving = (
        pl.when(pl.col("saving_kg") > 0)
        .then(pl.format(lighter, made, "lightest", "new", pl.col("saving_kg").round().cast(pl.Int64)))
        .when(pl.col("lightest").is_null() & pl.col("new").is_not_null())
        .then(pl.format("{} lets {} pass", made, "new"))
        .otherwise(pl.lit("It saves no steel"))
    )
    return frame.with_columns(
        text=pl.format("{} {}. {}.", change, effect, saving),
        section="new",
        saving_kg=pl.col("saving_kg").clip(0.0).fill_null(0.0),
    )


def next_grades(catalogue: pl.DataFrame) -> np.ndarray:
    """For each row, that of the same section in its next listed grade; its own if there is none."""
    rows = catalogue.with_row_index("row").select("row", "section", "fy", "listed")
    stronger = rows.join(rows.filter("listed"), on="section").filter(pl.col("fy_right") > pl.col("fy"))
    nearest = stronger.group_by("row").agg(pl.col("row_right").sort_by("fy_right").first())
    higher = np.arange(catalogue.height)
    higher[nearest["row"].to_numpy()] = nearest["row_right"].to_numpy()
    return higher


def with_midspan_restraint(job: Job) -> Job:
    """The job with an F restraint at the middle of each member, which also holds it about its minor axis."""
    load_set = job.load_set
    records = load_set.records.copy()
    middle, count = (records["start"] + records["end"]) / 2, records["end_node"] - records["first_node"]
    owner = np.repeat(np.arange(len(records)), count)
    own = load_set.loading.nodes[
        np.arange(len(owner)) + np.repeat(records["first_node"] - (np.cumsum(count) - count), count)
    ]
    # Each new node starts as a copy of the one before it, to carry on any continuous restraint.
    place = np.cumsum(count) - count + np.bincount(owner, own["x"] <= middle[owner]).astype(np.int64)
    added = own[place - 1]
    added["x"], added["when_top"], added["when_bottom"] = middle, FULL, FULL
    records["end_node"] = np.cumsum(count + 1)
    records["first_node"] = records["end_node"] - count - 1

    # A length that is not simply the bay's, such as a sway column's, is left as it is.
    bay = records["bay_end"] - records["bay_start"]
    plain = np.isclose(records["le"][:, MINOR], bay) & (records["sway"][:, MINOR] == 0)
    longer_part = np.maximum(middle - records["bay_start"], records["bay_end"] - middle)
    records["le"][:, MINOR] = np.where(plain, longer_part, records["le"][:, MINOR])
    loading = load_set.loading._replace(nodes=np.insert(own, place, added).view(NODE))
    return replace(job, load_set=replace(load_set, records=records, loading=loading))


def _rows_and_one(job: Job) -> pl.Series:
    return job.load_set.members["bridging"].fill_null(0).cast(pl.Int64) + 1


def with_more_bridging(others: Job, job: Job, chosen: np.ndarray) -> Job:
    """`others`, but with the `chosen` members as they are in `job` with one more row, evenly respaced.

    Each chosen member must be a whole run.
    """
    if not chosen.any():
        return others
    frame = job.load_set.members.with_columns(bridging=_rows_and_one(job), run="index").filter(chosen)
    nodes, loading, records = find_nodes(frame), others.load_set.loading, others.load_set.records.copy()
    records[chosen] = job.load_set.records[chosen]
    starts = len(loading.nodes) + np.searchsorted(nodes["run"], [*frame["run"], len(records)])
    records["first_node"][chosen], records["end_node"][chosen] = starts[:-1], starts[1:]
    loading = loading._replace(nodes=np.concatenate([loading.nodes, node_records(nodes)], dtype=NODE))
    return replace(others, load_set=replace(others.load_set, records=records, loading=loading))
