"""A composite beam in service: 13.1.2.3(b), 13.1.2.6 and the frequency screen.

Each stage's peak is added to the others', wherever it is, so the sum is exact or on the safe side.
"""

import math
from typing import NamedTuple

import numpy as np

from steelsieve.kernels.diagrams.spans import PINNED
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.composite import sections
from steelsieve.kernels.nzs3404.composite.strength import note
from steelsieve.kernels.nzs3404.composite.vibration import natural_frequency
from steelsieve.kernels.nzs3404.constants import E

# Usual practice, as the standard gives no rule.
CAMBER_STEP, LEAST_CAMBER = 5.0, 20.0  # mm
CAMBER_SHARE = 0.8  # of the wet deflection


@clause
def peak_hogging(diagram: Record) -> float:
    return float(max(diagram.hogging_before.M, diagram.hogging_after.M))


class Earlier(NamedTuple):
    """What comes before a service load: the wet load, and the deflection times EI that creeps."""

    sagging: float
    hogging: float
    wet: float
    sustained: float


@routine
def earlier_stages(diagrams: Records, load: int) -> Earlier:
    """Without a long-term combination, all of the load is sustained."""
    sagging = hogging = wet = 0.0
    sustained = diagrams[load].down
    if diagrams[load].role == c.IMPOSED_ALONE:
        return Earlier(0.0, 0.0, 0.0, 0.0)
    for index in range(len(diagrams)):
        each = diagrams[index]
        if each.role == c.WET:
            sagging, hogging, wet = each.sagging.M, peak_hogging(each), each.down
        elif each.role == c.SUSTAINED:
            sustained = each.down
    return Earlier(sagging, hogging, wet, sustained)


class Deflections(NamedTuple):
    """In mm. `added` comes after the slab has hardened and any props are out."""

    continuous: bool
    second_moment: float
    wet: float
    elastic: float
    creep: float
    shrinkage: float
    added: float
    upward: float


@routine
def deflections(beam: Record, steel: Record, design: Record, diagram: Record, before: Earlier) -> Deflections:
    """13.1.2.6(c), by C13.1.2.6. Propped, the composite section carries the wet load too (13.1.2.3(c))."""
    propped = beam.props > 0
    hogging = peak_hogging(diagram) + (before.hogging if propped else 0.0)
    continuous = hogging > PINNED * (diagram.sagging.M + before.sagging)
    Ie = sections.continuous_second_moment(steel.Ix, design.Itc, design.Ie) if continuous else design.Ie
    wet, elastic = before.wet / (E * (Ie if propped else steel.Ix)), diagram.down / (E * Ie)
    creep = sections.CREEP * (before.sustained / (E * Ie) + (wet if propped else 0.0))
    shrinkage = 0.0 if diagram.role == c.IMPOSED_ALONE else design.shrinkage
    added, upward = elastic + creep + shrinkage, diagram.up / (E * steel.Ix)
    return Deflections(continuous, Ie, wet, elastic, creep, shrinkage, added, upward)


@clause
def net_deflection(found: Deflections, camber: float) -> float:
    """From the chord, down or up. Precamber makes up for no more than the wet load."""
    return max(found.wet + found.added - min(camber, found.wet), found.upward + camber - found.wet)


@routine
def _least_camber(beam: Record, found: Deflections, limit: float) -> float:
    excess = found.wet + found.added - limit * beam.span / beam.deflection_limit
    most = math.floor(min(CAMBER_SHARE * found.wet, beam.most_camber) / CAMBER_STEP) * CAMBER_STEP
    if not (excess > 0.0 and most >= LEAST_CAMBER):
        return 0.0
    return float(max(math.ceil(min(excess, most) / CAMBER_STEP) * CAMBER_STEP, LEAST_CAMBER))


class Stresses(NamedTuple):
    Ze: float
    bottom: float
    top: float
    bars: float


@routine
def stresses(beam: Record, steel: Record, design: Record, diagram: Record, before: Earlier) -> Stresses:
    """Tension in each flange (13.1.2.3(b)), and in the bars over a support (13.1.2.6(b))."""
    Ze = sections.effective_modulus(steel.Zx, design.Zt, design.connection)
    section, hogging = sections.cracked(steel, beam, design.width), peak_hogging(diagram)
    on_top = hogging * (0.5 * steel.d - section.rise) / section.second_moment
    on_slab = hogging + (before.hogging if beam.props > 0 else 0.0)
    bars = on_slab * (sections.bar_height(steel, beam) - section.rise) / section.second_moment
    bottom, top = before.sagging / steel.Zx + diagram.sagging.M / Ze, before.hogging / steel.Zx + on_top
    return Stresses(Ze, bottom, top, bars if beam.hogging_bars > 0.0 else 0.0)


@clause
def is_service(diagram: Record) -> bool:
    return bool(c.SUSTAINED <= diagram.role <= c.IMPOSED_ALONE)


@clause
def camber_under(design: Record, diagram: Record) -> float:
    return float(0.0 if diagram.role == c.IMPOSED_ALONE else design.camber)


@routine
def check_service(loaded: c.Loaded, steel: Record, design: Record, camber: float, limit: float) -> None:
    """A `camber` of NaN asks for the least that serves."""
    beam, diagrams = loaded.beam, loaded.diagrams
    design.Ie = sections.effective_second_moment(steel.Ix, design.Itc, design.connection)
    design.camber, design.frequency = 0.0 if math.isnan(camber) else camber, math.inf
    if math.isnan(camber) and beam.deflection_limit > 0.0 and beam.props == 0:
        for load in range(len(diagrams)):
            if is_service(diagrams[load]):
                found = deflections(beam, steel, design, diagrams[load], earlier_stages(diagrams, load))
                design.camber = max(design.camber, _least_camber(beam, found, limit))
    for load in range(len(diagrams)):
        diagram = diagrams[load]
        if diagram.role == c.MASS and math.isnan(diagram.swing):
            design.frequency = math.nan  # which leaves the beam not covered
        if diagram.role == c.MASS and diagram.swing > 0.0:
            frequency = natural_frequency(diagram.swing, design.Ie)
            design.frequency = np.minimum(design.frequency, frequency)
            note(design, c.FREQUENCY, beam.least_frequency / frequency, load, math.nan)
        if not is_service(diagram):
            continue
        before = earlier_stages(diagrams, load)
        found = deflections(beam, steel, design, diagram, before)
        x = diagram.x_deflection if diagram.down + diagram.up > 0.0 else 0.5 * beam.span
        net, added = net_deflection(found, camber_under(design, diagram)), max(found.added, found.upward)
        note(design, c.DEFLECTION, net * beam.deflection_limit / beam.span, load, x)
        note(design, c.ADDED_DEFLECTION, added * beam.added_limit / beam.span, load, x)
        stress = stresses(beam, steel, design, diagram, before)
        if beam.props < 2:  # one prop is given no credit
            ratio = max(stress.bottom, stress.top) / (sections.STEEL_STRESS_LIMIT * steel.fy)
            note(design, c.STEEL_STRESS, ratio, load, math.nan)
        note(design, c.BAR_STRESS, stress.bars / (sections.BAR_STRESS_LIMIT * beam.bar_fy), load, math.nan)
