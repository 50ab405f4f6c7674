"""The arguments of `convert`, and those that say how files are to be read."""

import argparse

from steelsieve.loads.options import AXIAL_SIGNS, FROM_MODEL, VERTICALS

JOB = "write our own tables from an analysis program's export, or sizes as its section assignments"
EXAMPLE = (
    "examples:\n  steelsieve convert model.xlsx -o tables\n"
    "  steelsieve convert model.xlsx sizes.xlsx --to etabs -o assignments.xlsx"
)


def add_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument("files", metavar="FILE", nargs="+", help="an export; with --to, results too")
    command.add_argument(
        "-o", "--output", metavar="DIR", required=True, help="with --to, an .xlsx or .csv file"
    )
    command.add_argument(
        "--to", type=str.lower, choices=("etabs", "sap2000"), help="write a section assignment table"
    )
    command.add_argument(
        "--axial", choices=AXIAL_SIGNS, help="what is positive, where the export does not say"
    )
    add_export_options(command)


def add_export_options(command: argparse.ArgumentParser) -> None:
    exports = command.add_argument_group("exports")
    exports.add_argument(
        "--restraints", choices=[FROM_MODEL], help="propose restraints where other members frame in"
    )
    exports.add_argument("--units", metavar="kN,m", help="of an export that states none")
    exports.add_argument("--vertical", type=str.lower, choices=VERTICALS, help="the model's axis that is up")


def add_file_options(command: argparse.ArgumentParser) -> None:
    files = command.add_argument_group("text files")
    files.add_argument(
        "--decimal", choices=("point", "comma"), help="the decimal mark, where 1,234 is ambiguous"
    )
    files.add_argument("--encoding", metavar="NAME", help="of files that are not Unicode (default cp1252)")
