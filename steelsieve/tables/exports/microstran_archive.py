"""A Microstran archive (.arc): the model, with a keyword at the start of each line."""

from collections import defaultdict
from itertools import takewhile

from steelsieve.tables.exports import MICROSTRAN, Wanted
from steelsieve.tables.exports.lines import Record, cut_short, of_records, titled
from steelsieve.tables.table import Table

# The report's tables have these titles and headers too.
HEADERS = {
    "nodes": "Node X Y Z Restraint",
    "members": "Member A B C Prop Matl Rel-A Rel-B",
    "section names": "Section Name",
    "section properties": "Section Ax Ay Az J Iy Iz",
    "materials": "Material E",
    "cases": "Case Title",
    "combinations": "Combination Case Factor",
    "grades": "Member Grade",
    "vertical": "Axis",
}
_PLAIN_ROWS = {"NODE": "nodes", "MEMB": "members", "MATL": "materials"}
_VERTICAL = {"1": "X", "2": "Y", "3": "Z"}


def read_arc(text: str, source: str, wanted: Wanted) -> list[Table]:
    found: dict[str, list[Record]] = defaultdict(list)
    units: dict[str, str] = {}
    case = section = None
    ended = False
    for row, line in enumerate(text.split("\n"), start=1):
        keyword, *words = line.split() or ["*"]
        if keyword.startswith(("*", "$")):
            continue
        if section is not None and not keyword[0].isalpha():
            found["section properties"].append((row, [section, keyword, *words]))
        section, ended = None, ended or keyword == "END"
        if not words:
            continue
        if keyword in _PLAIN_ROWS:
            found[_PLAIN_ROWS[keyword]].append((row, words))
        elif keyword == "PROP":
            section = words[0]
            found["section names"].append((row, [section, *words[3 if "LIBR" in words[1:2] else 2 :]]))
        elif keyword == "CASE":
            case = words[0]
            found["cases"].append((row, [case, " ".join(words[1:])]))
        elif keyword == "COMB":
            found["combinations"].append((row, [case, *words]))
        elif keyword == "SMEM" and "GR" in words[:-1]:
            members = takewhile(str.isdigit, " ".join(words).replace(",", " ").split())
            found["grades"] += [(row, [member, words[words.index("GR") + 1]]) for member in members]
        elif keyword == "VERT":
            found["vertical"].append((row, [_VERTICAL.get(words[0])]))
        elif keyword == "UNIT" and len(words) > 2:
            length, force = words[1:3]
            units = dict.fromkeys("XYZ", length) | dict.fromkeys(("Iy", "Iz"), f"{length}4")
            units |= {"Ax": f"{length}2", "E": f"{force}/{length}2"}
    if not ended:
        raise cut_short(source, "it has no END")
    return [
        titled(source, f"{MICROSTRAN} {title}", of_records(HEADERS[title].split(), records), units)
        for title, records in found.items()
        if wanted(f"{MICROSTRAN} {title}")
    ]
