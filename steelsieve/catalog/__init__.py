"""Sections and grades, with properties computed from dimensions. Importing this does not import Numba."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

import polars as pl

from steelsieve.catalog.catalogue import Catalogue, Selection
from steelsieve.catalog.export import listing
from steelsieve.catalog.grades import grade_from_material, grade_name
from steelsieve.catalog.names import UnknownName
from steelsieve.catalog.store import THIN_CHS, built_in, stored

if TYPE_CHECKING:
    from steelsieve.kernels.nzs3404.cross_section import SectionSteps
    from steelsieve.tables import Source

__all__ = [
    "Catalogue",
    "Selection",
    "UnknownName",
    "catalogue_for",
    "grade_from_material",
    "grade_name",
    "listing",
    "load_catalogue",
    "section_steps",
]


def load_catalogue(
    sources: Sequence["Source"] = (), method: str = "dsm", *, existing: bool = False
) -> Catalogue:
    """Our sections and those in the user's tables. Raises InputError with every fault found.

    With the method `ewm`, a CHS too thin for NZS 3404 is a tube to AS/NZS 4600.
    For `existing` buildings it adds the British sections, and the user's need not state their steel.
    """
    if not sources and not existing:
        return _ours(method)
    parts = [built_in(method)]
    if sources:
        from steelsieve.catalog.user_sections import user_sections

        hot_rolled, cold_formed = user_sections(sources, stored(), needs_steel=not existing)
        is_tube = THIN_CHS & pl.lit(method == "ewm")
        hot_rolled, tubes = hot_rolled.filter(~is_tube), hot_rolled.filter(is_tube)
        if hot_rolled.height:
            from steelsieve.catalog.capacities import catalogue_rows

            parts.append(catalogue_rows(hot_rolled))
        if cold_formed.height or tubes.height:
            from steelsieve.catalog.cold_formed import as_tubes, cold_formed_rows

            parts += [
                complete(rows)
                for complete, rows in ((cold_formed_rows, cold_formed), (as_tubes, tubes))
                if rows.height
            ]
    if existing:
        from steelsieve.catalog.british import british_sections

        parts.append(british_sections(parts[1:]))
    return Catalogue(pl.concat(parts, how="diagonal", rechunk=True) if parts[1:] else parts[0])


@cache
def _ours(method: str) -> Catalogue:
    return Catalogue(built_in(method))


def catalogue_for(spec: str, sources: Sequence["Source"] = ()) -> Catalogue:
    """The usual catalogue, or with the British sections if only that knows every name in `spec`."""
    usual = load_catalogue(sources)
    if spec.strip() and not usual.knows(spec):
        existing = load_catalogue(sources, existing=True)
        return existing if existing.knows(spec) else usual
    return usual


def section_steps(row: Mapping[str, Any]) -> "SectionSteps":
    """The working behind one row of `Catalogue.frame`, from the same clause functions, uncompiled."""
    from steelsieve.catalog.capacities import steps_of

    return steps_of(row)
