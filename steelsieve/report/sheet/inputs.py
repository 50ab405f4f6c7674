"""A member's inputs, and the default taken for each one left blank."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from steelsieve.checks.working import MemberWorking
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.loads.restraint_text import CONTINUOUS, EVERY, NONE
from steelsieve.report.sheet.actions import RESTRAINT_LETTERS
from steelsieve.report.sheet.figures import METRE, MM, amount, number
from steelsieve.report.sheet.model import Block, Bullets, Heading, Part, Table
from steelsieve.report.sheet.standard import Input, Working

Facts = Mapping[str, Any]
Listed = Mapping[str, tuple[str, Callable[[Any], str]]]  # by column: its label, and how to write a cell

GIVEN, DEFAULT = "given", "default"
_WORDS = {CONTINUOUS: "continuous", NONE: "none"}
_HOT_ROLLED: Listed = {
    "lez": ("Length for twist, Lz", lambda value: amount(value, METRE)),
    "leb": ("Effective length in bending, Le", lambda value: amount(value, METRE)),
    "alpha_m": ("Moment modification, αm", number),
}
_OPTIONAL: Listed = {
    "lambda_c": ("Frame buckling factor, λc", number),
    "max_depth": ("Greatest depth", lambda value: amount(value, MM)),
    "max_width": ("Greatest width", lambda value: amount(value, MM)),
    "max_slenderness": ("Greatest Le/r", number),
    "slope": ("Slope", lambda value: f"{number(value)}°"),
    "tension_only": ("Tension only", str),
    "span_load": ("Load between stations", str),
    "torsion": ("Torsion", str),
    "category": ("Seismic category", str),
}


def _restraints(canonical: str | None) -> str:
    def spell(word: str) -> str:
        if word in _WORDS:
            return _WORDS[word]
        place = amount(float(word.removeprefix(EVERY)[:-1]), METRE)
        return f"{word[-1]} {'every' if word.startswith(EVERY) else 'at'} {place}"

    return ", ".join(map(spell, (canonical or NONE).split()))


def _sway(facts: Facts) -> tuple[str, str]:
    if facts["sway"] not in (None, "none") or facts["sway_assumed"]:
        axes = " and ".join(facts["sway"] or "xy")
        when = " when in compression" * (facts["sway_assumed"] and not facts["is_column"])
        factor = "δp" if facts["plastic"] in ("hinges", "elastic") else "δs"
        text = f"about {axes}, {factor} = {number(facts['sway_factor'])}{when}"
        return text, GIVEN if facts["sway"] else DEFAULT
    if facts["sway"] is None and not facts["braced_assumed"]:
        return "in the forces", "--analysis"
    return "braced", GIVEN if facts["sway"] else DEFAULT


def _source(facts: Facts, column: str, otherwise: str = DEFAULT) -> str:
    if column in ("lex", "ley") and facts[f"ke_{column[-1]}"] is not None:
        return "ke"
    return otherwise if facts[column] is None else GIVEN


def hot_rolled_inputs(working: MemberWorking, facts: Facts, details: Listed) -> list[Input]:
    member, source = working.member, partial(_source, facts)
    own = [
        (
            "Ends held against rotation in plan",
            facts["rotation_restraint"] or "none",
            source("rotation_restraint"),
        ),
        ("Effective length about x, Lex", amount(member.le[MAJOR], METRE), source("lex")),
        ("Effective length about y, Ley", amount(member.le[MINOR], METRE), source("ley")),
    ]
    return input_rows(working, facts, own, {**_HOT_ROLLED, **details})


def input_rows(working: Working, facts: Facts, own: Sequence[Input], optional: Listed) -> list[Input]:
    """`own` are the standard's rows. Its `optional` columns are listed where they are given."""
    member, source = working.member, partial(_source, facts)
    ends = RESTRAINT_LETTERS[facts["kind_start"]] + RESTRAINT_LETTERS[facts["kind_end"]]
    found = "model" if facts["in_model"] else "diagram" if facts["free_end_inferred"] else DEFAULT
    regraded = facts["given_grade"] != facts["grade"]
    grade_source = "model" if facts["material_grade"] == facts["grade"] else DEFAULT
    limit = f"span / {member.deflection_limit:g}" if member.deflection_limit else "none"
    rows = [
        ("Length", amount(facts["length"], METRE), "stations" if facts["length_from_stations"] else GIVEN),
        ("Grade", facts["grade"], grade_source if regraded else GIVEN),
        ("End restraints", ends, source("ends", found)),
        ("Top flange restraints", _restraints(facts["top_restraints"]), source("top_restraints")),
        ("Bottom flange restraints", _restraints(facts["bottom_restraints"]), source("bottom_restraints")),
        ("Load height", facts["load_height"] or "top, where there is load", source("load_height")),
        *own,
        ("Sway", *_sway(facts)),
        (
            "Deflection limit",
            limit,
            source("deflection_limit", "its run" if member.deflection_limit else DEFAULT),
        ),
    ]
    rows += [
        (label, spell(facts[column]), GIVEN)
        for column, (label, spell) in {**optional, **_OPTIONAL}.items()
        if facts[column] is not None
    ]
    if facts["pieces"] > 1:
        rows.insert(
            1, (f"Run of {facts['pieces']} pieces in line", amount(member.run_length, METRE), "model")
        )
    if facts["given_section"] not in (None, facts["section"]):
        from_model = facts["given_section"] == facts["model_section"]
        rows.append(("Section in the input", facts["given_section"], "model" if from_model else GIVEN))
    if facts["grouped"]:
        rows.insert(0, ("Group", facts["group"], GIVEN))
    return rows


def inputs_part(rows: Sequence[Input], notes: str) -> Part:
    blocks: list[Block] = [Table(["Input", "Value", "Source"], "lll", rows)]
    if notes:
        blocks += [Heading("Notes on the result"), Bullets(notes.split("; "))]
    return Part("Inputs", blocks)
