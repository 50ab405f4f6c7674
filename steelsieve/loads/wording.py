"""Phrases that several messages share."""

from collections.abc import Sequence

import polars as pl

_NAMED = 12


def some_of(names: Sequence[str] | pl.Series) -> str:
    """A list of names, cut short if it is long."""
    more = f" and {len(names) - _NAMED:,} more" if len(names) > _NAMED else ""
    return ", ".join(names[:_NAMED]) + more
