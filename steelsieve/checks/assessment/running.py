"""Passes tables through the kernels of an assessment."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import polars as pl

MOST_UNCOMPILED = 400  # records; Python finishes so few before a kernel has loaded, let alone compiled


def as_records(frame: pl.DataFrame, kind: np.dtype[Any], inputs: Sequence[tuple[str, str]]) -> np.ndarray:
    """A blank number becomes NaN, as does every result until a kernel finds it."""
    records = np.zeros(frame.height, kind)
    for name in kind.names or ():
        if kind[name].base.kind == "f":
            records[name] = np.nan
    blanks = {"f8": (pl.Float64, np.nan), "i8": (pl.Int64, 0), "?": (pl.Boolean, False)}
    for column in frame.select(
        pl.col(name).cast(blanks[code][0]).fill_null(blanks[code][1]) for name, code in inputs
    ):
        records[column.name] = column.to_numpy()
    return records


def as_frame(records: np.ndarray, results: Sequence[tuple[str, str]]) -> pl.DataFrame:
    return pl.DataFrame({name: np.ascontiguousarray(records[name]) for name, _ in results}).fill_nan(None)


def run(kernel: Callable[..., None], *arrays: np.ndarray) -> None:
    """The last array is the one that the kernel walks."""
    if len(arrays[-1]) <= MOST_UNCOMPILED:
        kernel = getattr(kernel, "py_func", kernel)
    with np.errstate(all="ignore"):
        kernel(*arrays)


def numbered(name: str, words: Sequence[str], first: int = 0) -> pl.Expr:
    return pl.col(name).replace_strict(
        words, range(first, first + len(words)), default=None, return_dtype=pl.Int64
    )


def is_yes(name: str) -> pl.Expr:
    return pl.col(name).eq_missing("yes")
