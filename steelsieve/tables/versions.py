"""Refuses a file whose format is of a version that this release does not know."""

from collections.abc import Mapping

from steelsieve.tables.faults import InputError

RESULTS_FORMAT = "1"  # raise it only if a column changes its meaning, and go on reading the earlier ones
METADATA_PREFIX = "steelsieve."  # of the keys of our record, in Parquet and Arrow


def check_version(place: str, given: object, known: object) -> None:
    if given != known:
        remedy = f"This steelsieve reads version {known}. A file from a later release needs that release."
        raise InputError.single(place, f"{given!r} is not a known version.", remedy)


def check_results_version(source: str, record: Mapping[str, str], prefix: str = METADATA_PREFIX) -> None:
    """`record` is a file's metadata. Only our own results have a version."""
    given = record.get(f"{prefix}format_version", RESULTS_FORMAT)
    check_version(f"{source}, format_version", given, RESULTS_FORMAT)
