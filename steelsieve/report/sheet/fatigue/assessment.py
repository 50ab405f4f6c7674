"""One section's stress ranges, fatigue strength and damage."""

from steelsieve.checks.fatigue import names as n
from steelsieve.checks.fatigue.screening import sample
from steelsieve.checks.job import Job
from steelsieve.checks.names import CHECKS
from steelsieve.kernels.fatigue import curves
from steelsieve.kernels.fatigue import records as r
from steelsieve.kernels.fatigue.assessment import design_strength, exemption_limit
from steelsieve.kernels.fatigue.numbers import BELOW_LIMIT, EXEMPT, NORMAL, NOT_ASSESSED, SHEAR, VARIABLE
from steelsieve.kernels.fatigue.ranges import Ranges, event_ranges, read_states, swing
from steelsieve.kernels.jit import Record, Records
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import KN, KNM, MM, MM2, MM3, MPA, NONE, metres, number
from steelsieve.report.sheet.model import Table

_ACTIONS = {
    NORMAL: {r.N: ("ΔN (kN)", KN), r.MX: ("ΔMx (kN·m)", KNM), r.MY: ("ΔMy (kN·m)", KNM)},
    SHEAR: {r.VY: ("ΔVy (kN)", KN), r.VX: ("ΔVx (kN)", KN), r.TORQUE: ("ΔT (kN·m)", KNM)},
}
_DIVISORS = {
    r.N: ("Area, net of holes", "A", MM2),
    r.MX: ("Least modulus for Mx", "Z_x", MM3),
    r.MY: ("Least modulus for My", "Z_y", MM3),
    r.VY: ("It/Q for Vy", "A_vy", MM2),
    r.VX: ("It/Q for Vx", "A_vx", MM2),
    r.TORQUE: ("Torsion modulus", "C", MM3),
}
_DAMAGE = {NORMAL: curves.normal_damage, SHEAR: curves.shear_damage}
_MOST_EVENTS = 60


def work_detail(calc: Calculation, job: Job, detail: Record) -> None:
    """For the job's one member."""
    cold = bool(detail.cold_formed)
    calc.given(("Capacity factor", "φ", detail.phi, NONE), ("Cycles in all", "n_sc", detail.cycles, NONE))
    if cold and detail.exempt:
        calc.say("With under 20,000 cycles, no assessment is needed (6.1.1).")
        return
    clause, factor = "6.1.5" if cold else "10.1.7", curves.thickness_factor(detail.thickness)
    if factor < 1.0:
        calc.given(("Thickest plate", "t_p", detail.thickness, MM))
    calc.step("Thickness correction", clause, "β_tf = (25 / t_p)^0.25" if factor < 1.0 else "β_tf", factor)
    for kind in (NORMAL, SHEAR):
        if detail.worst[kind].basis != NOT_ASSESSED and detail.worst[kind].range != 0.0:
            calc.heading("Normal stress" if kind == NORMAL else "Shear stress", "6.4" if cold else "10.8")
            _assess(calc, job, detail, kind)
    calc.heading("Limits on stress", "6.1.1" if cold else "10.1.4")
    greatest = f"Greatest {'tension' if cold else 'stress'}, at x = {metres(detail.peak_x)} m"
    calc.given((greatest, "f_max", detail.peak, MPA), ("Yield stress", "f_y", detail.fy, MPA))
    if cold:
        calc.interaction(CHECKS[n.COLD_FORMED_PEAK], "f_max / (0.6 * f_y)", detail.peak_ratio)
        return
    calc.ratio(CHECKS[n.PEAK], "f_max", "f_y", detail.peak_ratio)
    calc.given(("Greatest range", "f_n", detail.worst[NORMAL].range, MPA))
    calc.interaction(CHECKS[n.RANGE], "f_n / (1.5 * f_y)", detail.range_ratio)


def _ranges_at(job: Job, detail: Record, kind: int, x: float) -> tuple[Records, list[Ranges]]:
    """The states, and each event's ranges, on the worse side of x."""
    batch, loading = sample(job, slice(0, 1)), job.load_set.provisions["fatigue"].events
    events, sides = loading.events[batch.spans[0].first_event : batch.spans[0].end_event], []
    for after in (False, True):
        if x != batch.stations[-1 if after else 0]:
            read_states(batch, 0, x, after)
            found = [event_ranges(detail, event, loading, batch.states) for event in events]
            sizes = [each.shear if kind == SHEAR else each.normal for each in found]
            damage = sum(
                _DAMAGE[kind](f, e.cycles, detail.design[kind]) for f, e in zip(sizes, events, strict=True)
            )
            sides.append(
                ((damage * (detail.worst[kind].basis == VARIABLE), max(sizes)), batch.states.copy(), found)
            )
    return max(sides, key=lambda side: side[0])[1:]


def _events_table(job: Job, detail: Record, kind: int, x: float) -> Table:
    fatigue, member = job.load_set.provisions["fatigue"], job.load_set.members.row(0, named=True)
    names = [*(job.load_set.cases.combinations[each].name for each in fatigue.combinations), "no load"]
    (states, ranges), rows = _ranges_at(job, detail, kind, x), []
    variable = detail.worst[kind].basis == VARIABLE
    for index, found in enumerate(ranges, start=member["first_event"]):
        event = fatigue.events.events[index]
        f, (a, b) = (found.normal, found.states) if kind == NORMAL else (found.shear, found.shear_states)
        swings = [
            unit.of(swing(states[a], states[b], action)) for action, (_, unit) in _ACTIONS[kind].items()
        ]
        figures = [*swings, event.factor, f, event.cycles]
        figures += [_DAMAGE[kind](f, event.cycles, detail.design[kind])] * int(variable)
        rows.append(
            (
                (figures[-1] * variable, f),
                [fatigue.event_names[index], f"{names[a]} to {names[b]}", *map(number, figures)],
            )
        )
    headers = [
        "Event",
        "Between",
        *(name for name, _ in _ACTIONS[kind].values()),
        "Share",
        "f* (MPa)",
        "Cycles",
    ]
    headers += ["Damage"] * int(variable)
    shown = [row for _, row in sorted(rows, reverse=True)[:_MOST_EVENTS]]
    if len(rows) > len(shown):
        shown.append([f"and {len(rows) - len(shown)} more", *[""] * (len(headers) - 1)])
    return Table(headers, "ll" + "r" * (len(headers) - 2), shown)


def _stresses(calc: Calculation, job: Job, detail: Record, kind: int) -> None:
    worst = detail.worst[kind]
    x = worst.x if worst.ratio > 0.0 else worst.range_x
    used = [action for action in _ACTIONS[kind] if detail.swing[action] * detail.per[action] > 0.0]
    factors = [
        ("Factor on stress", "k_s", detail.stress_factor),
        ("Truss factor", "k_t", detail.truss_factor),
    ]
    calc.given(
        *((*_DIVISORS[action][:2], 1.0 / detail.per[action], _DIVISORS[action][2]) for action in used),
        *((name, symbol, value, NONE) for name, symbol, value in factors if value != 1.0),
    )
    how = "with the two axes as a resultant" if detail.circular else "all added"
    principal = " It is then made a principal stress with the shear's range." * bool(
        detail.principal and kind == NORMAL
    )
    calc.say(f"At x = {metres(x)} m. f* is each action's range over its property, {how}.{principal}")
    calc.add(_events_table(job, detail, kind, x))


def _assess(calc: Calculation, job: Job, detail: Record, kind: int) -> None:
    worst, cold, normal = detail.worst[kind], bool(detail.cold_formed), kind == NORMAL
    curve = "6.3" if cold else "10.6.1" if normal else "10.6.2"
    calc.given(("Category's strength at two million cycles", "f_r", detail.category[kind], MPA))
    calc.step("Design value", curve, "φf_rc = φ * β_tf * f_r", detail.design[kind], MPA)
    if normal:
        calc.step(
            "Constant range limit",
            curve,
            "φf_3c = φf_rc * (2 / 5)^(1 / 3)",
            curves.F3_SHARE * detail.design[kind],
            MPA,
        )
    cut_off = "φf_3c * (5 / 100)^(1 / 5)" if normal else "φf_rc * (2 / 100)^(1 / 5)"
    share = curves.F5_SHARE if normal else curves.SHEAR_F5_SHARE
    calc.step("Cut-off limit", curve, f"φf_5c = {cut_off}", share * detail.design[kind], MPA)
    _stresses(calc, job, detail, kind)
    check = CHECKS[n.ASSESSMENTS[kind, int(worst.basis), cold]]
    if worst.basis == VARIABLE:
        calc.step("Sum of the damage", check.clause or "", "D", worst.damage)
        calc.interaction(check, "D", worst.ratio)
        return
    calc.given(("Greatest range", "Δf", worst.range, MPA))
    if worst.basis == BELOW_LIMIT:
        calc.ratio(check, "Δf", "φf_3c", worst.ratio)
    elif worst.basis == EXEMPT:
        formula = "f_ex = φ * β_tf * max(27, 36 * (2000000 / n_sc)^(1 / 3))"
        calc.step("Range below which it is exempt", "10.4", formula, exemption_limit(detail), MPA)
        calc.ratio(check, "Δf", "f_ex", worst.ratio)
    else:
        steep = normal and detail.cycles <= curves.LIMIT_CYCLES
        formula = "φf_rc * (2000000 / n_sc)^(1 / 3)" if steep else "φf_5c * max(100000000 / n_sc, 1)^(1 / 5)"
        calc.step("Fatigue strength", curve, f"φf_c = {formula}", design_strength(detail, kind), MPA)
        calc.ratio(check, "Δf", "φf_c", worst.ratio)
