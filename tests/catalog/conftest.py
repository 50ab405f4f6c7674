import polars as pl
import pytest

from steelsieve.catalog import load_catalogue


@pytest.fixture(scope="session")
def catalogue():
    return load_catalogue()


@pytest.fixture(scope="session")
def section(catalogue):
    """The frame row of a built-in section, as a dict."""
    return lambda name, grade=None: catalogue.frame.row(catalogue.named(name, grade), named=True)


@pytest.fixture(scope="session")
def reference(shared):
    """The rows of a reference CSV file, as dicts."""
    return lambda path: pl.read_csv(shared / path, infer_schema_length=None).to_dicts()
