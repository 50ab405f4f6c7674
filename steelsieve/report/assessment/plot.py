"""Backbone curves as a picture."""

import os
from pathlib import Path

import polars as pl
from matplotlib import colormaps, rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelsieve._version import __version__
from steelsieve.kernels.c6.constants import EDITION
from steelsieve.report.assessment.summary import weakest_first
from steelsieve.tables import replacing

MOST_CURVES = 10  # in a panel
_LONGEST_NAME = 30
# Names are the user's, so a dollar sign must not start an equation.
_STYLE = {"text.parse_math": False, "font.size": 9.5, "svg.hashsalt": "steelsieve", "svg.fonttype": "none"}
c = pl.col
_PANELS = (
    (
        "Beams and columns",
        (c("kind") == "member") & (c("curve") == "moment"),
        "Rotation (mrad)",
        "Moment (kNm)",
    ),
    ("Joints", c("kind") == "joint", "Rotation (mrad)", "Moment (kNm)"),
    ("Braces", c("deformation_unit") == "mm", "Extension (mm)", "Tension (kN)"),
    ("Links", c("curve") == "shear", "Rotation (mrad)", "Shear (kN)"),
)


def _draw(axes: Axes, points: pl.DataFrame) -> int:
    """Items that are alike share a line. Returns how many different curves there are."""
    sign = pl.when(c("curve") == "compression").then(-1.0).otherwise(1.0)
    items = (
        points.sort("place", sign * c("point"), maintain_order=True)
        .group_by("name", maintain_order=True)
        .agg(x=sign * c("deformation"), y=sign * c("action"))
    )
    curves = items.group_by("x", "y", maintain_order=True).agg("name")
    for number, (x, y, names) in enumerate(curves.head(MOST_CURVES).rows()):
        # Matplotlib leaves out a label that starts with an underscore.
        label = f" {names[0][:_LONGEST_NAME]}" + (f" and {len(names) - 1} like it" if names[1:] else "")
        axes.plot(x, y, color=colormaps["tab10"](number), linewidth=1.5, label=label)
    return curves.height


def backbone_figure(table: pl.DataFrame, backbones: pl.DataFrame) -> Figure:
    order = weakest_first(table).select("kind", "name").with_row_index("place")
    points = backbones.join(order, on=["kind", "name"], maintain_order="left")
    panels = [panel for panel in _PANELS if points.filter(panel[1]).height] or [_PANELS[0]]
    figure = Figure(figsize=(9, 0.5 + 3.2 * len(panels)), layout="constrained")
    for axes, (title, where, across, up) in zip(
        figure.subplots(len(panels), squeeze=False)[:, 0], panels, strict=True
    ):
        count = _draw(axes, points.filter(where))
        axes.set(xlabel=across, ylabel=up)
        axes.set_title(
            title + (f": {MOST_CURVES} of {count} curves, weakest first" if count > MOST_CURVES else "")
        )
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(color="0.9")
        if count:
            axes.legend(frameon=False, loc="upper left", bbox_to_anchor=(1.0, 1.0))
    figure.suptitle(f"Backbone curves to {EDITION}. steelsieve {__version__}", fontsize=9, color="0.35")
    return figure


def write_backbone_plot(table: pl.DataFrame, backbones: pl.DataFrame, path: str | os.PathLike[str]) -> None:
    with rc_context(_STYLE), replacing(path) as draft:  # type: ignore[arg-type]
        backbone_figure(table, backbones).savefig(draft, format=Path(path).suffix[1:].lower(), dpi=150)
