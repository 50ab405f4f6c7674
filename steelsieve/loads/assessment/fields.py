"""The columns of an assessment's tables, and the values that each may hold."""

from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from steelsieve.catalog import historical
from steelsieve.kernels.c6 import materials
from steelsieve.kernels.nzs3404.bending import ALPHA_M_LIMIT, ALPHA_M_TIP_MOMENT
from steelsieve.loads import cell_readers
from steelsieve.loads.member_cells import choices
from steelsieve.tables import Field, Quantity

LENGTH, FORCE, MOMENT, STRESS = Quantity.LENGTH, Quantity.FORCE, Quantity.MOMENT, Quantity.STRESS
UNITS = {"": 1.0, "mm": 1.0, "m": 1e3, "kn": 1e3, "knm": 1e6, "mpa": 1.0}
_QUANTITIES = {"mm": LENGTH, "m": LENGTH, "kn": FORCE, "knm": MOMENT, "mpa": STRESS}

# In the order by which the kernels number them.
ROLES = ("beam", "column", "brace", "link")
ENCASEMENTS = ("no", "yes", "stepped")
JOINT_TYPES = ("riveted", "bolted", "clip-angle", "welded")
SYSTEMS = ("mrf", "cbf-x", "cbf-v", "cbf-tension", "ebf", "roof")
END_CONNECTIONS = tuple(choices("end_connection"))


class Cell(NamedTuple):
    """A number from `least` to `most` in its usual `unit`, one of some `words`, or any text."""

    unit: str = ""
    least: float | None = None
    most: float = 0.0
    whole: bool = False
    words: Mapping[str, str] | None = None  # the meaning of each spelling
    aliases: tuple[str, ...] = ()

    def field(self, name: str) -> Field:
        return Field(name, _QUANTITIES.get(self.unit), self.aliases)

    def header(self, name: str) -> str:
        return f"{name}_{self.unit}" if self.unit else name


def _words(*words: str, **others: str) -> Cell:
    """Each keyword lists further spellings of the word that it names."""
    spellings = {word: word for word in words}
    for word, listed in others.items():
        spellings |= dict.fromkeys(listed.split(), word.replace("_", "-"))
    return Cell(words=spellings)


def _count(least: int, most: int, *aliases: str) -> Cell:
    return Cell("", least, most, whole=True, aliases=aliases)


_TEXT, _YES_OR_NO = Cell(), Cell(words=cell_readers.YES_OR_NO)
_STRENGTH, _PLATE, _SIZE = Cell("mpa", 30, 1500), Cell("mm", 1, 200), Cell("mm", 1, 5000)
_SPAN, _EFFECTIVE = Cell("m", 0.05, 200), Cell("m", 0, 500)
_FORCE, _MOMENT = Cell("kn", -1e7, 1e7), Cell("knm", -1e7, 1e7)
_ROTATION = Cell("", -1000, 1000, aliases=("rotation (mrad)", "rotation [mrad]"))
_OF_A_FRAME = {
    "frame": _TEXT,
    "storey": _count(1, 200, "story"),
    "system": _words(
        *SYSTEMS,
        mrf="moment momentframe momentresistingframe",
        cbf="cbf braced bracedframe",
        cbf_x="x xbraced",
        cbf_v="v vbraced chevron cbfchevron",
        ebf="ebfv ebfd",
        cbf_tension="tension tensiononly tensionbraced",
    ),
    "ductility": Cell("", 1, 6, aliases=("mu",)),
}

MEMBERS = {
    "member": _TEXT,
    "section": _TEXT,
    "length": _SPAN,
    "role": _words(*ROLES, beam="collector"),
    "axis": _words("x", "y", x="major", y="minor"),
    "year": _count(1800, date.today().year + 1),
    "origin": _words(
        *(historical.UK, historical.AUSTRALASIA, historical.USA, historical.EUROPE, historical.UNKNOWN),
        uk="british britain gb england scotland unitedkingdom",
        australasia="australasian australia australian au aus nz newzealand anz ausnz aunz",
        usa="us america american unitedstates",
        europe="european continental",
    ),
    "grade": _TEXT,
    "material": _words("steel", *materials.IRONS),
    "fy": _STRENGTH,
    "fu": _STRENGTH,
    "fy_test": _STRENGTH._replace(aliases=("fy_tested", "fy_probable")),
    "fu_test": _STRENGTH._replace(aliases=("fu_tested", "fu_probable")),
    "hardness_hv": Cell(
        "", materials.SOFTEST, materials.HARDEST, aliases=("hardness", "hv", "hardness (hv)")
    ),
    "charpy_mean_j": Cell("", 0, 500),
    "charpy_least_j": Cell("", 0, 500),
    "exposed": _YES_OR_NO,
    "category": _count(1, 4),
    "encased": _words(*ENCASEMENTS, no="n false 0 none bare", yes="y true 1 solid"),
    "slab": _YES_OR_NO,
    "ends": _words(*(one + other for one in "fp" for other in "fplu"), "lf", "lp", "uf", "up"),
    "top_restraints": Cell("m"),
    "bottom_restraints": Cell("m"),
    "load_height": _words("top", "centre", centre="center"),
    **dict.fromkeys(("lex", "ley", "leb"), _EFFECTIVE),
    "alpha_m": Cell("", ALPHA_M_TIP_MOMENT, ALPHA_M_LIMIT),
    "beta_m": Cell("", -1, 1),
    "gravity_compression": Cell("kn", 0, 1e7),
    "gravity_moment": Cell("knm", 0, 1e7),
    "base": _words("pinned", "fixed"),
    "interior": _YES_OR_NO,
    "tension_only": _YES_OR_NO,
    "end_connection": _words(*END_CONNECTIONS, long_leg="leg"),
    "end_bolts": _count(0, 100),
    "end_capacity": Cell("kn", 0.001, 1e7),
    "gusset": Cell("mm", 0, 200),
    "bolt_hole_count": _count(0, 100),
    "bolt_hole_diameter": Cell("mm", 0, 200),
    "connector_spacing": Cell("mm", 1, 1e5),
    "torsion": _words("check", "ignore"),
    **_OF_A_FRAME,
}
ACTIONS = {
    **dict.fromkeys(("compression", "tension", "vy", "vx"), _FORCE),
    **dict.fromkeys(("mx", "my"), _MOMENT),
    "torque": _MOMENT._replace(aliases=("torsion",)),
    "rotation_mrad": _ROTATION,
    "deformation": Cell("mm", -1e4, 1e4),
}
PLACES = {"case": Cell(aliases=("load_case", "combination")), "x": Cell("m", 0, 200, aliases=("station",))}
JOINTS = {
    "joint": Cell(aliases=("connection",)),
    "type": _words(*JOINT_TYPES, clip_angle="clip clipangles", riveted="rivet rivets", bolted="bolt bolts"),
    "beam": Cell(aliases=("member", "brace")),
    "column": Cell(aliases=("support",)),
    "end": _words("both", "start", "end"),
    "fastener": _words("rivet", "bolt", rivet="rivets", bolt="bolts"),
    "diameter": Cell("mm", 6, 60),
    "fastener_fu": _STRENGTH,
    **dict.fromkeys(("fasteners", "tension_fasteners", "across"), _count(1, 500)),
    "planes": _count(1, 2),
    "joint_length": Cell("mm", 0, 1e4),
    **dict.fromkeys(("plate", "web_cleat", "stiffener", "weld"), _PLATE),
    "doubler": Cell("mm", 0, 200),
    **dict.fromkeys(("plate_width", "edge", "gauge", "cleat_gauge", "cleat_edge"), _SIZE),
    **dict.fromkeys(("web_cleat_length", "web_cleat_gauge", "web_lever"), _SIZE),
    **dict.fromkeys(("plate_fy", "plate_fu", "weld_fu"), _STRENGTH),
    "web_cleats": _count(0, 2),
    "weld_type": _words("fillet", "butt"),
    "weld_category": _words("sp", "gp"),
    **dict.fromkeys(("weld_faces", "sides"), _count(1, 2)),
    **dict.fromkeys(("web_welded", "column_continues", "encased"), _YES_OR_NO),
    **dict.fromkeys(("compression", "tension", "shear"), _FORCE),
    "moment": _MOMENT,
    "rotation_mrad": _ROTATION,
}
STOREYS = {
    **_OF_A_FRAME,
    "height": _SPAN,
    "bay": _SPAN,
    "weight": Cell("kn", 0.001, 1e7),
    "displacement": Cell("mm", 0.001, 1e4),
    "shear": _FORCE,
    "drift": Cell("mm", -1e4, 1e4),
}
# Columns of `size` that cannot hide a weakness. Any other of its columns is refused.
HARMLESS = ("candidates", "group", "max_depth", "max_width", "deflection_limit", "rotation_restraint")
