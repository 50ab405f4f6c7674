"""The history of a search, and fronts."""

import os
from pathlib import Path

import numpy as np
import polars as pl
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, StrMethodFormatter

from steelsieve._version import __version__
from steelsieve.checks.optimised import HEADERS, Optimised
from steelsieve.checks.results import PASS
from steelsieve.loads.options import CARBON, COST, DEPTH, MASS, OPTUNA
from steelsieve.report.plots import STYLE
from steelsieve.tables import replacing

_LABELS = {MASS: "Mass (kg)", DEPTH: "Depth (mm)", COST: "Cost", CARBON: "Carbon (kg CO₂e)"}
_BEST, _PASSES, _FAILS, _CATALOGUE = "#0b4f8a", "#5fa2d9", "0.8", "#c4560c"
_MOST_DOTS = 3000
_MOST_LABELS = 14


def search_figure(found: Optimised) -> Figure:
    figure = Figure(figsize=(11 if found.history is not None else 8.5, 5), layout="constrained")
    if found.history is None:
        _building(figure.subplots(), found)
    elif len(found.aims) == 2:
        _scatter(figure.subplots(), found, found.history, *found.aims)
    else:
        left, right = figure.subplots(1, 2, sharey=True)
        _history(left, found, found.history)
        _scatter(right, found, found.history, found.aims[0], MASS if found.aims[0] == DEPTH else DEPTH)
        right.set_ylabel("")
    for axes in figure.axes:
        axes.grid(color="0.92")
        axes.set_axisbelow(True)
        axes.spines[["top", "right"]].set_visible(False)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(StrMethodFormatter("{x:,.10g}"))
    entries = {
        label: handle
        for axes in figure.axes
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
    }
    if len(entries) > 1:
        figure.legend(
            entries.values(), entries, loc="outside lower center", ncols=len(entries), frameon=False
        )
    missed = "" if found.table["status"][0] == PASS else "NO DESIGN PASSES. "
    figure.suptitle(f"{missed}{found.effort} steelsieve {__version__}".strip(), fontsize=9, color="0.35")
    return figure


def _dots(axes: Axes, trials: pl.DataFrame, x: str, y: str) -> None:
    for passes, colour, label in ((False, _FAILS, "fails"), (True, _PASSES, "passes")):
        some = trials.filter(passes=passes)
        thinned = pl.int_range(pl.len()) % (some.height // _MOST_DOTS + 1) == 0
        some = some.filter(thinned | (pl.col("stage") == OPTUNA))
        axes.plot(some[x], some[y], ".", color=colour, markersize=5, markeredgewidth=0, label=label)


def _steps(axes: Axes, x: pl.Series, y: pl.Series, label: str) -> None:
    axes.plot(x, y, "o-", drawstyle="steps-pre", color=_BEST, markersize=5.5, linewidth=1.2, label=label)


def _history(axes: Axes, found: Optimised, history: pl.DataFrame) -> None:
    aim = HEADERS[found.aims[0]]
    trials = history.with_row_index("trial", 1).with_columns(
        best=pl.when("passes").then(aim).cum_min().forward_fill()
    )
    _dots(axes, trials, "trial", aim)
    axes.step(trials["trial"], trials["best"], where="post", color=_BEST, linewidth=1.8, label="best so far")
    if found.catalogue is not None and found.catalogue.height:
        axes.axhline(found.catalogue[aim][0], color=_CATALOGUE, linestyle="--", linewidth=1.1)
    sampled = int((trials["stage"] == OPTUNA).sum())
    if 0 < sampled < trials.height:
        if trials.height > 4 * sampled:
            axes.set_xscale("log")
        axes.axvline(sampled + 0.5, color="0.4", linewidth=0.8)
        for text, side, shift in (("Optuna", "right", -5), ("local search", "left", 5)):
            place = {
                "xycoords": ("data", "axes fraction"),
                "textcoords": "offset points",
                "ha": side,
                "va": "top",
            }
            axes.annotate(text, (sampled, 1), (shift, -2), color="0.25", **place)  # type: ignore[arg-type]
    axes.set(title="History", xlabel="Sections checked", ylabel=_LABELS[found.aims[0]])


def _scatter(axes: Axes, found: Optimised, history: pl.DataFrame, up: str, across: str) -> None:
    x, y, table = HEADERS[across], HEADERS[up], found.table
    _dots(axes, history, x, y)
    reach = [*table[y]]
    if found.catalogue is not None and found.catalogue.height:
        rivals = found.catalogue
        axes.plot(rivals[x], rivals[y], "s", color=_CATALOGUE, markersize=6, label="catalogue's best")
        _name(axes, rivals, x, y, "section", _CATALOGUE, 7)
        reach += [*rivals[y]]
    label = "nearest miss" if table["status"][0] != PASS else "front" if len(found.aims) == 2 else "chosen"
    _steps(axes, table[x], table[y], label)
    _name(axes, table.head(1), x, y, "section", _BEST, -13)
    axes.set_ylim(0.8 * min(reach), max(1.12 * max(reach), 1.6 * min(reach)))
    title = f"Front of {up} and {across}" if len(found.aims) == 2 else f"Trials by {across}"
    axes.set(title=title, xlabel=_LABELS[across], ylabel=_LABELS[up])


def _name(axes: Axes, rows: pl.DataFrame, x: str, y: str, text: str, colour: str, rise: int) -> None:
    middle = np.mean(axes.get_xlim())
    for row in rows.gather_every(rows.height // _MOST_LABELS + 1).iter_rows(named=True):
        side, shift = ("right", 4) if row[x] > middle and rise < 0 else ("left", 3)
        axes.annotate(
            row[text],
            (row[x], row[y]),
            (shift, rise),
            textcoords="offset points",
            ha=side,
            color=colour,
            fontsize=8.5,
        )


def _building(axes: Axes, found: Optimised) -> None:
    up, table = found.aims[0], found.table.drop_nulls("sizes")
    y = "mean_depth_mm" if found.aims == (DEPTH,) else HEADERS[up]
    if len(found.aims) == 2:
        x, title, across = (
            HEADERS[found.aims[1]],
            f"Front of {up} and {found.aims[1]}",
            _LABELS[found.aims[1]],
        )
    else:
        x, title, across = "sizes", "What fewer sizes cost", "Different sections"
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    _steps(axes, table[x], table[y], "best found")
    if table["gap_percent"].max():
        bounds = table[y] * (1 - table["gap_percent"] / 100)
        axes.vlines(table[x], bounds, table[y], color=_CATALOGUE, label="gap left when time ran out")
    axes.margins(0.08)
    extra = (100 * (pl.col(y) / pl.col(y).min() - 1)).round(1)
    _name(
        axes, table.with_columns(extra=pl.format("+{}%", extra)).slice(1).reverse(), x, y, "extra", "0.3", 6
    )
    axes.set(title=title, xlabel=across, ylabel="Mean depth (mm)" if found.aims == (DEPTH,) else _LABELS[up])


def write_search_plot(found: Optimised, path: str | os.PathLike[str]) -> None:
    with rc_context(STYLE), replacing(path) as draft:  # type: ignore[arg-type]
        search_figure(found).savefig(draft, format=Path(path).suffix[1:].lower(), dpi=150)
