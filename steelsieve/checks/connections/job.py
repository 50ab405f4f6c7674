"""Connections, read and ready for the kernels."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl
from numpy.lib.recfunctions import repack_fields

from steelsieve.checks.connections import actions, ends, joints, scope, sections, seismic, validation
from steelsieve.checks.connections.models import model_of
from steelsieve.checks.job import Job, RunOptions, catalogue_of, check_run_options, prepare, thread_count
from steelsieve.kernels.joints.records import LOAD
from steelsieve.loads.connections.cells import Cells, read_cells
from steelsieve.loads.connections.fields import ACTIONS
from steelsieve.loads.connections.sources import every_member, sort_sources
from steelsieve.loads.options import LoadOptions
from steelsieve.loads.wording import some_of
from steelsieve.tables import Faults, InputError, Source, near_names

c = pl.col


@dataclass
class ConnectionJob:
    connections: pl.DataFrame  # by `number`: the user's cells, and what was made of them
    joints: np.ndarray  # JOINT, each different one once
    cases: pl.DataFrame  # by connection, heaviest first
    loads: np.ndarray  # LOAD, row for row with `cases`
    limit: float
    threads: int
    remarks: list[str]

    def find(self, name: str) -> int:
        names = self.connections["connection"]
        number = names.index_of(name.strip())
        if number is None:
            remedy = f"{near_names(name, names)}The connections are {some_of(names)}."
            raise InputError.single("--connection", f"there is no connection {name}.", remedy)
        return number

    def with_only(self, name: str) -> "ConnectionJob":
        """The same, but that only this connection and its group are to be solved."""
        number = self.find(name)
        wanted = (c("number") == number) | (c("group") == c("group").get(number)).fill_null(False)
        return replace(self, connections=self.connections.with_columns(c("solvable") & wanted))


def distinct(records: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The first place of each different record, and each record's number among those."""
    packed = repack_fields(records, recurse=True)  # padding may hold anything
    as_bytes = np.ascontiguousarray(packed).view(f"V{packed.itemsize}")
    _, firsts, numbers = np.unique(as_bytes, return_index=True, return_inverse=True)
    return firsts, numbers


def prepare_connections(sources: Sequence[Source], options: LoadOptions, run: RunOptions) -> ConnectionJob:
    faults, remarks = Faults(), list[str]()
    check_run_options(run, faults)
    found = sort_sources(sources, options.set, faults)
    building: Job | None = None
    tables = [table for table in found.connections if table.frame.height]
    with faults.gathering():
        if found.building:
            building = prepare(
                found.building, replace(options, set=found.member_settings), run, given_sections=False
            )
            remarks += building.load_set.remarks
        catalogue = building.catalogue if building else catalogue_of(run)
        if building and not tables and "type" in found.settings:
            tables = [every_member(building.load_set.members["member"])]
        if not tables and not faults:
            remedy = (
                "Add a table with `type`, and `connection` or `member`. `steelsieve example DIR` writes one."
            )
            faults.add("", "The input has no connections.", remedy)

    building = building and seismic.with_capacity_design(building)
    cells = read_cells(tables, found.settings, faults, remarks)
    if building and "type" not in found.settings:  # a member with no type has no connection
        untyped = cells.frame.filter(
            c("type").is_null(), c("connection").is_null(), c("member").is_not_null()
        )
        if 0 < untyped.height < cells.frame.height:
            remarks.append(f"{untyped.height} members have no type, and are left out.")
            cells.frame = cells.frame.join(untyped, on=["table", "place"], how="anti", maintain_order="left")
    ends.expand_ends(cells, building)
    rows = validation.merge_cases(cells)
    if not faults:  # else the type may be a mistyped one
        cells.reject("type", c("type").is_null(), "the type is blank.", "Give one, such as web-side-plate.")
    for name, grade in (("beam", "grade"), ("support", "support_grade")):
        named = sections.rows_named(cells, catalogue, name, grade)
        cells.frame = cells.frame.hstack(sections.properties(catalogue, named, name))
    cells.frame = cells.frame.with_columns(model=model_of().fill_null(""))
    sections.add_sheets(cells)
    cells.frame = seismic.add_member_factors(joints.add_defaults(cells.frame), catalogue)
    validation.check_cells(cells)
    records = joints.joint_records(cells)
    actions.add_least_capacities(cells, catalogue)
    faults.raise_if_any()

    firsts, numbers = distinct(records)
    cells.frame = cells.frame.with_columns(joint=numbers)
    connections, cases = _with_loads(cells, rows, building)
    loads = np.zeros(cases.height, LOAD)
    for name in LOAD.names or ():
        loads[name] = cases[name].to_numpy()
    return ConnectionJob(connections, records[firsts], cases, loads, run.limit, thread_count(run), remarks)


def _with_loads(cells: Cells, rows: pl.DataFrame, building: Job | None) -> tuple[pl.DataFrame, pl.DataFrame]:
    connections, loads = cells.frame, actions.given_loads(rows)
    of_members = connections.filter(c("member_index").is_not_null())
    if building and of_members.height:
        loads = pl.concat([loads, ends.end_actions(building, of_members)])
    cases, facts = actions.design_loads(connections, loads)
    blank = rows.group_by("number").agg(
        no_actions=pl.all_horizontal(c(*ACTIONS).is_null(), c("member_index").is_null()).all()
    )
    connections = (
        connections.join(facts, on="number", how="left", maintain_order="left")
        .join(blank, on="number", how="left", maintain_order="left")
        .with_columns(c(facts.columns[1:]).fill_null(False))
        .with_columns(c("no_actions") & ~c("number").is_in(cases.filter("raised")["number"].implode()))
        .with_columns(
            solvable=~pl.any_horizontal(where.fill_null(False) for where, _ in scope.without_a_model())
        )
    )
    # The heaviest case goes first, as it is the likeliest to rule a layout out.
    size = pl.sum_horizontal(c("V", "H", "N").abs()) + pl.sum_horizontal(c("M", "My", "Mz").abs()) / 300.0
    order = ["number", "size", *actions.ACTIONS, "ultimate", "raised", "yielded", "case"]
    cases = (
        cases.join(connections.filter("solvable").select("number", "joint"), on="number")
        .with_columns(size=-size)
        .sort(order)
        .with_columns(ends=c("number").is_first_distinct().cast(pl.Float64))
    )
    return connections, cases
