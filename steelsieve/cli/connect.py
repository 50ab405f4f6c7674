"""The arguments of `connect`, and those that it adds to `explain`."""

import argparse

from steelsieve.loads.options import SEARCHES

JOB = "check connections, and find the lightest layout for whatever is left blank"
EXAMPLE = (
    "examples:\n  steelsieve connect connections.csv -o layouts.xlsx --report connections.html\n"
    "  steelsieve connect ends.csv sizes.csv members.csv forces.csv combinations.csv\n\n"
)
FILES = "a connections table; for rows that name a member, the results of `size` and its inputs too"


def add_search(command: argparse.ArgumentParser) -> None:
    search = command.add_argument_group("search for a connection's layout")
    search.add_argument(
        "--search",
        type=str.lower,
        choices=SEARCHES,
        default=argparse.SUPPRESS,
        help="default auto: exact, unless there are too many layouts",
    )
    search.add_argument(
        "--seed", metavar="N", type=int, default=argparse.SUPPRESS, help="for Optuna (default 0)"
    )
