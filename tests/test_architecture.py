"""docs/architecture.md names only what exists, and the tables that its recipes extend agree."""

import re
from importlib import import_module
from pathlib import Path

import steelsieve
from steelsieve.catalog import capacities, geometry, shapes
from steelsieve.checks.connections.models import MODELS
from steelsieve.checks.detailed import screening
from steelsieve.loads import provisions
from steelsieve.loads.connections.fields import TYPES

ROOT, PACKAGE = Path(__file__).parents[1], Path(steelsieve.__file__).parent


def test_the_page_names_only_files_and_symbols_that_exist():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    named = re.findall(r"`(\w+/[\w./]*|\w+\.py)(?:: (\w+))?`", page)
    assert len(named) > 50
    for name, symbol in named:
        path = (ROOT if name.startswith(("tests/", "docs/", "steelsieve/")) else PACKAGE) / name
        assert path.exists(), name
        if symbol:
            assert re.search(rf"(?m)^(def |class )?{symbol}\b", path.read_text("utf-8")), f"{name}: {symbol}"


def test_every_hot_rolled_shape_is_in_each_table():
    hot_rolled = shapes.PRODUCTS.keys() - shapes.COLD_FORMED
    single = hot_rolled - {shapes.DOUBLE_CHANNEL, *shapes.SPACED}  # those take their component's
    assert geometry._BY_SHAPE.keys() == capacities._FORMS.keys() == single
    assert screening.FORMS.keys() == hot_rolled


def test_every_connection_type_has_a_model():
    assert set(TYPES) <= MODELS.keys()


def test_no_two_provisions_share_a_check_number():
    numbers = [
        number
        for name in provisions.NAMES
        for number in import_module(f"steelsieve.checks.{name}.names").CHECKS
    ]
    assert len(numbers) == len(set(numbers))
