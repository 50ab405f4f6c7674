"""Shear with bending, at its worst station."""

from steelsieve.checks.cold_formed.working import DemandWorking
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.jit import Record
from steelsieve.report.sheet.calculation import Calculation, Given
from steelsieve.report.sheet.cold_formed.single import interaction, worse_sense
from steelsieve.report.sheet.cold_formed.terms import AXES, OTHER, summed
from steelsieve.report.sheet.figures import KN, KNM, metres


def shear_with_bending(calc: Calculation, working: DemandWorking) -> None:
    section = working.of.record
    checks = {t.SHEAR_MOMENT_Y: "xy" if section.form == r.TUBE else "x", t.SHEAR_MOMENT_X: "y"}
    checks = {check: axes for check, axes in checks.items() if working.ratio(check) > 0.0}
    if checks:
        calc.heading("Shear with bending")
    for check, axes in checks.items():
        station = working.worst_station(check)
        calc.say(f"The worst station for {working.of.named(check).name} is x = {metres(station.x)} m.")
        ratios = [ratio for axis in axes for ratio in _ratios(calc, working, station, axis)]
        if section.web_stiffened and axes == "x":
            interaction(calc, working, check, f"(0.6 * {summed(ratios)}) / 1.3")
        else:
            interaction(calc, working, check, summed(f"({ratio})^2" for ratio in ratios))


def _ratios(calc: Calculation, working: DemandWorking, station: Record, axis: str) -> list[str]:
    """The formulas for the moment about one axis and for its shear, where the station has them."""
    sense, along, ratios = worse_sense(working, axis, station.M, "per_Mv"), OTHER[axis], []
    flexibility = working.value("per_Mv", sense) * (working.value("lag") if axis == "x" else 1.0)
    given: list[Given] = []
    if station.M[sense] * flexibility > 0.0:
        given += [
            ("moment", f"M*_{axis}", station.M[sense], KNM),
            ("section capacity", f"φM_s{axis}", 1.0 / flexibility, KNM),
        ]
        ratios.append(f"M*_{axis} / φM_s{axis}")
    if station.V[AXES[axis]] * working.value(f"per_Vv{along}") > 0.0:
        given.append(("shear", f"V*_{along}", station.V[AXES[axis]], KN))
        ratios.append(f"V*_{along} / φV_v{along}")
    if given:
        calc.given(*given)
    return ratios
