"""Decides which combinations a load set is checked for, and refuses cases that would be left out."""

from collections import Counter
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from pathlib import PurePath

import numpy as np

from steelsieve.kernels.records import COMBINATION, TERM
from steelsieve.loads import asnzs1170, case_names
from steelsieve.loads.combinations import (
    SLS,
    ULS,
    Combination,
    find_case,
    read_combinations,
    unknown_case,
)
from steelsieve.loads.options import LoadOptions
from steelsieve.loads.wording import some_of
from steelsieve.tables import Faults, Table

# What an export says that a case is.
COMBINED, UNFACTORED, SEISMIC = "combined", "unfactored", "seismic"
COMBINED_SEISMIC, SERVICE = "combined-seismic", "service"  # combinations too
KINDS = (UNFACTORED, SEISMIC, COMBINED, COMBINED_SEISMIC, SERVICE)


@dataclass
class Cases:
    names: list[str]  # sorted; a case's number is its place here
    combinations: list[Combination]  # those that are checked, sorted
    maybe_earthquake: list[bool]
    aside: list[Combination]  # for fire and fatigue, which only their provisions check
    basis: list[str]  # where the combinations came from, for the summary
    warnings: list[str]  # what could make any member's pass wrong
    weather_out_of_service: bool  # --case gave wind or snow for strength, and none for deflection
    built_for_fire: Combination | None = None  # from --case, in case a member needs one
    earthquake_cases: frozenset[str] = frozenset()  # those that hold earthquake, alone or combined

    def records(self) -> tuple[np.ndarray, np.ndarray]:
        """The COMBINATION and TERM arrays."""
        numbers = {name: number for number, name in enumerate(self.names)}
        terms = [(numbers[case], factor) for each in self.combinations for case, factor in each.factors]
        records = np.zeros(len(self.combinations), COMBINATION)
        counts = np.array([len(each.factors) for each in self.combinations], np.int64)
        records["end_term"] = np.cumsum(counts)
        records["first_term"] = records["end_term"] - counts
        records["serviceability"] = [each.limit_state == SLS for each in self.combinations]
        records["earthquake"] = [each.earthquake for each in self.combinations]
        records["maybe_earthquake"] = self.maybe_earthquake
        return records, np.array(terms, TERM)


@dataclass
class CasesFound:
    sources: dict[str, str]  # the file of each case
    exported: dict[str, str]  # the kind of each case of an export
    tables: list[Table]  # of combinations
    complete: bool  # else a case or combination may be in a file that could not be read
    shaken: frozenset[str] = frozenset()  # an export's combinations that it shows to hold earthquake


@dataclass
class _Declared:
    ignored: set[str] = field(default_factory=set)
    kinds: dict[str, str] = field(default_factory=dict)
    mentioned: set[str] = field(default_factory=set)  # rightly or not, so not to be reported again


def settle_cases(found: CasesFound, options: LoadOptions, faults: Faults) -> Cases:
    names = sorted(found.sources)
    declared = _read_flags(options, names, found.complete, faults)
    combinations, basis = _combine(found, declared, options, faults)
    combined = {case for each in combinations for case, _ in each.factors}
    left = [name for name in names if name not in combined and name not in declared.mentioned]
    service = [name for name in left if found.exported.get(name) == SERVICE and not options.factored]
    left = [name for name in left if name not in service]
    combinations += [Combination(name, SLS, ((name, 1.0),)) for name in service]
    basis += [f"for deflection only, as the export says: {some_of(service)}"] * bool(service)
    # With a file unread, what seems to be missing may not be.
    direct = _design_cases(left, found, options, faults if found.complete else Faults())
    basis += _describe_rest(left, direct, declared.ignored)
    combinations += [Combination(name, ULS, ((name, 1.0),)) for name in direct]
    ultimate = {case for each in combinations if each.limit_state == ULS for case, _ in each.factors}
    if unchecked := sorted(combined - ultimate):
        basis.append(f"in no ultimate combination, so not checked for strength: {some_of(unchecked)}")
    _refuse_repeats(combinations, found.tables, faults)
    if names and not faults and not any(each.limit_state == ULS for each in combinations):
        remedy = "Add one, or ignore fewer cases."
        faults.add(found.sources[names[0]], "there is no ultimate combination to check.", remedy)

    checked = sorted(
        (each for each in combinations if each.limit_state in (ULS, SLS)),
        key=lambda each: (each.limit_state != ULS, each.name),
    )
    seismic = _earthquake_cases(checked, found, declared.kinds)
    maybe = [each.limit_state == ULS and (each.earthquake or _holds(each, seismic)) for each in checked]
    others = {case for case, kind in declared.kinds.items() if kind != "E"}
    checked = [
        replace(each, calm=not may and (each.calm or all(case in others for case, _ in each.factors)))
        for each, may in zip(checked, maybe, strict=True)
    ]
    warnings = []
    if not options.factored and (doubtful := list(filter(case_names.sounds_unfactored, direct))):
        warnings.append(f"named like unfactored cases, but not factored or combined: {some_of(doubtful)}")
    if gravity := list(filter(case_names.sounds_unfactored, unchecked)):
        warnings.append(f"a gravity case is in no ultimate combination: {some_of(gravity)}")
    kinds = set(declared.kinds.values())
    weather = bool(kinds & {"W", "S"}) and "Ws" not in kinds and not found.tables
    aside = sorted(
        (each for each in combinations if each.limit_state not in (ULS, SLS)), key=lambda c: c.name
    )
    fire = asnzs1170.fire_combination(declared.kinds, asnzs1170.read_psi(options.psi, Faults()))
    return Cases(names, checked, maybe, aside, basis + warnings, warnings, weather, fire, frozenset(seismic))


def _read_flags(options: LoadOptions, names: list[str], complete: bool, faults: Faults) -> _Declared:
    declared = _Declared()

    def named(flag: str, name: str) -> str | None:
        case = find_case(name, names)
        declared.mentioned.update(get_close_matches(name, names, n=1) if case is None else [case])
        if case is None and names and complete:
            faults.add(flag, *unknown_case(name, names))
        return case

    declared.ignored = {case for name in options.ignore_case if (case := named("--ignore-case", str(name)))}
    for name, text in options.case.items():
        case, kind = named("--case", str(name)), asnzs1170.read_kind(name, str(text), faults)
        if case in declared.ignored:
            faults.add("--case", f"{case} is also named by --ignore-case.", "Keep one of the two.")
        elif case and kind and declared.kinds.setdefault(case, kind) != kind:
            faults.add("--case", f"{case} is given as both {declared.kinds[case]} and {kind}.", "Keep one.")
    return declared


def _combine(
    found: CasesFound, declared: _Declared, options: LoadOptions, faults: Faults
) -> tuple[list[Combination], list[str]]:
    """The combinations of the tables and of --case, and where they came from."""
    names = sorted(found.sources)
    combinations = [
        each for table in found.tables for each in read_combinations(table, names, found.complete, faults)
    ]
    basis = [f"from {PurePath(table.source).name}" for table in found.tables]
    for case in sorted({case for each in combinations for case, _ in each.factors} & declared.ignored):
        remedy = "Clear its factors, or do not ignore it."
        faults.add("--ignore-case", f"{case} is used by a combination.", remedy)
    psi = asnzs1170.read_psi(options.psi, faults)
    if options.psi and not options.case:
        problem = "ψ factors apply only to the combinations that --case builds."
        faults.add("--psi", problem, "Add --case, or remove --psi.")
    if declared.kinds:
        combinations += asnzs1170.build_combinations(declared.kinds, psi)
        basis.append("AS/NZS 1170.0, known here only at second hand: confirm the factors")
        basis += asnzs1170.describe_psi(declared.kinds, psi)
    return combinations, basis


def _design_cases(left: list[str], found: CasesFound, options: LoadOptions, faults: Faults) -> list[str]:
    """Those of the cases in no combination that can be taken as design actions."""
    exported = [name for name in left if found.exported.get(name) == COMBINED]
    if found.tables or options.case:
        for name in left:
            if name not in exported:
                remedy = f"Add it to a combination, as with --case {name}=Q, or give --ignore-case {name}."
                faults.add(found.sources[name], f"case {name} is in no combination.", remedy)
        return exported
    if options.factored:
        return left
    own = [name for name in left if name not in found.exported]
    unfactored = [] if exported else [name for name in left if name in found.exported]
    if not any(map(case_names.sounds_combined, own)):
        unfactored += filter(case_names.sounds_unfactored, own)
    direct = own + exported
    if not unfactored and all(map(case_names.sounds_like_service, direct)):
        unfactored = direct
    if unfactored:
        faults.add(
            found.sources[unfactored[0]],
            f"there are only unfactored cases ({some_of(unfactored)}), and no ultimate combinations.",
            "Say what each is, as in --case Dead=G --case Live=Q, or add a combinations table. "
            "If they are design actions already, give --factored.",
        )
    return direct


def _describe_rest(left: list[str], direct: list[str], ignored: set[str]) -> list[str]:
    lines = []
    if unused := [name for name in left if name not in direct]:
        lines.append(f"not used, beside the export's own combinations: {', '.join(unused)}")
    if direct:
        lines.append("cases taken as ultimate design actions")
    if ignored:
        lines.append(f"ignored: {', '.join(sorted(ignored))}")
    return lines


def _refuse_repeats(combinations: list[Combination], tables: list[Table], faults: Faults) -> None:
    """A result names its combination, which must lead back to one set of factors."""
    counts = Counter(
        key for key, _ in {((each.limit_state, each.name), each.factors) for each in combinations}
    )
    for (_, name), count in sorted(counts.items()):
        if count > 1 and tables:
            faults.add(tables[-1].source, f"two different combinations are named {name}.", "Rename one.")


def _holds(combination: Combination, cases: set[str]) -> bool:
    return any(case in cases for case, _ in combination.factors)


def _earthquake_cases(checked: list[Combination], found: CasesFound, kinds: dict[str, str]) -> set[str]:
    seismic = {
        name
        for name in found.sources
        if found.exported.get(name) == SEISMIC
        or kinds.get(name) == "E"
        or (name not in kinds and case_names.sounds_like_earthquake(name))
    }
    # An export does not say what its combinations hold, so any of them may hold its earthquake cases.
    if any(found.exported.get(name) in (SEISMIC, UNFACTORED) for name in seismic):
        seismic |= {name for name, kind in found.exported.items() if kind == COMBINED}
    seismic |= found.shaken
    # A combination that is marked, but has no such case, owes its earthquake to those that no other has.
    unexplained = [each for each in checked if each.earthquake and not _holds(each, seismic)]
    elsewhere = {case for each in checked if not each.earthquake for case, _ in each.factors}
    own = {case for each in unexplained for case, _ in each.factors} - elsewhere
    return seismic | {case for case in own if case not in kinds and not case_names.sounds_unfactored(case)}
