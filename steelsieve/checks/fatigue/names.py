"""The checks and rules of fatigue."""

from steelsieve.kernels.fatigue.numbers import BELOW_LIMIT, CONSTANT, EXEMPT, NORMAL, SHEAR, VARIABLE

_KINDS = {NORMAL: "fatigue", SHEAR: "fatigue in shear"}
# The name, then the clause of each standard.
_BASES = {
    CONSTANT: ("constant range", "10.8.1", "6.4.1"),
    VARIABLE: ("damage", "10.8.2", "6.4.2"),
    BELOW_LIMIT: ("below its limit", "10.7", None),
    EXEMPT: ("exempt", "10.4", None),
}
# By kind of stress, basis and whether cold-formed.
ASSESSMENTS = {
    (kind, basis, cold): 300 + 20 * cold + 10 * kind + basis
    for kind in _KINDS
    for basis in _BASES
    for cold in (False, True)
    if not cold or _BASES[basis][2]
}
PEAK, RANGE, COLD_FORMED_PEAK = range(340, 343)
# These leave a section not covered.
OTHER_STANDARD, OTHER_SHAPE, NO_PHI, NO_STRESSES, ECCENTRIC, WARPING = range(350, 356)

CHECKS = {
    number: (
        f"{_KINDS[kind]}, {_BASES[basis][0]}",
        f"AS/NZS 4600 {_BASES[basis][2]}" if cold else _BASES[basis][1],
    )
    for (kind, basis, cold), number in ASSESSMENTS.items()
} | {
    PEAK: ("fatigue, greatest stress", "10.1.4"),
    RANGE: ("fatigue, greatest range", "10.1.4"),
    COLD_FORMED_PEAK: ("fatigue, greatest tension", "AS/NZS 4600 6.1.1"),
    OTHER_STANDARD: ("standard of the fatigue detail", None),
    OTHER_SHAPE: ("shape for the fatigue detail", "10.3.1.5, 10.5.1"),
    NO_PHI: ("φ for fatigue", "AS/NZS 4600 6.1.4"),
    NO_STRESSES: ("stresses for fatigue", "10.3.1"),
    ECCENTRIC: ("eccentric ends in fatigue", "10.3.1.2"),
    WARPING: ("warping in fatigue", "10.3.1.2"),
}

REASONS = {
    OTHER_STANDARD: "the fatigue detail or category belongs to the other standard",
    OTHER_SHAPE: "the fatigue detail or truss joint is not one for this shape",
    NO_PHI: "outside its reference condition, AS/NZS 4600 needs a fatigue_phi under 1 (6.1.4)",
    NO_STRESSES: "no fatigue stress is found with openings, pins, tapers, lacing, battens or reactions",
    ECCENTRIC: "eccentric ends add to its stress range, so give stress_factor or end_connection=concentric",
    WARPING: "warping stress is not found for fatigue (if the torque is secondary, give torsion=ignore)",
}
