"""An assessment's working, recorded by running its kernels uncompiled."""

import math
import re
from collections.abc import Callable, Iterable, Iterator

from steelsieve.kernels.c6 import demands
from steelsieve.kernels.c6.constants import ROTATION, STIFFNESS
from steelsieve.kernels.working import Call, record_calls
from steelsieve.report.connections.working import UNITS
from steelsieve.report.sheet.figures import KN, KNM, MM, Unit, number
from steelsieve.report.sheet.model import Block, Check, Paragraph, Step

MRAD = Unit("mrad", -3)
_UNITS = UNITS | {ROTATION: MRAD, STIFFNESS: Unit("kN·m/rad", 6)}
_CHECK_UNITS = {demands.MOMENT_X: KNM, demands.MOMENT_Y: KNM, demands.ROTATION: MRAD, demands.DEFORMATION: MM}
_SPELLINGS = "alpha beta gamma delta eta theta lambda rho phi Delta Sigma".split()
_GREEK = dict(zip(_SPELLINGS, "αβγδηθλρφΔΣ", strict=True))
_SPELLED = re.compile(f"^(?:{'|'.join(_SPELLINGS)})|Delta")


def recorded(routine: Callable[..., None], *records: object) -> list[Call]:
    with record_calls() as calls:
        routine(*records)
    return calls


def split_at(marker: str, calls: list[Call]) -> dict[int, list[Call]]:
    """The calls that follow each call of `marker`, by its argument."""
    parts: dict[int, list[Call]] = {}
    current: list[Call] = []
    for call in calls:
        if call.function == marker:
            current = parts.setdefault(int(call.value), [])
        else:
            current.append(call)
    return parts


def steps(calls: Iterable[Call]) -> Iterator[Step]:
    """Each equation once, leaving out any that had nothing to work on."""
    seen = set()
    for call in calls:
        key = (call.function, *call.arguments.values())
        if call.equation is None or key in seen or math.isnan(call.value):
            continue
        seen.add(key)
        symbol, _, formula = call.equation.text.partition(" = ")
        inputs = {
            _SPELLED.sub(lambda word: _GREEK[word[0]], name): float(x) for name, x in call.arguments.items()
        }
        unit = _UNITS[call.equation.quantity]
        yield Step(*call.equation[:2], symbol, unit.of(call.value), unit.name, formula, inputs, -unit.power)


def comparison(name: str, clause: str, demand: float, capacity: float, unit: Unit, limit: float) -> Check:
    ratio = demand / capacity if capacity > 0 else math.inf
    sides = {"S*": unit.of(demand), "R": unit.of(capacity)}
    return Check(
        Step(name, clause, "", ratio, "", "S* / R", sides), ratio <= limit, sides["S*"], sides["R"], unit.name
    )


def demand_checks(calls: list[Call], limit: float) -> Iterator[Block]:
    """Each check that has a demand, after its steps. Of a search, only the last trial is shown."""
    pending: list[Call] = []
    for call in calls:
        if call.function == "trial":
            pending = []
        if call.function != "conclude":
            pending.append(call)
            continue
        _, check, ratio = call.arguments.values()
        if ratio != 0 and pending[0].function == "compare":
            _, demand, capacity = pending[0].arguments.values()
            yield comparison(*demands.CHECKS[check], demand, capacity, _CHECK_UNITS.get(check, KN), limit)
        elif ratio != 0:
            if pending[0].function == "trial":
                yield Paragraph(
                    f"Raised together, the actions reach a limit at {number(1 / ratio)} times the demand:"
                )
            yield from steps(pending)
            yield Check(Step(*demands.CHECKS[check], "u", float(ratio), ""), bool(ratio <= limit))
        pending = []
