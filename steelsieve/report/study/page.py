"""The report of a study: one page, with no script."""

import base64
import shlex
from collections.abc import Mapping
from typing import NamedTuple

import polars as pl

from steelsieve.checks.results import PASS
from steelsieve.checks.studied import View
from steelsieve.report.page.overview import title_block
from steelsieve.report.page.render import STATUS_WORDS, styles, template_environment
from steelsieve.report.study import figures
from steelsieve.report.study.figures import Picture, label
from steelsieve.report.study.summary import headline
from steelsieve.report.tally import Tally

_MOST_COLUMNS, _MOST_ROWS = 24, 120  # of a table
_CAPACITIES = ("phi_mbx_knm", "phi_ncx_kn", "phi_ncy_kn")


class Cell(NamedTuple):
    text: str
    about: str  # shown on pointing at it
    passes: bool


class Grid(NamedTuple):
    title: str
    heads: list[str]
    rows: list[tuple[str, list[Cell]]]


def _measures(view: View, points: pl.DataFrame) -> list[str]:
    if view.solved:
        return [view.solved]
    if view.run == "capacities":
        return [name for name in _CAPACITIES if points[name].count()] or ["phi_msx_knm"]
    return ["utilisation" if view.run == "check" else "mass_kg_m" if "mass_kg_m" in points else "mass_kg"]


def _pictures(view: View, points: pl.DataFrame) -> list[Picture]:
    pictures = (
        [figures.curves(view, points, measure) for measure in _measures(view, points)] if view.x else []
    )
    if view.y and view.run == "size" and not view.building:
        pictures.append(figures.regions(view, points, "section", "The lightest section that passes"))
    if view.y and "check" in points:
        pictures.append(figures.regions(view, points, "check", "The check that governs"))
    return pictures


def _cell(view: View, row: Mapping[str, object], column: str) -> Cell:
    value, passes = row[column], row.get("status", PASS) == PASS
    if value is None or not (passes or column == "utilisation"):
        text = "–"
    elif column == view.solved:
        text = "≥ " * ("top of the range" in str(row["notes"])) + f"{value:.{view.decimals}f}"
    elif column == "utilisation" and isinstance(value, float):
        text = f"{max(value, 0.0 if passes else 1.001 * (value > 1)):.3f}" + " ✗" * (not passes)
    else:
        text = f"{value:,.1f}" if isinstance(value, float) else str(value)
    about = [f"point {row['point']}", *(row.get(name) for name in ("status", "check", "case", "notes"))]
    return Cell(text, "; ".join(map(str, filter(None, about))), passes)


def _grids(view: View, points: pl.DataFrame, column: str) -> list[Grid]:
    """A table for each panel, with x across. A long side is thinned."""
    if view.sampled:
        return []
    grids = []
    points = points.with_columns(across=view.x or pl.lit(column), down=view.y or pl.lit(""))
    across, down = (
        figures.thinned(points["across"], _MOST_COLUMNS),
        figures.thinned(points["down"], _MOST_ROWS),
    )
    for title, part in figures.panels(view, points):
        cells = {(row["across"], row["down"]): row for row in part.iter_rows(named=True)}
        rows = [(label(y), [_cell(view, cells[x, y], column) for x in across]) for y in down]
        grids.append(Grid(title, list(map(label, across)), rows))
    return grids


def _whole_buildings(points: pl.DataFrame) -> pl.DataFrame:
    """A row for each point, from a row for each of its members."""
    total = pl.when(pl.col("mass_kg").null_count().over("point") == 0).then(pl.sum("mass_kg").over("point"))
    ranked = points.with_columns(total).sort("point", pl.col("status") == PASS, -pl.col("utilisation"))
    return ranked.unique("point", keep="first", maintain_order=True)


def study_page(view: View, tally: Tally, points: pl.DataFrame, record: Mapping[str, str], path: str) -> str:
    points = _whole_buildings(points) if view.building else points
    sized = view.run == "size" and not (view.solved or view.building)
    tabled = "section" if sized else _measures(view, points)[0]
    return (
        template_environment(1.0)
        .get_template("study.html")
        .render(
            record=title_block(record),
            view=view,
            headline=headline(view),
            tally=tally,
            status_words=STATUS_WORDS,
            drawn=points.height,
            pictures=[(title, base64.b64encode(svg).decode()) for title, svg in _pictures(view, points)],
            tabled=tabled,
            grids=_grids(view, points, tabled),
            explain_command=shlex.join(["steelsieve", "explain", path]),
            style=styles(["page", "tables", "study"]),
        )
    )
