"""The tables that set the worked case beside the other combinations and the lighter candidates."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from steelsieve.checks.names import CHECKS, RULES, Named
from steelsieve.checks.results import NO_SECTION
from steelsieve.kernels.jit import Record
from steelsieve.report.findings import Findings
from steelsieve.report.sheet.figures import KN, KNM, ratio_text
from steelsieve.report.sheet.model import Block, Paragraph, Part, Table
from steelsieve.report.sheet.standard import Working

_MOST_ROWS = 60


class Peaks(NamedTuple):
    axial: float  # compression is positive
    Mx: float
    My: float


class Deflected(NamedTuple):
    """The worse deflection check of a serviceability combination."""

    combination: int
    check: Named
    ratio: float


def fails(verdicts: Record, limit: float) -> Any:
    return ~(verdicts["utilisation"] <= limit) | (verdicts["rules"] != 0)


def _worst(verdict: Record, limit: float) -> tuple[Named, int, str]:
    """What the results would name for a verdict: the check or rule, its combination and its figure."""
    if verdict["rules"] and verdict["utilisation"] <= limit:
        broken = [named for bit, named in RULES.items() if verdict["rules"] & bit]
        rule = broken[0] if broken else CHECKS[int(verdict["provision_rule"])]
        return rule, verdict["rules_combination"], "broken"
    named = CHECKS.get(int(verdict["check"]), Named("no actions", None))
    return named, verdict["combination"], ratio_text(verdict["utilisation"], limit)


def worst_first(verdicts: np.ndarray, limit: float) -> list[int]:
    return [int(index) for index in np.lexsort((-verdicts["utilisation"], ~fails(verdicts, limit)))]


def combination_parts(
    working: Working,
    peaks: Sequence[Peaks],
    deflections: Sequence[Deflected],
    cases: Sequence[Part],
    remark: str = "Actions are peaks before amplification, with tension negative.",
) -> list[Part]:
    """`peaks` is row for row with the verdicts, and `cases` are the parts worked in full."""
    job, worked = working.job, {part.case for part in cases}
    combinations, in_service = (
        job.load_set.cases.combinations,
        job.load_set.loading.combinations["serviceability"],
    )
    rows = []
    # A combination with both compression and tension is listed once, by the worse.
    order = worst_first(working.verdicts, job.limit)
    _, firsts = np.unique(working.verdicts["combination"][order], return_index=True)
    for index in (order[place] for place in sorted(firsts)):
        verdict, peak = working.verdicts[index], peaks[index]
        if not in_service[verdict["combination"]]:
            named, _, figure = _worst(verdict, job.limit)
            actions = [f"{value:z.2f}" for value in (KN.of(peak.axial), KNM.of(peak.Mx), KNM.of(peak.My))]
            name = combinations[verdict["combination"]].name
            rows.append([name, *actions, named.name, named.clause or "", figure])
    for index, named, ratio in deflections:
        if ratio > 0.0:
            figure = ratio_text(ratio, job.limit)
            rows.append([combinations[index].name, "", "", "", named.name, named.clause or "", figure])
    if all(row[0] in worked for row in rows):
        return []
    shown = [row for place, row in enumerate(rows) if place < _MOST_ROWS or row[0] in worked or not row[1]]
    headers = ["Combination", "N* (kN)", "M*x (kN·m)", "M*y (kN·m)", "Worst check", "Clause", "Utilisation"]
    marked = [place for place, row in enumerate(shown) if row[0] in worked]
    remark += " The marked rows are worked above."
    if len(shown) < len(rows):
        remark += f" {len(rows) - len(shown)} more with lower utilisations are not listed."
    return [Part("All combinations", [Table(headers, "lrrrllr", shown, marked), Paragraph(remark)])]


def _deciding_verdicts(findings: Findings, member: int) -> tuple[np.ndarray, np.ndarray]:
    """For each of a member's candidates, the verdict that matters and whose it is.

    That is its own, unless it passes there and fails for another of its group.
    """
    starts, limit = findings.candidate_starts, findings.outcome.job.limit
    verdicts = findings.candidates[starts[member] : starts[member + 1]].copy()
    owners = np.full(len(verdicts), member)
    if findings.command == "screen":
        return verdicts, owners
    groups = findings.outcome.facts["group_number"].to_numpy()
    peers = np.flatnonzero((groups == groups[member]) & findings.outcome.facts["loaded"].to_numpy())
    if not len(peers):
        return verdicts, owners
    theirs = np.concatenate([findings.candidates[starts[peer] : starts[peer + 1]] for peer in peers])
    whose, failing = np.repeat(peers, starts[peers + 1] - starts[peers]), fails(theirs, limit)
    for place in np.flatnonzero(~fails(verdicts, limit)):
        others = np.flatnonzero(failing & (theirs["row"] == verdicts["row"][place]))
        if len(others):
            worst = others[theirs["utilisation"][others].argmax()]
            verdicts[place], owners[place] = theirs[worst], whose[worst]
    return verdicts, owners


def candidate_part(findings: Findings, member: int, facts: Mapping[str, Any], status: str) -> Part:
    job = findings.outcome.job
    verdicts, owners = _deciding_verdicts(findings, member)
    sections = job.catalogue.frame.select("section", "grade", "mass_kg_m")[verdicts["row"]].rows()
    every = status == NO_SECTION
    title = "Why each candidate fails" if every else "Lighter candidates"
    places = [place for place, each in enumerate(sections) if every or each[2] < facts["mass_kg_m"]][::-1]
    if not places:
        return Part(title, [Paragraph("No candidate is lighter.")])
    failing, names = fails(verdicts, job.limit), findings.outcome.facts["member"]
    rows = []
    for place in places[:_MOST_ROWS]:
        section, grade, mass = sections[place]
        named, combination, figure = _worst(verdicts[place], job.limit)
        label = section if grade == facts["grade"] else f"{section} ({grade})"
        case = job.load_set.cases.combinations[combination].name if combination >= 0 else ""
        result = "fails" if owners[place] == member else f"fails in {names[int(owners[place])]}"
        cells = [named.name, named.clause or "", case, figure, result if failing[place] else "passes"]
        rows.append([label, f"{mass:.{2 if facts['cold_formed'] else 1}f}", *cells])
    headers = ["Section", "kg/m", "Worst check", "Clause", "Combination", "Utilisation", "Result"]
    passing = [row for row, place in enumerate(places) if not failing[place]]
    blocks: list[Block] = [Table(headers, "lrlllrl", rows, [row for row in passing if row < _MOST_ROWS])]
    if len(places) > _MOST_ROWS:
        rest = int(failing[places[_MOST_ROWS:]].sum())
        blocks.append(
            Paragraph(f"{len(places) - _MOST_ROWS} lighter still are not listed, and {rest} of them fail.")
        )
    if (owners[places] != member).any():
        blocks.append(
            Paragraph("Where another member is named, the section passes here but the group shares one size.")
        )
    if passing and findings.command == "check":
        lightest = sections[places[passing[-1]]][0]
        blocks.insert(
            0,
            Paragraph(
                f"This section was given, not chosen. A lighter one passes: the lightest is {lightest}."
            ),
        )
    return Part(title, blocks)
