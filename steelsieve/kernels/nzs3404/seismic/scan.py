"""One member against one section under all its demands, and the entry points that repeat that."""

import math
from typing import Any, NamedTuple

from numpy.typing import NDArray

from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.nzs3404 import section_plates as plates
from steelsieve.kernels.nzs3404.connections.plates import axial_with_moment
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.demands import Demands
from steelsieve.kernels.nzs3404.seismic import beams, braces, columns
from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic import sections as rules
from steelsieve.kernels.nzs3404.seismic.restraint import check_restraint
from steelsieve.kernels.nzs3404.seismic.tally import ANYWHERE, Place, clear, compare, failed, require
from steelsieve.kernels.nzs3404.shear import shear_moment_factor
from steelsieve.kernels.records import MAJOR, MINOR, NO_STATIONS

SLIGHT_MOMENT = 0.1  # of φMs: less than this does not yield a member that is there for its axial force
MINOR_MOMENT = 0.01  # of φMsy: more shows that a column resists earthquake about its minor axis


class Bench(NamedTuple):
    sections: NDArray[Any]  # by catalogue row
    profiles: NDArray[Any]  # row for row with the batch's members
    marks: NDArray[Any]  # by combination
    batch: Demands


class Peak(NamedTuple):
    value: float
    at: Place


@clause
def _higher(peak: Peak, value: float, combination: int) -> Peak:
    return Peak(value, Place(combination, math.nan)) if value > peak.value else peak


class Peaks(NamedTuple):
    """Over the combinations that may hold earthquake."""

    axial: Peak  # of either sign
    unraised: Peak  # likewise, in the analysis's own combinations
    compression: Peak
    Vy: Peak
    My: Peak


@routine
def _find_peaks(bench: Bench, member: int) -> Peaks:
    batch, summary = bench.batch, bench.batch.summaries[member]
    axial = unraised = compression = Vy = My = Peak(0.0, ANYWHERE)
    for index in range(summary.first_demand, summary.end_demand):
        demand = batch.demands[index]
        number, mark = demand.combination, bench.marks[demand.combination]
        if mark & r.SHAKEN:
            force = max(demand.compression, demand.tension)
            axial, compression = (
                _higher(axial, force, number),
                _higher(compression, demand.compression, number),
            )
            unraised = _higher(unraised, 0.0 if mark & r.RAISED else force, number)
            Vy = _higher(Vy, batch.stations[demand.envelope].Vy, number)
            My = _higher(My, max(demand.My_toes, demand.My_web), number)
    return Peaks(axial, unraised, compression, Vy, My)


@routine
def _check_axial(out: Records, section: Record, profile: Record, member: Record, peaks: Peaks) -> None:
    compression = peaks.compression
    in_ebf = columns.is_ductile_ebf_column(profile)
    if columns.may_be_column(profile) or profile.role == r.BRACE:
        axial = peaks.unraised if in_ebf else peaks.axial
        columns.check_general_limit(out, section, profile, axial.value, axial.at)
    if in_ebf or profile.under_links:
        limit = columns.ebf_column_limit(profile.N_g / (PHI * section.Ns))
        compare(
            out, n.EBF_COLUMN, compression.value, columns.axial_allowance(limit, section.Ns), compression.at
        )
    if columns.may_be_column(profile):
        minor = profile.minor_system or peaks.My.value > MINOR_MOMENT * PHI * section.Msy
        for axis in range(MAJOR, MINOR + 1 if minor else MINOR):
            columns.check_end_yielding(out, section, profile, member, axis, compression.value, compression.at)
    columns.check_gravity(out, section, profile)


@clause
def _shears_at_hinges(profile: Record) -> bool:
    return bool(profile.category <= 2 and (profile.role == r.BEAM or profile.role == r.ANY_ROLE))


@routine
def _check_once(out: Records, section: Record, profile: Record, member: Record, peaks: Peaks) -> None:
    """What the peaks of the actions settle."""
    ductile = profile.category < r.ELASTIC
    if rules.may_be_concentric(profile):
        braces.check_brace(out, section, profile, member, peaks.unraised.value, peaks.unraised.at)
    if ductile and not rules.surely_concentric(profile):
        _check_axial(out, section, profile, member, peaks)
        if plates.has_two_webs(section) and peaks.My.value > SLIGHT_MOMENT * PHI * section.Msy:
            rules.require_squashed_web(out, section, profile.category, peaks.My.at)
    if profile.role == r.LINK:
        beams.check_link(out, section, profile)
    elif profile.rotation > 0.0:
        beams.check_rotation(out, section, profile)
    if _shears_at_hinges(profile):
        compare(out, n.HINGE_SHEAR, peaks.Vy.value, beams.hinge_shear(section.Vvy), peaks.Vy.at)
    if profile.hinges > 0.0:
        beams.check_mechanism(out, section, profile)
    if profile.panel_shear > 0.0 and plates.is_i_section(section):
        require(out, n.PANEL_ZONE, columns.least_doubler(section, profile), columns.DOUBLERS[-1], ANYWHERE)


@clause
def _check_demand(out: Records, section: Record, bench: Bench, member: int, demand: Record) -> None:
    batch, profile, number = bench.batch, bench.profiles[member], demand.combination
    envelope, force = batch.stations[demand.envelope], max(demand.compression, demand.tension)
    stations, phiMs = batch.stations[demand.envelope + 1 : demand.end_station], PHI * section.Msx
    at = Place(number, math.nan)
    if profile.role == r.LINK:
        phiN = beams.link_axial(section.b, section.tf, section.fy)
        phiM = beams.link_moment(section.Msx, section.b, section.tf, section.fy, section.d)
        compare(out, n.LINK_AXIAL_MOMENT, axial_with_moment(force, phiN, envelope.Mx, phiM), 1.0, at)
    if profile.shear_factor > 1.0 and bench.marks[number] & r.RAISED:
        phiV = PHI * section.Vvy * shear_moment_factor(envelope.Mx / phiMs)
        compare(out, n.COLUMN_SHEAR, profile.shear_factor * envelope.Vy, phiV, at)
        minor = max(envelope.My_toes, envelope.My_web) / (PHI * section.Msy)
        phiV = PHI * section.Vvx * shear_moment_factor(minor)
        compare(out, n.COLUMN_SHEAR, profile.shear_factor * envelope.Vx, phiV, at)
    if _shears_at_hinges(profile) and envelope.Vy > beams.FULL_MOMENT_SHEAR * PHI * section.Vvy:
        beams.check_hinge_shear(out, section, stations, number)
    axial_member = profile.role == r.COLUMN or profile.role == r.BRACE or profile.role == r.COLLECTOR
    yields = demand.Mx > (SLIGHT_MOMENT * phiMs if axial_member else 0.0)
    if yields and profile.category < r.ELASTIC and not rules.surely_concentric(profile):
        along = (stations, batch.segments[demand.first_segment : demand.end_segment])
        check_restraint(
            out, section, profile, batch.members[member], demand, along, force / (PHI * section.Ns)
        )


@routine
def check_member(out: Records, bench: Bench, member: int, row: int, peaks: Peaks, give_up: float) -> None:
    """Stops once a rule is broken or a ratio is past `give_up`, unless that is infinite."""
    section, profile, summary = bench.sections[row], bench.profiles[member], bench.batch.summaries[member]
    clear(out)
    if profile.category == 0 or section.form == r.NOT_HOT_ROLLED:
        return
    rules.check_section(out, section, profile)
    if give_up < math.inf and failed(out, give_up):
        return
    _check_once(out, section, profile, bench.batch.members[member], peaks)
    for index in range(summary.first_demand, summary.end_demand):
        if give_up < math.inf and failed(out, give_up):
            return
        demand = bench.batch.demands[index]
        if bench.marks[demand.combination] & r.SHAKEN:
            _check_demand(out, section, bench, member, demand)
    out[0].traits = summary.traits & NO_STATIONS


@routine
def judge_member(out: Records, bench: Bench, member: int, row: int) -> None:
    check_member(out, bench, member, row, _find_peaks(bench, member), math.inf)


@kernel
def judge_pairs(bench: Bench, member_of: Records, rows: Records, give_up: float, verdicts: Records) -> None:
    """A row of verdicts for each pair of a member and a catalogue row."""
    last, peaks = 0, _find_peaks(bench, 0)
    for index in range(len(rows)):
        if member_of[index] != last:
            last, peaks = member_of[index], _find_peaks(bench, member_of[index])
        check_member(verdicts[index], bench, last, rows[index], peaks, give_up)


@clause
def _too_weak(section: Record, summary: Record, limit: float) -> bool:
    """It surely fails 5.2, or 6.2 and 7.2."""
    return bool(
        max(summary.Mx / section.Msx, summary.axial / max(section.Ns, section.Nt)) > 1.001 * PHI * limit
    )


@kernel
def advance(bench: Bench, walks: Records, rows: Records, limit: float, verdicts: Records) -> None:
    """Move each walk on to the first candidate that could pass for its whole group, or to its count.

    `verdicts` has a row a member, and is left with that candidate's.
    """
    for number in range(len(walks)):
        walk = walks[number]
        member, passed, size = walk.first_member, 0, walk.end_member - walk.first_member
        while passed < size and walk.place < walk.count:
            peaks, summary, start = _find_peaks(bench, member), bench.batch.summaries[member], walk.place
            while walk.place < walk.count:
                row = rows[walk.first_row + walk.place]
                if not _too_weak(bench.sections[row], summary, limit):
                    check_member(verdicts[member], bench, member, row, peaks, limit)
                    if not failed(verdicts[member], limit):
                        break
                walk.place += 1
            passed = passed + 1 if walk.place == start else 1
            member = member + 1 if member + 1 < walk.end_member else walk.first_member
