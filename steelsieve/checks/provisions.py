"""How a provision (see `loads.provisions`) takes part in checks. Only those in use are imported."""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple, Protocol

import numpy as np
import polars as pl

from steelsieve.checks.job import Job
from steelsieve.checks.notes import Note
from steelsieve.kernels.verdicts import PROVISION_BROKEN, PROVISION_UNCOVERED


class Screened(NamedTuple):
    summaries: np.ndarray  # by member
    member_of: np.ndarray  # by member and candidate
    verdicts: np.ndarray  # likewise: the overall verdict, then in detail one for each check


Screen = Callable[[Job, bool], Screened]  # given whether `in_detail`


class Described(NamedTuple):
    """What a provision says of each row of results."""

    facts: pl.DataFrame  # further columns, row for row
    results: tuple[str, ...]  # those of them that results show
    uncovered: list[Note]
    others: list[Note]


class Provision(Protocol):
    """The module `checks.NAME.provision`. A job may hold any subset of the members, in any order."""

    def affects(self, job: Job) -> np.ndarray:
        """By member. `size` screens every candidate of these."""

    def screen(self, job: Job, in_detail: bool, inner: Screen) -> Screened:
        """The verdicts of `inner`, with its own checks and rules."""

    def describe(self, job: Job, facts: pl.DataFrame) -> Described:
        """For the member `index` and catalogue `row` of each row of `facts`."""


def in_use(job: Job) -> list[Provision]:
    return [import_module(f"steelsieve.checks.{name}.provision") for name in job.load_set.provisions]


def affected(job: Job) -> np.ndarray:
    members = np.zeros(job.load_set.members.height, bool)
    for provision in in_use(job):
        members |= provision.affects(job)
    return members


def add_ratio(overall: np.ndarray, own: np.ndarray) -> None:
    """Let each of a provision's verdicts govern where it is the worse. NaN fails."""
    ratio = np.where(np.isnan(own["utilisation"]), np.inf, own["utilisation"])
    worse = ratio > overall["utilisation"]
    overall["utilisation"][worse] = ratio[worse]
    for name in ("check", "combination", "x", "traits"):
        overall[name][worse] = own[name][worse]


def add_rule(overall: np.ndarray, rule: np.ndarray | int, *, uncovered: bool = False) -> None:
    """Break the rule of that number in `names.CHECKS`, where it is not 0.

    An `uncovered` rule leaves a member not covered, and any other fails it. The first that fails is named.
    """
    rules = np.broadcast_to(rule, overall.shape)
    named = PROVISION_BROKEN | PROVISION_UNCOVERED * uncovered
    first = (rules != 0) & (overall["rules"] & named == 0)
    overall["provision_rule"][first] = rules[first]
    overall["rules"][rules != 0] |= PROVISION_UNCOVERED if uncovered else PROVISION_BROKEN
