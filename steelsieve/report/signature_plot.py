"""Signature curves, with their buckling stresses marked and their mode shapes."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from matplotlib import colormaps, rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from steelsieve._version import __version__
from steelsieve.catalog.buckling import MINIMUM, NO_MODE
from steelsieve.catalog.shapes import BACK_TO_BACK
from steelsieve.catalog.signature import mesh_of, signature
from steelsieve.checks.buckle import LOAD_NAMES
from steelsieve.kernels.thin_walled.outline import BOTTOM, COMPRESSION, TOES, TOP, WEB
from steelsieve.report.plots import STYLE
from steelsieve.tables import InputError, replacing

MOST_SECTIONS = 24
_POINTS = 160
_EXAGGERATION = 0.16  # the greatest movement drawn, over the section's size
_MODES = (("fol", "Lol", "o", "Local"), ("fod", "Lod", "s", "Distortional"))
_TWINS = {TOP: BOTTOM, TOES: WEB}


class _Load(NamedTuple):
    load: int
    label: str
    colour: Any


def signature_figure(rows: pl.DataFrame) -> Figure:
    """One band for each catalogue row."""
    if rows.height > MOST_SECTIONS:
        problem = f"{rows.height} sections are too many for one plot."
        raise InputError.single("--plot", problem, f"Name at most {MOST_SECTIONS} at a time.")
    figure = Figure(figsize=(13, 0.3 + 4.6 * rows.height), layout="constrained")
    bands = figure.subplots(rows.height, 2, squeeze=False, width_ratios=(1, 1.05))
    for index, (curves, shapes) in enumerate(bands):
        row, nodes = rows.row(index, named=True), mesh_of(rows[index])
        loads = _distinct_loads(row)
        _draw_curves(curves, row, nodes, loads)
        _draw_modes(shapes, row, nodes, loads)
    title = "Finite strip buckling. Filled marks are minima; open marks are read at a stated length."
    figure.suptitle(f"{title} steelsieve {__version__}", fontsize=9, color="0.35")
    return figure


def _distinct_loads(row: Mapping[str, Any]) -> list[_Load]:
    """A symmetric section's two senses of bending share a curve."""
    labels = LOAD_NAMES | {TOP: "top"}
    if row["shape"] == BACK_TO_BACK:
        del labels[TOES], labels[WEB]
    stresses = np.array([row["fol"], row["fod"]])
    for load, twin in _TWINS.items():
        if load in labels and np.allclose(stresses[:, load], stresses[:, twin], rtol=1e-4):
            labels[load] += f" or {labels.pop(twin)}"
    palette, order = colormaps["tab10"], list(LOAD_NAMES)
    return [_Load(load, label, palette(order.index(load))) for load, label in labels.items()]


def _draw_curves(axes: Axes, row: Mapping[str, Any], nodes: np.ndarray, loads: list[_Load]) -> None:
    shown = [each.load for each in loads]
    marked = np.array([row["Lol"], row["Lod"]])[:, shown]
    lengths = np.geomspace(0.25 * np.nanmin(marked), max(3 * np.nanmax(marked), 60 * _size(nodes)), _POINTS)
    for load, label, colour in loads:
        label = label if load == COMPRESSION else f"{label} compressed"
        axes.plot(lengths, signature(nodes, row["t"], load, lengths).stresses, color=colour, label=label)
        for stress, length, marker, _ in _MODES:
            fill = colour if row[f"{stress}_basis"][load] == MINIMUM else "white"
            axes.plot(row[length][load], row[stress][load], marker, color=colour, mfc=fill, ms=6, zorder=3)
    stresses = np.array([row["fol"], row["fod"]])[:, shown]
    stresses = stresses[np.isfinite(stresses)]
    name = row["section"] + (", one Cee" if row["shape"] == BACK_TO_BACK else "")
    axes.set(xscale="log", yscale="log", xlabel="Half-wavelength (mm)", ylabel="Buckling stress (MPa)")
    axes.set(xlim=lengths[[0, -1]], ylim=(0.25 * stresses.min(), 3 * stresses.max()))
    axes.set_title(name, loc="left", fontweight="bold")
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter(StrMethodFormatter("{x:g}"))
        axis.set_minor_formatter(NullFormatter())
    axes.grid(color="0.9")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False, loc="lower left", ncols=2, fontsize=8.5)


def _size(nodes: np.ndarray) -> float:
    return float(max(np.ptp(nodes["x"]), np.ptp(nodes["y"])))


def _draw_modes(axes: Axes, row: Mapping[str, Any], nodes: np.ndarray, loads: list[_Load]) -> None:
    """A column for each load and a line for each mode, in units of the section's size."""
    outline = np.column_stack([nodes["x"], nodes["y"]])
    outline = (outline - (outline.min(axis=0) + outline.max(axis=0)) / 2) / _size(nodes)
    width, height = np.ptp(outline, axis=0) + 2 * _EXAGGERATION
    across = max(width + 0.1, 1.15)
    down = height + 0.04 * across * len(loads) + 0.27  # with room for two lines of figures
    for column, (load, label, colour) in enumerate(loads):
        x = column * across
        axes.text(x, height / 2, label, color=colour, ha="center", va="bottom", fontweight="bold")
        for line, (stress, length, _, _) in enumerate(_MODES):
            y, basis = -line * down, row[f"{stress}_basis"][load]
            axes.plot(*(outline + np.array([x, y])).T, color="0.8", linewidth=1)
            caption = "no such mode" if basis == NO_MODE else "not found"
            if np.isfinite(row[stress][load]):
                moved = signature(nodes, row["t"], load, np.array([row[length][load]])).movements[0]
                moved *= _EXAGGERATION / np.linalg.norm(moved, axis=1).max()
                axes.plot(*(outline + moved + np.array([x, y])).T, color=colour, linewidth=1.6)
                at = "at" if basis == MINIMUM else "read at"
                caption = f"{row[stress][load]:.0f} MPa\n{at} {row[length][load]:.0f} mm"
            axes.text(x, y - height / 2 - 0.04, caption, ha="center", va="top", fontsize=8.5)
    for line, (_, _, marker, name) in enumerate(_MODES):
        symbol = {"o": "●", "s": "■"}[marker]
        axes.text(-0.6 * across, -line * down, f"{symbol} {name}", rotation=90, ha="center", va="center")
    axes.set(
        xlim=(-0.7 * across, (len(loads) - 0.5) * across), ylim=(height / 2 - 2 * down, height / 2 + 0.1)
    )
    axes.set_aspect("equal")
    axes.set_axis_off()


def write_signature_plot(rows: pl.DataFrame, path: str | os.PathLike[str]) -> None:
    with rc_context(STYLE):  # type: ignore[arg-type]
        figure = signature_figure(rows)
        with replacing(path) as draft:
            figure.savefig(draft, format=Path(path).suffix[1:].lower(), dpi=150)
