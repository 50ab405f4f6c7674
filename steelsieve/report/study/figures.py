"""A study's curves and maps, as SVG. Each panel holds the points that share its other inputs."""

import io
import math
import textwrap
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import polars as pl
from matplotlib import colormaps, rc_context
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from steelsieve.checks.results import PASS
from steelsieve.checks.studied import View
from steelsieve.report.plots import STYLE

NO_PASS = "does not pass"
_MOST_LINES, _MOST_TICKS, _ACROSS = 8, 24, 3
_GREY, _MOST_NAMED, _MOST_DOTS = "0.82", 16, 150
_BACKING = {"boxstyle": "round,pad=0.15", "facecolor": "white", "alpha": 0.75, "linewidth": 0}

Pair = tuple[np.ndarray, np.ndarray]  # across and up


class Picture(NamedTuple):
    title: str
    svg: bytes


def label(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


def panels(view: View, points: pl.DataFrame) -> list[tuple[str, pl.DataFrame]]:
    parts = points.partition_by(view.panels) if view.panels else [points]
    return [(", ".join(f"{name} {label(part[name][0])}" for name in view.panels), part) for part in parts]


def thinned(values: pl.Series, most: int) -> list[object]:
    distinct = values.unique(maintain_order=True)
    return distinct.gather(np.unique(np.linspace(0, len(distinct) - 1, most).round().astype(int))).to_list()


def _picture(
    title: str,
    view: View,
    points: pl.DataFrame,
    draw: Callable[[Axes, pl.DataFrame], None],
    y: str,
    key: tuple[str, list[Line2D] | list[Patch]],
) -> Picture:
    parts = panels(view, points)
    across = 2 if len(parts) == 4 else min(len(parts), _ACROSS)
    down, key_columns = math.ceil(len(parts) / across), 1 + len(key[1]) // 25
    with rc_context(STYLE | {"svg.fonttype": "path"}):  # type: ignore[arg-type]
        height = max(4.6 if across == 1 else 3.5 * down + 0.4, 0.21 * len(key[1]) / key_columns + 0.6)
        figure = Figure(figsize=(9 if across == 1 else 13, height), layout="constrained")
        grid = figure.subplots(down, across, sharex=True, sharey=True, squeeze=False).ravel()
        for axes, (name, part) in zip(grid, parts, strict=False):
            draw(axes, part)
            axes.set_title(textwrap.fill(name, 52), fontsize=9.5)
            axes.set(xlabel=view.x, ylabel=y if axes.get_subplotspec().is_first_col() else "")
            axes.tick_params(labelbottom=True)
            axes.spines[["top", "right"]].set_visible(False)
        for axes in grid[len(parts) :]:
            axes.set_visible(False)
        if key[1]:
            figure.legend(
                handles=key[1],
                title=key[0],
                loc="outside right upper",
                frameon=False,
                ncols=key_columns,
                alignment="left",
            )
        content = io.BytesIO()
        figure.savefig(content, format="svg", metadata={"Date": None, "Creator": None})
    return Picture(title, content.getvalue())


def _places(axes: Axes, side: str, everywhere: pl.Series, values: pl.Series) -> np.ndarray:
    """Numbers stand at themselves, and names in order."""
    if values.dtype.is_numeric():
        return values.to_numpy()
    names, shown = everywhere.unique(maintain_order=True).to_list(), thinned(everywhere, _MOST_TICKS)
    getattr(axes, f"set_{side}ticks")(
        [names.index(name) for name in shown], shown, rotation=90 * (side == "x" and len(shown) > 4)
    )
    return values.replace_strict(names, list(range(len(names)))).to_numpy()


def curves(view: View, points: pl.DataFrame, measure: str) -> Picture:
    """A line for each of a few values of y, or a dot for each sample. A point with no answer is a gap."""
    x, y = str(view.x), view.y
    if "status" in points and measure != "utilisation":
        points = points.with_columns(pl.when(pl.col("status") == PASS).then(measure).alias(measure))
    points = points.with_columns(pl.col(measure).cast(pl.Float64).replace(math.inf, None))
    lines = (
        thinned(points[y].sort() if points[y].dtype.is_numeric() else points[y], _MOST_LINES) if y else [None]
    )
    colours = colormaps["viridis"](np.linspace(0.0, 0.9, len(lines)))

    def draw(axes: Axes, part: pl.DataFrame) -> None:
        part = part.sort(x) if part[x].dtype.is_numeric() else part
        if view.sampled:
            shade = (
                colours[np.searchsorted(np.array(lines), part[y]).clip(max=len(lines) - 1)]
                if y and part[y].dtype.is_numeric()
                else colours[:1]
            )
            axes.scatter(
                _places(axes, "x", points[x], part[x]),
                part[measure],
                s=7,
                c=shade,
                linewidths=0,
                rasterized=True,
            )
        for value, colour in zip(lines * (not view.sampled), colours, strict=False):
            some = part.filter(pl.col(y) == value) if y else part
            axes.plot(
                _places(axes, "x", points[x], some[x]),
                some[measure],
                color=colour,
                marker="o",
                markersize=3 if some.height < 40 else 0,
            )
        if measure == "utilisation":
            axes.axhline(1.0, color="0.3", linestyle="--", linewidth=0.8)
        axes.grid(color="0.92")
        axes.set_axisbelow(True)
        highest = float(np.nanmax(points[measure].to_numpy(), initial=0.0)) or 1.0
        lowest = float(np.nanmin(points[measure].to_numpy(), initial=0.0))
        axes.set_ylim(1.05 * lowest, 1.05 * min(highest, 3.0 if measure == "utilisation" else highest))

    named = y and not (view.sampled and not points[y].dtype.is_numeric())
    key = [
        Line2D([], [], color=colour, label=f"{value:.3g}" if view.sampled else label(value))
        for value, colour in zip(lines, colours, strict=True)
        if named
    ]
    return _picture(f"{measure} against {x}", view, points, draw, measure, (y or "", key))


def regions(view: View, points: pl.DataFrame, column: str, title: str) -> Picture:
    """Each point in the colour of its section or check."""
    x, y = str(view.x), str(view.y)
    points = points.with_columns(
        region=pl.when(pl.col("status") == PASS)
        .then(pl.col(column).fill_null("none"))
        .otherwise(pl.lit(NO_PASS))
    )
    ordered = points.sort(pl.col("region") == NO_PASS, *["mass_kg_m"] * (column == "section"), "region")
    names = ordered["region"].unique(maintain_order=True).to_list()
    palette = [
        *colormaps["tab20"](range(14)),
        *colormaps["tab20"](range(16, 20)),
        *colormaps["tab20b"](range(20)),
    ]
    colours = np.array(
        [
            to_rgba(_GREY) if name == NO_PASS else palette[number % len(palette)]
            for number, name in enumerate(names)
        ]
    )

    def draw(axes: Axes, part: pl.DataFrame) -> None:
        across, up = _places(axes, "x", points[x], part[x]), _places(axes, "y", points[y], part[y])
        codes = part["region"].replace_strict(names, list(range(len(names)))).to_numpy()
        if view.sampled:
            axes.scatter(across, up, s=14, c=colours[codes], linewidths=0, rasterized=True)
            return
        (xs, column_of), (ys, row_of) = (
            np.unique(across, return_inverse=True),
            np.unique(up, return_inverse=True),
        )
        cells = np.zeros((len(ys), len(xs), 4))
        cells[row_of, column_of] = colours[codes]
        axes.pcolormesh(xs, ys, cells, shading="nearest", rasterized=True)
        if part.height <= _MOST_DOTS:  # a wide cell's colour is true only at its point
            axes.scatter(across, up, s=6, color="0.15", linewidths=0)
        for name, ticks, set_ticks in ((x, xs, axes.set_xticks), (y, ys, axes.set_yticks)):
            if len(ticks) < 6 and part[name].dtype.is_numeric():
                set_ticks(ticks)
        _name_regions(axes, names, codes, (xs, ys), (column_of, row_of))

    key = [Patch(color=tuple(colour), label=name) for name, colour in zip(names, colours, strict=True)]
    return _picture(title, view, points, draw, y, (column, key))


def _name_regions(axes: Axes, names: list[str], codes: np.ndarray, ticks: Pair, cells: Pair) -> None:
    """Each name goes as near its region's middle as those already placed allow, or is left to the key."""
    u, v = ((place + 0.5) / len(along) for place, along in zip(cells, ticks, strict=True))
    placed: list[tuple[float, float, float]] = []
    for code in np.argsort(-np.bincount(codes))[:_MOST_NAMED]:
        half = 0.008 * len(names[code])
        free = (codes == code) & (u > half) & (u < 1 - half) & (np.abs(v - 0.5) < 0.47)
        for other_u, other_v, other_half in placed:
            free &= (np.abs(u - other_u) > half + other_half) | (np.abs(v - other_v) > 0.07)
        if free.any():
            apart = np.hypot(u - u[codes == code].mean(), 0.3 * (v - v[codes == code].mean()))
            at = np.where(free, apart, np.inf).argmin()
            placed.append((u[at], v[at], half))
            x, y = (along[place[at]] for along, place in zip(ticks, cells, strict=True))
            axes.text(x, y, names[code], ha="center", va="center", fontsize=7, bbox=_BACKING)
