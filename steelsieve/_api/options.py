"""The keyword options that public functions share. Each is named for its flag, and None is its default."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict

if TYPE_CHECKING:
    from steelsieve.tables import Source

File: TypeAlias = str | os.PathLike[str]


class Reading(TypedDict, total=False):
    catalog: Source | Sequence[Source] | None
    decimal: str | None
    encoding: str | None


class Converting(Reading, total=False):
    axial: str | None
    factored: bool | None
    restraints: str | None
    units: str | None
    vertical: str | None


class _Setting(TypedDict, total=False):
    set: Mapping[str, object] | None


class _Loading(Converting, _Setting, total=False):
    case: Mapping[str, str] | None
    psi: Mapping[str, float] | None
    ignore_case: str | Sequence[str] | None
    analysis: str | None


class _Limits(TypedDict, total=False):
    limit: float | None
    threads: int | None


class Designing(Reading, total=False):
    method: str | None


class _Cluster(TypedDict, total=False):
    workers: int | None
    scheduler: str | None
    client: Any


class _Search(TypedDict, total=False):
    search: str | None
    seed: int | None


class _Aims(_Search, total=False):
    minimise: str | Sequence[str] | None
    rates: Source | None
    max_sizes: int | None
    time_limit: float | None
    trials: int | None
    storage: File | None


class Assessing(Reading, _Setting, _Limits):
    pass


class Studying(Designing, _Limits, _Cluster, total=False):
    workdir: File | None
    chunk_size: int | None


class Checking(_Loading, Studying):
    pass


class Explaining(_Loading, Designing, _Limits, _Search):
    pass


class Connecting(Explaining, _Cluster):
    pass


class Optimising(Designing, _Limits, _Aims, _Cluster):
    pass


class Reanalysing(_Loading, Designing, _Limits, _Aims, total=False):
    stack: Sequence[Sequence[str]] | None


class Sizing(Checking, Reanalysing):
    pass


# In the order that `help` lists them.
MEANINGS = {
    "case": 'builds AS/NZS 1170.0 combinations from kinds of case, as in {"Dead": "G", "Live": "Q"}.',
    "psi": 'changes ψ factors of Q in those, by the keys "s", "l", "c" and "e".',
    "ignore_case": "a case, or cases, to leave out.",
    "factored": "True takes every case as an ultimate design action.",
    "set": 'fills the blank cells of columns, as in {"grade": 300}.',
    "analysis": 'what the forces include: "first-order" (the default), "p-delta" or "second-order".',
    "axial": 'what is positive where the input does not say: "compression" or "tension".',
    "restraints": '"from-model" proposes restraints where an export\'s members frame in.',
    "units": 'of an export that states none, as in "kN,m".',
    "vertical": 'an export\'s axis that is up: "x", "y" or "z".',
    "catalog": "a table, or tables, of your own sections, which are added to ours.",
    "decimal": 'the decimal mark of text files, where it is ambiguous: "point" or "comma".',
    "encoding": 'of text files that are not Unicode (default "cp1252").',
    "method": 'for cold-formed sections: "dsm" (the default) or "ewm".',
    "limit": "the greatest utilisation that passes (default 1.0).",
    "minimise": '"mass" (the default), "depth", "cost" or "carbon". Two give a front.',
    "rates": "a table of family, grade, cost_per_tonne and carbon_per_tonne.",
    "max_sizes": "the most different sections to use.",
    "stack": "lists of groups or members from the bottom up, none to be heavier than the one below.",
    "time_limit": "seconds for HiGHS, after which its gap is reported (default 60).",
    "search": '"auto" (the default), "exact" or "optuna".',
    "seed": "for Optuna (default 0).",
    "trials": "Optuna's budget, with any that are stored.",
    "storage": "a journal file that keeps the Optuna study, to resume or share it.",
    "threads": "how many to use (default: every core available).",
    "workdir": "a folder that keeps finished chunks, so that the same call resumes.",
    "chunk_size": "about this many members or points a chunk.",
    "workers": "starts a local Dask cluster of this many processes.",
    "scheduler": "the address of a Dask cluster to join.",
    "client": "your own distributed.Client.",
}
