import warnings

import pytest


@pytest.fixture(autouse=True)
def _absent_columns_are_intended():
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", message=".*taken as zero")
        yield
