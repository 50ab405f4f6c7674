"""The load ratio of the bare steel: the fire load over the multiple of it that the member can just carry.

A utilisation is not that ratio once actions interact: at half of its capacity, a biaxial check reads 0.38.
So the member checks are run again under multiples of the fire load. A screen takes one multiple for all its
members, so these come from a fixed ladder, which keeps a member's answer free of the others'.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from steelsieve.checks.dormant import only_awake
from steelsieve.checks.job import Job
from steelsieve.checks.kinds import screen_bare
from steelsieve.checks.provisions import Screened
from steelsieve.checks.subsets import only

RUNGS = 64  # a section that passes on rung k has a load ratio of at most k / RUNGS
LOWEST = 4  # below which the limiting temperature is beyond the range of 11.6
_AGREE = 1e-3  # between the estimates from either side, after which a pair climbs no more
_FLATS = [f"{kind}_flat" for kind in ("bearing", "rescue", "intermediate", "longitudinal")]


class LoadRatios(NamedTuple):
    ratio: np.ndarray  # by member and candidate
    unscaled: Screened  # on the top rung, where the utilisation is the first estimate of the ratio


def fire_job(job: Job, scale: float) -> Job:
    return replace(only_awake(job, job.load_set.provisions["fire"].combinations, scale), limit=1.0)


def load_ratios(job: Job, phi_share: float, ultimate: np.ndarray) -> LoadRatios:
    """`phi_share` is φ over φfire. `ultimate` has the verdicts whose stiffeners the members will have."""
    unscaled = screen_bare(fire_job(job, phi_share), False)
    member_of, top = unscaled.member_of, unscaled.verdicts[:, 0]
    # The rungs on which each pair is known to pass and to fail, and the ratio that each would give.
    passed, failed = np.full(len(top), RUNGS), np.zeros(len(top), np.int64)
    from_pass, from_fail = top["utilisation"].copy(), np.full(len(top), np.inf)
    climbing = (from_pass > 0.0) & (from_pass <= 1.0)
    from_fail[~climbing] = 0.0
    rung = np.full(len(top), LOWEST)
    while climbing.any():
        for level in np.unique(rung[climbing]):
            wanted = climbing & (rung == level)
            members = np.bincount(member_of[wanted], minlength=len(unscaled.summaries)) > 0
            some = fire_job(only(job, np.flatnonzero(members)), phi_share * RUNGS / level)
            found = screen_bare(some, False).verdicts[wanted[members[member_of]], 0]
            pairs = np.flatnonzero(wanted)
            sound = found["rules"] & ~top["rules"][pairs] == 0
            for flat in _FLATS:  # the checks would choose larger stiffeners for a larger load
                sound &= found[flat] <= np.maximum(ultimate[flat][pairs], top[flat][pairs])
            holds = sound & (found["utilisation"] <= 1.0)
            estimate = np.where(sound, found["utilisation"] * level / RUNGS, np.inf)
            passed[pairs[holds]], from_pass[pairs[holds]] = level, estimate[holds]
            failed[pairs[~holds]], from_fail[pairs[~holds]] = level, estimate[~holds]
        climbing &= (passed - failed > 1) & (passed > LOWEST)
        climbing &= ~(np.abs(from_fail - from_pass) <= _AGREE * from_pass)
        rung = (passed + failed) // 2
    # Whichever way the utilisation curves, one estimate is on the safe side. They agree if it is straight.
    straight = (failed == 0) & np.isclose(from_pass, top["utilisation"], rtol=1e-9)
    ratio = np.fmin(np.maximum(from_pass, np.where(straight, 0.0, from_fail)), passed / RUNGS)
    return LoadRatios(np.where(top["utilisation"] <= 1.0, ratio, top["utilisation"]), unscaled)
