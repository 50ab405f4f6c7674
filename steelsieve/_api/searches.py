"""The public functions that run the checks many times over: searches, studies and re-analysis."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, Unpack

from steelsieve._api.options import File, Optimising, Reanalysing, Studying
from steelsieve._api.public import public

if TYPE_CHECKING:
    import polars as pl

    from steelsieve.tables import Source


@public
def optimise(
    problem: File, /, *, members: File | None = None, plot: File | None = None, **options: Unpack[Optimising]
) -> pl.DataFrame:
    """Find the best custom section, or a building's trade-off of mass and variety.

    Args:
        problem: a problem file, in TOML. Options overrule it.
        members: a members table of the first design to write, for `check`.
        plot: a .png, .svg or .pdf of the search's history, or of the front, to write.

    Returns:
        A row for each design, best first. If none passes, the row is the nearest miss: see its `status`.

    Raises:
        InputError: the problem, its tables or an option is bad, or `storage` holds another problem.
    """
    from steelsieve._commands import optimising
    from steelsieve._commands.starting import new_run

    return optimising.optimise(new_run("optimise", [problem], options), members=members, plot=plot).table


@public
def study(file: File, /, *, report: File | None = None, **options: Unpack[Studying]) -> pl.DataFrame:
    """Run `size`, `check`, `capacities` or `connect` at each point of a sweep.

    Args:
        file: a study file, in TOML.
        report: an HTML report of curves and maps to write.

    Returns:
        A row for each `point`, with its inputs and results.

    Raises:
        InputError: the study or an option is bad, or `workdir` holds another run.
    """
    from steelsieve._commands import studies
    from steelsieve._commands.starting import new_run

    run = new_run("study", [file], options)
    with studies.sweep(run, studies.open_study(run), report) as (_, done):
        return done.table()


@public
def reanalyse(
    analyse: Callable[[pl.DataFrame], Any],
    /,
    *tables: Source | Sequence[Source],
    drift_limit: float | None = None,
    **options: Unpack[Reanalysing],
) -> pl.DataFrame:
    """Analyse and size by turns until the sizes settle, then check them on their own forces.

    Args:
        analyse: takes a table of member, section, grade, mass_kg_m, ag_mm2, ix_mm4, iy_mm4, j_mm4 and d_mm.
            It returns a forces table, or a tuple of tables that may end with the greatest drift over
            the height. `pynite` makes one.
        tables: the members, and any combinations.
        drift_limit: 300 keeps that drift to 1/300, by a search with an analysis for each trial.

    Returns:
        A row for each member, as from `check`.

    Raises:
        InputError: the input, an option or what `analyse` returns is bad.
    """
    from steelsieve._commands import optimising
    from steelsieve._commands.starting import new_run

    return optimising.reanalyse(new_run("reanalyse", tables, options), analyse, drift_limit)


def pynite(
    model: Any,
    /,
    *,
    self_weight: str | None,
    p_delta: bool = False,
    length_unit: str = "m",
    force_unit: str = "kN",
) -> Callable[[pl.DataFrame], Any]:
    """Make an `analyse` for `reanalyse` from a PyNite model. This needs the `analysis` extra.

    Args:
        model: an `FEModel3D` with Y up, whose sections will be changed. Every load combination is
            analysed, and those tagged "sls" give deflection and drift.
        self_weight: the load case that takes each member's weight, or None to add none.
        p_delta: True analyses for sway effects. Then give `reanalyse` `analysis="p-delta"`.
        length_unit: the model's.
        force_unit: the model's.

    Returns:
        A function from a table of sections to their forces.

    Raises:
        InputError: the model or its units cannot be used.
    """
    from steelsieve.optimise.pynite import PyNiteAnalysis

    return PyNiteAnalysis(model, self_weight, p_delta, length_unit, force_unit)
