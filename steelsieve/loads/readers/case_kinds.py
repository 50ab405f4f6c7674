"""Which of an export's cases are combinations, and the combinations that it defines but does not give."""

import re
from collections.abc import Iterable

import polars as pl

from steelsieve.loads import case_names
from steelsieve.loads.cases import COMBINED, COMBINED_SEISMIC, SEISMIC, SERVICE, UNFACTORED
from steelsieve.loads.combinations import SLS, ULS
from steelsieve.loads.readers.imported import Definitions, Import
from steelsieve.loads.wording import some_of
from steelsieve.tables import Faults, Table

_DESIGN_COMBINATION = re.compile(r"(?i)^U?DS(?:tl|lb)|^U?DCon")  # as ETABS and SAP2000 name their own
_DEEPEST = 20  # combinations within combinations

Factors = dict[str, float]


def kinds_by_name(cases: Iterable[str], defined: Iterable[str] = ()) -> dict[str, str]:
    """For an export that does not say. Beside combinations, a case in doubt is checked as one."""
    names, known = list(cases), set(defined)
    if known:
        return {name: COMBINED if name in known else UNFACTORED for name in names}
    some = any(case_names.sounds_combined(name) or _DESIGN_COMBINATION.match(name) for name in names)
    return {
        name: COMBINED if some and not case_names.sounds_unfactored(name) else UNFACTORED for name in names
    }


def numbered_names(titles: pl.DataFrame) -> dict[str, str]:
    """`3: 1.2G + 1.5Q` for each `case` that has a `title`."""
    return {case: f"{case}: {title}" for case, title in titles.select("case", "title").drop_nulls().rows()}


def rename_cases(found: Import, names: dict[str, str]) -> None:
    defined = found.definitions
    found.forces = found.forces.with_columns(pl.col("case").replace(names))
    found.kinds = {names.get(case, case): kind for case, kind in found.kinds.items()}
    defined.terms = defined.terms.with_columns(pl.col("combination", "case").replace(names))
    defined.not_sums, defined.envelopes, defined.service, defined.earthquake = (
        {names.get(case, case) for case in cases}
        for cases in (defined.not_sums, defined.envelopes, defined.service, defined.earthquake)
    )


def holding(defined: Definitions, cases: set[str]) -> set[str]:
    """These cases, and the combinations that hold any of them at any depth."""
    for _ in range(_DEEPEST):
        more = set(defined.terms.filter(pl.col("case").is_in(list(cases)))["combination"]) - cases
        if not more:
            break
        cases = cases | more
    return cases


def _find_cases_left_out(found: Import) -> None:
    """A non-linear analysis takes its factored loads as one case, which the export calls no combination."""
    kinds, defined = found.kinds, found.definitions
    terms = set(defined.terms["case"])
    if not any(kind == COMBINED and case not in defined.service for case, kind in kinds.items()):
        return
    loose = [case for case, kind in kinds.items() if kind in (UNFACTORED, SEISMIC) and case not in terms]
    if factored := list(filter(case_names.sounds_combined, loose)):
        defined.earthquake |= {case for case in factored if kinds[case] == SEISMIC}
        kinds.update(dict.fromkeys(factored, COMBINED))
        found.remarks.append(
            f"These cases are named like combinations, so are taken as such: {some_of(factored)}."
        )
    if terms and (rest := [case for case in loose if case not in factored]):
        found.remarks.append(f"These cases are in none of the export's combinations: {some_of(rest)}.")


def settle_kinds(found: Import) -> None:
    defined = found.definitions
    _find_cases_left_out(found)
    seismic = {case for case, kind in found.kinds.items() if kind == SEISMIC} | defined.earthquake
    seismic = holding(
        defined, seismic | set(filter(case_names.sounds_like_earthquake, defined.terms["case"]))
    )
    for case, kind in found.kinds.items():
        if kind == COMBINED and case in defined.service:
            found.kinds[case] = SERVICE
        elif kind == COMBINED and case in seismic:
            found.kinds[case] = COMBINED_SEISMIC


def _flattened(defined: Definitions) -> dict[str, Factors | None]:
    """Each combination's factors on primary cases, or None if it is not a sum of them."""
    terms: dict[str, list[tuple[str, float]]] = {}
    for combination, case, factor in defined.terms.iter_rows():
        terms.setdefault(combination, []).append((case, factor))
    flat: dict[str, Factors | None] = dict.fromkeys([*terms, *defined.not_sums, *defined.envelopes])
    for _ in range(_DEEPEST):
        for name in terms.keys() - defined.not_sums - defined.envelopes:
            parts = [(flat.get(case, {case: 1.0}), factor) for case, factor in terms[name]]
            if flat[name] is None and all(part is not None for part, _ in parts):
                total: Factors = {}
                for part, factor in parts:
                    for case, share in (part or {}).items():
                        total[case] = total.get(case, 0.0) + factor * share
                flat[name] = total
    return flat


def combinations_to_add(found: Import, source: str, faults: Faults) -> Table | None:
    """A combinations table, where the export defines them but has forces only for their cases."""
    flat, defined = _flattened(found.definitions), found.definitions
    # An envelope of combinations adds nothing to them.
    loose = set(defined.terms.filter(~pl.col("case").is_in(list(flat)))["combination"])
    flat = {name: factors for name, factors in flat.items() if name not in defined.envelopes - loose}
    if {COMBINED, COMBINED_SEISMIC} & set(found.kinds.values()):
        if absent := sorted(flat.keys() - found.kinds.keys()):
            found.remarks.append(
                f"These combinations have no forces, and are not checked: {some_of(absent)}."
            )
        return None
    flat = {name: factors for name, factors in flat.items() if name not in found.kinds}
    sums = {
        name: factors for name, factors in flat.items() if factors and factors.keys() <= found.kinds.keys()
    }
    if not sums:
        return None
    if rest := sorted(flat.keys() - sums.keys() - defined.service):
        problem = f"combinations {some_of(rest)} have no forces, and are not sums of the cases that have."
        faults.add(
            source, problem, "Export the combinations' forces, or give --case or a combinations table."
        )
    found.remarks.append(
        f"The export's {len(sums)} combinations have no forces, so their cases were added up. That is wrong "
        "after a non-linear analysis, or with tension-only members: export the combinations' own forces."
    )
    cases = sorted({case for factors in sums.values() for case in factors})
    frame = pl.DataFrame(
        {"combination": list(sums), "limit_state": [SLS if name in defined.service else ULS for name in sums]}
    ).with_columns(pl.Series(case, [each.get(case, 0.0) for each in sums.values()]) for case in cases)
    return Table(source, None, frame)
