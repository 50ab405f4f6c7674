"""Files that engineers have but that cannot be read, and what to export in their place."""

from pathlib import Path

from steelsieve.tables.faults import InputError

OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"  # of .xls, and of a workbook with a password

_ETABS = "In ETABS, export the Element Forces, Frame Assignments and connectivity tables to Excel."
_SAP2000 = "In SAP2000, export the model's tables and Element Forces - Frames to Excel or to .s2k."
_SPACE_GASS = "In SPACE GASS, export a text file with the model and the intermediate member forces."
_MICROSTRAN = "In Microstran, export an archive (.arc) and an analysis report (.p1)."
_OTHER = "Export the member forces as CSV or xlsx, and give a TOML file that maps their columns; or use SAF."
_ACCESS = ("an Access database", "From ETABS or SAP2000, export to Excel; from SPACE GASS, a text file.")
_BY_EXTENSION = {
    extension: found
    for extensions, found in {
        ".mdb .accdb": _ACCESS,
        ".edb .ebk": ("an ETABS model file", _ETABS),
        ".e2k .$et": ("an ETABS model in text, with no forces", _ETABS),
        ".sdb .sbk": ("a SAP2000 model file", _SAP2000),
        ".sg .sgbase": ("a SPACE GASS job file", _SPACE_GASS),
        ".msw .mst": ("a Microstran model file", _MICROSTRAN),
        ".std .rtd .st7 .rf5 .rf6 .rs8 .rs9 .esa .gwb .r3d": ("an analysis program's model file", _OTHER),
    }.items()
    for extension in extensions.split()
}


def refuse_model_file(path: Path, head: bytes, source: str) -> None:
    found = _BY_EXTENSION.get(path.suffix.lower())
    if head[4:19] in (b"Standard Jet DB", b"Standard ACE DB"):
        found = _ACCESS
    elif head.startswith(b"$ File ") and b"$ PROGRAM INFORMATION" in head:
        found = _BY_EXTENSION[".e2k"]
    if found:
        what, remedy = found
        raise InputError.single(source, f"this is {what}, which cannot be read.", remedy)
