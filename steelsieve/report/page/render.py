"""Puts the overview, the data, the styles and the script into one page."""

import base64
import hashlib
import json
import re
from functools import partial
from importlib.resources import files

import numpy as np
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from steelsieve.loads.options import GOAL_OPTIONS
from steelsieve.report.findings import Findings
from steelsieve.report.page import candidate_columns as candidates
from steelsieve.report.page import diagram_columns as diagrams
from steelsieve.report.page import member_columns as members
from steelsieve.report.page.overview import overview
from steelsieve.report.page.packing import pack, thousandths
from steelsieve.report.page.sheets import MOST_SHEETS, carried_sheets, deserving_sheets
from steelsieve.report.sheet import sheet_style
from steelsieve.report.summary import plural

SIZE_BUDGET = 19_000_000  # bytes of data and sheets, which leaves the page under 20 MB
_PACKAGE = "steelsieve.report.page"
_STYLES = "page tables charts explorer print".split()
_SCRIPTS = "dom data chart histogram schedule frame section moments candidates sheet member main".split()
STATUS_WORDS = {"pass": "pass", "fail": "fail", "no_section": "no section", "not_covered": "not covered"}


def _joined(folder: str, names: list[str], extension: str) -> str:
    return "\n".join((files(_PACKAGE) / folder / f"{name}.{extension}").read_text("utf-8") for name in names)


def styles(names: list[str]) -> str:
    return _joined("styles", names, "css")


def _ratio(utilisation: float | None, limit: float) -> str:
    if utilisation is None:
        return "–"
    return f"{thousandths(np.array(utilisation), limit) / 1000:.3f}" if utilisation < 1000 else "> 999"


def _ticks(text: str) -> Markup:
    """Sets `words` in backticks as code."""
    parts = enumerate(re.split("`([^`]+)`", text))
    return Markup().join(Markup("<code>{}</code>").format(part) if n % 2 else part for n, part in parts)


def template_environment(limit: float) -> Environment:
    environment = Environment(
        loader=PackageLoader(_PACKAGE),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "ratio": partial(_ratio, limit=limit),
        "ticks": _ticks,
        "plural": plural,
        "whole": lambda number: f"{number:,.0f}",
        "tonnes": lambda tonnes: f"{tonnes:,.2f}",
        "signed": lambda change, digits=2: f"{change:+,.{digits}f}".replace("-", "−"),
    }
    return environment


def _data(findings: Findings) -> dict[str, str]:
    outcome = findings.outcome
    tables = {
        "members": members.member_columns(outcome),
        "notes": members.note_columns(outcome),
        "sections": members.section_columns(outcome),
        "advice": members.advice_columns(findings.advice),
        "candidates": candidates.candidate_columns(findings),
        **diagrams.diagram_tables(outcome),
    }
    settings = {
        "command": findings.command,
        "limit": outcome.job.limit,
        "hasGoals": _has_goals(findings),
        "explainCommand": findings.explain_command,
        "statusWords": STATUS_WORDS,
        "notes": [text for text, _ in outcome.notes],
        "reasons": candidates.reasons(),
        "offScale": candidates.OFF_SCALE,
        "placeSteps": diagrams.PLACE_STEPS,
        "momentSteps": diagrams.MOMENT_STEPS,
    }
    return pack(tables, settings)


def _has_goals(findings: Findings) -> bool:
    """Whether `size` was asked for something other than the lightest of each."""
    return bool(json.loads(findings.record.get("options", "{}")).keys() & GOAL_OPTIONS)


def report_page(findings: Findings) -> str:
    data = _data(findings)
    deserving = deserving_sheets(findings.outcome)
    script = f'"use strict";\n{_joined("scripts", _SCRIPTS, "js")}'
    template = template_environment(findings.outcome.job.limit).get_template("page.html")
    return template.render(
        **overview(findings),
        has_goals=_has_goals(findings),
        status_words=STATUS_WORDS,
        has_frame=members.has_coordinates(findings.outcome),
        data=data,
        sheets=carried_sheets(findings, deserving, SIZE_BUDGET - sum(map(len, data.values()))),
        deserving_sheets=len(deserving),
        most_sheets=MOST_SHEETS,
        style=styles(_STYLES),
        sheet_style=sheet_style(),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
