"""Each element's working, for a calculation sheet. It calls the kernels' own functions, uncompiled."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600.effective import elements
from steelsieve.kernels.asnzs4600.effective.flats import reach
from steelsieve.kernels.asnzs4600.effective.plates import EDGE_STIFFENED, LIP, NONE, STIFFENED, UNSTIFFENED
from steelsieve.kernels.asnzs4600.effective.section import bending_stresses, effective_modulus, has_rule
from steelsieve.kernels.jit import Record, Records

_KINDS = {STIFFENED: "stiffened", EDGE_STIFFENED: "edge-stiffened", UNSTIFFENED: "unstiffened", LIP: "lip"}
_CLAUSES = {
    elements.IN_TENSION: "",
    elements.UNIFORM: "2.2.1.2",
    elements.CIRCULAR_HOLE: "2.2.2.2.1",
    elements.STRIPS: "2.2.2.2.2",
    elements.GRADIENT: "2.2.3.2",
    elements.WEB_HOLE: "2.2.4.2",
    elements.OUTSTAND: "2.3.2.2",
    elements.EDGE: "2.4.2",
    elements.ONE_RIB: "2.5.2",
    elements.RIBS: "2.6.1",
}


class ElementSteps(NamedTuple):
    """NaN marks a step that does not apply. An element in tension has no clause."""

    name: str  # such as "top flange"
    kind: str
    clause: str
    b: float  # beside a hole, one strip's
    f1: float
    psi: float
    k: float
    slenderness: float
    rho: float
    be: float  # rho b, before a lip is reduced or a web's is shared into be1 and be2
    Is_over_Ia: float
    lost: float  # the width of flat taken out of the section, holes included


def element_steps(
    shape: Record,
    plates: Records,
    f: float,
    toward: tuple[float, float] | None = None,
    rule: int = elements.FIRST_YIELD,
) -> list[ElementSteps]:
    """The working of `effective_modulus` toward (nx, ny), or with no direction of `effective_area`.

    Empty if section 2 has no rule. A pair bent about y lists both sheets.
    """
    if not has_rule(shape):
        return []
    at = elements.uniform(f, shape.hole_depth)
    if toward is not None:
        state = effective_modulus(shape, plates, *toward, f, rule)
        if math.isnan(state.Ze):
            return []
        at = bending_stresses(toward, state, reach(shape, plates, *toward).top, rule)
    sheets = {"": at}
    if shape.sheets > 1 and at.nx != 0:
        sheets = {"right sheet, ": at, "left sheet, ": elements.mirrored(at)}
    steps = [
        step._replace(name=sheet + step.name)
        for sheet, stresses in sheets.items()
        for first in range(shape.first_plate, shape.end_plate)
        if plates[first].element == first
        for step in _steps_of(shape, plates, first, stresses)
    ]
    return [] if any(math.isnan(step.lost) for step in steps) else steps


def _steps_of(shape: Record, plates: Records, first: int, at: elements.Stresses) -> list[ElementSteps]:
    """One line for an element, but one for each flat under 2.5, which treats them apart."""
    element, name = plates[first], _name(shape, plates, first)
    losses = [elements.plate_loss(shape, plates, index, at) for index in range(first, element.end)]
    lost = [
        loss.keep * (loss.end - loss.start) + (1 - loss.keep) * (loss.compressed_end - loss.compressed_start)
        for loss in losses
    ]
    lines = [(name, losses[0].working, sum(lost))]
    if losses[0].working.case == elements.ONE_RIB:
        parts = ("stiffener" if plate.rib else "sub-element" for plate in plates[first : element.end])
        lines = [
            (f"{name}, {part}", loss.working, width)
            for part, loss, width in zip(parts, losses, lost, strict=True)
        ]
    return [
        ElementSteps(
            label,
            _KINDS[element.kind],
            _clause(element, working),
            *map(float, (working.b, working.f1, working.psi, *working.width, working.ratio, width)),
        )
        for label, working, width in lines
    ]


def _clause(element: Record, working: elements.Working) -> str:
    if working.case == elements.OUTSTAND and working.psi == 1:
        return "2.3.1.2"
    prefix = "2.7, " if element.ribs and element.kind == EDGE_STIFFENED and working.f1 > 0 else ""
    return prefix + _CLAUSES[working.case]


def _name(shape: Record, plates: Records, first: int) -> str:
    element, last = plates[first], plates[plates[first].end - 1]
    x, y = element.from_x + last.to_x, element.from_y + last.to_y
    level = "top" if y > 0 else "bottom"
    side = "right" if x > 0 else "left"
    host = element.carrier if element.carrier != NONE else element.host
    if host != NONE:
        if plates[host].web_like:
            return f"{side if abs(plates[host].uy) > abs(plates[host].ux) else level} brim"
        return f"{level} {'lip' if element.carrier == NONE else 'edge stiffener'}"
    if abs(last.to_x - element.from_x) >= abs(last.to_y - element.from_y):
        return f"{level} flange"
    return "web" if first == shape.web else f"{side} web"
