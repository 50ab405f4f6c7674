"""The bare web's bearing checks, under the combinations that govern them."""

from steelsieve.catalog import section_steps
from steelsieve.checks.composite.bearing import CHECKS
from steelsieve.checks.detailed.working import DetailedDemand, DetailedWorking, member_working
from steelsieve.checks.job import Job
from steelsieve.report.sheet import detailed, section
from steelsieve.report.sheet.actions import describe_actions
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed import parts, web_bearing
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.model import Part


def _worked(before: Calculation, working: DetailedWorking, demand: DetailedDemand) -> Part:
    calc, number = before.continued(), int(demand.demand.combination)
    case = DetailedCase(calc, working, section_steps(working.section), demand, demand.diagram)
    describe_actions(calc, working, number, demand.diagram)
    calc.say("The slab gives the web no help, so these are the bare steel's checks.")
    for check in CHECKS:
        if demand.final_ratio(check) > 0.0:
            detailed.WORKINGS[check](case, check)
    web_bearing.found_by_search(case)
    name = working.job.load_set.cases.combinations[number].name
    return Part(f"Bearing under {name}", calc.blocks, name)


def bearing_parts(job: Job, member: int, row: int, chosen: int | None) -> list[Part]:
    working = member_working(job, member, row)
    if not isinstance(working, DetailedWorking):
        return []
    symbols = Calculation(job.limit)  # their working is earlier in the sheet
    section.properties(symbols, working.section)
    section.capacities(symbols, working.section, section_steps(working.section), False)
    parts.adaptations(symbols, working)
    numbers = dict.fromkeys(working.demands["combination"].tolist())
    demands = [each for n in numbers for each in working.worked(n) if isinstance(each, DetailedDemand)]
    worst = [max(demands, key=lambda each: each.final_ratio(check)) for check in CHECKS if demands]
    shown = [each for each, check in zip(worst, CHECKS, strict=False) if each.final_ratio(check) > 0.0]
    if demands and not shown:  # stock stiffeners take every force, and have no ratio
        shown = [max(demands, key=lambda each: each.bench.one.stations[each.demand.envelope].Vy)]
    shown += [each for each in demands if each.demand.combination == chosen][:1]
    return [_worked(symbols, working, each) for each in dict.fromkeys(shown)]
