"""Sections and grades, with properties computed from dimensions. Importing this does not import Numba."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import polars as pl

from steelsieve.catalog.catalogue import Catalogue, Selection
from steelsieve.catalog.export import listing
from steelsieve.catalog.grades import grade_from_material, grade_name
from steelsieve.catalog.names import UnknownName
from steelsieve.catalog.store import built_in

if TYPE_CHECKING:
    from steelsieve.kernels.nzs3404.cross_section import SectionSteps
    from steelsieve.tables import Source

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


def load_catalogue(sources: Sequence["Source"] = (), method: str = "dsm") -> Catalogue:
    """Our sections and those in the user's tables. Raises InputError with every fault found.

    With the method `ewm`, a CHS too thin for NZS 3404 is a tube to AS/NZS 4600.
    """
    frame = built_in(method)
    if sources:
        from steelsieve.catalog.user_sections import user_sections

        added = user_sections(sources, frame)
        if added.height:
            from steelsieve.catalog.capacities import catalogue_rows

            frame = pl.concat([frame, catalogue_rows(added)], how="diagonal", rechunk=True)
    return Catalogue(frame)


def section_steps(row: Mapping[str, Any]) -> "SectionSteps":
    """The working behind one row of `Catalogue.frame`, from the same clause functions, uncompiled."""
    from steelsieve.catalog.capacities import steps_of

    return steps_of(row)
