"""The web takes reactions and point loads alone, so the bare steel's bearing checks hold."""

from dataclasses import replace

import numpy as np

from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.composite.packing import pack_sections
from steelsieve.checks.job import Job
from steelsieve.checks.provisions import Screened, add_ratio
from steelsieve.checks.subsets import only, with_selections
from steelsieve.kernels.nzs3404.detailed import numbers as n

CHECKS = range(n.BEARING_YIELD, n.PANEL_BUCKLING + 1)
_COLUMNS = slice(1 + CHECKS.start, 1 + CHECKS.stop)  # of verdicts in detail
_RULES = n.WEB_TOO_THIN | n.STIFFENER_TOO_WIDE | n.STIFFENER_TOO_FLEXIBLE | n.END_FREE_TO_TWIST
_RULES |= n.NO_FLAT_SERVES
_TRAITS = n.PAIR_NEEDED | n.LOAD_BEARS | n.END_CONTINUES | n.ONE_FLANGE_HELD | n.SUPPORT_FAILS | n.LOAD_FAILS
_MEMBERS_AT_ONCE = 256  # as each of their candidates has a verdict for every check


def _worst(job: Job, bare: Screened, pairs: np.ndarray) -> np.ndarray:
    """Of the bearing checks. Only I-sections have one, as no other is covered."""
    from steelsieve.checks.detailed.screening import screen_detailed

    is_i, member_of = pack_sections(job.catalogue.frame)["plain_i"], bare.member_of[pairs]
    places = np.flatnonzero(is_i[bare.verdicts["row"][pairs, 0]])
    lists = [rows[is_i[rows]] for rows in job.load_set.selections]
    job = with_selections(replace(job, progress=None), lists, job.load_set.members["selection"].to_numpy())
    members, worst, done = np.unique(member_of[places]), failing_verdicts(len(pairs)), 0
    worst["utilisation"] = 0.0
    for start in range(0, len(members), _MEMBERS_AT_ONCE):
        some = members[start : start + _MEMBERS_AT_ONCE]
        each = screen_detailed(only(job, some), bare.summaries[some], in_detail=True)[:, _COLUMNS]
        worst[places[done : done + len(each)]] = each[
            np.arange(len(each)), each["utilisation"].argmax(axis=1)
        ]
        done += len(each)
    return worst


def with_bearing(job: Job, bare: Screened, pairs: np.ndarray, found: np.ndarray) -> np.ndarray:
    """The verdicts `found` for those pairs, which are of whole members, with bearing under every load."""
    overall, whole = found[:, 0], bare.verdicts[pairs, 0]
    add_ratio(overall, _worst(job, bare, pairs))
    first = (overall["rules"] == 0) & (whole["rules"] & _RULES != 0)
    overall["rules_combination"][first] = -1  # the bare steel's may be that of a rule that does not last
    overall["rules"] |= whole["rules"] & _RULES
    # Whether stiffeners alone would rescue it was judged without section 13's checks.
    overall["traits"] = overall["traits"] & ~(_TRAITS | n.ONLY_BEARING_FAILS) | whole["traits"] & _TRAITS
    overall["bearing_flat"], overall["rescue_flat"] = whole["bearing_flat"], 0
    found[:, _COLUMNS] = bare.verdicts[pairs, _COLUMNS]
    return found
