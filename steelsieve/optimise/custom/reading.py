"""Reads the [section] table of a problem file into a grid."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

from steelsieve.catalog import grade_name, shapes
from steelsieve.catalog.grades import product_grades
from steelsieve.catalog.user_rows import GREATEST_LENGTH
from steelsieve.optimise.custom.grid import FORMS, GRADE, SPACING, Grid, Range
from steelsieve.optimise.goals import is_number
from steelsieve.optimise.keys import Refuse, refuse_unknown
from steelsieve.tables import near_names, normalise

_MOST_CHOICES, _MOST_POINTS = 2_000, 10**15
_USUAL_PLATE = "300"
_LIP_ANGLES = (30, 150)
_BOUNDS = ("min", "max", "step")
_FORMS_OF_RANGE = "Give a number, a rising list of choices, or { min = 600, max = 1200, step = 50 }."
_SHAPES = {normalise(name): shape for shape in FORMS for name in (shape, *shapes.ALIASES[shape])}
_SHAPES |= {"girder": shapes.WELDED_I, "i": shapes.WELDED_I, "c": shapes.LIPPED_CEE, "z": shapes.LIPPED_ZED}


def read_grid(table: Mapping[str, Any], refuse: Refuse, warn: Callable[[str], None]) -> Grid | None:
    shape = _SHAPES.get(normalise(str(table.get("shape", ""))))
    if shape is None:
        given = table.get("shape")
        problem = "no shape is given." if given is None else f"{given} is not a shape that can be searched."
        refuse("shape", problem, f"{near_names(str(given), FORMS)}Use one of {', '.join(FORMS)}.")
        return None
    ranges = FORMS[shape].ranges
    refuse_unknown(table, ["shape", GRADE, *ranges], refuse)
    axes: dict[str, tuple[Any, ...]] = {}
    for axis, usual in ranges.items():
        if axis in table:
            axes[axis] = _read_axis(axis, table[axis], usual, refuse)
            if isinstance(table[axis], list) and len(axes[axis]) == 2 and usual.step and 0 not in axes[axis]:
                warn(
                    f"{axis} lists just two choices. For all between them, write {{ min = ..., max = ... }}."
                )
        elif usual.always:
            axes[axis] = usual.values()
    if GRADE in table or shape not in shapes.COLD_FORMED:
        axes[GRADE] = _read_grades(table.get(GRADE, _USUAL_PLATE), shape, refuse)
    grid = Grid(shape, axes)
    if grid.count > _MOST_POINTS:
        refuse("", f"the grid has {grid.count:.1e} points.", "Take larger steps.")
    return grid


def _read_axis(axis: str, given: object, usual: Range, refuse: Refuse) -> tuple[float, ...]:
    if isinstance(given, dict):
        values = _read_range(axis, given, usual, refuse)
    else:
        listed: list[Any] = given if isinstance(given, list) else [given]
        if not listed or not all(map(is_number, listed)):
            refuse(axis, f"{given!r} is not a size or a range.", _FORMS_OF_RANGE)
            return ()
        values = tuple(round(float(each), 4) for each in listed)
        for lower, higher in pairwise(values):
            if lower >= higher:
                refuse(
                    axis, f"the order is reversed or repeated: {higher:g} follows {lower:g}.", _FORMS_OF_RANGE
                )
    least, most = _LIP_ANGLES if axis == "lip_angle_deg" else (0.1, GREATEST_LENGTH)
    none = (0.0,) * (axis == SPACING and 0 in values)
    for value in values:
        if not least <= value <= most and value not in none:
            refuse(
                axis, f"{value:g} is out of range.", f"Give from {least:g} to {most:g}, and check the unit."
            )
            break
    return tuple(each for each in values if each) + none  # no stiffeners is most like the widest spacing


def _read_range(axis: str, given: dict[str, Any], usual: Range, refuse: Refuse) -> tuple[float, ...]:
    refuse_unknown(given, list(_BOUNDS), lambda key, *fault: refuse(f"{axis}.{key}", *fault))
    bounds = {key: given[key] for key in _BOUNDS if key in given}
    for key, value in bounds.items():
        if not is_number(value) or (key == "step" and value <= 0):
            refuse(f"{axis}.{key}", f"{value!r} is not a size.", "Give a number above 0.")
            return ()
    wanted = usual._replace(**bounds)
    if wanted.min > wanted.max:
        problem = f"the bounds are reversed: min, {wanted.min:g}, is above max, {wanted.max:g}."
        refuse(axis, problem, "Swap them." if {"min", "max"} <= bounds.keys() else "Give both.")
    elif wanted.step and (wanted.max - wanted.min) / wanted.step > _MOST_CHOICES:
        refuse(axis, f"there are over {_MOST_CHOICES:,} choices.", "Take a larger step.")
    elif not wanted.values():
        stock = ", ".join(f"{each:g}" for each in wanted.stock)
        refuse(axis, "no stock thickness is in this range.", f"List your own, or take in one of {stock}.")
    else:
        return wanted.values()
    return ()


def _read_grades(given: object, shape: str, refuse: Refuse) -> tuple[str, ...]:
    known = product_grades()[shapes.PRODUCTS[shape]]
    texts = [str(each) for each in given] if isinstance(given, list) and given else [str(given)]
    for text in texts:
        if grade_name(text) not in known:
            refuse(GRADE, f"{text} is not a grade of this shape.", f"Use one of {', '.join(known)}.")
    return tuple(grade for grade in known if grade in map(grade_name, texts))
