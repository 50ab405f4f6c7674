"""The tables that each program's reader takes. Titles compare without case, spaces or hyphens."""

import re

from steelsieve.tables import normalise
from steelsieve.tables.exports import MICROSTRAN, SAF, SPACE_GASS

ETABS, SAP2000 = "ETABS", "SAP2000"
KINDS = ("Beam", "Column", "Brace")


class Etabs:
    """The first of each is today's title, and the rest are older ones."""

    FORCES = tuple((f"Element Forces - {kind}s", f"{kind} Forces") for kind in KINDS)
    FORCES_OF_NO_KIND = ("Element Forces",)
    DESIGN_FORCES = tuple((f"Design Forces - {kind}s", f"{kind} Design Forces") for kind in KINDS)
    CONNECTIVITY = tuple((f"{kind} Object Connectivity",) for kind in KINDS)
    SUMMARY = ("Frame Assignments - Summary",)
    SECTIONS = ("Frame Assignments - Section Properties", "Frame Assignments - Sections")
    RELEASES = ("Frame Assignments - Releases and Partial Fixity", "Frame Assignments - Releases")
    LOCAL_AXES = ("Frame Assignments - Local Axes",)
    PROPERTIES = ("Frame Section Property Definitions - Summary", "Frame Sections")
    MATERIALS = ("Material Properties - General", "Material Properties - Summary")
    POINTS = ("Point Object Connectivity",)
    RESTRAINTS = ("Joint Assignments - Restraints",)
    SPRINGS = ("Joint Assignments - Springs",)
    COMBINATIONS = ("Load Combination Definitions", "Load Combinations")


class Sap:
    FORCES = ("Element Forces - Frames",)
    CONNECTIVITY = ("Connectivity - Frame",)
    SECTIONS = ("Frame Section Assignments",)
    RELEASES = ("Frame Release Assignments 1 - General",)
    LOCAL_AXES = ("Frame Local Axes Assignments 1 - Typical",)
    PROPERTIES = ("Frame Section Properties 01 - General",)
    MATERIALS = ("Material Properties 01 - General",)
    POINTS = ("Joint Coordinates",)
    RESTRAINTS = ("Joint Restraint Assignments",)
    SPRINGS = ("Joint Spring Assignments 1 - Uncoupled", "Joint Spring Assignments 2 - Coupled")
    COMBINATIONS = ("Combination Definitions",)


class Saf:
    MODEL = (f"{SAF} Model",)
    FORCES = (f"{SAF} ResultInternalForce1D",)
    MEMBERS = (f"{SAF} StructuralCurveMember",)
    SECTIONS = (f"{SAF} StructuralCrossSection",)
    MATERIALS = (f"{SAF} StructuralMaterial",)
    POINTS = (f"{SAF} StructuralPointConnection",)
    SUPPORTS = (f"{SAF} StructuralPointSupport",)
    RELEASES = (f"{SAF} RelConnectsStructuralMember",)
    CASES = (f"{SAF} StructuralLoadCase",)
    COMBINATIONS = (f"{SAF} StructuralLoadCombination",)


def _flat(titles: str | tuple[object, ...]) -> list[str]:
    if isinstance(titles, str):
        return [titles]
    return [title for each in titles if isinstance(each, str | tuple) for title in _flat(each)]


_PROGRAMS = {
    normalise(title): program
    for program, tables in ((ETABS, Etabs), (SAP2000, Sap), (SAF, Saf))
    for name, titles in vars(tables).items()
    if name.isupper()
    for title in _flat(titles)
}
# Results that are easily exported in place of member forces.
OTHER_RESULTS = re.compile(
    r"(?i)joint forces|reactions|displacements|pier forces|link.*forces|forces - links"
)


def program_of(title: str) -> str | None:
    """None for a table that is not read."""
    by_prefix = (name for name in (SPACE_GASS, MICROSTRAN) if title.startswith(f"{name} "))
    return _PROGRAMS.get(normalise(title)) or next(by_prefix, None)
