"""The built-in catalogue's Parquet file."""

from functools import cache
from pathlib import Path

import polars as pl

from steelsieve.catalog.grades import DATA
from steelsieve.catalog.shapes import CHS, THINNEST_CHS, TUBE

BUILT_IN = DATA / "catalogue.parquet"
FORMAT_VERSION = "2"  # raise it when a column is added, removed or changes its meaning
_VERSION_KEY = "steelsieve.catalogue.format"

# The file holds these twice: as they are, and as the tubes that the effective width method checks.
THIN_CHS = (pl.col("shape") == CHS) & (pl.col("tw") < THINNEST_CHS)


def write_catalogue(frame: pl.DataFrame, path: Path) -> None:
    partial = path.with_suffix(".partial")
    frame.write_parquet(partial, metadata={_VERSION_KEY: FORMAT_VERSION})
    partial.replace(path)


def read_catalogue(path: Path) -> pl.DataFrame:
    # Bytes, as polars would read brackets in an installation's path as a pattern.
    content = path.read_bytes()
    version = pl.read_parquet_metadata(content).get(_VERSION_KEY)
    if version != FORMAT_VERSION:
        raise RuntimeError(
            f"{path} has format {version}, not {FORMAT_VERSION}. "
            "Reinstall steelsieve, or run `python -m steelsieve.catalog.build`."
        )
    return pl.read_parquet(content)


@cache
def stored() -> pl.DataFrame:
    return read_catalogue(BUILT_IN)


@cache
def built_in(method: str = "dsm") -> pl.DataFrame:
    unused = THIN_CHS if method == "ewm" else pl.col("shape") == TUBE
    return stored().filter(~unused).rechunk()
