"""One demand of a member that takes the detailed scan."""

from dataclasses import dataclass

from steelsieve.checks.detailed.working import DetailedDemand, DetailedWorking
from steelsieve.report.sheet.case import Case


@dataclass
class DetailedCase(Case):
    of: DetailedWorking
    working: DetailedDemand

    @property
    def depth_varies(self) -> bool:
        return bool(self.of.lane.least_depth)
