"""Decides which combinations a load set is checked for, and refuses cases that would be left out."""

import re
from dataclasses import dataclass

import numpy as np

from steelsieve.kernels.records import COMBINATION, TERM
from steelsieve.loads import asnzs1170
from steelsieve.loads.combinations import (
    FIRE,
    SLS,
    ULS,
    Combination,
    find_case,
    read_combinations,
    unknown_case,
)
from steelsieve.loads.options import LoadOptions
from steelsieve.tables import Faults, Table

# What an export says that a case is.
COMBINED, UNFACTORED, SEISMIC = "combined", "unfactored", "seismic"

_GRAVITY_NAME = re.compile(
    r"(?i)^(?:[gq](?:[\W_]?(?:\d+|k|sw|sdl|roof|floor))?|[dl]|[dl]l\d*|sdl|sidl|sw|"
    r"(?:super(?:imposed)?|roof|floor)?[\W_]*(?:dead|live|imposed|permanent|self[\W_]?weight).*)$"
)
_COMBINED_NAME = re.compile(r"(?i)\+|\d\.\d+\s*\*?\s*[a-z]|uls|comb")
_EARTHQUAKE_NAME = re.compile(
    r"(?i)(?<![a-z])(?:e[uxy]?|eu[xy]|eq[a-z]?|rs[axy]?)(?![a-z])|quake|seism|spectr"
)


@dataclass
class Cases:
    names: list[str]  # sorted; a case's number is its place here
    combinations: list[Combination]  # those that are checked, sorted
    maybe_earthquake: list[bool]
    fire: bool
    basis: list[str]  # where the combinations came from, for the summary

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


def settle_cases(
    sources: dict[str, str],
    exported: dict[str, str],
    tables: list[Table],
    options: LoadOptions,
    faults: Faults,
) -> Cases:
    """`sources` gives the file of each case, and `exported` the kind of each case of an export."""
    names = sorted(sources)
    ignored = {case for name in options.ignore_case if (case := _named("--ignore-case", name, names, faults))}
    kinds, declared = {}, set()
    for name, text in options.case.items():
        case, kind = _named("--case", name, names, faults), asnzs1170.read_kind(name, text, faults)
        declared.add(case)
        if case in ignored:
            faults.add("--case", f"{case} is also named by --ignore-case.", "Keep one of the two.")
        elif case and kind:
            kinds[case] = kind
    psi = asnzs1170.read_psi(options.psi, faults)
    if options.psi and not options.case:
        faults.add(
            "--psi",
            "ψ factors apply only to the combinations that --case builds.",
            "Add --case, or remove --psi.",
        )

    combinations = [
        each for table in tables for each in read_combinations(table, names, faults) if each.factors
    ]
    basis = [f"from {table.source}" for table in tables]
    combined = {case for each in combinations for case, _ in each.factors}
    for case in sorted(combined & ignored):
        faults.add(
            "--ignore-case", f"{case} is used by a combination.", "Clear its factors, or do not ignore it."
        )
    if kinds:
        combinations += asnzs1170.build_combinations(kinds, psi)
        basis += [
            "AS/NZS 1170.0, known here only at second hand: confirm the factors",
            *asnzs1170.describe_psi(kinds, psi),
        ]

    left = [name for name in names if name not in ignored | combined | declared]
    if tables or options.case:
        direct = [name for name in left if exported.get(name) == COMBINED]
        for name in left:
            if name not in direct:
                remedy = f"Add it to a combination, as with --case {name}=Q, or give --ignore-case {name}."
                faults.add(sources[name], f"case {name} is in no combination.", remedy)
    else:
        direct = _design_cases(left, sources, exported, options.factored, faults)
        if unused := [name for name in left if name not in direct]:
            basis.append(f"not used, beside the export's own combinations: {', '.join(unused)}")
    if direct:
        combinations += [Combination(name, ULS, ((name, 1.0),)) for name in direct]
        basis.append("cases taken as ultimate design actions")
    if ignored:
        basis.append(f"ignored: {', '.join(sorted(ignored))}")
    if names and not faults and not any(each.limit_state == ULS for each in combinations):
        faults.add(
            sources[names[0]], "there is no ultimate combination to check.", "Add one, or ignore fewer cases."
        )

    checked = sorted(
        (each for each in combinations if each.limit_state != FIRE),
        key=lambda each: (each.limit_state != ULS, each.name),
    )
    seismic = {
        name
        for name in names
        if exported.get(name) == SEISMIC or (name not in kinds and _EARTHQUAKE_NAME.search(name))
    }
    maybe = [
        each.limit_state == ULS and (each.earthquake or any(case in seismic for case, _ in each.factors))
        for each in checked
    ]
    return Cases(names, checked, maybe, len(checked) < len(combinations), basis)


def _named(flag: str, name: str, names: list[str], faults: Faults) -> str | None:
    case = find_case(name, names)
    if case is None and names:
        faults.add(flag, *unknown_case(name, names))
    return case


def _design_cases(
    names: list[str], sources: dict[str, str], exported: dict[str, str], factored: bool, faults: Faults
) -> list[str]:
    """With no combinations given, the cases that can be taken as design actions."""
    if factored:
        return names
    own = [name for name in names if name not in exported]
    direct = own + [name for name in names if exported.get(name) == COMBINED]
    unfactored = [] if len(direct) > len(own) else [name for name in names if name in exported]
    if not any(_COMBINED_NAME.search(name) for name in own):
        unfactored += [name for name in own if _GRAVITY_NAME.match(name)]
    if unfactored:
        faults.add(
            sources[unfactored[0]],
            f"there are only unfactored cases ({', '.join(unfactored[:12])}), and no combinations.",
            "Say what each is, as in --case Dead=G --case Live=Q, or add a combinations table. "
            "If they are design actions already, give --factored.",
        )
    return direct
