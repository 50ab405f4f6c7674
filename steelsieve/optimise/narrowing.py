"""`size --search optuna`: a study for each group, with the trials of all the groups checked together."""

from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.checks.job import Job
from steelsieve.checks.subsets import only, with_selections
from steelsieve.loads.options import CARBON, COST, DEPTH
from steelsieve.optimise.goals import Goals
from steelsieve.optimise.journal import Journal
from steelsieve.optimise.offers import find_offers, group_of
from steelsieve.optimise.sampling import Scores, quietly
from steelsieve.optimise.studies import SHARED, Campaign, Plan

TRIALS, _BATCH = 24, 8  # for each group
_REACH = 8  # candidates below the best so far that the local search tries


class _Groups:
    """Each group's candidates in order of the aim, and what is known of them."""

    def __init__(self, job: Job, goals: Goals) -> None:
        self.job, self.goals, self.group = replace(job, progress=None), goals, group_of(job)
        frame, aim = job.catalogue.frame, goals.aims[0]
        key = frame["d" if aim == DEPTH else "mass_kg_m"].to_numpy()
        if goals.rates and aim in (COST, CARBON):
            goals.rates.require(goals.aims, frame[np.concatenate(job.load_set.selections)])
            key = key * goals.rates.per_kg(aim, frame)
        self.leaders = job.load_set.members[np.unique(self.group, return_index=True)[1]]
        self.by_mass = [job.load_set.selections[number] for number in self.leaders["selection"]]
        self.rows = [rows[np.argsort(key[rows], kind="stable")] for rows in self.by_mass]
        self.tried = [np.zeros(len(rows), bool) for rows in self.rows]
        self.passes = [np.zeros(len(rows), bool) for rows in self.rows]

    def evaluate(self, places: list[np.ndarray]) -> list[Scores]:
        wanted = np.flatnonzero([len(some) for some in places])
        job = with_selections(
            self.job, [rows[some] for rows, some in zip(self.rows, places, strict=True)], self.group
        )
        job = only(job, np.flatnonzero(np.isin(self.group, wanted)))
        job = with_selections(
            job,
            [job.load_set.selections[each] for each in wanted],
            np.searchsorted(wanted, job.load_set.members["selection"]),
        )
        # The checks keep the order of the candidates, and of the groups' names.
        slots = find_offers(job, self.goals).slots
        over = pl.col("utilisation") - job.limit
        table = slots.select(
            self.goals.aims[0], over, by_rule=(~pl.col("passes") & (over <= 0)) * 1.0
        ).to_numpy()
        parts = np.split(table, np.cumsum([len(some) for some in places])[:-1])
        for tried, passes, some, part in zip(self.tried, self.passes, places, parts, strict=True):
            tried[some], passes[some] = True, (part[:, 1:] <= 0).all(axis=1)
        return [Scores(part[:, :1], part[:, 1:]) for part in parts]

    def neighbours(self) -> list[np.ndarray]:
        """The untried candidates just below each group's best; all of them if none has passed."""
        near = []
        for tried, passes in zip(self.tried, self.passes, strict=True):
            best = int(passes.argmax())
            places = np.arange(max(best - _REACH, 0), best) if passes.any() else np.arange(len(tried))
            near.append(places[~tried[places]])
        return near


def narrow(job: Job, goals: Goals, identity: dict[str, str]) -> tuple[Job, list[str]]:
    """The job with only the candidates that the search tried, and what to say of them."""
    groups = _Groups(job, goals)
    names = job.catalogue.frame.select(pl.format("{} ({})", "section", "grade")).to_series()
    with quietly():
        journal = None if goals.storage is None else Journal(goals.storage, identity)
        campaigns = []
        for rows, leader in zip(groups.rows, groups.leaders.iter_rows(named=True), strict=True):
            trials = min(goals.trials or TRIALS, len(rows))
            plan = Plan({"section": names.gather(rows).to_list()}, goals.aims, trials, _BATCH, goals.seed)
            name = leader["group"] if leader["grouped"] else f"member {leader['group']}"
            campaigns.append(
                Campaign(plan, np.flatnonzero(rows == leader["given_row"])[:, None], journal, name)
            )
        while any(map(len, asked := [campaign.ask() for campaign in campaigns])):
            found = groups.evaluate([points[:, 0] for points in asked])
            for campaign, points, scores in zip(campaigns, asked, found, strict=True):
                campaign.tell(points, scores)
    shared = any(campaign.shared for campaign in campaigns)
    if shared:
        groups.evaluate([np.unique(campaign.points) for campaign in campaigns])
    while any(map(len, near := groups.neighbours())):
        groups.evaluate(near)
    lists = zip(groups.by_mass, groups.rows, groups.tried, strict=True)
    tried = [by_mass[np.isin(by_mass, rows[some])] for by_mass, rows, some in lists]
    remarks = ["Optuna tried only some candidates: an exact search may find a better one", *[SHARED] * shared]
    return with_selections(groups.job, tried, groups.group), remarks
