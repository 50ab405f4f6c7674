"""Turns a command's inputs and options, from flags or from keywords, into a `Run`."""

import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from steelsieve._commands.run import Run
from steelsieve.optimise.batch.settings import Batching
from steelsieve.report.provenance import Invocation


def listed(*items: Any) -> list[Any]:
    """Arguments given singly or in lists, as one list."""
    lists = (item if isinstance(item, list | tuple) else [item] for item in items if item is not None)
    return [each for items in lists for each in items]


def new_run(
    command: str,
    tables: Sequence[Any],
    options: Mapping[str, Any],
    warn: Callable[[str], None] = warnings.warn,
) -> Run:
    """An option that is None is not given, and so leaves its value to a problem or study file."""
    given = {name: value for name, value in options.items() if value is not None}
    catalog, threads = listed(given.pop("catalog", None)), given.pop("threads", None)
    if "ignore_case" in given:
        given["ignore_case"] = listed(given["ignore_case"])
    batching = Batching(*(given.pop(name, None) for name in Batching._fields))
    return Run(Invocation(command, listed(*tables), catalog, given), warn, threads, batching=batching)
