"""Gets one chunk's tables from the files, wherever its rows lie in them."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.loads.fields import MEMBER
from steelsieve.optimise.batch.plan import Plan
from steelsieve.optimise.batch.store import writing
from steelsieve.optimise.batch.survey import ROW, Slab, Survey, slabs, stretches
from steelsieve.tables import Table, has_field
from steelsieve.tables.faults import unreadable_as_fault

SORTED = "sorted"  # starts the name of each file of sorted rows


class Shelves(NamedTuple):
    """All that a worker needs to read any chunk."""

    found: Survey
    plan: Plan
    folder: Path | None  # of sorted rows, if any dataset is scattered
    owners: list[np.ndarray | None]  # by input: each row's member, or -1, in a table that has members

    def owners_of(self, table: Table) -> np.ndarray:
        return owners_of(table, self.found.members["member"])

    def sorted_path(self, slab: Slab) -> Path:
        assert self.folder is not None
        return self.folder / f"{SORTED}-{slab.dataset}-{slab.start}"

    def scattered_slabs(self) -> list[Slab]:
        return [slab for slab in slabs(self.found.datasets) if self.plan.scattered[slab.dataset]]

    def forces(self, dataset: int, chunk: int) -> pl.DataFrame:
        """A chunk's rows of a dataset, with their numbers."""
        if self.plan.scattered[dataset]:
            parts = [
                self._sorted_rows(slab, chunk) for slab in self.scattered_slabs() if slab.dataset == dataset
            ]
            return pl.concat(parts, how="vertical_relaxed", rechunk=False)
        spread = self.found.spreads[dataset][self.plan.members[chunk]]
        start, stop, count = spread.select(pl.min("first"), pl.max("last") + 1, pl.sum("rows")).row(0)
        frame = self._numbered(Slab(dataset, start or 0, stop or 0))
        if frame.height == count:
            return frame
        return frame.filter(self.chunks_of(frame) == chunk)

    def chunks_of(self, forces: pl.DataFrame) -> np.ndarray:
        """By row. A blank row is given a chunk after the last, which is never read."""
        chunk_of = np.append(self.plan.chunk_of, len(self.plan.members))
        return np.asarray(chunk_of[self.owners_of(Table("", None, forces))])

    def _numbered(self, slab: Slab) -> pl.DataFrame:
        dataset = self.found.datasets[slab.dataset]
        frame = dataset.frame(slab.start, slab.stop, self.found.headers[slab.dataset])
        dataset.check_unchanged()
        return frame.with_columns(pl.int_range(slab.start, slab.stop).alias(ROW))

    def _sorted_rows(self, slab: Slab, chunk: int) -> pl.DataFrame:
        import pyarrow as pa

        path = str(self.sorted_path(slab))
        with unreadable_as_fault(path), pa.OSFile(path) as file:
            return pl.DataFrame(pa.ipc.open_file(file).get_batch(chunk))

    def tables(self, chunk: int, witnesses: np.ndarray, their_forces: list[pl.DataFrame]) -> list[Table]:
        """A visitor brings its cells. A witness brings its forces too, by dataset."""
        named = np.zeros(self.found.members.height + 1, bool)
        named[np.concatenate([self.plan.members[chunk], self.plan.visitors[chunk], witnesses])] = True
        named[-1] = True  # a row with no known member is a fault, or else is for every member
        tables = []
        for each, owners in zip(self.found.inputs, self.owners, strict=True):
            if isinstance(each, int):
                frame = self.forces(each, chunk)
                if their_forces:
                    frame = pl.concat(
                        [frame.cast({pl.Categorical: pl.String}), their_forces[each]], how="vertical_relaxed"
                    )
                tables.append(
                    Table(self.found.datasets[each].source, None, frame.drop(ROW), offsets=frame[ROW])
                )
            elif owners is None:
                tables.append(each)
            else:
                tables.append(each.part(each.frame.columns, pl.Series(named[owners]).arg_true()))
        return tables


def owners_of(table: Table, members: pl.Series) -> np.ndarray:
    names, counts = stretches(table)
    numbered = members.to_frame().with_row_index()
    found = names.to_frame().join(numbered, "member", "left", maintain_order="left")["index"]
    return np.repeat(found.cast(pl.Int64).fill_null(-1).to_numpy(), counts)


def shelve(found: Survey, plan: Plan, folder: Path | None) -> Shelves:
    owners = [
        owners_of(each, found.members["member"])
        if isinstance(each, Table) and has_field(each, MEMBER)
        else None
        for each in found.inputs
    ]
    return Shelves(found, plan, folder, owners)


def sort_slab(shelves: Shelves, slab: Slab, _: int) -> None:
    """Write a slab's rows with a batch for each chunk."""
    import pyarrow as pa

    frame = shelves._numbered(slab)
    chunk_of = shelves.chunks_of(frame)
    ends = np.cumsum(np.bincount(chunk_of, minlength=len(shelves.plan.members)))
    frame = frame[pl.Series(chunk_of).arg_sort()].cast({pl.Categorical: pl.String})
    table = frame.to_arrow(compat_level=pl.CompatLevel.oldest()).combine_chunks()
    (batch,) = table.to_batches()
    with (
        writing(shelves.sorted_path(slab), durable=True) as file,
        pa.ipc.new_file(file, table.schema) as writer,
    ):
        for start, stop in zip([0, *ends], ends, strict=False):
            writer.write_batch(batch.slice(start, stop - start))
