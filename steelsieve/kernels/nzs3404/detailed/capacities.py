"""Capacities at given effective lengths, of concentrically loaded sections whose shape or holes matter."""

import math

from steelsieve.kernels.jit import Record, Records, clause, kernel
from steelsieve.kernels.nzs3404.bending import lateral_buckling, member_moment_factor
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.detailed import connections, struts
from steelsieve.kernels.nzs3404.detailed.adapt import as_listed, take_weaker_senses, twists
from steelsieve.kernels.nzs3404.detailed.built_up import join_components
from steelsieve.kernels.nzs3404.detailed.holes import deduct_holes
from steelsieve.kernels.nzs3404.detailed.numbers import CONNECTOR_SPACING
from steelsieve.kernels.records import MAJOR, MINOR, record

# Nominal, each for the weaker direction. `flexural` is Nc without twist.
CAPACITIES = record(
    *((name, "f8") for name in ("Ns", "Nt", "Msx", "Msy", "Mbx")),
    ("Nc", "f8", (2,)),
    ("flexural", "f8", (2,)),
    ("too_far_apart", "?"),
)


@clause
def _compression(lane: Record, section: Record, lez: float, out: Record) -> None:
    """Twist counts about the axis whose flexure it couples with, and about y if that is both or neither."""
    about_x, about_y = lane.slenderness[MAJOR], lane.slenderness[MINOR]
    for axis in range(2):
        slenderness = about_y if axis == MINOR else about_x
        lambda_n = modified_slenderness(slenderness, 1.0, section.kf, section.fy_axial)
        out.Nc[axis] = out.flexural[axis] = lane.Ns * column_curve(lambda_n, section.alpha_b).alpha_c
        coupled_x, coupled_y = abs(section.x0) > 1e-6, abs(section.y0) > 1e-6
        if twists(section.form) and (axis == MINOR or coupled_x):
            lane.slenderness[MAJOR] = about_x if axis == MAJOR or (coupled_x and coupled_y) else 0.0
            lane.slenderness[MINOR] = about_y if axis == MINOR else 0.0
            out.Nc[axis] = min(
                out.Nc[axis],
                lane.Ns * struts.twisted_alpha_c(lane, section, struts.twisting(lane, section, lez).Nom),
            )


@kernel
def detailed_capacities(
    sections: Records, members: Records, details: Records, lanes: Records, found: Records
) -> None:
    """The first three are row for row with `found`, and one lane is scratch."""
    lane = lanes[0]
    for index in range(len(found)):
        section, member, detail, out = sections[index], members[index], details[index], found[index]
        as_listed(lane, section, member)
        connections.connect(lane, section, detail)
        deduct_holes(lane, section, detail, connections.holed_thickness(section, lane.connection))
        take_weaker_senses(lane, section)
        longer = max(member.le[MAJOR], member.le[MINOR])
        if section.components > 1.0 and longer > 0.0:
            join_components(lane, section, detail, longer)
        out.Ns, out.Nt, out.too_far_apart = lane.Ns, lane.Nt, lane.rules & CONNECTOR_SPACING != 0
        out.Msx = out.Mbx = min(lane.Msx[0], lane.Msx[1])
        out.Msy = min(lane.Msy_toes, lane.Msy_web)
        _compression(lane, section, longer if math.isnan(member.lez) else member.lez, out)
        for sense in range(2 if member.leb > 0.0 else 0):
            Ms, Le = lane.Msx[sense], max(member.leb, struts.SHORTEST)
            alpha_s = lateral_buckling(Ms, section.Iy, section.J, section.Iw, Le, lane.beta_x[sense]).alpha_s
            out.Mbx = min(Ms * member_moment_factor(member.alpha_m, alpha_s), out.Mbx)
