"""An analysis model as our own tables, and what its geometry adds to its members."""

from dataclasses import dataclass, field

import polars as pl

from steelsieve.loads.forces import ForceTable
from steelsieve.loads.geometry import Model, read_geometry
from steelsieve.loads.members import MemberTable
from steelsieve.loads.model_reactions import find_reactions
from steelsieve.loads.proposed_restraints import propose_restraints
from steelsieve.loads.wording import some_of
from steelsieve.tables import Table

# What an export says of a member, beside the cells of our members table.
FACTS = {
    **dict.fromkeys(("exported", "is_column", "clear_length", "lacks_cases"), pl.Boolean),
    **dict.fromkeys(
        ("model_section", "material", "material_grade", "section_doubt", "model_label"), pl.String
    ),
    "station_length": pl.Float64,
}


@dataclass
class Export:
    program: str | None = None
    members: list[MemberTable] = field(default_factory=list)
    groups: list[MemberTable] = field(default_factory=list)  # design groups, with `parts`
    forces: list[ForceTable] = field(default_factory=list)
    combinations: list[Table] = field(default_factory=list)
    model: Model | None = None
    no_forces: tuple[str, str, str] | None = None  # source, problem and remedy, should nothing else give any
    failed: bool = False


def add_geometry(
    export: Export, forces: list[ForceTable], propose: bool, remarks: list[str]
) -> list[pl.DataFrame]:
    """Give each member its place in the frame. Returns beams' reactions on columns."""
    if (model := export.model) is None:
        return []
    reactions, unknown = find_reactions(model, forces)
    facts = read_geometry(model).with_columns(beam_lacks_forces=pl.col("member").is_in(unknown.implode()))
    if propose:
        facts = facts.join(propose_restraints(model), on="member", how="left")
    for table in export.members:
        table.cells = table.cells.join(facts, on="member", how="left", maintain_order="left")
        if "designed" in table.cells:
            table.cells = _with_tips_free(table.cells, remarks)
    return [reactions]


def _with_tips_free(cells: pl.DataFrame, remarks: list[str]) -> pl.DataFrame:
    """A design group starts with both ends restrained, and may have been left so."""
    letters = (
        pl.when(f"tip_{side}").then(pl.lit("U")).otherwise(pl.col("ends").str.slice(end, 1))
        for end, side in enumerate(("start", "end"))
    )
    ends = pl.concat_str(letters)
    if len(freed := cells.filter(ends != pl.col("ends"))["member"]):
        remarks.append(
            f"The model holds nothing at an end of these design groups, so it is free: {some_of(freed)}."
        )
    return cells.with_columns(ends=ends)
