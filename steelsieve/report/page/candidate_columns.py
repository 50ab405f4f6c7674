"""Each member's candidates, in a few bytes apiece."""

import numpy as np

from steelsieve.checks.names import CHECKS, RULES, Named
from steelsieve.report.findings import Findings
from steelsieve.report.page.packing import Columns, thousandths

MOST_CANDIDATES = 2_000_000  # in the whole report
OFF_SCALE = 10_000  # thousandths: the page says only that a utilisation is at least this
PASSES, OVER_LIMIT, BREAKS_RULE = 0, 1, 2


def reasons() -> list[str]:
    """What the `reason` column indexes: nothing, each check, then each rule."""
    named = [Named("", None), *(CHECKS[number] for number in sorted(CHECKS)), *RULES.values()]
    return [f"{name} ({clause})" if clause else name for name, clause in named]


def _nearest_the_chosen(findings: Findings) -> tuple[np.ndarray, np.ndarray]:
    """The candidates and their starts, with each member's cut to its share if there are too many."""
    verdicts, starts = findings.candidates, findings.candidate_starts
    if len(verdicts) <= MOST_CANDIDATES:
        return verdicts, starts
    counts = np.diff(starts)
    kept = np.minimum(counts, max(MOST_CANDIDATES // len(counts), 1))
    found = np.flatnonzero(verdicts["row"] == np.repeat(findings.outcome.facts["row"].to_numpy(), counts))
    chosen = starts[:-1].copy()
    chosen[np.searchsorted(starts, found, side="right") - 1] = found
    first = np.clip(chosen - kept // 2, starts[:-1], starts[1:] - kept)
    new_starts = np.concatenate([[0], np.cumsum(kept)])
    return verdicts[np.arange(new_starts[-1]) + np.repeat(first - new_starts[:-1], kept)], new_starts


def candidate_columns(findings: Findings) -> Columns:
    verdicts, starts = _nearest_the_chosen(findings)
    utilisation, rules, limit = verdicts["utilisation"], verdicts["rules"], findings.outcome.job.limit
    # As in the results, a broken rule is named unless a ratio fails too.
    state = np.where(utilisation <= limit, np.where(rules != 0, BREAKS_RULE, PASSES), OVER_LIMIT)
    check = np.where(state == BREAKS_RULE, verdicts["provision_rule"], verdicts["check"])
    reason = np.searchsorted(sorted(CHECKS), check, side="right")
    for place, bit in reversed(list(enumerate(RULES))):
        reason[(state == BREAKS_RULE) & (rules & bit != 0)] = 1 + len(CHECKS) + place
    return {
        "starts": starts.astype(np.uint32),
        "offered": np.diff(findings.candidate_starts).astype(np.uint32),
        "row": verdicts["row"].astype(np.min_scalar_type(findings.outcome.job.catalogue.frame.height)),
        "utilisation": thousandths(np.fmin(utilisation, OFF_SCALE / 1000), limit).astype(np.uint16),
        "state": state.astype(np.uint8),
        "reason": reason.astype(np.uint16),
    }
