"""The report of an assessment: one page, with no script."""

from collections.abc import Mapping

from markupsafe import Markup

from steelsieve.checks.assessment.job import Assessment
from steelsieve.checks.assessment.results import NO_DEMAND
from steelsieve.report.assessment.sheet import item_sheet
from steelsieve.report.assessment.summary import IS_WANTING, frame_results, weakest_first
from steelsieve.report.assessment.wording import SCOPE
from steelsieve.report.page.overview import note_counts, title_block
from steelsieve.report.page.render import STATUS_WORDS, styles, template_environment
from steelsieve.report.sheet import sheet_fragment, sheet_style
from steelsieve.report.terminal import figure

MOST_SHEETS, MOST_ROWS = 150, 20_000
# Each kind's columns, under their headings.
_COLUMNS = {
    "member": {
        "Role": "role",
        "Section": "section",
        "fy (MPa)": "fy_probable_mpa",
        "Category": "category",
        "M (kN·m)": "m_probable_knm",
        "Nc (kN)": "nc_probable_kn",
        "Nt (kN)": "nt_probable_kn",
        "Rotation (mrad)": "rotation_capacity_mrad",
    },
    "joint": {
        "Type": "type",
        "Weakest link": "weakest_link",
        "M (kN·m)": "m_probable_knm",
        "Force (kN)": "v_probable_kn",
        "Rotation (mrad)": "rotation_capacity_mrad",
        "Overstrength ratio": "overstrength_ratio",
    },
    "storey": {
        "System": "system",
        "Sway index": "sway_index",
        "Shear (kN)": "v_probable_kn",
        "Drift (mm)": "drift_capacity_mm",
        "Cs": "cs",
    },
}


def report_page(assessment: Assessment, record: Mapping[str, str], explain_command: str) -> str:
    """Sheets go first to whatever does not pass, and then to the weakest."""
    table, worst = assessment.table, weakest_first(assessment.table)
    sheets = {
        number: Markup(sheet_fragment(item_sheet(assessment, kind, name, record)))
        for number, kind, name in worst.head(MOST_SHEETS).select("number", "kind", "name").rows()
    }
    listed = worst.head(MOST_ROWS).sort("rank", "number", nulls_last=True)
    rankings = [
        {
            "kind": kind,
            "columns": {heading: name for heading, name in columns.items() if rows[name].count()},
            "rows": rows.rows(named=True),
        }
        for kind, columns in _COLUMNS.items()
        if (rows := listed.filter(kind=kind)).height
    ]
    environment = template_environment(assessment.limit)
    environment.filters["cell"] = lambda value: (
        "–" if value is None else figure(value) if isinstance(value, float) else value
    )
    return environment.get_template("assessment.html").render(
        record=title_block(record),
        count=table.height,
        statuses=table["status"].value_counts().sort("status").rows(),
        status_words=STATUS_WORDS | {NO_DEMAND: "no demand"},
        wanting=worst.filter(IS_WANTING).head(MOST_ROWS).rows(named=True),
        frames=frame_results(table).rows(named=True),
        rankings=rankings,
        numeric=[name for name, kind in table.schema.items() if kind.is_numeric()],
        listed=listed.height,
        notes=note_counts(table),
        remarks=assessment.remarks,
        scope=SCOPE,
        sheets=sheets,
        explain_command=explain_command,
        style=sheet_style() + styles(["page", "tables", "connections"]),
    )
