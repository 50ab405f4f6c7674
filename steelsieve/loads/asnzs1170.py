"""The combinations of AS/NZS 1170.0:2002, 4.2.2 and 4.3, which are known here only at second hand."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from steelsieve.loads.combinations import FIRE, SLS, ULS, Combination
from steelsieve.tables import Faults, near_names


class Psi(NamedTuple):
    """Table 4.1, for distributed imposed actions."""

    s: float  # short term
    l: float  # long term  # noqa: E741
    c: float  # in combination
    e: float  # with earthquake


PSI = {"Q": Psi(0.7, 0.4, 0.4, 0.3), "Q:storage": Psi(1.0, 0.6, 0.6, 0.6), "Q:roof": Psi(0.7, 0.0, 0.0, 0.0)}
KINDS = ("G", *PSI, "W", "E", "S", "Ws", "Es")
_SPELLINGS = {kind.casefold(): kind for kind in KINDS} | {"wu": "W", "eu": "E", "su": "S", "snow": "S"}

Factors = dict[str, float]


def read_kind(case: str, text: str, faults: Faults) -> str | None:
    kind = _SPELLINGS.get(text.strip().casefold())
    if kind is None:
        remedy = f"{near_names(text, KINDS)}Use one of {', '.join(KINDS)}."
        faults.add(f"--case {case}={text}", f"{text} is not a kind of action.", remedy)
    return kind


def read_psi(changes: Mapping[str, float | str], faults: Faults) -> dict[str, Psi]:
    """The factors for each kind of imposed action. The user's changes apply to plain Q."""
    factors = PSI["Q"]._asdict()
    for name, text in changes.items():
        key = str(name).casefold().removeprefix("psi").lstrip("ψ_-")
        try:
            value = float(text)
        except (TypeError, ValueError):
            value = math.nan
        if key not in factors:
            faults.add(
                f"--psi {name}={text}", f"{name} is not a factor.", "Use s, l, c or e, as in --psi c=0.6."
            )
        elif not 0.0 <= value <= 1.0:
            faults.add(f"--psi {name}={text}", f"{text} is not a ψ factor.", "Give a number from 0 to 1.")
        else:
            factors[key] = value
    return PSI | {"Q": Psi(**factors)}


def build_combinations(kinds: Mapping[str, str], psi: Mapping[str, Psi]) -> list[Combination]:
    """G cases act together, as do Q cases. Each W, E or S case is an alternative; E acts both ways."""

    def of(kind: str) -> list[str]:
        return sorted(case for case in kinds if kinds[case] == kind)

    def imposed(factor: float, which: str | None = None) -> Factors:
        return {kind: factor * (getattr(psi[kind], which) if which else 1.0) for kind in psi}

    def combination(
        state: str, G: float, Q: Factors, other: str | None = None, sign: float = 1.0
    ) -> Combination:
        gravity = {kind: factor for kind, factor in {"G": G, **Q}.items() if factor and of(kind)}
        terms = [f"{'' if factor == 1 else f'{factor:.3g}'}{kind}" for kind, factor in gravity.items()]
        factors = {case: factor for kind, factor in gravity.items() for case in of(kind)}
        name = "+".join(terms)
        if other is not None:
            name = f"{name}{'+' if sign > 0 else '-'}{other}".removeprefix("+")
            factors[other] = sign
        return Combination(name, state, tuple(sorted(factors.items())), kinds.get(other or "") == "E")

    built = [
        combination(ULS, 1.35, {}),
        combination(ULS, 1.2, imposed(1.5)),
        combination(ULS, 1.2, imposed(1.5, "l")),
        *(combination(ULS, 1.2, imposed(1.0, "c"), case) for case in of("W") + of("S")),
        *(combination(ULS, 0.9, {}, case) for case in of("W")),
        *(combination(ULS, 1.0, imposed(1.0, "e"), case, sign) for case in of("E") for sign in (1.0, -1.0)),
        combination(SLS, 1.0, {}),
        combination(SLS, 1.0, imposed(1.0, "s")),
        combination(SLS, 1.0, imposed(1.0, "l")),
        *(combination(SLS, 1.0, Q, case) for case in of("Ws") for Q in ({}, imposed(1.0, "l"))),
        *(combination(SLS, 1.0, imposed(1.0, "e"), case, sign) for case in of("Es") for sign in (1.0, -1.0)),
    ]
    return list({(each.limit_state, each.factors): each for each in built if each.factors}.values())


def fire_combination(kinds: Mapping[str, str], psi: Mapping[str, Psi]) -> Combination | None:
    """G + ψl Q, 4.2.4, without thermal actions."""
    factors = {"G": 1.0} | {kind: each.l for kind, each in psi.items()}
    terms = tuple((case, factors[kind]) for case, kind in sorted(kinds.items()) if factors.get(kind))
    return Combination("fire", FIRE, terms) if terms else None


def describe_psi(kinds: Mapping[str, str], psi: Mapping[str, Psi]) -> list[str]:
    return [
        f"{kind}: ψs = {factors.s:g}, ψl = {factors.l:g}, ψc = {factors.c:g}, ψE = {factors.e:g}"
        for kind, factors in psi.items()
        if kind in kinds.values()
    ]
