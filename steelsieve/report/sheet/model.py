"""What a calculation sheet holds, free of any format."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from steelsieve.report.sheet.formula import Term, parse, substitute


@dataclass(frozen=True)
class Step:
    """One value, in `unit`, and the formula that gives it from earlier ones."""

    name: str
    clause: str
    symbol: str
    value: float
    unit: str
    formula: str = ""
    inputs: Mapping[str, float] = field(default_factory=dict)
    shift: int = 0  # the power of ten that turns N and mm into `unit`

    def forms(self) -> list[Term]:
        """The formula in symbols, then with its values unless that would only repeat the result."""
        if not self.formula:
            return []
        symbolic = parse(self.formula)
        if symbolic.kind == "symbol":
            return [symbolic]
        numeric = substitute(symbolic, self.inputs)
        if self.shift:
            numeric = Term("*", (numeric, Term("number", text=f"1e{self.shift}")))
        return [symbolic, numeric]


@dataclass(frozen=True)
class Check:
    """A step whose value is a utilisation. An interaction has no single demand or capacity."""

    step: Step
    passes: bool
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""


@dataclass(frozen=True)
class BrokenRule:
    name: str
    clause: str
    reason: str


@dataclass(frozen=True)
class Values:
    """Steps without formulas, set side by side."""

    steps: Sequence[Step]


@dataclass(frozen=True)
class Heading:
    text: str
    clause: str = ""


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Table:
    headers: Sequence[str]
    alignment: str  # a letter a column: l for words, r for figures
    rows: Sequence[Sequence[str]]
    marked: Sequence[int] = ()  # the rows that govern


class Restraint(NamedTuple):
    """Of one flange, at a point or along a stretch."""

    start: float
    end: float
    top: bool
    letter: str


@dataclass(frozen=True)
class MomentDiagram:
    """Positions in m and moments in kN·m. `upper` and `lower` differ only for Max and Min rows."""

    label: str
    length: float
    x: Sequence[float]
    upper: Sequence[float]
    lower: Sequence[float]
    restraints: Sequence[Restraint] = ()
    segments: Sequence[tuple[float, float]] = ()
    flanges: Sequence[int] = ()  # where each flange has its own segments: 0 for the top's, 1 for the bottom's


@dataclass(frozen=True)
class Outline:
    """A bent sheet, in mm from the top left corner of the box that holds it."""

    path: str  # its centreline, for SVG
    width: float
    depth: float
    thickness: float
    centroid: tuple[float, float]
    shear_centre: tuple[float, float]


@dataclass(frozen=True)
class Figure:
    """The contents of an SVG. They are ours, with any text already escaped."""

    contents: str
    width: int
    height: int
    label: str


Picture = MomentDiagram | Outline | Figure
Block = Step | Check | BrokenRule | Values | Heading | Paragraph | Bullets | Table | Picture


@dataclass(frozen=True)
class Part:
    title: str
    blocks: Sequence[Block]
    case: str | None = None


@dataclass(frozen=True)
class Verdict:
    section: str
    grade: str
    status: str
    utilisation: float | None
    governing: str  # the check, its clause, its case and its place, in words


@dataclass(frozen=True)
class Sheet:
    member: str
    title_block: Mapping[str, str]
    verdict: Verdict
    limit: float
    parts: Sequence[Part]
    subject: str = "Member"
