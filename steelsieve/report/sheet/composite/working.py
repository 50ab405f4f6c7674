"""One composite beam against one section, with what its sheet needs to work each check again."""

import numpy as np

from steelsieve.checks.composite import beams
from steelsieve.checks.composite.loading import Tracer, slab_loading, stage_loads
from steelsieve.checks.composite.names import FIRST
from steelsieve.checks.composite.packing import pack_beams, pack_sections
from steelsieve.checks.job import Job
from steelsieve.checks.names import CHECKS, Named
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.report.sheet.figures import Unit

EI_DEFLECTION, PER_METRE = Unit("N·mm³"), Unit("mm²/m", -3)


def named(number: int) -> Named:
    return CHECKS[FIRST + number]


class BeamWorking:
    """Its `job`, `member` and `nodes` serve the parts of a sheet that describe actions."""

    def __init__(self, job: Job, member: int, row: int) -> None:
        self.job, self.loads, self._row = job, stage_loads(job), row
        self.section, self.member = job.catalogue.frame.row(row, named=True), job.load_set.records[member]
        self.cells = job.load_set.members.row(member, named=True)
        self.verdicts = np.empty(0)
        loading, one = slab_loading(job, self.loads), np.array([member])
        self.nodes = loading.nodes[self.member.first_node : self.member.end_node]
        self._batch = batch = Tracer(job, self.loads, loading).trace(one, pack_beams(job, one))
        self.beam, self.diagrams = batch.beams[0], batch.diagrams[0]
        self.loaded = c.Loaded(self.beam, self.diagrams, batch.points, batch.segments)
        self._steels = pack_sections(job.catalogue.frame[row])
        self.steel = self._steels[0]
        self.within = not (
            beams.outside_by_cells(job)[member].any() or beams.outside_by_diagrams(batch).any()
        )

    def design(self) -> Record:
        from steelsieve.kernels.nzs3404.composite.design import design_beams

        designs = beams.blank_designs(1)
        self.beam.given_row = 0 if self.beam.given_row == self._row else -1
        design_beams(self._batch, self._steels, np.zeros((1, 2), np.int64), self.job.limit, designs)
        return designs[0]

    def name(self, load: int) -> str:
        return self.loads[load].combination.name


def without_ratios(design: Record) -> Record:
    """A copy on which to make the checks of one load."""
    copy = np.array([design], c.DESIGN)[0]
    copy.ratio[:], copy.rule = 0.0, 0
    return copy
