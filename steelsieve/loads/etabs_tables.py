"""The tables of an ETABS workbook (v21 and v22) that are read, each known by its title."""

import polars as pl

from steelsieve.tables import Columns, Faults, Field, Table, normalise

_KINDS = ("Beam", "Column", "Brace")
FORCES = {f"Element Forces - {kind}s": kind for kind in _KINDS}
CONNECTIVITY = {f"{kind} Object Connectivity": kind for kind in _KINDS}
SUMMARY = "Frame Assignments - Summary"
SECTIONS = "Frame Assignments - Section Properties"
RELEASES = "Frame Assignments - Releases and Partial Fixity"
LOCAL_AXES = "Frame Assignments - Local Axes"
PROPERTIES = "Frame Section Property Definitions - Summary"
POINTS = "Point Object Connectivity"
RESTRAINTS = "Joint Assignments - Restraints"
SPRINGS = "Joint Assignments - Springs"
_OTHERS = (SUMMARY, SECTIONS, RELEASES, LOCAL_AXES, PROPERTIES, POINTS, RESTRAINTS, SPRINGS)
_WANTED = set(map(normalise, (*FORCES, *CONNECTIVITY, *_OTHERS)))

# Labels repeat on every storey, so members are known by their unique names.
NAME = Field("member", aliases=("Unique Name",))


def is_wanted(title: str) -> bool:
    return normalise(title) in _WANTED


class Workbook:
    """The titled tables of all the files, so that a model may be exported in parts."""

    def __init__(self, tables: list[Table], faults: Faults) -> None:
        self._tables, self.faults = tables, faults
        self.complete = True  # no table has been passed over for want of a column

    def find(self, title: str, *fields: Field, optional: tuple[Field, ...] = ()) -> list[Columns]:
        """Each table of this title. One that lacks any of `fields` is reported and left out."""
        found = []
        for table in self._tables:
            if normalise(table.title or "") != normalise(title):
                continue
            columns = Columns(table, (*fields, *optional), self.faults)
            if missing := [(*field.aliases, field.name)[0] for field in fields if field.name not in columns]:
                problem = f"it has no column {', '.join(missing)}."
                self.faults.add(table.source, problem, "Export the table with all its columns.")
                self.complete = False
            else:
                found.append(columns)
        return found


def keyed(parts: list[pl.DataFrame], **schema: type[pl.DataType]) -> pl.DataFrame:
    """The parts as one table, with the last row for each value of its first column."""
    key = next(iter(schema))
    whole = pl.concat([pl.DataFrame(schema=schema), *parts])
    return whole.drop_nulls(key).unique(key, keep="last", maintain_order=True)
