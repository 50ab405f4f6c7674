"""Analysis programs' own file layouts, each read into titled tables. `loads.readers` gives them meaning."""

import re
from collections.abc import Callable

from steelsieve.tables.table import Table

Wanted = Callable[[str], bool]

# The titles of these programs' tables start with the program's name.
SPACE_GASS, MICROSTRAN, SAF = "SPACE GASS", "Microstran", "SAF"

_HEAD_BYTES = 1 << 14
_SPACE_GASS = re.compile(rb"(?i)\A\s*(?:#.*\n\s*){0,20}?SPACE ?GASS Text File")
_KEYED = re.compile(rb'(?m)^TABLE: +"[^"\n]*"[ \r]*\n(?:[ \r]*\n)*[ \t]*\w+=')
_CSI_REPORT = re.compile(rb"(?m)^(?i:Table):  \S.*\n[ \r]*\n[^,;\t\n]*\w  +\w[^,;\t\n]*$")
_MICROSTRAN_REPORT = re.compile(rb"(?m)^ *== [A-Z] [A-Z] [A-Z /]+==")
_MICROSTRAN_ARCHIVE = re.compile(rb"(?m)^VERS +\d+\s[\s\S]*^(?:NODE|UNIT) +\d")


def read_text_export(data: bytes, source: str, wanted: Wanted) -> list[Table] | None:
    """The tables of UTF-8 text, or None if it is no program's own layout."""
    head = data[:_HEAD_BYTES].replace("\xa0".encode(), b" ")
    if _SPACE_GASS.match(head):
        from steelsieve.tables.exports.spacegass_text import read_spacegass as read
    elif _KEYED.search(head):
        from steelsieve.tables.exports.csi_text import read_keyed as read
    elif _CSI_REPORT.search(head):
        from steelsieve.tables.exports.csi_text import read_report as read
    elif _MICROSTRAN_REPORT.search(head):
        from steelsieve.tables.exports.microstran_report import read_p1 as read
    elif _MICROSTRAN_ARCHIVE.search(head):
        from steelsieve.tables.exports.microstran_archive import read_arc as read
    else:
        return None
    return read(data.decode().replace("\xa0", " "), source, wanted)
