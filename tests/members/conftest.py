import warnings

import pytest

from steelsieve.catalog import load_catalogue


@pytest.fixture(scope="session")
def catalogue():
    return load_catalogue()


@pytest.fixture(autouse=True)
def _absent_columns_are_intended():
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", message=".*(taken as zero|found from the moments)")
        yield
