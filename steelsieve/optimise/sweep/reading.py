"""Reads a study file, and reports every fault in it. Nothing in it is ever run as code."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from functools import partial
from typing import Any

from steelsieve.catalog import load_catalogue
from steelsieve.loads.options import DSM, LoadOptions
from steelsieve.optimise import keys
from steelsieve.optimise.keys import KeyFile
from steelsieve.optimise.sweep import inputs
from steelsieve.optimise.sweep.sobol import MOST_DIMENSIONS
from steelsieve.optimise.sweep.space import Axis, Space, read_axis
from steelsieve.optimise.sweep.study import CAPACITIES, CHECK, CONNECT, RUNS, SCALE, SIZE, Study
from steelsieve.tables import Faults, InputError, near_names
from steelsieve.tables.toml import lower_keys

FORMAT_VERSION = 1
MOST_POINTS = 200_000_000
_SOLVE_STEP = 0.01
_KEYS = {
    "": {
        "version": keys.ANY,
        "run": keys.TEXT,
        "catalog": keys.NAMES,
        "samples": keys.WHOLE,
        "seed": keys.WHOLE,
        "detail": keys.TRUTH,
    },
    "loads": keys.LOAD_KEYS,
    "solve": {"greatest": keys.TEXT, "min": keys.NUMBER, "max": keys.NUMBER, "step": keys.SIZE},
    "report": {"x": keys.TEXT, "y": keys.TEXT},
}
Values = Mapping[tuple[str, str], Any]


def read_study(
    path: str | os.PathLike[str], catalog: Sequence[Any], flags: Mapping[str, Any], faults: Faults
) -> Study:
    """File names are relative to the study file. `flags` overrule its inputs of the same names."""
    file = KeyFile(os.fspath(path), faults)
    document = file.parse(1)
    # The inputs keep their capitals, as they may name cases.
    document |= lower_keys({name: table for name, table in document.items() if name != "inputs"}, 2)
    values = file.read(document, FORMAT_VERSION, _KEYS, "inputs")
    if (run := values.get(("", "run"), SIZE).lower()) not in RUNS:
        file.refuse(
            "", "run", f"{run} cannot be swept.", f"{near_names(run, RUNS)}Use one of {', '.join(RUNS)}."
        )
    files = list(map(file.beside, values.get(("loads", "files"), ())))
    if "loads" in document and not (files and run in (SIZE, CHECK)):
        file.refuse(
            "loads",
            "",
            "this is for `size` or `check` of a building.",
            'Give files = ["members.csv", "forces.csv"], or remove it.',
        )
    if values.get(("", "detail")) and not files:
        file.refuse("", "detail", "only a building has members to list.", "Remove it.")
    faults.raise_if_any()

    names = (
        {} if run in (CAPACITIES, CONNECT) else inputs.OTHER_NAMES | ({} if files else inputs.BUILT_IN_NAMES)
    )
    given = {"method": values["loads", "method"]} if ("loads", "method") in values else {}
    axes = _read_axes(
        given | _flattened(document.get("inputs", {})) | dict(flags), names, partial(file.refuse, "inputs")
    )
    study = Study(
        file.place("inputs"),
        run,
        Space(tuple(axes), values.get(("", "samples"), 1), values.get(("", "seed"), 0)),
        _read_solve(file, values, names, run) if "solve" in document else None,
        files,
        [
            *map(file.beside, [*values.get(("", "catalog"), ()), *values.get(("loads", "catalog"), ())]),
            *catalog,
        ],
        LoadOptions(
            **{
                each.name: values["loads", each.name]
                for each in fields(LoadOptions)
                if ("loads", each.name) in values
            }
        ),
        values.get(("", "detail"), False),
    )
    faults.raise_if_any()
    _check_space(file, study, values)
    inputs.check_together(study, partial(file.refuse, "inputs"))
    study.plotted = _read_plotted(file, study, values, names)
    faults.raise_if_any()
    _refuse_too_many(file, study.space)

    methods = study.space.find("method")
    study.catalogues = {
        method: load_catalogue(study.catalog, method) for method in (methods.listed if methods else [DSM])
    }
    if run != SIZE:
        catalogue = next(iter(study.catalogues.values()))
        axes = [
            inputs.with_families_listed(axis, catalogue)
            if axis.name in ("section", "beam", "support")
            else axis
            for axis in axes
        ]
        study.space = replace(study.space, axes=tuple(axes))
        _refuse_too_many(file, study.space)
    return study


def _flattened(table: dict[str, Any]) -> dict[str, Any]:
    """TOML reads scale.Live as a table within the table."""
    scales = table.get(SCALE)
    if not isinstance(scales, dict) or {"min", "max"} & scales.keys():
        return table
    return {name: value for name, value in table.items() if name != SCALE} | {
        f"{SCALE}.{case}": value for case, value in scales.items()
    }


def _named(key: str, names: Mapping[str, str]) -> str:
    stem, dot, case = key.strip().partition(".")
    return names.get(stem.lower(), stem.lower()) + dot + case


def _read_axes(table: dict[str, Any], names: Mapping[str, str], refuse: keys.Refuse) -> list[Axis]:
    if not table:
        refuse("", "there are no inputs.", "Add some. `steelsieve example DIR` writes study.toml to copy.")
    axes: dict[str, Axis] = {}
    for key, given in table.items():
        if (name := _named(key, names)) in axes:
            refuse(key, f"{name} is given twice.", "Keep one.")
        elif (axis := read_axis(name, given, refuse)) and (axis := inputs.checked(axis, refuse)):
            axes[name] = axis
    return list(axes.values())


def _read_solve(file: KeyFile, values: Values, names: Mapping[str, str], run: str) -> Axis | None:
    if run == CAPACITIES:
        file.refuse("solve", "", "capacities neither pass nor fail.", 'Give run = "check".')
    elif not all(("solve", key) in values for key in ("greatest", "min", "max")):
        file.refuse(
            "solve",
            "",
            "it needs greatest, min and max.",
            'Write, say, greatest = "span_m", min = 2, max = 12.',
        )
    else:
        limits = {key: values.get(("solve", key), _SOLVE_STEP) for key in ("min", "max", "step")}
        refuse = partial(file.refuse, "solve")
        axis = read_axis(_named(values["solve", "greatest"], names), limits, refuse)
        if axis and (axis.count or 0) > 10**12:
            refuse("step", "it is too fine.", "Give one that parts the range into at most 1e12 steps.")
        return axis and inputs.checked(axis, refuse)
    return None


def _check_space(file: KeyFile, study: Study, values: Values) -> None:
    sampled = [axis.name for axis in study.space.axes if axis.count is None]
    if sampled and not values.get(("", "samples")):
        remedy = "Give its step or count, or put samples = 1024 at the top of the file for Sobol samples."
        file.refuse("inputs", sampled[0], "this range has no step.", remedy)
    elif ("", "samples") in values and not sampled:
        file.refuse("", "samples", "there is nothing to sample.", "Give a range with only min and max.")
    elif len(sampled) > MOST_DIMENSIONS:
        file.refuse(
            "inputs",
            sampled[-1],
            f"{len(sampled)} ranges are too many to sample.",
            f"Sample at most {MOST_DIMENSIONS}.",
        )
    if study.solved and study.space.find(study.solved.name):
        file.refuse("inputs", study.solved.name, "[solve] finds this.", "Remove it from [inputs].")


def _read_plotted(
    file: KeyFile, study: Study, values: Values, names: Mapping[str, str]
) -> tuple[str | None, str | None]:
    swept = [
        axis.name
        for axis in study.space.axes
        if axis.count != 1 or axis.name in ("section", "beam", "support")
    ]
    x, y = (_named(values["report", key], names) if ("report", key) in values else None for key in "xy")
    for key, name in (("x", x), ("y", y)):
        if name is not None and (name not in swept or (key == "y" and x == y)):
            file.refuse(
                "report",
                key,
                f"{name} cannot be drawn here.",
                f"Give x and y different ones of {', '.join(swept)}.",
            )
    return x, y


def _refuse_too_many(file: KeyFile, space: Space) -> None:
    if space.count > MOST_POINTS:
        sizes = [f"{axis.count:,} of {axis.name}" for axis in space.swept if axis.count]
        sizes += [f"{space.samples:,} samples"] * (space.samples > 1)
        problem = f"it has {space.count:,} points ({' by '.join(sizes)}), and the limit is {MOST_POINTS:,}."
        raise InputError.single(file.name, problem, "Take wider steps or fewer samples, or divide the study.")
