"""Finds the fewest studs that serve a beam and section, or checks those that are given."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.nzs3404.combined import SIGNIFICANT_AXIAL
from steelsieve.kernels.nzs3404.composite import connectors, sections, service, strength
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.constants import PHI

STUD_FREE_DEPTHS = 1.5  # at a support where the steel hogs alone, 13.4.3.2(a)(i)
_FIT = 1e-9  # of a row, for rounding error


@clause
def stud_capacity(beam: Record) -> float:
    """qr in a solid slab."""
    if beam.given_capacity > 0.0:
        return float(beam.given_capacity)
    return connectors.solid_slab_stud(beam.stud_diameter, beam.stud_height, beam.stud_fu, beam.fc, beam.Ec).qr


@clause
def other_actions(beam: Record, steel: Record) -> float:
    """The greatest share of a bare capacity among the actions for which section 13 has no rule."""
    torsion = 0.0 if beam.torsion_ignored else beam.torsion / steel.Tu
    return float(max(beam.axial / steel.Ns, beam.My / steel.Msy, beam.Vx / steel.Vvx, torsion) / PHI)


@routine
def _begin(beam: Record, steel: Record, design: Record) -> None:
    width = design.width = sections.effective_width(beam, steel)
    design.full = sections.full_connection(steel, beam.fc, width, beam.t)
    elastic = sections.transformed(steel, beam, width, sections.compressed_depth(steel, beam, width))
    design.Itc, design.Zt = elastic.second_moment, elastic.second_moment / (0.5 * steel.d + elastic.rise)
    arm = sections.shrinkage_arm(steel, beam, width)
    design.shrinkage = sections.shrinkage_deflection(beam, width * beam.t, arm, design.Itc)
    gap = 0.0 if beam.hogging_bars > 0.0 else STUD_FREE_DEPTHS * steel.d
    design.first_stud = beam.face[0] + gap if beam.hogs_at[0] else 0.0
    last_stud = beam.face[1] - gap if beam.hogs_at[1] else beam.span
    design.stud_length = max(last_stud - design.first_stud, 1.0)


@routine
def _serves(loaded: c.Loaded, steel: Record, design: Record, rows: int, terms: tuple[float, float]) -> bool:
    """Make every check that more studs could only help. `terms` are any given precamber, and the limit."""
    camber, limit = terms
    design.rows, design.rule, design.connection, greatest = rows, 0, 0.0, 0.0
    for check in range(c.CHECK_COUNT):
        design.ratio[check], design.diagram[check] = 0.0, -1
    for load in range(len(loaded.diagrams)):
        diagram = loaded.diagrams[load]
        if diagram.role == c.ULTIMATE:
            strength.check_ultimate(loaded, steel, design, load, limit)
            if greatest < diagram.sagging.M:
                studs = strength.studs_to_zero(design, diagram.sagging, diagram.sagging.x)
                greatest, design.connection = diagram.sagging.M, min(studs * design.qr / design.full, 1.0)
        elif diagram.role == c.CONSTRUCTION and loaded.beam.props > 0:
            capacity = PHI * steel.Msx * strength.propped_buckling(loaded.beam, steel).share
            strength.note(design, c.PROPPED, diagram.between_props / capacity, load, math.nan)
            strength.note(design, c.SHEAR, diagram.V / (PHI * steel.Vvy), load, diagram.x_shear)
    service.check_service(loaded, steel, design, camber, limit)
    serves = design.rule == 0
    for check in range(c.CHECK_COUNT):
        serves &= design.ratio[check] <= limit
    return bool(serves)


class Transverse(NamedTuple):
    """For each mm of span. Those that do not apply are 0."""

    shear: float
    resistance: float
    splitting_bars: float
    cracking_bars: float
    moment_ratio: float


@routine
def transverse(beam: Record, design: Record) -> Transverse:
    """13.4.10. Every stud is taken as fully loaded, and the concrete between the planes as carrying none."""
    spacing, cracking = design.stud_length / (design.rows * design.per_row), 0.0
    moment = max(design.ratio[c.SAGGING], design.ratio[c.HOGGING] if beam.hogging_bars > 0.0 else 0.0)
    if connectors.side_cover(beam, design.per_row) < connectors.THIN_COVER * beam.stud_diameter:
        cracking = connectors.bars_for_cracking(beam.stud_diameter, spacing, moment)
    if beam.deck == c.ACROSS:
        return Transverse(0.0, math.inf, 0.0, cracking, moment)
    shear, surface = (
        connectors.PHI_SAGGING_STUD * design.qr / spacing,
        connectors.shear_surface(beam, design.per_row),
    )
    resistance = connectors.crushing_resistance(surface.area, beam.fc)
    if not math.isnan(beam.transverse_bars):
        bars = surface.crossings * beam.transverse_bars
        resistance = min(resistance, connectors.splitting_resistance(bars, beam.bar_fy, surface.area))
    splitting = connectors.bars_for_splitting(shear, beam.bar_fy, surface.area) / surface.crossings
    return Transverse(shear, resistance, splitting, cracking, moment)


@clause
def most_rows(beam: Record, design: Record) -> int:
    return int(design.stud_length / connectors.least_spacing(beam) + _FIT)


@clause
def fewest_rows(design: Record, spacing: float) -> int:
    return max(math.ceil(design.stud_length / spacing - _FIT), 1)


@routine
def _try_rows(loaded: c.Loaded, steel: Record, design: Record, terms: tuple[float, float]) -> bool:
    """Leave the fewest rows that serve, or else the most that fit."""
    beam = loaded.beam
    too_few = fewest_rows(design, min(connectors.greatest_spacing(beam), connectors.TIE_SPACING))
    enough = max(most_rows(beam, design), too_few)
    if _serves(loaded, steel, design, too_few, terms):
        return True
    if not _serves(loaded, steel, design, enough, terms):
        return False
    while enough - too_few > 1:
        middle = (too_few + enough) // 2
        if _serves(loaded, steel, design, middle, terms):
            enough = middle
        else:
            too_few = middle
    return bool(design.rows == enough or _serves(loaded, steel, design, enough, terms))


@routine
def _broken_rule(beam: Record, steel: Record, design: Record) -> int:
    bar_force = sections.bar_area(beam, design.width) * beam.bar_fy
    if beam.stud_diameter > connectors.STUD_OVER_FLANGE * steel.tf:
        return c.THIN_FLANGE
    if not connectors.row_fits(beam, steel.b, design.per_row):
        return c.NO_ROOM
    if not fewest_rows(design, connectors.greatest_spacing(beam)) <= design.rows <= most_rows(beam, design):
        return c.STUD_SPACING
    if beam.hogs and not sections.is_stocky(sections.hogging_geometry(steel, bar_force)):
        return c.HOGGING_GEOMETRY
    if design.rule == 0 and not other_actions(beam, steel) <= SIGNIFICANT_AXIAL:
        return c.OTHER_ACTIONS
    return int(design.rule)


@routine
def design_beam(loaded: c.Loaded, steel: Record, design: Record, as_given: bool, limit: float) -> None:
    """With `as_given`, the beam's own studs and precamber are checked, where it has them."""
    beam, served = loaded.beam, False
    studs, given_per_row = (beam.given_studs, beam.given_per_row) if as_given else (0, 0)
    terms = (beam.given_camber if as_given else math.nan, limit)
    _begin(beam, steel, design)
    # A stud in a longer row is never stronger, so the first length of row that serves takes the fewest.
    for per_row in range(max(given_per_row, 1), (given_per_row or c.MOST_IN_A_ROW) + 1):
        if per_row > max(given_per_row, 1) and not connectors.row_fits(beam, steel.b, per_row):
            break
        design.per_row, design.qr = per_row, beam.qr[per_row]
        if studs > 0:
            _serves(loaded, steel, design, max(studs // per_row, 1), terms)
            served = design.rows <= most_rows(beam, design)
        else:
            served = _try_rows(loaded, steel, design, terms)
        if served:
            break
    # Where no number serves, the reason is not to be hidden by what the most would do to the slab.
    if served:
        found = transverse(beam, design)
        design.bars_needed = max(found.splitting_bars, found.cracking_bars)
        strength.note(design, c.LONGITUDINAL_SHEAR, found.shear / found.resistance, -1, math.nan)
        if found.cracking_bars > 0.0 and not math.isnan(beam.transverse_bars):
            strength.note(design, c.CRACK_BARS, found.cracking_bars / beam.transverse_bars, -1, math.nan)
    design.rule = _broken_rule(beam, steel, design)


@kernel
def design_beams(batch: c.Batch, steels: Records, pairs: Records, limit: float, designs: Records) -> None:
    """Each of `pairs` is the index of a beam and of a section. `designs` start as OTHER_SHAPE."""
    for member in range(len(batch.beams)):
        beam = batch.beams[member]
        solid = stud_capacity(beam)
        for per_row in range(1, c.MOST_IN_A_ROW + 1):
            beam.qr[per_row] = connectors.deck_factor(beam, per_row) * solid
    for index in range(len(pairs)):
        member, row = pairs[index, 0], pairs[index, 1]
        loaded = c.Loaded(batch.beams[member], batch.diagrams[member], batch.points, batch.segments)
        if steels[row].plain_i:
            design_beam(loaded, steels[row], designs[index], row == loaded.beam.given_row, limit)
