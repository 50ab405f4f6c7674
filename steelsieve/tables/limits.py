"""Sizes past which a file is refused unread. Each is well above real use."""

from zipfile import ZipFile

from steelsieve.tables.faults import InputError

MOST_TEXT_BYTES = 4 << 30
MOST_TOML_BYTES = 1 << 20
MOST_UNPACKED_BYTES = 2 << 30  # of a workbook; a full sheet of forces is about a third of this
MOST_ROWS = 1_000_000_000
MOST_COLUMNS = 20_000
# Real sheets pack about ten to one. Small parts may pack as they like.
MOST_PACKING, _SMALL_PART = 200, 32 << 20


def check_size(source: str, size: int, most: int, remedy: str) -> None:
    if size > most:
        problem = f"it holds {size / 2**20:,.0f} MB, and the limit is {most >> 20:,} MB."
        raise InputError.single(source, problem, remedy)


def check_shape(source: str, rows: int, columns: int) -> None:
    for count, most, what in ((rows, MOST_ROWS, "rows"), (columns, MOST_COLUMNS, "columns")):
        if count > most:
            problem = f"it has {count:,} {what}, and the limit is {most:,}."
            raise InputError.single(source, problem, "Divide it into several files.")


def check_archive(source: str, archive: ZipFile) -> None:
    """By the sizes that the archive declares, which `zipfile` holds each part to."""
    parts, remedy = archive.infolist(), "Export fewer tables or cases, or save the forces as CSV."
    check_size(f"{source}, unpacked", sum(part.file_size for part in parts), MOST_UNPACKED_BYTES, remedy)
    for part in parts:
        check_packing(source, part.file_size, part.compress_size, "Copy the tables into a new workbook.")


def check_packing(source: str, unpacked: int, packed: int, remedy: str) -> None:
    if unpacked > max(_SMALL_PART, MOST_PACKING * packed):
        problem = f"it unpacks to {unpacked >> 20:,} MB, over the limit of {MOST_PACKING} times its size."
        raise InputError.single(source, problem, remedy)
