"""Member capacities against effective length."""

import os
from pathlib import Path

import numpy as np
import polars as pl
from matplotlib import colormaps, rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from steelsieve._version import __version__
from steelsieve.catalog import Catalogue
from steelsieve.checks.capacities import capacities_at
from steelsieve.kernels.asnzs4600.constants import EDITION as COLD_FORMED_EDITION
from steelsieve.kernels.nzs3404.constants import EDITION
from steelsieve.loads.options import DSM
from steelsieve.tables import InputError, replacing

MOST_CURVES = 20  # as many as colours can tell apart
_SHORTEST_AXIS = 8.0  # m
_LEGEND_CHARACTERS = 140  # across the figure
_POINTS = 241
# Names are the user's, so a dollar sign must not start an equation.
STYLE = {"text.parse_math": False, "font.size": 9.5, "svg.hashsalt": "steelsieve", "svg.fonttype": "none"}
_LINES = (("leb_m", "phi_mbx_knm", "-"), ("ley_m", "phi_ncy_kn", "-"), ("lex_m", "phi_ncx_kn", "--"))


def capacity_curves(
    catalogue: Catalogue, table: pl.DataFrame, method: str = DSM
) -> dict[tuple[str, str, float], pl.DataFrame]:
    """Capacities from 0 to beyond the longest length in `table`, for each section, grade and αm in it."""
    chosen = table.select("section", "grade", "alpha_m").unique(maintain_order=True)
    if chosen.height > MOST_CURVES:
        problem = f"{chosen.height} sections, grades and values of alpha_m are too many for one plot."
        raise InputError.single("--plot", problem, f"Plot at most {MOST_CURVES} at a time.")
    longest = table.select(pl.max_horizontal("lex_m", "ley_m", "leb_m").max().fill_null(0.0)).item()
    lengths = np.linspace(0.0, 1000 * max(_SHORTEST_AXIS, 1.25 * longest), _POINTS)
    queries = pl.DataFrame(dict.fromkeys(("lex", "ley", "leb"), lengths))
    return {
        (section, grade, alpha_m): capacities_at(
            catalogue,
            queries.with_columns(row=catalogue.named(section, grade), alpha_m=alpha_m, grade_given=True),
            method,
        )
        for section, grade, alpha_m in chosen.iter_rows()
    }


def capacity_figure(catalogue: Catalogue, table: pl.DataFrame, method: str = DSM) -> Figure:
    """`table` is a result of `capacities`, whose own lengths are marked on the curves."""
    curves = capacity_curves(catalogue, table, method)
    figure = Figure(figsize=(11, 5.2), layout="constrained")
    bending, compression = figure.subplots(1, 2)
    palette, handles = colormaps["tab10" if len(curves) <= 10 else "tab20"], []
    for number, ((section, grade, alpha_m), curve) in enumerate(curves.items()):
        colour, asked = palette(number), table.filter(section=section, grade=grade, alpha_m=alpha_m)
        for axes, (length, capacity, style) in zip((bending, compression, compression), _LINES, strict=True):
            axes.plot(
                curve[length], curve[capacity], style, color=colour, linewidth=1.6 if style == "-" else 1.1
            )
            axes.plot(asked[length], asked[capacity], "o", color=colour, markersize=4.5, clip_on=False)
        scope = ", outside the standard" if "scope" in curve["notes"][0] else ""
        handles.append(Line2D([], [], color=colour, label=f"{section}, grade {grade}, αm {alpha_m:g}{scope}"))
    _label(bending, "Member moment capacity", "φMbx (kNm)")
    _label(compression, "Member compression capacity", "φNc (kN)")
    axes_key = [
        Line2D([], [], color="0.3", ls="--", label="about x"),
        Line2D([], [], color="0.3", label="about y"),
    ]
    compression.legend(handles=axes_key, frameon=False, loc="upper right")
    longest = max(len(str(handle.get_label())) for handle in handles) + 8  # with its line and gap
    figure.legend(
        handles=handles,
        loc="outside lower center",
        ncols=max(_LEGEND_CHARACTERS // longest, 1),
        frameon=False,
    )
    cold = [catalogue.frame["cold_formed"][catalogue.named(section, grade)] for section, grade, _ in curves]
    standards = " and ".join([EDITION] * (not all(cold)) + [f"{COLD_FORMED_EDITION} ({method})"] * any(cold))
    title = f"Design capacities to {standards}. Dots are the lengths asked for. steelsieve {__version__}"
    figure.suptitle(title, fontsize=9, color="0.35")
    return figure


def _label(axes: Axes, title: str, capacity: str) -> None:
    axes.set(title=title, xlabel="Effective length (m)", ylabel=capacity)
    axes.margins(x=0)
    axes.set_ylim(bottom=0)
    axes.grid(color="0.9")
    axes.spines[["top", "right"]].set_visible(False)


def write_capacity_plot(
    catalogue: Catalogue, table: pl.DataFrame, path: str | os.PathLike[str], method: str = DSM
) -> None:
    with rc_context(STYLE):  # type: ignore[arg-type]
        figure = capacity_figure(catalogue, table, method)
        with replacing(path) as draft:
            figure.savefig(draft, format=Path(path).suffix[1:].lower(), dpi=150)
