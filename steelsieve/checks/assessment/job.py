"""Reads an existing building and assesses it: members, then joints, then storeys."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, load_catalogue
from steelsieve.checks.assessment import joints, members, results, sections, steel, storeys
from steelsieve.checks.assessment.running import as_frame, run
from steelsieve.checks.job import RunOptions, check_run_options
from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.joints import assess_joints
from steelsieve.kernels.c6.members import assess_members
from steelsieve.loads.assessment.sources import Building, read_building
from steelsieve.tables import Faults, Source

c = pl.col


@dataclass
class Assessment:
    table: pl.DataFrame
    members: pl.DataFrame  # the facts behind the table. `index` is the place in `member_records`.
    demands: pl.DataFrame
    joints: pl.DataFrame
    storeys: storeys.Storeys
    member_records: np.ndarray
    joint_records: np.ndarray
    limit: float
    remarks: list[str]


@cache
def _built_in() -> Catalogue:
    return load_catalogue(existing=True)


def _prepare(
    sources: Sequence[Source], settings: Mapping[str, object], options: RunOptions, remarks: list[str]
) -> Building:
    """Each stage rests on the last, so its faults are reported before the next is tried."""
    faults = Faults()
    check_run_options(options, faults)
    with faults.gathering():
        building = read_building(sources, settings, faults, remarks)
        assert not isinstance(options.catalog, Catalogue)
        own = [*options.catalog, *building.sections]
        catalogue = load_catalogue(own, existing=True) if own else _built_in()
    steelwork = building.members
    for name in ("section", "length"):
        steelwork.reject(
            name, c(name).is_null(), f"the member has no {name}.", "Give it in the members table."
        )
    joints.check_names(building.joints, steelwork.frame["member"])
    sections.add_geometry(steelwork, catalogue)
    faults.raise_if_any()

    members.add_roles(steelwork)
    members.add_segments(steelwork)
    steel.add_strengths(steelwork)
    steelwork.reject(
        "storey", c("cold_formed") & c("storey").is_not_null(), "the member is cold-formed.", "Leave it out."
    )
    faults.raise_if_any()

    storeys.lay_out(steelwork, building.storeys)
    building = building._replace(demands=members.with_slack_braces(steelwork.frame, building.demands))
    index = pl.when(~c("cold_formed")).then((~c("cold_formed")).cum_sum().cast(pl.Int64) - 1)
    steelwork.frame = members.with_axial_demands(steelwork.frame, building.demands).with_columns(index=index)
    brace = c("role") == "brace"
    steelwork.reject(
        "role", brace & (c("max_rotation") > 0), "a brace takes no rotation_mrad.", "Give deformation_mm."
    )
    steelwork.reject(
        "role",
        ~brace & (c("max_deformation") > 0),
        "only a brace takes deformation_mm.",
        "Give rotation_mrad.",
    )
    joints.add_members(building.joints, steelwork.frame)
    faults.raise_if_any()
    return building


def _with_ends(hot_rolled: pl.DataFrame, its_joints: pl.DataFrame) -> pl.DataFrame:
    """A riveted or bolted joint takes holes from its member and, once assessed, limits a brace's force."""
    brace = c("beam_role").first() == "brace"
    ends = (
        its_joints.filter(joints.IS_LAP)
        .group_by(c("beam").alias("member"))
        .agg(
            joint_capacity=pl.when(brace).then(c("peak").min()),
            joint_holes=(c("across_used") * c("hole")).max(),
            joint_fasteners=c("fasteners").min(),
            one_ended=brace & (c("end").eq_missing("start").all() | c("end").eq_missing("end").all()),
        )
    )
    return hot_rolled.join(ends, on="member", how="left", maintain_order="left")


def _run_members(hot_rolled: pl.DataFrame) -> np.ndarray:
    records = members.member_records(hot_rolled)
    run(assess_members, records)
    return records


def assess(sources: Sequence[Source], settings: Mapping[str, object], options: RunOptions) -> Assessment:
    remarks: list[str] = []
    building = _prepare(sources, settings, options, remarks)
    everyone, its_joints = building.members.frame, building.joints.frame
    bare = sections.with_section_capacities(everyone.filter(~c("cold_formed")))

    hot_rolled = _with_ends(bare, its_joints.with_columns(peak=pl.lit(None, pl.Float64)))
    member_records, joint_records = _run_members(hot_rolled), joints.joint_records(its_joints)
    run(assess_joints, member_records, joint_records)
    its_joints = its_joints.hstack(as_frame(joint_records, k.JOINT_RESULTS))
    if (its_joints["beam_role"] == "brace").any():
        hot_rolled = _with_ends(bare, its_joints)
        member_records = _run_members(hot_rolled)

    found = as_frame(member_records, k.MEMBER_RESULTS)
    hot_rolled = hot_rolled.rename({"category": "stated_category"}).hstack(found)
    demands = members.check_all(hot_rolled, member_records, building.demands)
    frames = storeys.assess_storeys(building.storeys.frame, hot_rolled, member_records, its_joints)
    cold_formed = everyone.filter("cold_formed").select("member", "section", "role", "cold_formed")
    facts = everyone.select("member").join(
        pl.concat([hot_rolled, cold_formed], how="diagonal"), on="member", maintain_order="left"
    )
    facts = results.judge_members(facts, demands, options.limit)
    its_joints = results.judge_joints(joints.with_brace_forces(its_joints, hot_rolled), options.limit)
    frames = frames._replace(facts=results.judge_storeys(frames.facts, options.limit))
    table = results.table(facts, its_joints, frames.facts)
    return Assessment(
        table, facts, demands, its_joints, frames, member_records, joint_records, options.limit, remarks
    )
