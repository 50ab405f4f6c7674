"""A layout in words, and what no check covers."""

from collections.abc import Mapping
from typing import Any

from steelsieve.checks.connections.models import FASTENERS

SCOPE = (
    "Connections are checked to NZS 3404 section 9 and 12.9, or in thin sheet to AS/NZS 4600 section 5.",
    "A check whose clause is “outside NZS 3404” uses a published model, which the manual cites.",
    "Members are checked only where the connection loads them. Use `size` or `check` for the rest.",
    "Not checked: the robustness tie of 9.1.4.1(c), fatigue, fire, brittle fracture, "
    "lamellar tearing, stiffness, and concrete or its anchorage beyond the strengths given.",
)
_FASTENERS = {"screw-group": "screws", "rivet-group": "rivets", "paf-group": "driven pins"}
_PARTS = {
    "plate_mm": "plate",
    "web_plate_mm": "web plates",
    "outer_plate_mm": "fork plates",
    "stiffener_mm": "stiffeners",
    "doubler_mm": "doubler",
}


def layout_text(row: Mapping[str, Any], model: str) -> str:
    """`row` is one of the results."""
    words = []
    grid = f"{row['rows']} × {row['columns']}"
    place = {"angle-cleat": " in each leg", "splice": " in each flange, each side"}.get(model, "")
    if row["rows"] and row["bolt"]:
        words.append(f"{grid} {row['bolt']} {row['bolt_category']}{place}")
    elif row.get("fastener_mm") and (model in FASTENERS or model == "plug-group"):
        words.append(f"{grid} {_FASTENERS.get(model, 'welds')} of {row['fastener_mm']:g} mm")
    if row.get("web_rows"):
        words.append(f"{row['web_rows']} × {row['web_columns']} in the web")
    if row.get("pin_mm"):
        words.append(f"{row['pin_mm']:g} mm pin")
    if row.get("leg_mm"):
        words.append(f"{row['leg_mm']:g} × {row['leg_mm']:g} × {row['plate_mm']:g} angle")
    else:
        words += [f"{row[column]:g} mm {name}" for column, name in _PARTS.items() if row.get(column)]
    if row["weld_mm"]:
        words.append(f"{row['weld_mm']:g} mm welds")
    if row.get("weld_length_mm"):
        words.append(f"{row['weld_length_mm']:g} mm weld length")
    return ", ".join(words)
