"""The flags that several commands share."""

from argparse import ArgumentParser, ArgumentTypeError

from steelsieve.loads.options import (
    AIMS,
    ANALYSES,
    AXIAL_SIGNS,
    DSM,
    FIRST_ORDER,
    FROM_MODEL,
    METHODS,
    SEARCHES,
    VERTICALS,
)
from steelsieve.tables.text import DECIMALS


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.rpartition("=")
    if not (equals and name.strip() and value.strip()):
        raise ArgumentTypeError(f"write NAME=VALUE, not {text!r}")
    return name.strip(), value.strip()


def output(command: ArgumentParser) -> None:
    command.add_argument(
        "-o", "--output", metavar="FILE", help="write results as .csv, .xlsx, .parquet or .arrow"
    )


def report(command: ArgumentParser) -> None:
    command.add_argument("--report", metavar="FILE.html", help="also write a report, as one offline page")


def plot(command: ArgumentParser, subject: str) -> None:
    command.add_argument("--plot", metavar="FILE", help=f"draw {subject}, as .png, .svg or .pdf")


def reading(command: ArgumentParser) -> None:
    command.add_argument(
        "--catalog", metavar="FILE", action="append", default=[], help="your own sections, added to ours"
    )
    add = command.add_argument_group("text files").add_argument
    add("--decimal", choices=DECIMALS, help="the decimal mark, where 1,234 is ambiguous")
    add("--encoding", metavar="NAME", help="of files that are not Unicode (default cp1252)")


def method(command: ArgumentParser) -> None:
    command.add_argument(
        "--method",
        type=str.lower,
        choices=METHODS,
        default=DSM,
        help="for cold-formed sections: the Direct Strength Method (default), or effective widths",
    )


def limits(command: ArgumentParser) -> None:
    command.add_argument(
        "--limit", type=float, default=1.0, help="greatest utilisation that passes (default 1.0)"
    )
    command.add_argument("--threads", metavar="N", type=int, help="default: every core available")


def settings(command: ArgumentParser) -> None:
    command.add_argument(
        "--set",
        metavar="COLUMN=VALUE",
        type=_pair,
        action="append",
        default=[],
        help="fill the blank cells of a column, as in grade=300",
    )


def exports(command: ArgumentParser) -> None:
    add = command.add_argument_group("reading forces").add_argument
    add("--factored", action="store_true", help="take every case as an ultimate design action")
    add("--axial", choices=AXIAL_SIGNS, help="what is positive, where the input does not say")
    add("--restraints", choices=[FROM_MODEL], help="propose restraints where an export's members frame in")
    add("--units", metavar="kN,m", help="of an export that states none")
    add("--vertical", type=str.lower, choices=VERTICALS, help="an export's axis that is up")


def loads(command: ArgumentParser) -> None:
    add = command.add_argument_group("loads").add_argument
    kinds = "build AS/NZS 1170.0 combinations: G, Q, Q:roof, Q:storage, W, E, S, or Ws, Es in service"
    add("--case", metavar="NAME=KIND", type=_pair, action="append", default=[], help=kinds)
    factors = "change a ψ factor of Q: s, l, c or e (defaults 0.7, 0.4, 0.4, 0.3)"
    add("--psi", metavar="FACTOR=VALUE", type=_pair, action="append", default=[], help=factors)
    add("--ignore-case", metavar="NAME", action="append", default=[], help="leave a case out")
    included = "what the forces include already: p-delta, sway effects; second-order, member curvature too"
    add("--analysis", choices=ANALYSES, default=FIRST_ORDER, help=included)
    settings(command)
    exports(command)


def search(command: ArgumentParser) -> None:
    add = command.add_argument_group("search").add_argument
    ways = "default auto: exact, unless there are too many choices"
    add("--search", type=str.lower, choices=SEARCHES, help=ways)
    add("--seed", metavar="N", type=int, help="for Optuna (default 0)")


def aims(command: ArgumentParser, *, stacks: bool) -> None:
    add = command.add_argument_group("aims").add_argument
    measures = f"{', '.join(AIMS)} (default mass); two, as in mass,depth, give a front"
    add("--minimise", metavar="AIM", action="append", help=measures)
    add("--rates", metavar="FILE", help="a table of family, grade, cost_per_tonne and carbon_per_tonne")
    add("--max-sizes", metavar="K", type=int, help="use at most this many different sections")
    if stacks:
        stack = "groups or members from the bottom up, none to be heavier than the one below"
        add("--stack", metavar="A,B,...", action="append", help=stack)
    limit = "for HiGHS, after which the gap is reported (default 60)"
    add("--time-limit", metavar="SECONDS", type=float, help=limit)
    add("--trials", metavar="N", type=int, help="Optuna's budget, with any that are stored")
    add("--storage", metavar="FILE", help="keep the Optuna study in this journal, to resume or share it")
    search(command)


def long_runs(command: ArgumentParser, *, chunks: bool) -> None:
    add = command.add_argument_group("long runs").add_argument
    if chunks:
        add("--workdir", metavar="DIR", help="keep finished chunks here, so that the same command resumes")
        add("--chunk-size", metavar="N", type=int, help="about this many members or points a chunk")
    add("--workers", metavar="N", type=int, help="start a local Dask cluster of N processes")
    add("--scheduler", metavar="ADDRESS", help="join a Dask cluster, as in tcp://host:8786")
    add("--summary", metavar="FILE.json", help="also write a summary for other programs")
