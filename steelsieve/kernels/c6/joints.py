"""Assesses joints: C6.6, and the hierarchy of C6.8.3."""

import math

from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.fastened import clip_angle_joint, lap_joint
from steelsieve.kernels.c6.welded import welded_joint
from steelsieve.kernels.jit import Record, Records, kernel, routine
from steelsieve.kernels.working import RATIO, worked


@worked("Capacity over the beam's overstrength", "C6.8.3", "r_o = M / M_o", RATIO)
def moment_hierarchy(M: float, M_o: float) -> float:
    return M / M_o


@worked("Capacity over the brace's overstrength", "C6.8.3", "r_o = N / N_o", RATIO)
def brace_hierarchy(N: float, N_o: float) -> float:
    return N / N_o


@routine
def assess_joint(j: Record, beam: Record, column: Record) -> None:
    j.peak = math.inf
    if j.type == k.CLIP_ANGLE:
        clip_angle_joint(j, beam, column)
    elif j.type == k.WELDED:
        welded_joint(j, beam, column)
    else:
        lap_joint(j, beam)
    if j.type >= k.CLIP_ANGLE:
        j.hierarchy = moment_hierarchy(j.peak, beam.M_overstrength)
    elif beam.role == k.BRACE:
        j.hierarchy = brace_hierarchy(j.peak, beam.N_overstrength)


@kernel
def assess_joints(members: Records, joints: Records) -> None:
    for index in range(len(joints)):
        j = joints[index]
        assess_joint(j, members[j.beam], members[j.column])
