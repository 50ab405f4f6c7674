"""Phrases that several messages share."""

from collections.abc import Sequence

import polars as pl

_NAMED = 12


def some_of(names: Sequence[str] | pl.Series) -> str:
    """A list of names, cut short if it is long."""
    more = f" and {len(names) - _NAMED:,} more" if len(names) > _NAMED else ""
    return ", ".join(names[:_NAMED]) + more


def utilisation_text(ratio: pl.Expr) -> pl.Expr:
    """To three decimals, but a failure never reads as 1.000."""
    shown = pl.when(ratio > 1.0).then(ratio.clip(1.001, 1e9)).otherwise(ratio)
    return shown.round(3).cast(pl.Decimal(20, 3), strict=False).cast(pl.String)
