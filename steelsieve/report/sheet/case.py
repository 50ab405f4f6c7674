"""One demand as the parts of a sheet see it: the kernels' working, and the symbols for its actions."""

import math
from dataclasses import dataclass

from steelsieve.catalog.shapes import ANGLE
from steelsieve.checks.working import DemandWorking, Diagram, MemberWorking
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.cross_section import SectionSteps
from steelsieve.kernels.records import HOGGING, SAGGING
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import KN, KNM

AXES = "xy"


@dataclass
class Case:
    calc: Calculation
    of: MemberWorking
    section_steps: SectionSteps
    working: DemandWorking
    diagram: Diagram
    worked_segment: int | None = None  # the one whose values the symbols hold

    @property
    def demand(self) -> Record:
        return self.working.demand

    @property
    def depth_varies(self) -> bool:
        return False

    @property
    def in_tension(self) -> bool:
        return bool(self.demand.tension > 0.0)

    @property
    def bent_axes(self) -> str:
        demand = self.demand
        return "x" * bool(demand.Mx > 0.0) + "y" * bool(demand.My_toes + demand.My_web > 0.0)

    @property
    def axial_capacity(self) -> str:
        return "φN_t" if self.in_tension else "φN_s"

    @property
    def alternative(self) -> bool:
        return bool(self.working.value("alternative"))

    @property
    def restrained(self) -> bool:
        return bool(self.working.value("by_capacity") or self.working.value("by_spacing"))

    def moment(self, axis: str, symbol: str = "") -> str:
        """The formula of a design moment, with its amplification if there is any."""
        symbol = symbol or f"M*_{axis}"
        return symbol if self.working.value(f"delta_{axis}") == 1.0 else f"δ_{axis} * {symbol}"

    def by_sense(self, symbol: str) -> str:
        """The formula for a value that depends on which flange the demand compresses."""
        sense = self.demand.traits & (SAGGING | HOGGING)
        top, bottom = f"{symbol}t", f"{symbol}b"
        return top if sense == SAGGING else bottom if sense == HOGGING else f"min({top}, {bottom})"

    def take_moment_capacity(self) -> None:
        """Give φMsx its value, which the detailed scan finds for each sense."""
        calc, capacity = self.calc, 1 / self.working.value("per_Msx")
        if "φM_sxt" in calc and "x" in self.bent_axes:
            both = [calc["φM_sxt"], calc["φM_sxb"]]
            if not all(math.isclose(each, PHI * self.of.section["Msx"]) for each in both):
                calc.given(
                    ("top compressed", "φM_sxt", both[0], KNM), ("bottom compressed", "φM_sxb", both[1], KNM)
                )
                equation = f"φM_sx = {self.by_sense('φM_sx')}"
                calc.step("section moment capacity in this case", "5.2.1", equation, capacity, KNM)
        calc.let("φM_sx", capacity, KNM)

    def take_actions(self, source: Record) -> str:
        """Give N*, M*x, M*y and φMsy their values from a station or the demand.

        Returns a remark on the sense of M*y, for a section whose capacity depends on it.
        """
        calc = self.calc
        capacity = {sense: 1 / self.working.value(f"per_Msy_{sense}") for sense in ("toes", "web")}
        compression = source.compression if self.demand.compression > 0.0 else 0.0
        calc.let("N*", source.tension if self.in_tension else compression, KN)
        calc.let("M*_x", source.Mx, KNM)
        toes = source.My_toes / capacity["toes"] >= source.My_web / capacity["web"]
        sense = "toes" if toes else "web"
        calc.let("M*_y", source[f"My_{sense}"], KNM)
        calc.let("φM_sy", capacity[sense], KNM)
        matters = capacity["toes"] != capacity["web"] and calc["M*_y"] > 0.0
        side = "heel" if sense == "web" and self.of.section["shape"] == ANGLE else sense
        return f"M*y compresses the {side}." if matters else ""
