"""Runs the chunks that are not yet finished, and gives back all their results in order."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, NamedTuple

import polars as pl

from steelsieve.checks.job import Progress
from steelsieve.optimise.batch.crews import Crew, Shared
from steelsieve.optimise.batch.store import Part, Store
from steelsieve.tables import InputError

ORDER = "_order"  # a column by which the rows of all chunks are sorted, and which is then dropped
_LAST = {"restraint_kn": 1, "notes": 2}  # after the columns that only some chunks have
_ENOUGH_CHUNKS = 32  # to share out evenly, and to lose little to a kill


class Chunk(NamedTuple):
    name: str
    size: int  # of members or points
    task: Any


class _Finished(NamedTuple):
    first: int
    last: int
    name: str
    columns: pl.DataFrame


def _work(shared: Any, item: tuple[Callable[[Any, Any, int], Part], Any], threads: int) -> Part:
    work, chunk = item
    return work(shared, chunk.task, threads)


def chunk_size(total: int, least: int, most: int) -> int:
    """It does not depend on the crew, so that another can resume the run."""
    return max(min(max(-(-total // _ENOUGH_CHUNKS), least), most), 1)


@dataclass
class Driver:
    crew: Crew
    store: Store
    progress: Progress | None = None
    resumed: int = 0  # chunks that an earlier run finished
    finished: list[_Finished] = field(default_factory=list)

    def run(
        self,
        work: Callable[[Shared, Any, int], Part],
        shared: Shared,
        chunks: Callable[[], Iterable[Chunk]],
        total: int,
    ) -> Generator[tuple[Chunk, Part], None, None]:
        """Stored chunks come first. These results take the place of the last call's."""
        self.finished, done, kept = [], 0, set[str]()
        for chunk in chunks() if self.store.lasting else ():
            if (part := self.store.get(chunk.name)) is not None:
                kept.add(chunk.name)
                done += chunk.size
                yield self._note(chunk, part)
        self.resumed = len(kept)
        wanted = ((work, chunk) for chunk in chunks() if chunk.name not in kept)
        with closing(self.crew.map(_work, shared, wanted)) as results:
            for (_, chunk), part in results:
                self.store.put(chunk.name, part)
                done += chunk.size
                if self.progress:
                    self.progress(done, total)
                yield self._note(chunk, part)

    def _note(self, chunk: Chunk, part: Part) -> tuple[Chunk, Part]:
        order = part.frame[ORDER]
        self.finished.append(_Finished(order[0], order[-1], chunk.name, part.frame.clear()))
        return chunk, part

    def _part(self, name: str) -> Part:
        if (part := self.store.get(name)) is None:
            raise InputError.single(str(self.store.folder()), "a finished chunk was lost.", "Run again.")
        return part

    def frames(self) -> Iterator[pl.DataFrame]:
        """Every row, in order and with the same columns. Only chunks whose rows mingle are held together."""
        chunks = sorted(self.finished, key=lambda each: each.first)
        widest_first = sorted((each.columns for each in chunks), key=lambda frame: -frame.width)
        columns = pl.concat(widest_first, how="diagonal_relaxed")
        columns = columns.select(sorted(columns.columns, key=lambda name: _LAST.get(name, 0)))
        lasts, held = accumulate((each.last for each in chunks), max), []
        for chunk, last, following in zip(chunks, lasts, [*chunks[1:], None], strict=True):
            held.append(self._part(chunk.name).frame)
            if following is None or following.first > last:
                frame = pl.concat([columns, *held], how="diagonal_relaxed")
                yield (frame.sort(ORDER, maintain_order=True) if len(held) > 1 else frame).drop(ORDER)
                held = []
