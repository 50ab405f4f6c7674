"""The ways that a connection fails, and the rules that it keeps. A check's code is a part plus a mode."""

from typing import NamedTuple

from steelsieve.kernels.working import FORCE, LENGTH, LINE_FORCE, MOMENT, RATIO, STRESS

OUTSIDE = "outside NZS 3404"
STRIDE = 256
MOST_RULES = 63  # they are bits


class Mode(NamedTuple):
    name: str
    clause: str
    quantity: str
    scope: bool = False  # a rule beyond which the standard is silent: breaking it is not covered


PARTS: list[str] = []
MODES: list[Mode] = []


def _part(name: str) -> int:
    PARTS.append(name)
    return STRIDE * (len(PARTS) - 1)


def _mode(name: str, clause: str, quantity: str = FORCE, scope: bool = False) -> int:
    MODES.append(Mode(name, clause, quantity, scope))
    return len(MODES) - 1


def _rule(name: str, clause: str, quantity: str = LENGTH, scope: bool = False) -> int:
    assert len(MODES) < MOST_RULES
    return _mode(name, clause, quantity, scope)


def outside(source: str) -> str:
    return f"{OUTSIDE}: {source}"


def describe(code: int) -> Mode:
    part, mode = divmod(code, STRIDE)
    return MODES[mode]._replace(name=f"{PARTS[part]} {MODES[mode].name}".strip())


AS4100, ASI, AISC, EN = map(outside, ("AS 4100 9.1.9", "ASI", "AISC", "EN 1993-1-8"))
PRACTICE, TESTED, _S = outside("detailing"), "given capacity", "AS/NZS 4600 "

WHOLE, PLATE, CLEAT, GUSSET, TONGUE = map(_part, ("", "plate", "cleat", "gusset", "brace plate"))
BEAM, BEAM_WEB, BEAM_FLANGE, COPE, BRACE = map(_part, ("beam", "beam web", "beam flange", "cope", "brace"))
SUPPORT, COLUMN_WEB, COLUMN_FLANGE = map(_part, ("support", "column web", "column flange"))
FLANGE_PLATE, WEB_PLATE, OUTER_PLATE = map(_part, ("flange plate", "web plate", "outer plate"))
WEB, FLANGE, EXTENSION, STIFFENER = map(_part, ("web", "flange", "plate extension", "stiffener"))
SHEET, BASE, PURLIN, ANCHOR, OUTSTAND = map(_part, ("sheet", "base", "purlin", "anchor", "outstanding leg"))

LEAST_PITCH = _rule("minimum pitch", "9.6.1")
LEAST_GAUGE = _rule("minimum gauge", "9.6.1")
LEAST_EDGE = _rule("minimum edge distance", "9.6.2")
MOST_PITCH = _rule("maximum pitch", "9.6.3")
MOST_GAUGE = _rule("maximum gauge", "9.6.3")
MOST_EDGE = _rule("maximum edge distance", "9.6.4")
LEAST_WELD = _rule("minimum weld size", "9.7.3.2")
MOST_WELD = _rule("maximum weld size", "9.7.3.3")
LEAST_WELD_LENGTH = _rule("minimum weld length", "9.7.3.5")
LEAST_ROWS = _rule("minimum number of rows", PRACTICE, RATIO)
FITS_DEPTH = _rule("room in the depth", PRACTICE)
FITS_WIDTH = _rule("room in the width", PRACTICE)
SPANNER = _rule("room for a spanner", PRACTICE)
HALF_DEPTH = _rule("minimum depth, against twisting", ASI)
DUCTILE_WELD = _rule("weld size for rotation", ASI)
FLEXIBLE = _rule("gauge for rotation", PRACTICE)
ROTATION = _rule("clearance for rotation", "9.1.2.3")
STOCK_ANGLE = _rule("stock size", PRACTICE)
SLOT_LENGTH = _rule("slot length", AISC)
PIN_THICKNESS = _rule("thickness beside the pin", "7.5")
PANEL_SLENDERNESS = _rule("panel slenderness", "12.9.5.3.3", RATIO)
SHEET_SPACING = _rule("minimum spacing", _S + "5")
SHEET_EDGE = _rule("minimum edge distance", _S + "5")
FUSED = _rule("minimum fused diameter", _S + "5.2.4.1")
RIVET_STRENGTH = _rule("rivet strength above bearing", _S + "5.6.2.5", FORCE)
DUCTILE_EDGE = _rule("seismic edge distance", "12.9.4.4")
DUCTILE_LEG = _rule("seismic weld size", "12.9.3.4")
DUCTILE_AREA = _rule("seismic net area", "12.9.4.2", "area")
THIN_PLY = _rule("thickness within NZS 3404", "1.1.4", scope=True)
GRADE_RANGE = _rule("thickness within its grade", "2.1", STRESS, scope=True)
LISTED_TENSION = _rule("listed bolt tension", "15.2.5.1", FORCE, scope=True)
COPE_RANGE = _rule("size within the buckling model", AISC, scope=True)
SHEET_RANGE = _rule("thickness within the clause", _S + "5", scope=True)
SIZE_RANGE = _rule("fastener size within the clause", _S + "5", scope=True)
STEEL_RANGE = _rule("steel within the clause", _S + "5", STRESS, scope=True)
COMBINED_RANGE = _rule("shear with tension within the clause", _S + "5", RATIO, scope=True)
RULES = len(MODES)

BOLT_SHEAR = _mode("bolt shear", "9.3.2.1")
BOLT_TENSION = _mode("bolt tension", "9.3.2.2")
BOLT_COMBINED = _mode("bolt shear with tension", "9.3.2.3", RATIO)
SLIP = _mode("bolt slip", "9.3.3", RATIO)
BEARING = _mode("bearing", "9.3.2.4")
TEAR_OUT = _mode("tear-out", "9.3.2.4")
SIDE_TEAR_OUT = _mode("tear-out sideways", "9.3.2.4")
WELD = _mode("weld", "9.7.3.10", LINE_FORCE)
BUTT_WELD = _mode("butt weld", "9.7.2.7", LINE_FORCE)
PLUG_WELD = _mode("plug weld", "9.7.4.2")
BESIDE_WELD = _mode("yield beside the weld", "9.1.9", LINE_FORCE)
SHEAR = _mode("shear", "5.11")
LOCAL_SHEAR = _mode("local shear", "5.11")
SHEAR_WITH_MOMENT = _mode("shear with moment", "5.12")
BENDING = _mode("bending", "5.2", MOMENT)
LATERAL_BUCKLING = _mode("lateral buckling", "5.6", MOMENT)
AXIAL_WITH_MOMENT = _mode("axial force with moment", "8.3", RATIO)
NET_SECTION = _mode("net section", "9.1.9", RATIO)
TENSION = _mode("tension", "7.2")
COMPRESSION = _mode("compression", "6.3")
WEB_YIELD = _mode("bearing yield", "5.13.3")
WEB_BUCKLING = _mode("bearing buckling", "5.13.4")
FLANGE_BENDING = _mode("bending", "12.9.5.3.1")
WEB_CRUSHING = _mode("crushing", "12.9.5.3.1")
PANEL_SHEAR = _mode("panel shear", "12.9.5.3.2")
PIN_SHEAR = _mode("pin shear", "9.5.1")
PIN_BEARING = _mode("pin bearing", "9.5.2")
PIN_BENDING = _mode("pin bending", "9.5.3", MOMENT)
BEYOND_PIN = _mode("area beyond the pin", "7.5", "area")
BESIDE_PIN = _mode("area beside the pin", "7.5", "area")
BLOCK_SHEAR = _mode("block shear", AS4100)
AXIAL_BLOCK_SHEAR = _mode("block shear from tension", AS4100)
BOTH_BLOCK_SHEARS = _mode("block shear both ways", AISC, RATIO)
SHEAR_RUPTURE = _mode("shear rupture", AS4100)
PUNCHING = _mode("punching", AS4100, LINE_FORCE)
COPE_SHEAR = _mode("shear", ASI)
COPE_BENDING = _mode("bending", ASI, RATIO)
COPE_BUCKLING = _mode("buckling", AISC, RATIO)
WHITMORE = _mode("tension", outside("Whitmore"))
SWAY = _mode("sway buckling", outside("Thornton, with sway"), RATIO)
YIELD_LINES = _mode("yield lines", EN)
PRYING = _mode("bending with prying", EN)
FACE_YIELD = _mode("face yield", EN)
CONCRETE = _mode("bearing on concrete", EN)
GROUT_SHEAR = _mode("shear across grout", EN)
GIVEN_SHEAR = _mode("fastener shear", TESTED)
GIVEN_TENSION = _mode("fastener tension", TESTED)
GIVEN_COMBINED = _mode("fastener shear with tension", TESTED, RATIO)
SHEET_BOLT_SHEAR = _mode("bolt shear", _S + "5.3.5.1")
SHEET_BOLT_TENSION = _mode("bolt tension", _S + "5.3.5.2")
SHEET_BOLT_COMBINED = _mode("bolt shear with tension", _S + "5.3.5.3", RATIO)
SHEET_BEARING = _mode("bearing", _S + "5.3.4")
SHEET_TEAR_OUT = _mode("tear-out", _S + "5.3.2")
SHEET_NET = _mode("net section", _S + "5.3.3")
SCREW_NET = _mode("net section", _S + "5.4.2.3")
SHEET_TENSION = _mode("tension rupture", _S + "5.7.2")
SHEET_RUPTURE = _mode("shear rupture", _S + "5.7.1")
SHEET_BLOCK = _mode("block shear", _S + "5.7.3")
SCREW_BEARING = _mode("tilting and bearing", _S + "5.4.2.4")
RIVET_BEARING = _mode("tilting and bearing", _S + "5.6.2.3")
PULL_OUT = _mode("pull-out", _S + "5.4.3.2")
PULL_OVER = _mode("pull-over", _S + "5.4.3.2")
WITH_PULL_OVER = _mode("shear with pull-over", _S + "5.4.3.4", RATIO)
WITH_PULL_OUT = _mode("shear with pull-out", _S + "5.4.3.5", RATIO)
SCREW_COMBINED = _mode("screw shear with tension", _S + "5.4.3.6", RATIO)
DRIVEN_SHEAR = _mode("fastener shear", _S + "5.5.4.2")
DRIVEN_BEARING = _mode("bearing and tilting", _S + "5.5.4.3")
DRIVEN_PULL_OUT = _mode("pull-out in shear", _S + "5.5.4.4")
DRIVEN_TENSION = _mode("fastener tension", _S + "5.5.3.2")
DRIVEN_PULL_OVER = _mode("pull-over", _S + "5.5.3.4")
SPOT_SHEAR = _mode("spot weld shear", _S + "5.2.4.2")
SPOT_TENSION = _mode("spot weld tension", _S + "5.2.4.4")
SEAM_SHEAR = _mode("seam weld shear", _S + "5.2.5.2")
SHEET_BUTT = _mode("butt weld", _S + "5.2.2", RATIO)
SHEET_FILLET = _mode("fillet weld", _S + "5.2.3", RATIO)
SHEET_FLARE = _mode("flare weld", _S + "5.2.6", RATIO)
SHEET_THROAT = _mode("weld throat", _S + "5.2.3.4", LINE_FORCE)
