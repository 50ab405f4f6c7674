"""Progress of long work, on stderr. Short work shows none."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from steelsieve.checks.job import Progress

_QUIET_FOR = 1.0  # seconds
_BETWEEN_LINES = 5.0  # seconds, where there is no terminal to draw a bar on


@contextmanager
def progress_on_stderr(things: str = "members") -> Iterator[Progress]:
    bar: Any = None
    due: float | None = None

    def report(done: int, total: int) -> None:
        nonlocal bar, due
        due = due or time.monotonic() + _QUIET_FOR  # from the first batch, which may have had to compile
        if bar is not None:
            bar.update(done - bar.n)
        elif time.monotonic() >= due and done < total:
            if sys.stderr.isatty():
                from tqdm import tqdm

                bar = tqdm(total=total, initial=done, unit=f" {things}", leave=False)
            else:
                print(f"{done:,} of {total:,} {things} done", file=sys.stderr, flush=True)
                due = time.monotonic() + _BETWEEN_LINES

    try:
        yield report
    finally:
        if bar is not None:
            bar.close()
