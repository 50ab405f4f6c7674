"""Reads a load set whole: every fault is reported at once, or else it is ready for the kernels."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue
from steelsieve.kernels.diagrams.combine import Sketchpad, new_sketchpad
from steelsieve.kernels.nzs3404.detailed.frames.records import Reactions
from steelsieve.kernels.records import NODE, Loading
from steelsieve.loads import design_inputs, details, frames, nodes, provisions, runs, scaling, sections
from steelsieve.loads.cases import COMBINED, COMBINED_SEISMIC, Cases, CasesFound, settle_cases
from steelsieve.loads.cautions import add_cautions, caution_remarks
from steelsieve.loads.export import FACTS
from steelsieve.loads.forces import ForceTable
from steelsieve.loads.geometry import DOUBTS
from steelsieve.loads.members import Members, MemberTable, read_member_table, read_settings
from steelsieve.loads.options import ANALYSES, AXIAL_SIGNS, FROM_MODEL, VERTICALS, LoadOptions, Whole
from steelsieve.loads.placement import number_members, place_forces
from steelsieve.loads.proposed_restraints import apply_proposals
from steelsieve.loads.reaction_tables import read_reactions
from steelsieve.loads.reactions import no_reactions, place_reactions
from steelsieve.loads.readers.titles import ETABS
from steelsieve.loads.sources import Sources, read_sources
from steelsieve.tables import Faults, Source, near_names

# What an export adds to its members.
_MODEL_COLUMNS = {
    **FACTS,
    **dict.fromkeys(("reversed", "beam_lacks_forces", *DOUBTS), pl.Boolean),
    **dict.fromkeys(("run", "place", "model_start", "model_end"), pl.Int64),
}


@dataclass
class LoadSet:
    members: pl.DataFrame  # the user's cells, and what was made of them
    records: np.ndarray  # MEMBER, row for row with `members`
    loading: Loading
    cases: Cases
    selections: list[np.ndarray]  # lists of catalogue rows, which the members' `selection` indexes
    remarks: list[str]
    most_rows: int  # in the diagram of one case
    reactions: Reactions = field(default_factory=no_reactions)
    provisions: dict[str, Any] = field(default_factory=dict)  # by name: what each one in use has read
    given_sections: bool = False  # they are being checked, so cells that go with them apply

    def sketchpad(self) -> Sketchpad:
        combinations = self.loading.combinations
        most_terms = int((combinations["end_term"] - combinations["first_term"]).max(initial=1))
        most_nodes = int((self.records["end_node"] - self.records["first_node"]).max())
        return new_sketchpad(self.most_rows, most_terms, most_nodes, len(self.cases.names))


def read_load_set(
    sources: Sequence[Source],
    options: LoadOptions,
    catalogue: Catalogue,
    faults: Faults,
    *,
    given_sections: bool,
    whole: Whole | None = None,
    scales: Mapping[str, float] | None = None,
) -> LoadSet:
    """With `given_sections`, each member's one candidate is the section that it names."""
    check_choice("--analysis", options.analysis, ANALYSES, faults)
    settings = read_settings(options.set, faults)
    found = read_with_options(sources, options, catalogue, faults)
    cases = _read_cases(found, options, faults, whole)
    if whole is None:
        _require_tables(found, faults)

    members = Members(found.members, settings, faults)
    _settle_lengths(members, found, faults)
    members.frame = apply_proposals(members.frame)
    number_members(found.forces, members)
    runs.check_restraints(members)
    details.check_details(members)
    design_inputs.check_sway(members, options.analysis)
    frames.check_frames(members, options.analysis)
    reactions = [read_reactions(table, members, cases.names, faults) for table in found.reaction_tables]
    members.frame = runs.lay_out(design_inputs.withhold_set_ends(members.frame))
    used = {case for each in cases.combinations + cases.aside for case, _ in each.factors}
    runs.check_cases(members, found.forces, used)
    sections.find_groups(members)
    sections.find_given_sections(members, catalogue, required=given_sections)
    if given_sections:
        members.reject("section", pl.col("section_doubt").is_not_null(), _doubtful_section)
        rows, selection = np.unique(members.frame["given_row"].fill_null(0).to_numpy(), return_inverse=True)
        selections = list(rows[:, None])
        members.frame = members.frame.with_columns(
            selection=selection,
            default_candidates=False,
            group_grades=pl.col("grade"),
            regraded=pl.lit(None, pl.String),
        )
    else:
        selections = sections.find_candidates(members, catalogue)
    runs.check_ends(members)
    faults.raise_if_any()

    placed = place_forces(found.forces, members.frame, cases.names)
    reactions += found.model_reactions
    if scales:
        factors = scaling.case_factors(scales, cases.names)
        scaling.scale_forces(placed, factors)
        reactions = [scaling.scaled_reactions(each, cases.names, factors) for each in reactions]
    loading = Loading(placed.forces, placed.fragments, *cases.records(), np.zeros(0, NODE), np.ones(2))
    remarks = found.remarks + [remark for table in found.forces for remark in table.zeros]
    records = design_inputs.diagram_records(members.frame, placed.run_starts)
    load_set = LoadSet(members.frame, records, loading, cases, selections, remarks, placed.most_rows)
    load_set.given_sections = given_sections

    frame = design_inputs.settle_ends(members.frame, records, loading, load_set.sketchpad())
    if whole is not None:
        loading.shear_sign[:] = whole.shear_signs
    restrained = nodes.find_nodes(frame)
    frame = design_inputs.add_sway(nodes.add_supports(frame, restrained), options.analysis)
    frame = frames.amplify_plastic(frame, options.analysis)
    frame = frames.add_effective_lengths(frame, any(cases.maybe_earthquake))
    frame, load_set.reactions = place_reactions(
        reactions, frame, placed, cases.names, catalogue if given_sections else None
    )
    if len(load_set.reactions.floors):  # each adds points to a diagram, and moves its peaks
        load_set.most_rows = 2 * placed.most_rows + int(np.nanmax(frame["end_floor"] - frame["first_floor"]))
    design_inputs.complete_records(records, frame, options.analysis)
    load_set.members = add_cautions(frame.with_columns(has_forces=placed.has_forces))
    load_set.loading = loading._replace(nodes=nodes.node_records(restrained))
    load_set.remarks += [f"{line[0].upper()}{line[1:]}." for line in cases.warnings]
    load_set.remarks += caution_remarks(load_set.members, cases.names)
    provisions.settle(load_set, members, found.provision_tables, faults)
    return load_set


def read_with_options(
    sources: Sequence[Source], options: LoadOptions, catalogue: Catalogue, faults: Faults
) -> Sources:
    """Raises the faults so far if an export cannot be used, as more would only follow from that."""
    choices = {"axial": AXIAL_SIGNS, "vertical": VERTICALS, "restraints": (FROM_MODEL,)}
    for name, known in choices.items():
        if (value := getattr(options, name)) is not None:
            check_choice(f"--{name}", value, known, faults)
    if options.vertical not in (None, *VERTICALS):
        faults.raise_if_any()
    found = read_sources(sources, options.axial, faults, options=options, catalogue=catalogue)
    unloaded = found.export.no_forces if found.complete and not found.forces else None
    if unloaded and not found.misnamed_columns:
        faults.add(*unloaded)
    if found.export.failed or unloaded:
        faults.raise_if_any()
    return found


def _doubtful_section(member: dict[str, Any]) -> tuple[str, str]:
    return (
        f"{member['member']} is not a plain {member['section']}: {member['section_doubt']}.",
        "Name its section in a members table, or describe it with --catalog.",
    )


def check_choice(flag: str, value: str, choices: Sequence[str], faults: Faults) -> None:
    if value not in choices:
        remedy = f"{near_names(str(value), choices)}Use one of {', '.join(choices)}."
        faults.add(flag, f"{value} is not a choice.", remedy)


def _read_cases(found: Sources, options: LoadOptions, faults: Faults, whole: Whole | None) -> Cases:
    sources = {
        case: table.columns.table.source
        for table in reversed(found.forces)
        for case in table.fragments["case"].unique()
    } | dict(whole.cases if whole else {})
    exported = {case: kind for table in found.forces for case, kind in table.kinds.items()}
    shaken = frozenset(case for case, kind in exported.items() if kind == COMBINED_SEISMIC)
    exported |= dict.fromkeys(shaken, COMBINED)
    return settle_cases(
        CasesFound(sources, exported, found.combinations, found.complete, shaken), options, faults
    )


def _require_tables(found: Sources, faults: Faults) -> None:
    has_rows = any(table.columns.table.frame.height for table in found.forces)
    if found.complete and not found.misnamed_columns and not has_rows:
        remedy = (
            "Add a table with member, case and a column such as mx_knm, or export the Element Forces tables."
        )
        faults.add("", "The input has no forces.", remedy)
    if not (found.members and found.complete):
        # Lengths may yet come from --set, or be in a file that could not be read.
        found.members += [_named_by(table) for table in found.forces[len(found.export.forces) :]]
    if not any(table.cells["member"].is_not_null().any() for table in found.members):
        if not faults:
            faults.add("", "The input has no members.", "Add a row for each, with its name and length.")
        faults.raise_if_any()


def _named_by(forces: ForceTable) -> MemberTable:
    firsts = forces.fragments.unique("member", keep="first", maintain_order=True)["start"]
    return read_member_table(forces.columns.part(["member"], firsts))


def _settle_lengths(members: Members, found: Sources, faults: Faults) -> None:
    frame = members.frame
    frame = frame.with_columns(
        pl.lit(None, kind).alias(name) for name, kind in _MODEL_COLUMNS.items() if name not in frame
    )
    members.frame = frame.with_columns(
        pl.col("exported", "is_column", "clear_length", "lacks_cases", *DOUBTS).fill_null(False),
        in_model=pl.col("run").is_not_null(),
        index=pl.int_range(pl.len()),
        length=pl.coalesce("length", "station_length"),
        length_from_stations=pl.col("length").is_null(),
    )

    def explain(member: dict[str, Any]) -> tuple[str, str]:
        if member["exported"]:
            tables = "the table Frame Assignments - Summary" if found.export.program == ETABS else "the model"
            return f"{member['member']} has no length.", f"Export {tables} too, or give its length_m."
        return (
            f"{member['member']} has no length.",
            f"Give its length_m, or correct its name. {members.near(member['member'])}",
        )

    if not found.complete:
        return
    if any("length" in table.columns for table in found.members) or members.frame["exported"].any():
        members.reject("length", pl.col("length").is_null(), explain)
    elif members.frame["length"].has_nulls() and not found.misnamed_columns:
        remedy = "Add a members table with member and length_m, or give --set length_m=6."
        faults.add(found.members[0].columns.table.source, "no table has a length_m column.", remedy)
