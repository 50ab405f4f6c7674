"""Clause functions that can show their working. Compiled, they are plain clauses and record nothing."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from inspect import signature
from typing import Any, NamedTuple, TypeVar

import numpy as np

from steelsieve.kernels.jit import stand_in

_Function = TypeVar("_Function", bound=Callable[..., Any])

RATIO, LENGTH, AREA, MODULUS, STRESS = "ratio", "length", "area", "modulus", "stress"
FORCE, MOMENT, LINE_FORCE = "force", "moment", "line force"


class Equation(NamedTuple):
    """`text` is `symbol = formula` in the function's parameters, or a bare symbol if it is looked up."""

    name: str
    clause: str
    text: str
    quantity: str


class Call(NamedTuple):
    function: str
    equation: Equation | None
    arguments: dict[str, Any]
    value: Any


_CALLS: ContextVar[list[Call] | None] = ContextVar("calls", default=None)


def _recording(function: _Function, equation: Equation | None) -> _Function:
    names = list(signature(function).parameters)

    @wraps(function)
    def recorded(*arguments: Any) -> Any:
        # NumPy's floats divide by zero as the kernels do.
        value = function(*(np.float64(each) if type(each) is float else each for each in arguments))
        if (calls := _CALLS.get()) is not None:
            calls.append(Call(function.__name__, equation, dict(zip(names, arguments, strict=True)), value))
        return value

    return stand_in(recorded, function)


def worked(name: str, clause: str, text: str, quantity: str = FORCE) -> Callable[[_Function], _Function]:
    """Mark a clause function whose every use a calculation sheet can print."""
    return lambda function: _recording(function, Equation(name, clause, text, quantity))


def watched(function: _Function) -> _Function:
    """Mark a function whose calls are recorded among the equations."""
    return _recording(function, None)


@contextmanager
def record_calls() -> Iterator[list[Call]]:
    """The calls that uncompiled code makes inside the block, in the order that they return."""
    calls: list[Call] = []
    token = _CALLS.set(calls)
    try:
        with np.errstate(all="ignore"):
            yield calls
    finally:
        _CALLS.reset(token)
