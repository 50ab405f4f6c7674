"""Inputs in which one member's result needs another's forces, so that they cannot be read in chunks."""

from collections.abc import Sequence

from steelsieve.loads import converted
from steelsieve.loads.fields import MEMBER, MEMBER_FIELDS
from steelsieve.loads.forces import CASE_TYPE
from steelsieve.loads.members import PARTS
from steelsieve.loads.options import LoadOptions
from steelsieve.loads.reaction_tables import REACTION
from steelsieve.loads.seismic.inputs import JOINT
from steelsieve.tables import Field, Table, has_field
from steelsieve.tables.headers import match_header

_SYSTEM = Field("system")
_TIES = {
    PARTS: "joins elements into members",
    converted.FACTS: "has a model's geometry",
    CASE_TYPE: "has an export's cases",
    **dict.fromkeys((_SYSTEM, JOINT), "has a seismic system"),
}
# With --case, any one member's cell gives every member a fire combination.
_HEATED = [field for field in MEMBER_FIELDS if field.name in ("fire_rating", "steel_temperature")]


def ties_members_together(tables: Sequence[Table], options: LoadOptions) -> str | None:
    """The reason, if there is one."""
    if any(match_header(str(name), [_SYSTEM]) for name in options.set):
        return "--set gives a seismic system"
    for table in tables:
        if table.title is not None:
            return f"{table.source} is an export"
        if not has_field(table, MEMBER):
            continue
        for field, reason in _TIES.items():
            if has_field(table, field):
                return f"{table.source} {reason}"
        if has_field(table, REACTION) and has_field(table, Field("above")):
            return f"{table.source} shares reactions between columns"
        if options.case and any(match_header(header, _HEATED) for header in table.frame.columns):
            return "--case builds the fire combination: give it in a combinations table instead"
    return None
