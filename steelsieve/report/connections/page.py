"""The report of a `connect` run: one page, with no script."""

from collections.abc import Mapping

import polars as pl
from markupsafe import Markup

from steelsieve.checks.connections.results import Connected
from steelsieve.report.connections.sheet import connection_sheet
from steelsieve.report.connections.summary import by_type, reasons, worst_first
from steelsieve.report.connections.wording import SCOPE, layout_text
from steelsieve.report.page.overview import note_counts, title_block
from steelsieve.report.page.render import STATUS_WORDS, styles, template_environment
from steelsieve.report.sheet import sheet_fragment, sheet_style

MOST_SHEETS, MOST_ROWS = 100, 20_000
c = pl.col


def report_page(outcome: Connected, record: Mapping[str, str], explain_command: str) -> str:
    """Sheets go to failures first, then the most used, and to only the worst of a group."""
    table, worst = outcome.table, worst_first(outcome)
    deserving = (
        worst.filter(c("group").is_null() | c("group").is_first_distinct()) if "group" in worst else worst
    )
    sheets = {
        number: Markup(sheet_fragment(connection_sheet(outcome, number, record)))
        for number in sorted(deserving["number"].head(MOST_SHEETS))
    }
    rows = [
        row
        | {
            "layout": layout_text(row, row["model"]) if row["search"] else "",
            "reasons": reasons(row["notes"]),
        }
        for row in worst.head(MOST_ROWS).sort("number").iter_rows(named=True)
    ]
    template = template_environment(outcome.job.limit).get_template("connections.html")
    return template.render(
        record=title_block(record),
        limit=outcome.job.limit,
        count=table.height,
        statuses=dict(table["status"].value_counts().sort("status").rows()),
        status_words=STATUS_WORDS,
        mass=table["mass_kg"].sum(),
        highest=table["utilisation"].max(),
        problems=outcome.problems,
        types=by_type(outcome).rows(named=True),
        rows=rows,
        notes=note_counts(table),
        remarks=outcome.job.remarks,
        scope=SCOPE,
        sheets=sheets,
        explain_command=explain_command,
        style=styles(["page", "tables", "connections"]),
        sheet_style=sheet_style(),
    )
