"""What the detailed scan calls."""

from steelsieve.kernels.diagrams.spans import holds_twist
from steelsieve.kernels.jit import Record, clause, keep_apart, routine
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.case import Case, note
from steelsieve.kernels.nzs3404.detailed.records import Bench
from steelsieve.kernels.nzs3404.detailed.twist import strength
from steelsieve.kernels.nzs3404.detailed.twist.threshold import TORSION_THRESHOLD
from steelsieve.kernels.nzs3404.detailed.twist.torque import warps
from steelsieve.kernels.nzs3404.section_check import actions_at, section_ratios


@clause
def is_twisted(section: Record, detail: Record) -> bool:
    primary = detail.torsion != strength.IGNORE and detail.torque > TORSION_THRESHOLD * PHI * section.Tu
    return bool(primary or detail.minor_load_height >= section.d)


@routine
def check_torsion(bench: Bench, case: Case, section: Record, detail: Record) -> None:
    keep_apart()
    if not is_twisted(section, detail):
        return
    twist = strength.twisted(bench, case, section, detail)
    if twist.torque.T == 0.0:
        return
    tile, lane, found, s = bench.tiles[0], bench.lanes[case.lane], bench.found[0], case.lane
    member, demand = bench.one.members[0], bench.one.demands[case.demand]
    held = strength.is_closed(section)
    for index in range(member.first_node, member.end_node):
        held = held or holds_twist(bench.loading.nodes[index])
    found.rules |= 0 if held else n.TWIST_NOT_HELD
    found.rules |= n.NO_WEB_RULE if lane.tension_field else 0
    lane.traits |= n.TWISTED
    note(found, n.UNIFORM_TORSION, twist.uniform, twist.torque.x)
    weight, circular = strength.web_weight(lane, section), tile.round_section[s] != 0
    for index in range(demand.envelope + 1, demand.end_station):
        station = bench.one.stations[index]
        at = section_ratios(tile, s, actions_at(station, demand))
        normal = strength.normal_share(at, twist, circular)
        together = strength.section_interaction(normal, twist.uniform, warps(section))
        note(found, n.TORSION_SECTION, together, station.x)
        note(found, n.TORSION_SHEAR, strength.shear_interaction(at, twist, weight, circular), station.x)
    buckling = strength.member_interaction(found, twist).ratio
    note(found, n.TORSION_MEMBER, buckling, found.place[n.TORSION_SECTION])
