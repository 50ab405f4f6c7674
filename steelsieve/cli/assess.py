"""The arguments of `assess`, and those that it adds to `explain`."""

import argparse

JOB = "assess existing members, joints and storeys to Part C6 of the seismic assessment guidelines"
EXAMPLE = (
    "example:\n  steelsieve assess members.csv joints.csv -o assessed.xlsx --report assessed.html\n\n"
    "The least that it needs is member, section, length_m, and year or grade. Results are probable\n"
    "capacities, and their ratio to any demand that you give: never a building's earthquake rating.\n"
    "An item with no demand, where none of its kind has one, counts as passing for the exit status.\n\n"
)
FILES = "members, and any demands, combinations, joints, storeys and measured sections"


def add_outputs(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--backbone", metavar="FILE", help="also write each backbone curve's points, as a table"
    )
    command.add_argument("--plot", metavar="FILE", help="draw the backbone curves, as .png, .svg or .pdf")


def add_subjects(command: argparse.ArgumentParser, subject: argparse._MutuallyExclusiveGroup) -> None:
    subject.add_argument("--joint", metavar="ID", help="the existing joint to explain")
    subject.add_argument("--storey", metavar="ID", help="the existing storey to explain: 2, or FRAME/2")
    command.add_argument(
        "--assess",
        action="store_true",
        help="the member is an existing one, as a year column also says",
    )
