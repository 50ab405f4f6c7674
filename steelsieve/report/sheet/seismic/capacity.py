"""How capacity design came to a member's actions, and the details that its section needs."""

import numpy as np

from steelsieve.checks.job import Job
from steelsieve.checks.seismic.capacity import Design
from steelsieve.checks.seismic.mechanism import ABOUT_X, ABOUT_Y, AXIAL
from steelsieve.checks.seismic.records import (
    blank_details,
    profiles_of,
    section_records,
    seismic_of,
    standings_of,
)
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic.details import detail_member
from steelsieve.kernels.nzs3404.seismic.sections import in_cbf
from steelsieve.kernels.working import record_calls
from steelsieve.loads.seismic.categories import is_primary
from steelsieve.loads.seismic.profiles import places
from steelsieve.report.connections.working import as_step
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import KN, KNM, MM, NONE, number
from steelsieve.report.sheet.model import Part, Table

_LARGE = 100.0  # a factor beyond this belongs to a combination that does not drive the frame
_MOST_ROWS = 40


def _factor(value: float) -> str:
    return f"{value:.3f}" if abs(value) < _LARGE else "large"


def _section(job: Job, design: Design, k: int) -> str:
    return str(job.catalogue.frame["section"][int(design.rows[k])])


def _hinges(calc: Calculation, job: Job, design: Design, joints: np.ndarray) -> None:
    """The beam hinges at these joints."""
    s, hinges, rows = design.mechanism.structure, design.mechanism.hinges, []
    for k, end in zip(*np.nonzero(hinges.forms & np.isin(s.frames.joints, joints)), strict=True):
        slab = (
            f"Nslab {number(KN.of(hinges.N_slab[k, end]))} kN"
            if hinges.direct[k, end]
            else f"tef/db {hinges.rib_ratio[k, end]:.3f}"
        )
        moments = (s.sections["Msx"][k], hinges.M_face[k, end], hinges.M_centre[k, end])
        M_s, face, centre = (number(KNM.of(each)) for each in moments)
        names = (s.frames.names[s.frames.joints[k, end]], design.members[k], _section(job, design, k))
        factors = (f"{s.details['phi_oms'][k]:.2f}", slab, f"{hinges.gain[k, end]:.3f}")
        rows.append([*names, M_s, *factors, face, number(KN.of(hinges.shear[k])), centre])
    if rows:
        calc.heading("Beam hinges at overstrength", "12.10.2.4")
        headers = [
            "Joint",
            "Beam",
            "Section",
            "Ms (kN·m)",
            "φoms",
            "Slab",
            "Slab factor",
            "Mo, face",
            "Vo (kN)",
            "Mo, centre",
        ]
        calc.add(Table(headers, "lllrrlrrrr", rows))


def _yielding(calc: Calculation, job: Job, design: Design, k: int) -> None:
    """The links and braces of the member's frame, from its own storey up."""
    s, rows = design.mechanism.structure, []
    frames = s.frames
    near = (frames.frame == frames.frame[k]) & (
        frames.levels[frames.upper()] >= frames.levels[frames.upper()[k]]
    )
    if not s.column[k]:
        near = np.isin(frames.joints, frames.joints[k]).any(axis=1)
    for other in np.flatnonzero(near & is_primary(s.profiles) & ~s.having(r.BEAM))[:_MOST_ROWS]:
        detail, link = s.details[other], s.profiles["role"][other] == r.LINK
        shaken = abs((s.shaking.V if link else design.mechanism.braces.elastic)[other]).max()
        strengths = [detail["link_shear"]] if link else [s.sections["Nt"][other], detail["Nc"]]
        nominal, over = (
            " / ".join(number(KN.of(each * by)) for each in strengths) for by in (1.0, detail["phi_oms"])
        )
        names = (
            design.members[other],
            _section(job, design, other),
            "shear" if link else "tension / compression",
        )
        rows.append([*names, number(KN.of(shaken)), nominal, f"{detail['phi_oms']:.2f}", over])
    if rows:
        calc.heading("Yielding members", "12.2.8")
        headers = [
            "Member",
            "Section",
            "Yields in",
            "Earthquake (kN)",
            "Nominal (kN)",
            "φoms",
            "Overstrength (kN)",
        ]
        calc.add(Table(headers, "lllrrrr", rows))


def _factors(calc: Calculation, design: Design, k: int) -> None:
    mechanism, s = design.mechanism, design.mechanism.structure
    calc.heading("Factors on the earthquake actions", "12.2.7.4")
    calc.given(
        ("cap (12.3.3.4)", "Ω_max", s.cap[k], NONE),
        ("least, for Cs or a dual system", "Ω_min", s.floor[k], NONE),
    )
    if s.column[k]:
        calc.say(
            "Moments grow as the yielding members at the column's joints do. Its axial force sums what "
            "those at and above its top deliver."
        )
        if (magnifier := mechanism.columns.magnifier[k].max()) > 1.0:
            calc.say(f"Both include the dynamic magnification of {magnifier:g} (12.11.7.4).")
    elif s.profiles["role"][k] == r.COLLECTOR and not in_cbf(s.profiles[k]):
        calc.say("A collector takes 0.8 of its link's overstrength (12.11.7.2).")
    rows = []
    for q, name in enumerate(design.combinations):
        pairs = (
            (mechanism.uncapped[k, q, each], mechanism.factors[k, q, each])
            for each in (AXIAL, ABOUT_X, ABOUT_Y)
        )
        factors = [
            _factor(used) + f" (from {_factor(raw)})" * bool(abs(raw - used) > 1e-9) for raw, used in pairs
        ]
        rows.append([name, number(KN.of(s.shaking.N[k, q])), *factors])
    calc.add(Table(["Combination", "N from earthquake (kN)", "On N", "On Mx", "On My"], "lrrrr", rows))
    collectors = mechanism.collectors
    if mechanism.added[k].any() or collectors.imbalance[k].any():
        calc.heading("From the braces", "12.12.5")
        if collectors.imbalance[k].any():
            calc.say("The beam spans without its braces. A buckled one keeps 0.3 Nc (outside NZS 3404).")
        actions = zip(
            mechanism.added[k], collectors.imbalance[k], collectors.moment[k].sum(axis=0), strict=True
        )
        rows = [
            [name, number(KN.of(N)), number(KN.of(P)), number(KNM.of(M))]
            for name, (N, P, M) in zip(design.combinations, actions, strict=True)
        ]
        calc.add(
            Table(
                ["Combination", "Compression (kN)", "Load at the apex (kN)", "Its moment (kN·m)"],
                "lrrr",
                rows,
            )
        )
    if s.profiles["panel_shear"][k] > 0.0:
        panels = mechanism.panels
        calc.heading("Panel zone", "12.9.5.2")
        calc.given(
            ("from the beams, ΣC2 Ms / (db - tfb)", "V_f", panels.flanges[k], KN),
            ("column's shear", "V_col", panels.column[k], KN),
        )
        calc.step("design shear", "12.9.5.2(b)", "V*_p = V_f - V_col", panels.shear[k], KN)


def _details(calc: Calculation, job: Job, member: int, row: int) -> None:
    detail, profile = blank_details(1)[0], profiles_of(job)[member]
    with record_calls() as calls:
        detail_member(
            detail, section_records(job.catalogue.frame)[row], profile, job.load_set.records[member]
        )
    wanted = {
        "link_yield_shear",
        "stiffener_spacing",
        "panel_axial_factor",
        "panel_yield",
        "panel_shear",
        "doubler_chosen",
    }
    wanted |= {"overstrength_factor"} if detail["listed"] and not profile["secondary"] else set()
    for call in {call.function: call for call in calls if call.function in wanted}.values():
        calc.add(as_step(call))
    if profile["role"] == r.LINK:
        calc.given(
            ("least stiffener width", "b_s", detail["stiffener_width"], MM),
            ("least thickness, at the ends", "t_e", detail["end_thickness"], MM),
            ("least thickness, between", "t_s", detail["stiffener_thickness"], MM),
            ("sides, between", "n", detail["stiffener_sides"], NONE),
        )
        calc.say(
            "Their welds must develop φAs fys at the web, and a quarter of that at the flanges (12.11.4.5)."
        )


def parts(job: Job, member: int, row: int) -> list[Part]:
    seismic, standing, calc = seismic_of(job), standings_of(job)[member], Calculation(job.limit)
    if seismic.design is not None and seismic.frames is not None and standing["frame"] >= 0:
        design = seismic.design
        k = int(np.searchsorted(seismic.frames.places, places(job.load_set)[member]))
        _hinges(calc, job, design, seismic.frames.joints[k])
        if not is_primary(design.mechanism.structure.profiles)[k]:
            _yielding(calc, job, design, k)
            _factors(calc, design, k)
    elif standing["factor"] > 1.0 and not standing["unscaled"]:
        calc.given(("factor on the earthquake actions", "Ω", standing["factor"], NONE))
    _details(calc, job, member, row)
    return [Part("Overstrength and capacity design", calc.blocks)] if calc.blocks else []
