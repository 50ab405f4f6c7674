"""A fixture for tests that make many small runs on the built-in catalogue."""

from functools import cache

import pytest

from steelsieve.catalog import load_catalogue

_load = cache(load_catalogue)


@pytest.fixture(autouse=True)
def one_catalogue(monkeypatch):
    monkeypatch.setattr("steelsieve.checks.job.load_catalogue", lambda own, method: _load(tuple(own), method))
