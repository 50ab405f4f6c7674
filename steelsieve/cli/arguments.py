"""Each command's arguments. This imports nothing heavy, so that `--help` is quick."""

from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Callable
from typing import NamedTuple

from steelsieve._version import __version__
from steelsieve.cli import flags

AddFlags = Callable[[ArgumentParser], None]

_EXIT = "Exit status: 0 all pass; 1 something fails, has no section or is not covered; 2 bad input."
_A_MODEL = "model.xlsx restraints.csv --case Dead=G --case Live=Q -o results.xlsx"
_LOAD_SET = "members, forces and combinations, or an analysis export"


def _add(command: ArgumentParser, *groups: AddFlags) -> None:
    for add_flags in groups:
        add_flags(command)


def _demo(command: ArgumentParser) -> None:
    _add(command, flags.output, flags.report, flags.method, flags.limits)


def _example(command: ArgumentParser) -> None:
    command.add_argument("folder", metavar="DIR")


def _screen(command: ArgumentParser) -> None:
    command.add_argument("files", metavar="FILE", nargs="+", help=_LOAD_SET)
    _add(command, flags.output, flags.report, flags.loads, flags.reading, flags.method, flags.limits)
    flags.long_runs(command, chunks=True)


def _size(command: ArgumentParser) -> None:
    _screen(command)
    flags.aims(command, stacks=True)


def _check(command: ArgumentParser) -> None:
    _screen(command)
    command.add_argument("--detail", action="store_true", help="one row for each member and check")


def _connect(command: ArgumentParser) -> None:
    files = "a connections table; for rows that name a member, the results of `size` and its inputs too"
    command.add_argument("files", metavar="FILE", nargs="+", help=files)
    _add(command, flags.output, flags.report, flags.loads, flags.reading, flags.method, flags.limits)
    flags.search(command)
    flags.long_runs(command, chunks=False)


def _assess(command: ArgumentParser) -> None:
    files = "members, and any demands, combinations, joints, storeys and measured sections"
    command.add_argument("files", metavar="FILE", nargs="+", help=files)
    _add(command, flags.output, flags.report, flags.settings, flags.reading, flags.limits)
    command.add_argument(
        "--backbone", metavar="FILE", help="also write each backbone curve's points, as a table"
    )
    flags.plot(command, "the backbone curves")


def _explain(command: ArgumentParser) -> None:
    add, subject = command.add_argument, command.add_mutually_exclusive_group().add_argument
    add("files", metavar="FILE", nargs="+", help="the inputs of size, connect or assess, or a study file")
    subject("--member", metavar="ID", help="the member to explain")
    subject("--connection", metavar="ID", help="the connection to explain, with a drawing")
    subject("--joint", metavar="ID", help="the existing joint to explain")
    subject("--storey", metavar="ID", help="the existing storey to explain: 2, or FRAME/2")
    add("--assess", action="store_true", help="the member is an existing one, as a year column also says")
    add("--point", metavar="N", type=int, help="the point to explain, if FILE is a study")
    add("--section", help="this section, in place of the one that `size` chooses")
    add("--grade", help="the grade of --section, if not the member's")
    add("--load-case", metavar="NAME", help="this combination, in place of the governing one")
    add("-o", "--output", metavar="FILE", help="write a sheet to print (.html), or the steps as a table")
    _add(command, flags.loads, flags.reading, flags.method, flags.limits, flags.search)


def _convert(command: ArgumentParser) -> None:
    add = command.add_argument
    add("files", metavar="FILE", nargs="+", help="an export; with --to, results too")
    add("-o", "--output", metavar="DIR", required=True, help="with --to, an .xlsx or .csv file")
    add("--to", type=str.lower, choices=("etabs", "sap2000"), help="write a section assignment table")
    _add(command, flags.exports, flags.reading)


def _optimise(command: ArgumentParser) -> None:
    add = command.add_argument
    add("files", metavar="PROBLEM.toml", nargs=1, help="the load set, what may vary, and limits")
    add("--members", metavar="FILE", help="write the best design as a members table, for `check`")
    flags.plot(command, "the history or the front")
    _add(command, flags.output, flags.reading, flags.method, flags.limits)
    command.set_defaults(limit=None, method=None)  # which the file may give
    flags.aims(command, stacks=False)
    flags.long_runs(command, chunks=False)


def _study(command: ArgumentParser) -> None:
    command.add_argument("files", metavar="STUDY.toml", nargs=1, help="what to run, and the inputs to sweep")
    _add(command, flags.output, flags.report, flags.reading, flags.method, flags.limits)
    command.set_defaults(limit=None, method=None)  # which the file may give
    flags.long_runs(command, chunks=True)


def _capacities(command: ArgumentParser) -> None:
    rows = "rows of section, grade, lex_m, ley_m, leb_m, alpha_m"
    command.add_argument("files", metavar="FILE", nargs=1, help=rows)
    flags.plot(command, "φMb and φNc against length")
    _add(command, flags.output, flags.reading, flags.method)


def _buckle(command: ArgumentParser) -> None:
    names = "such as C20015 or Z; default: all of --catalog, or ours"
    command.add_argument("names", metavar="SECTION", nargs="*", help=names)
    flags.plot(command, "signature curves and mode shapes")
    _add(command, flags.output, flags.reading)


def _sections(command: ArgumentParser) -> None:
    add = command.add_argument
    add("names", metavar="NAME", nargs="*", help="families or sections, such as UB or 310UC158")
    add("--grade", help="only this grade")
    add("--withdrawn", action="store_true", help="include withdrawn and unconfirmed sections")
    _add(command, flags.output, flags.reading)


class _Command(NamedTuple):
    add_arguments: AddFlags
    job: str
    examples: tuple[str, ...] = ()
    remark: str = _EXIT  # below the examples


_COMMANDS = {
    "demo": _Command(_demo, "size the built-in example building"),
    "example": _Command(_example, "write the example's input files, to copy and edit"),
    "size": _Command(_size, "find the lightest passing section for each member or group", (_A_MODEL,)),
    "check": _Command(_check, "give the utilisation of the sections that the input names", (_A_MODEL,)),
    "screen": _Command(_screen, "check every candidate section for every member", (_A_MODEL,)),
    "connect": _Command(
        _connect,
        "check connections, and find the lightest layout for whatever is left blank",
        (
            "connections.csv -o layouts.xlsx --report connections.html",
            "ends.csv sizes.csv members.csv forces.csv combinations.csv",
        ),
    ),
    "assess": _Command(
        _assess,
        "assess existing members, joints and storeys to Part C6 of the seismic assessment guidelines",
        ("members.csv joints.csv -o assessed.xlsx --report assessed.html",),
        "The least that it needs is member, section, length_m, and year or grade. Results are probable\n"
        "capacities, and their ratio to any demand that you give: never a building's earthquake rating.\n"
        "An item with no demand, where none of its kind has one, counts as passing for the exit status.\n\n"
        + _EXIT,
    ),
    "explain": _Command(_explain, "print one member's or connection's whole calculation"),
    "convert": _Command(
        _convert,
        "write our own tables from an analysis program's export, or sizes as its section assignments",
        ("model.xlsx -o tables", "model.xlsx sizes.xlsx --to etabs -o assignments.xlsx"),
        remark="",
    ),
    "optimise": _Command(
        _optimise,
        "find the lightest custom section, or a building's trade-off of mass and variety",
        ("girder.toml -o girder_section.csv --members girder_cells.csv", "variety.toml --plot variety.png"),
    ),
    "study": _Command(
        _study,
        "run size, check, capacities or connect at each point of a sweep",
        (
            "study.toml -o study.parquet --report study.html",
            "large.toml -o large.parquet --workdir work --workers 8",
        ),
    ),
    "capacities": _Command(_capacities, "give design capacities of sections at given effective lengths"),
    "buckle": _Command(_buckle, "give finite strip buckling stresses of cold-formed sections"),
    "sections": _Command(_sections, "list, filter or export the catalogue"),
}


def parser() -> ArgumentParser:
    root = ArgumentParser(
        prog="steelsieve",
        description="Size and check steel members to NZS 3404 and AS/NZS 4600. Start with `steelsieve demo`.",
        epilog=_EXIT,
        allow_abbrev=False,
    )
    root.add_argument("--version", action="version", version=f"steelsieve {__version__}")
    commands = root.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, (add_arguments, job, examples, remark) in _COMMANDS.items():
        lines = "".join(f"  steelsieve {name} {example}\n" for example in examples)
        command = commands.add_parser(
            name,
            help=job,
            description=f"{job[0].upper()}{job[1:]}.",
            epilog=f"for example:\n{lines}\n{remark}" if examples else None,
            formatter_class=RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        add_arguments(command)
    return root
