"""What summaries, reports and sheets all say of a run: tonnage, combinations and scope."""

import polars as pl

from steelsieve.catalog.shapes import ZEDS
from steelsieve.checks.job import Outcome
from steelsieve.loads.composite.inputs import BEAMS
from steelsieve.loads.options import DSM, EWM, FIRST_ORDER, P_DELTA, SECOND_ORDER
from steelsieve.loads.wording import some_of

_COMBINATIONS = 40
_ANALYSES = {
    FIRST_ORDER: "first-order forces, with moments amplified for each section",
    P_DELTA: "forces declared to include sway effects, so only δb is applied",
    SECOND_ORDER: "forces declared to be second-order, so nothing is amplified",
}
_NOT_CHECKED = (
    "connections, any holes, bearing lengths or beam reactions (4.3.4) that are not given, "
    "the strength of restraints, drift, vibration"
)
_COLD_FORMED_SCOPE = (
    "Not checked: connections, stiffeners, the strength of sheeting and bridging, frame imperfections (B2), "
    "drift, vibration"
)
_METHODS = {DSM: "the Direct Strength Method", EWM: "the effective width method"}
DEFLECTION_SCOPE = (
    "Deflection is from first-order bending alone. It leaves out shear strain, precamber, composite action, "
    "movement of supports and rotation of a cantilever's root."
)
COMPOSITE_SCOPE = (
    "Composite beams: NZS 3404 section 13, parts of which later standards have replaced. Not checked: "
    "the slab and deck, ponding, diaphragm shear, cover to studs and anchorage of bars."
)
REANALYSE = "New sizes change stiffness and self-weight: re-analyse with them, then run `check`."


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def tonnage_by(outcome: Outcome, column: str) -> pl.DataFrame:
    """Members, sections and tonnes by `family` or `group`, heaviest first."""
    frame = outcome.table.with_columns(outcome.facts["family"]).drop_nulls("mass_kg")
    return (
        frame.group_by(column)
        .agg(members=pl.len(), sections=pl.col("section").n_unique(), tonnes=pl.col("mass_kg").sum() / 1000)
        .sort("tonnes", column, descending=[True, False])
    )


def input_masses(outcome: Outcome) -> pl.Series:
    """Each member's mass in kg with the section that the input named, if any."""
    facts = outcome.facts
    given = outcome.job.catalogue.frame.select(pl.col("shape", "mass_kg_m").gather(facts["given_row"]))
    return given["mass_kg_m"] * (facts["length"] + facts["lap_length"] * given["shape"].is_in(ZEDS)) / 1000


def combination_lines(outcome: Outcome, most: int = _COMBINATIONS) -> list[str]:
    cases = outcome.job.load_set.cases
    lines = [line[0].upper() + line[1:] for line in cases.basis]
    built = [each for each in cases.combinations if each.factors != ((each.name, 1.0),)]
    for each in built[:most]:
        terms = " + ".join(f"{factor:g} {case}" for case, factor in each.factors).replace("+ -", "- ")
        lines.append(f"{each.stage or each.limit_state}  {each.name} = {terms}")
    if len(built) > most:
        lines.append(f"and {len(built) - most} more")
    if direct := [each.name for each in cases.combinations if each.factors == ((each.name, 1.0),)]:
        lines.append(f"{plural(len(direct), 'case')} as given: {some_of(direct)}")
    return lines


def _fire_and_fatigue(outcome: Outcome) -> str:
    """The end of the list of what was not checked."""
    used = outcome.job.load_set.provisions
    if not {"fire", "fatigue"} & set(used):
        return ", fire and fatigue"
    fire = "fire where no rating or temperature is given" if "fire" in used else "fire"
    return f", {fire}, and fatigue" + " where no detail is given" * ("fatigue" in used)


def scope_lines(outcome: Outcome, command: str) -> list[str]:
    job = outcome.job
    lines = [f"Analysis: {_ANALYSES[job.analysis]}."]
    if job.limit != 1.0:
        lines.append(f"Utilisation limit: {job.limit:g}.")
    if any(job.load_set.cases.maybe_earthquake):
        lines.append(
            "Earthquake forces must include any P-delta actions. Of NZS 3404 section 12, drift, foundations "
            "and fabrication are not checked."
        )
    composite = outcome.facts.get_column("composite", default=pl.Series([None] * outcome.facts.height))
    is_beam = composite.cast(pl.String).is_in(BEAMS).fill_null(False)
    if (outcome.facts["deflection_checked"] & ~is_beam).any():
        lines.append(DEFLECTION_SCOPE)
    if is_beam.any():
        lines.append(COMPOSITE_SCOPE)
    cold_formed, others = outcome.facts["cold_formed"], _fire_and_fatigue(outcome)
    if not cold_formed.all():
        lines.append(f"Not checked{' in hot-rolled members' * cold_formed.any()}: {_NOT_CHECKED}{others}.")
    if cold_formed.any():
        method = _METHODS[job.method]
        lines.append(f"Cold-formed members: AS/NZS 4600, by {method}. {_COLD_FORMED_SCOPE}{others}.")
    return [*lines, REANALYSE] if command != "check" else lines
