"""The arguments of `study`, and those for long runs."""

import argparse

JOB = "run size, check, capacities or connect at each point of a sweep"
EXAMPLE = (
    "examples:\n  steelsieve study study.toml -o study.parquet --report study.html\n"
    "  steelsieve study large.toml -o large.parquet --workdir work --workers 8\n\n"
)


def add_long_runs(command: argparse.ArgumentParser, *, chunks: bool) -> None:
    group = command.add_argument_group("long runs")
    if chunks:
        group.add_argument(
            "--workdir", metavar="DIR", help="keep finished chunks here, so that the same command resumes"
        )
        group.add_argument(
            "--chunk-size", metavar="N", type=int, help="about this many members or points a chunk"
        )
    group.add_argument("--workers", metavar="N", type=int, help="start a local Dask cluster of N processes")
    group.add_argument("--scheduler", metavar="ADDRESS", help="join a Dask cluster, as in tcp://host:8786")
    group.add_argument("--summary", metavar="FILE.json", help="also write a summary for other programs")
