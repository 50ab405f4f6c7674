"""The arguments of `optimise`, and those that it shares with `size`."""

import argparse
from typing import Any

from steelsieve.loads.options import AIMS, SEARCHES

JOB = "find the lightest custom section, or a building's trade-off of mass and variety"
EXAMPLE = (
    "examples:\n  steelsieve optimise girder.toml -o girder_section.csv --members girder_cells.csv\n"
    "  steelsieve optimise variety.toml --plot variety.png\n\n"
)


def add_problem(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "files", metavar="PROBLEM.toml", nargs=1, help="the load set, what may vary, and limits"
    )
    command.add_argument(
        "--members", metavar="FILE", help="write the best design as a members table, for `check`"
    )
    command.add_argument(
        "--plot", metavar="FILE", help="draw the history or the front, as .png, .svg or .pdf"
    )


def add_goals(command: argparse.ArgumentParser, *, stacks: bool) -> None:
    """A flag that is not given is left out, so that a problem file can give it."""
    goals = command.add_argument_group("aims and search")

    def add(flag: str, help: str, **how: Any) -> None:
        goals.add_argument(flag, help=help, default=argparse.SUPPRESS, **how)

    aims = f"{', '.join(AIMS)} (default mass); two, as in mass,depth, give a front"
    add("--minimise", aims, metavar="AIM", action="append")
    add("--rates", "a table of family, grade, cost_per_tonne and carbon_per_tonne", metavar="FILE")
    add("--max-sizes", "use at most this many different sections", metavar="K", type=int)
    if stacks:
        stack = "groups or members from the bottom up, none to be heavier than the one below"
        add("--stack", stack, metavar="A,B,...", action="append", dest="stacks")
    add(
        "--time-limit",
        "for HiGHS, after which the gap is reported (default 60)",
        metavar="SECONDS",
        type=float,
    )
    add(
        "--search", "default auto: exact, unless there are too many choices", type=str.lower, choices=SEARCHES
    )
    add("--seed", "for Optuna (default 0)", metavar="N", type=int)
    add("--trials", "Optuna's budget, with any that are stored", metavar="N", type=int)
    add("--storage", "keep the Optuna study in this journal, to resume or share it", metavar="FILE")
