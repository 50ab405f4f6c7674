"""The command line. This imports nothing heavy, so that `--help` is quick."""

import argparse

from steelsieve._version import __version__
from steelsieve.cli import assess, batch, connect, convert, optimise
from steelsieve.loads.options import ANALYSES, AXIAL_SIGNS, DSM, FIRST_ORDER, METHODS

_EXIT = "Exit status: 0 all pass; 1 something fails, has no section or is not covered; 2 bad input."
_EXAMPLE = (
    "example:\n  steelsieve {} model.xlsx restraints.csv --case Dead=G --case Live=Q -o results.xlsx\n\n"
    + _EXIT
)


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.rpartition("=")
    if not (equals and name.strip() and value.strip()):
        raise argparse.ArgumentTypeError(f"write NAME=VALUE, not {text!r}")
    return name.strip(), value.strip()


def _add_output(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "-o", "--output", metavar="FILE", help="write results as .csv, .xlsx, .parquet or .arrow"
    )


def _add_report(command: argparse.ArgumentParser) -> None:
    command.add_argument("--report", metavar="FILE.html", help="also write a report, as one offline page")


def _add_catalog(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--catalog", metavar="FILE", action="append", default=[], help="your own sections, added to ours"
    )
    convert.add_file_options(command)  # every command that reads a file takes a catalogue


def _add_method(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--method",
        type=str.lower,
        choices=METHODS,
        default=DSM,
        help="for cold-formed sections: the Direct Strength Method (default), or effective widths",
    )


def _add_run_options(command: argparse.ArgumentParser) -> None:
    _add_method(command)
    _add_limits(command)


def _add_limits(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--limit", type=float, default=1.0, help="greatest utilisation that passes (default 1.0)"
    )
    command.add_argument("--threads", metavar="N", type=int, help="default: every core available")


def _add_load_options(
    command: argparse.ArgumentParser, files: str = "members, forces and combinations, or an analysis export"
) -> None:
    command.add_argument("files", metavar="FILE", nargs="+", help=files)
    loads = command.add_argument_group("loads")

    def pairs(flag: str, metavar: str, help: str) -> None:
        loads.add_argument(flag, metavar=metavar, type=_pair, action="append", default=[], help=help)

    pairs(
        "--case",
        "NAME=KIND",
        "build AS/NZS 1170.0 combinations: G, Q, Q:roof, Q:storage, W, E, S, or Ws, Es in service",
    )
    pairs("--psi", "FACTOR=VALUE", "change a ψ factor of Q: s, l, c or e (defaults 0.7, 0.4, 0.4, 0.3)")
    loads.add_argument("--ignore-case", metavar="NAME", action="append", default=[], help="leave a case out")
    loads.add_argument("--factored", action="store_true", help="take every case as an ultimate design action")
    loads.add_argument("--axial", choices=AXIAL_SIGNS, help="what is positive in a column named axial")
    loads.add_argument(
        "--analysis",
        choices=ANALYSES,
        default=FIRST_ORDER,
        help="what the forces include already: p-delta, sway effects; second-order, member curvature too",
    )
    pairs("--set", "COLUMN=VALUE", "fill the blank cells of a members column, as in candidates=UB")
    convert.add_export_options(command)


def parser() -> argparse.ArgumentParser:
    root = argparse.ArgumentParser(
        prog="steelsieve",
        description="Size and check steel members to NZS 3404 and AS/NZS 4600. Start with `steelsieve demo`.",
        epilog=_EXIT,
        allow_abbrev=False,
    )
    root.add_argument("--version", action="version", version=f"steelsieve {__version__}")
    commands = root.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def add(name: str, job: str, epilog: str | None = None) -> argparse.ArgumentParser:
        return commands.add_parser(
            name,
            help=job,
            description=f"{job[0].upper()}{job[1:]}.",
            epilog=epilog,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )

    demo = add("demo", "size the built-in example building")
    _add_output(demo)
    _add_report(demo)
    _add_run_options(demo)
    add("example", "write the example's input files, to copy and edit").add_argument("folder", metavar="DIR")

    for name, job in (
        ("size", "find the lightest passing section for each member or group"),
        ("check", "give the utilisation of the sections that the input names"),
        ("screen", "check every candidate section for every member"),
    ):
        command = add(name, job, _EXAMPLE.format(name))
        _add_load_options(command)
        _add_output(command)
        _add_report(command)
        _add_catalog(command)
        _add_run_options(command)
        batch.add_long_runs(command, chunks=True)
        if name == "size":
            optimise.add_goals(command, stacks=True)
        if name == "check":
            command.add_argument("--detail", action="store_true", help="one row for each member and check")

    joints = add("connect", connect.JOB, connect.EXAMPLE + _EXIT)
    _add_load_options(joints, connect.FILES)
    for add_flags in (_add_output, _add_report, _add_catalog, _add_run_options, connect.add_search):
        add_flags(joints)
    batch.add_long_runs(joints, chunks=False)

    existing = add("assess", assess.JOB, assess.EXAMPLE + _EXIT)
    existing.add_argument("files", metavar="FILE", nargs="+", help=assess.FILES)
    existing.add_argument(
        "--set", metavar="COLUMN=VALUE", type=_pair, action="append", default=[], help="fill blank cells"
    )
    for add_flags in (_add_output, _add_report, assess.add_outputs, _add_catalog, _add_limits):
        add_flags(existing)

    explain = add("explain", "print one member's or connection's whole calculation")
    _add_load_options(explain)
    subject = explain.add_mutually_exclusive_group()
    subject.add_argument("--member", metavar="ID", help="the member to explain")
    subject.add_argument("--connection", metavar="ID", help="the connection to explain, with a drawing")
    assess.add_subjects(explain, subject)
    explain.add_argument("--point", metavar="N", type=int, help="the point to explain, if FILE is a study")
    connect.add_search(explain)
    explain.add_argument("--section", help="this section, in place of the one that `size` chooses")
    explain.add_argument("--grade", help="the grade of --section, if not the member's")
    explain.add_argument(
        "--load-case", metavar="NAME", help="this combination, in place of the governing one"
    )
    explain.add_argument(
        "-o", "--output", metavar="FILE", help="write a sheet to print (.html), or the steps as a table"
    )
    _add_catalog(explain)
    _add_run_options(explain)

    conversion = add("convert", convert.JOB, convert.EXAMPLE)
    for add_flags in (convert.add_arguments, _add_catalog):
        add_flags(conversion)

    problem = add("optimise", optimise.JOB, optimise.EXAMPLE + _EXIT)
    for add_flags in (optimise.add_problem, _add_output, _add_catalog, _add_run_options):
        add_flags(problem)
    problem.set_defaults(limit=None, method=None)  # which the problem file may give
    optimise.add_goals(problem, stacks=False)
    batch.add_long_runs(problem, chunks=False)

    study = add("study", batch.JOB, batch.EXAMPLE + _EXIT)
    study.add_argument("files", metavar="STUDY.toml", nargs=1, help="what to run, and the inputs to sweep")
    for add_flags in (_add_output, _add_report, _add_catalog, _add_run_options):
        add_flags(study)
    study.set_defaults(limit=None, method=None)
    batch.add_long_runs(study, chunks=True)

    capacities = add("capacities", "give design capacities of sections at given effective lengths")
    capacities.add_argument(
        "files", metavar="FILE", nargs=1, help="rows of section, grade, lex_m, ley_m, leb_m, alpha_m"
    )
    capacities.add_argument(
        "--plot", metavar="FILE", help="draw φMb and φNc against length, as .png, .svg or .pdf"
    )
    buckle = add("buckle", "give finite strip buckling stresses of cold-formed sections")
    buckle.add_argument(
        "names", metavar="SECTION", nargs="*", help="such as C20015 or Z; default: all of --catalog, or ours"
    )
    buckle.add_argument(
        "--plot", metavar="FILE", help="draw signature curves and mode shapes, as .png, .svg or .pdf"
    )
    _add_method(capacities)
    sections = add("sections", "list, filter or export the catalogue")
    sections.add_argument(
        "names", metavar="NAME", nargs="*", help="families or sections, such as UB or 310UC158"
    )
    sections.add_argument("--grade", help="only this grade")
    sections.add_argument(
        "--withdrawn", action="store_true", help="include withdrawn and unconfirmed sections"
    )
    for command in (capacities, buckle, sections):
        _add_output(command)
        _add_catalog(command)
    return root
