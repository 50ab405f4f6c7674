"""A user's section, loaded alone."""

import polars as pl

from steelsieve.catalog import load_catalogue

MILD = {"fy_mpa": 250, "fu_mpa": 410}  # at which a plate's slenderness is its b/t


def load(*rows):
    return load_catalogue([pl.DataFrame(list(rows), strict=False, infer_schema_length=None)])


def described(shape, **cells):
    """Numbers are lengths in mm, but for `slope`."""
    headers = {k if isinstance(v, str) or k == "slope" else f"{k}_mm": v for k, v in cells.items()}
    return {"section": "X", "shape": shape} | ({} if "grade" in cells else MILD) | headers


def own(shape, **cells):
    catalogue = load(described(shape, **cells))
    return catalogue.frame.row(catalogue.named("X"), named=True)
