"""Makes a function's `**options` behave, and show in `help`, as if each were written out."""

import functools
import inspect
from collections.abc import Callable
from typing import Any, TypeVar, cast

from steelsieve._api import options
from steelsieve.tables.faults import near_names
from steelsieve.tables.text import saved_as

_Function = TypeVar("_Function", bound=Callable[..., Any])


def public(function: _Function) -> _Function:
    """For a function that ends in `**options: Unpack[Name]`, where `Name` is in `options.py`."""
    signature = inspect.signature(function)
    *own, packed = signature.parameters.values()
    kinds = getattr(options, packed.annotation.removeprefix("Unpack[").removesuffix("]")).__annotations__
    shared = [
        packed.replace(name=name, kind=packed.KEYWORD_ONLY, default=None, annotation=kind.__forward_arg__)
        for name, kind in sorted(kinds.items(), key=lambda pair: list(options.MEANINGS).index(pair[0]))
    ]
    keywords = [each.name for each in (*own, *shared) if each.kind is each.KEYWORD_ONLY]

    @functools.wraps(function)
    def checked(*arguments: Any, **given: Any) -> Any:
        for name in given:
            if name not in keywords:
                raise TypeError(
                    f"{function.__name__}() has no option {name}. {near_names(name, keywords)}".strip()
                )
        with saved_as(given.get("decimal"), given.get("encoding")):
            return function(*arguments, **given)

    vars(checked)["__signature__"] = signature.replace(parameters=[*own, *shared])
    meanings = "".join(f"    {each.name}: {options.MEANINGS[each.name]}\n" for each in shared)
    head, returns, tail = (inspect.getdoc(function) or "").partition("\nReturns:")
    checked.__doc__, checked.__module__ = head + meanings + returns + tail, "steelsieve"
    return cast(_Function, checked)
