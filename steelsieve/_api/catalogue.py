"""The public functions that take sections, and no forces."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Unpack

from steelsieve._api.options import Designing, File, Reading
from steelsieve._api.public import public

if TYPE_CHECKING:
    import polars as pl

    from steelsieve.tables import Source


@public
def sections(
    *names: str | Sequence[str],
    grade: str | int | None = None,
    withdrawn: bool = False,
    **options: Unpack[Reading],
) -> pl.DataFrame:
    """List the catalogue.

    Args:
        names: families or sections, such as "UB" or "310UC158". With none, all are listed.
        grade: only this grade.
        withdrawn: True includes withdrawn and unconfirmed sections.

    Returns:
        A row for each section and grade, with its dimensions and properties.

    Raises:
        InputError: a name or the grade is not known, or `catalog` is bad.
    """
    from steelsieve._commands import listing
    from steelsieve._commands.starting import listed, new_run

    wanted = None if grade is None else str(grade)
    return listing.sections(new_run("sections", [], options), listed(*names), wanted, withdrawn=withdrawn)


@public
def capacities(table: Source, /, *, plot: File | None = None, **options: Unpack[Designing]) -> pl.DataFrame:
    """Give design capacities of sections at given effective lengths.

    Args:
        table: rows of section, grade, lex_m, ley_m, leb_m and alpha_m.
        plot: a .png, .svg or .pdf of φMb and φNc against length to write.

    Returns:
        A row for each of the table's, in order, with `phi_ncx_kn`, `phi_mbx_knm` and the rest. Each
        capacity is for the weaker direction, and is null where its length is not given.

    Raises:
        InputError: the table or an option is bad. It lists every fault.
    """
    from steelsieve._commands import listing
    from steelsieve._commands.starting import new_run

    return listing.capacities(new_run("capacities", [table], options), plot)


@public
def buckle(*names: str | Sequence[str], plot: File | None = None, **options: Unpack[Reading]) -> pl.DataFrame:
    """Give the buckling stresses of cold-formed sections, by the finite strip method.

    Args:
        names: families or sections, such as "Z" or "C20015". With none, all of `catalog`, or else of ours.
        plot: a .png, .svg or .pdf of signature curves and mode shapes to write.

    Returns:
        A row for each section, with its local and distortional stresses and their half-wavelengths.

    Raises:
        InputError: a name is not known or not cold-formed, or `catalog` is bad.
    """
    from steelsieve._commands import listing
    from steelsieve._commands.starting import listed, new_run

    return listing.buckle(new_run("buckle", [], options), listed(*names), plot)
