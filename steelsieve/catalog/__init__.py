"""Sections and grades, with properties computed from dimensions. Importing this does not import Numba."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from steelsieve.catalog.catalogue import Catalogue, Selection
from steelsieve.catalog.export import listing
from steelsieve.catalog.grades import grade_from_material, grade_name
from steelsieve.catalog.names import UnknownName
from steelsieve.catalog.store import built_in

if TYPE_CHECKING:
    from steelsieve.kernels.nzs3404.cross_section import SectionSteps

__all__ = [
    "Catalogue",
    "Selection",
    "UnknownName",
    "grade_from_material",
    "grade_name",
    "listing",
    "load_catalogue",
    "section_steps",
]


def load_catalogue(sources: Sequence[Any] = ()) -> Catalogue:
    """The built-in sections."""
    if sources:
        raise ValueError("Only the built-in sections can be loaded.")
    return Catalogue(built_in())


def section_steps(row: Mapping[str, Any]) -> "SectionSteps":
    """The working behind one row of `Catalogue.frame`, from the same clause functions, uncompiled."""
    from steelsieve.catalog.capacities import steps_of

    return steps_of(row)
