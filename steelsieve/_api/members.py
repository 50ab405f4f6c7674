"""The public functions that take a building's members and forces."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Unpack

from steelsieve._api.options import Assessing, Checking, Connecting, Converting, Explaining, File, Sizing
from steelsieve._api.public import public

if TYPE_CHECKING:
    import polars as pl

    from steelsieve.tables import Source


@public
def size(
    *tables: Source | Sequence[Source], report: File | None = None, **options: Unpack[Sizing]
) -> pl.DataFrame:
    """Find the lightest passing section for each member or group.

    Args:
        tables: members, forces and combinations, or an analysis program's export. Each is a path, or a
            polars, Arrow or pandas table. A later members table overrules an earlier one cell by cell.
        report: an HTML report to write.

    Returns:
        A row for each member, with its `section`, `utilisation`, `status` and `notes`. A member that
        does not pass raises nothing: its `status` is "fail", "no_section" or "not_covered".

    Raises:
        InputError: the input or an option is bad. It lists every fault.
    """
    return _results("size", tables, options, report)


@public
def check(
    *tables: Source | Sequence[Source],
    detail: bool = False,
    report: File | None = None,
    **options: Unpack[Checking],
) -> pl.DataFrame:
    """Give the utilisation of the sections that the input names.

    Args:
        tables: as for `size`, with a `section` for each member. The results of `size` can give it.
        detail: True gives a row for each check that applies.
        report: an HTML report to write.

    Returns:
        A row for each member, with its `utilisation`, governing `check`, `status` and `notes`.

    Raises:
        InputError: the input or an option is bad. It lists every fault.
    """
    return _results("check", tables, options, report, detail=detail)


@public
def screen(
    *tables: Source | Sequence[Source], report: File | None = None, **options: Unpack[Checking]
) -> pl.DataFrame:
    """Check every candidate section for every member.

    Args:
        tables: as for `size`.
        report: an HTML report to write.

    Returns:
        A row for each member and candidate, lightest first, with the columns of `check`.

    Raises:
        InputError: the input or an option is bad. It lists every fault.
    """
    return _results("screen", tables, options, report)


def _results(
    command: str,
    tables: Sequence[object],
    options: Mapping[str, object],
    report: File | None,
    *,
    detail: bool = False,
) -> pl.DataFrame:
    from steelsieve._commands.batches import carry_out
    from steelsieve._commands.starting import new_run

    with carry_out(new_run(command, tables, options), detail=detail, report=report) as done:
        return done.table()


@public
def explain(
    *tables: Source | Sequence[Source],
    member: str | int | None = None,
    connection: str | int | None = None,
    joint: str | int | None = None,
    storey: str | int | None = None,
    point: int | None = None,
    assess: bool = False,
    section: str | None = None,
    grade: str | int | None = None,
    load_case: str | None = None,
    output: File | None = None,
    **options: Unpack[Explaining],
) -> pl.DataFrame:
    """Give the whole calculation of one member, connection, joint, storey or point.

    Args:
        tables: the inputs of `size`, `connect` or `assess`, or a study file.
        member: the member to explain, in the section that `size` chooses.
        connection: the connection to explain.
        joint: the existing joint to explain.
        storey: the existing storey to explain, as in 2 or "FRAME/2".
        point: the point of a study to explain. For a whole building, give `member` too.
        assess: True says that the member is an existing one, as a `year` column also does.
        section: a section to work in place of the chosen one.
        grade: the grade of `section`, if not the member's.
        load_case: a combination to work in place of the governing one.
        output: an HTML calculation sheet to write.

    Returns:
        A row for each step and check, with its `clause`, `formula` and `value` or `utilisation`.

    Raises:
        InputError: the input or an option is bad, or what is named is not in the input.
        TypeError: nothing is named to explain, or more than one thing.
    """
    from steelsieve._commands import explaining
    from steelsieve._commands.run import Question
    from steelsieve._commands.starting import new_run
    from steelsieve.report.sheet import sheet_frame

    if [member, connection, joint, storey].count(None) != 3 and point is None:
        raise TypeError("Give one of member and connection, or of joint, storey and point.")
    joint, storey = (None if each is None else str(each) for each in (joint, storey))
    member, grade, connection = (None if each is None else str(each) for each in (member, grade, connection))
    question = Question(member, section, grade, load_case, connection, point, joint, storey, assess)
    return sheet_frame(explaining.explain(new_run("explain", tables, options), question, output).sheet)


@public
def connect(
    *tables: Source | Sequence[Source], report: File | None = None, **options: Unpack[Connecting]
) -> pl.DataFrame:
    """Check connections, and find the lightest passing layout for the cells that are left blank.

    Args:
        tables: a connections table. Rows that name a `member` need the results of `size` and its inputs
            too, and the same options.
        report: an HTML report to write.

    Returns:
        A row for each connection, in the input's order, with its layout, `mass_kg`, `utilisation`,
        `status` and `notes`. A row that fails carries its best layout.

    Raises:
        InputError: the input or an option is bad. It lists every fault.
    """
    from steelsieve._commands import connecting
    from steelsieve._commands.starting import new_run

    return connecting.connect(new_run("connect", tables, options), report).table


@public
def assess(
    *tables: Source | Sequence[Source],
    report: File | None = None,
    backbone: File | None = None,
    plot: File | None = None,
    **options: Unpack[Assessing],
) -> pl.DataFrame:
    """Give the probable capacities of existing steelwork, to Part C6 of the seismic assessment guidelines.

    Args:
        tables: members, and any demands, combinations, joints, storeys and measured sections.
        report: an HTML report to write.
        backbone: a table of the backbone curves' points to write.
        plot: a .png, .svg or .pdf of those curves to write.

    Returns:
        A row for each member, joint and storey. Its `capacity_ratio` is over the demand that you give,
        and is not an earthquake rating.

    Raises:
        InputError: the input or an option is bad. It lists every fault.
    """
    from steelsieve._commands import assessing
    from steelsieve._commands.starting import new_run

    outputs = assessing.Outputs(report, backbone, plot)
    return assessing.assess(new_run("assess", tables, options), outputs).table


@public
def convert(
    *tables: Source | Sequence[Source], output: File, to: str | None = None, **options: Unpack[Converting]
) -> pl.DataFrame:
    """Write our own tables from an analysis program's export, or sizes as its section assignments.

    Args:
        tables: an export. With `to`, the results of `size` too.
        output: the folder to write the tables in. With `to`, an .xlsx or .csv file.
        to: "etabs" or "sap2000", for a table of section assignments.

    Returns:
        The members table, or with `to` the assignments.

    Raises:
        InputError: the input or an option is bad, or the folder has a different members.csv already.
    """
    from steelsieve._commands import converting
    from steelsieve._commands.starting import new_run

    return converting.convert(new_run("convert", tables, options), output, to).table
