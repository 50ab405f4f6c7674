# ruff: noqa: C408
"""What has no model is said, and never passes."""

from connections.support import connect
from connections.test_groups import GROUP
from connections.test_load_paths import FILLET, PURLIN
from connections.test_moment_joints import MOMENT_PLATE
from connections.test_simple_ends import COPE, END_PLATE, SIDE_PLATE
from connections.test_thin_sheet import SHEETS

NOT_COVERED = [
    (SIDE_PLATE | dict(moment_knm=50), "does not carry the moment"),
    (SIDE_PLATE | dict(beam="200x100x5.0RHS"), "member of this shape"),
    (SIDE_PLATE | dict(category=4, weld_category="GP"), "SP welds"),
    (SIDE_PLATE | COPE | dict(cope_length_mm=900, shear_kn=1), "buckling model"),
    (END_PLATE | dict(support="200x200x6.0SHS"), "support of this shape"),
    (END_PLATE | dict(columns=1), "so many rows or columns"),
    (MOMENT_PLATE | dict(support_face="web"), "on this face"),
    (GROUP | dict(shear_kn=9, filler_mm=20), "fillers"),
    (GROUP | dict(shear_kn=9, bolt="M12", bolt_category="8.8/TF"), "listed bolt tension"),
    (GROUP | dict(shear_kn=9, limit_state="sls"), "no ultimate"),
    (dict(type="weld-group", weld_type="resistance", sheet_mm=1, shear_kn=1), "resistance welds"),
    (SHEETS | dict(type="screw-group", shear_kn=1, fastener_shear_kn=None), "by test"),
    (
        SHEETS | dict(type="screw-group", shear_kn=1, tension_kn=1, fastener_tension_kn=5),
        "shear with tension",
    ),
    (SHEETS | dict(type="bolt-group", tension_kn=1), "by test"),
    (SHEETS | dict(type="screw-group", fastener_mm=5.5, shear_kn=1, filler_mm=3), "packing"),
    (FILLET | dict(filler_mm=3), "packing"),
    (FILLET | dict(overstrength=1.4), "give a `category`"),
    (SIDE_PLATE | dict(category=2, edge_mm=41, columns=1, fuw_mpa=410), "must match the member's fu"),
    (PURLIN | dict(support="200x200x6.0SHS", lateral_shear_kn=0.1, fastener_tension_kn=4), "a tube's wall"),
]


def test_what_is_not_covered_never_passes():
    for (_, reason), result in zip(NOT_COVERED, connect(*(row for row, _ in NOT_COVERED)), strict=True):
        assert result["status"] == "not_covered" and reason in result["notes"], reason
