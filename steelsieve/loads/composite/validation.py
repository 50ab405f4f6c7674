"""Refuses composite input that is incomplete, or outside the range of its clauses."""

from typing import Any, NamedTuple

import polars as pl

from steelsieve.kernels.nzs3404.composite.connectors import FLANGE_EDGE, least_side_cover
from steelsieve.loads.combinations import CONSTRUCTION, LONG_TERM, SLS, ULS, VIBRATION, WET, Combination
from steelsieve.loads.composite import cells
from steelsieve.loads.composite.cells import IS_BEAM, IS_COLUMN, IS_EDGE, IS_SCREENED, RIBBED
from steelsieve.loads.composite.inputs import COLUMNS, ENCASED
from steelsieve.loads.load_set import LoadSet
from steelsieve.loads.members import Members
from steelsieve.loads.restraint_text import CONTINUOUS
from steelsieve.tables import Faults

_HEADERS = {column.field.name: column.header for column in COLUMNS}
_ENCASED = pl.col("composite") == ENCASED
_HOGGING_BARS = IS_BEAM & (pl.col("hogging_bars_mm2_per_m") > 0)
# Who needs which cells.
_REQUIRED = [
    ("is composite", IS_BEAM | IS_COLUMN, ["concrete_strength"]),
    ("is a composite beam", IS_BEAM, ["slab_depth", "beam_spacing", "deck"]),
    ("is an edge beam", IS_EDGE, ["slab_overhang"]),
    ("has a ribbed deck", IS_BEAM & RIBBED, ["rib_height", "rib_width"]),
    ("has ribs across it", IS_BEAM & (pl.col("deck") == "across"), ["rib_spacing"]),
    ("has hogging bars", _HOGGING_BARS, ["bar_depth", "bar_fy"]),
    ("is encased", _ENCASED, cells.ENCASEMENT),
    ("has a transfer force", IS_COLUMN & (pl.col("transfer_force") > 0), ["transfer_area"]),
]


class InUse(NamedTuple):
    """Of the whole run, so that every part of it has the same columns of results."""

    beams: bool
    frequency: bool


class _Limit(NamedTuple):
    column: str
    broken: pl.Expr
    problem: str
    remedy: str


def _beam_limits(frame: pl.DataFrame) -> list[_Limit]:
    d, h, slab, deck = cells.STUD_DIAMETER, cells.STUD_HEIGHT, pl.col("slab_depth"), pl.col("deck")
    diameters = frame.select(d).to_series().unique()
    outer, inner = (
        d.replace_strict({each: least_side_cover(each, edge) for each in diameters}) for edge in (True, False)
    )
    held = pl.col("top_restraints").str.contains(CONTINUOUS) | (pl.col("leb") == 0)
    return [
        _Limit(
            "concrete_strength",
            ~pl.col("concrete_strength").is_between(20, 55),
            "has concrete outside the range of the stud equation and stress block",
            "Give 20 to 55 MPa.",
        ),
        _Limit(
            "slab_depth",
            (cells.EFFECTIVE_THICKNESS < 65) | (slab - cells.RIB_HEIGHT < 50),
            "has too little concrete over its ribs (13.1.2.5.3)",
            "Give at least 65 mm more than the rib height.",
        ),
        _Limit(
            "rib_width",
            RIBBED & (pl.col("rib_width") > pl.col("rib_spacing")),
            "has ribs wider than their spacing",
            "Correct one of the two.",
        ),
        _Limit(
            "stud_diameter",
            RIBBED & (d > 22),
            "has studs too thick for a deck (13.3.2.2.1)",
            "Give 22 mm or less.",
        ),
        _Limit(
            "stud_height",
            RIBBED & (h < cells.RIB_HEIGHT + cells.LEAST_ABOVE_DECK),
            "has studs too short for its deck (13.3.2.2.1)",
            "Give at least 40 mm more than the rib height.",
        ),
        _Limit(
            "stud_height",
            (h < 3 * d) & pl.col("stud_capacity").is_null(),
            "has studs too short for the stud equation (C13.3.2.1)",
            "Give at least 3 diameters, or give stud_capacity_kn.",
        ),
        _Limit(
            "stud_height",
            h > slab,
            "has studs that stand above its slab (13.3.2.3)",
            "Give a lower stud_height_mm, or a deeper slab.",
        ),
        _Limit(
            "slab_overhang",
            IS_EDGE & (pl.col("slab_overhang") + FLANGE_EDGE < outer),
            "has studs too near the slab's edge (13.3.2.3(d))",
            "Give at least 30 mm beyond the flange, or clear `composite`.",
        ),
        _Limit(
            "rib_width",
            (deck == "along")
            & ((pl.col("rib_width") - d) / 2 < pl.when(IS_EDGE).then(outer).otherwise(inner)),
            "has studs too near the sides of the rib over it (13.3.2.3(d))",
            "Part the deck over the beam and give that width, or give thinner studs.",
        ),
        _Limit(
            "bar_depth",
            _HOGGING_BARS & (pl.col("bar_depth") >= slab - cells.RIB_HEIGHT),
            "has hogging bars that are not in the concrete over its ribs",
            "Give their depth from the top of the slab.",
        ),
        _Limit(
            "top_restraints",
            (deck != "across") & held,
            "is continuously restrained, which before the slab hardens needs ribs across the beam (13.4.4.3)",
            "Give those that hold during construction, or `none`. The hardened slab is allowed for.",
        ),
    ]


def _reject(members: Members, limit: _Limit) -> None:
    def explain(member: dict[str, Any]) -> tuple[str, str]:
        return f"{member['member']} {limit.problem}.", limit.remedy

    members.reject(limit.column, limit.broken.fill_null(False), explain)


def _check_cells(members: Members) -> None:
    for what, who, names in _REQUIRED:
        for name in names:
            lacking = who & pl.col(name).is_null()
            _reject(members, _Limit(name, lacking, f"{what}, but has no {_HEADERS[name]}", "Give it."))
    for limit in _beam_limits(members.frame):
        _reject(members, limit._replace(broken=limit.broken & IS_BEAM))
    weak = _ENCASED & (pl.col("concrete_strength") < 20)
    _reject(
        members,
        _Limit("concrete_strength", weak, "has too weak an encasement (13.8.2.4)", "Give 20 MPa or more."),
    )
    stray = ~IS_BEAM & ~IS_COLUMN & pl.col("composite").is_null() & (pl.col("added_deflection_limit") > 0)
    problem = "has an added_deflection_limit, which is for composite beams"
    _reject(
        members, _Limit("added_deflection_limit", stray, problem, "Give `composite`, as `no` if it is not.")
    )
    if (members.frame["pieces"] > 1).any():
        # Each piece designs the whole run's studs, so any cell that changes them must agree.
        for name, header in sorted((_HEADERS | {"deflection_limit": "deflection_limit"}).items()):
            # Results leave the layout blank for a piece that is not covered.
            values = pl.col(name).drop_nulls() if name in cells.LAYOUT else pl.col(name)
            differs = IS_BEAM.any().over("run") & (values.n_unique().over("run") > 1)
            problem = f"is a piece of a composite beam whose pieces differ in {header}"
            _reject(members, _Limit(name, differs, problem, "Give them all the same."))


def _contains(whole: Combination, part: Combination) -> bool:
    factors = dict(whole.factors)
    return all(factors.get(case, 0.0) >= factor for case, factor in part.factors)


def _is_as_given(combination: Combination) -> bool:
    """One case at a factor of 1 may have been combined already, so may hold the wet load unseen."""
    return [factor for _, factor in combination.factors] == [1.0]


def without_wet_load(combinations: list[Combination]) -> list[str]:
    """The names of those for strength or vibration that have no case of the wet load."""
    wet = {case for each in combinations if each.stage == WET for case, _ in each.factors}
    weighed = [each for each in combinations if each.limit_state == ULS or each.stage == VIBRATION]
    return [each.name for each in weighed if not _is_as_given(each) and wet.isdisjoint(dict(each.factors))]


def _check_stages(combinations: list[Combination], in_use: InUse, limited: bool, faults: Faults) -> None:
    def of(stage: str | None, state: str = SLS) -> list[Combination]:
        return [each for each in combinations if each.stage == stage and each.limit_state == state]

    def lack(user: str, state: str, load: str) -> None:
        remedy = f"Add a row to a combinations table, with limit_state `{state}` and {load}."
        faults.add("", f"{user}, but there is no `{state}` combination.", remedy)

    if not of(None, ULS):
        lack("There is a construction stage", ULS, "the finished floor's factored load")
    if in_use.beams and not of(CONSTRUCTION, ULS):
        lack("There are composite beams", CONSTRUCTION, "the factored load before the slab hardens")
    if in_use.beams and not of(WET):
        lack("There are composite beams", WET, "the unfactored weight of the steel, deck and wet concrete")
    if in_use.frequency and not of(VIBRATION):
        lack(
            "There is a min_frequency_hz", VIBRATION, "the weight that moves with the floor, such as G + 0.1Q"
        )
    if limited and not of(None) and any(each.stage for each in combinations if each.limit_state == SLS):
        lack("There is a deflection limit", SLS, "the whole service load")
    for stage in (WET, LONG_TERM):
        if len(of(stage)) > 1:
            faults.add("", f"There are {len(of(stage))} `{stage}` combinations.", "Keep the heaviest.")
    for wet in of(WET)[:1] if in_use.beams else ():
        remedy = "Give the wet load a case of its own, apart from other dead load, and put it in both."
        if not any(_contains(each, wet) for each in of(None)):
            faults.add("", f"No `sls` combination holds all of the wet load, {wet.name}.", remedy)
        for some in (of(None, ULS), of(CONSTRUCTION, ULS), of(VIBRATION)):
            if some and not any(_contains(each, wet) or _is_as_given(each) for each in some):
                state = some[0].stage or ULS
                faults.add("", f"No `{state}` combination holds all of the wet load, {wet.name}.", remedy)
        for lasting in of(LONG_TERM):
            if not _contains(lasting, wet):
                faults.add("", f"{lasting.name} does not hold all of the wet load, {wet.name}.", remedy)


def validate(load_set: LoadSet, members: Members, faults: Faults) -> InUse:
    in_use = InUse(*members.frame.select(beams=IS_BEAM.any(), frequency=IS_SCREENED.any()).row(0))
    _check_cells(members)
    limited = bool((load_set.records["deflection_limit"] > 0).any())
    _check_stages(load_set.cases.combinations, in_use, limited, faults)
    return in_use
