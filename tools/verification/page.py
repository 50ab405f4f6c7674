"""The tables of the page, each of which replaces the first table under its heading."""

import re
from statistics import median

_FIGURES = ("Count", "Median", "Worst", "Worst unsafe")


def _text(difference, *, absolute, sign="+"):
    size = f"{difference:{sign}.4f}" if absolute else f"{difference:{sign}.2%}"
    return size.replace("-", "−") if size.strip("+-0.%") else "0"


def _figures(row, found):
    unsafe = min(0.0, *found) if row.action else max(0.0, *found)
    return [
        f"{len(found):,}",
        _text(median(map(abs, found)), absolute=row.absolute, sign=""),
        *(_text(each, absolute=row.absolute) for each in (max(found, key=abs), unsafe)),
    ]


def _table(differences, *, exceptions):
    rows = sorted((row for row in differences if bool(row.why) == exceptions), key=lambda row: row[:3])
    headers = ["Source", "Quantity", *_FIGURES, *["Reason"] * exceptions]
    lines = [
        [row.source, row.quantity, *_figures(row, differences[row]), *[row.why] * exceptions] for row in rows
    ]
    text = [f"| {' | '.join(cells)} |\n" for cells in (headers, *lines)]
    return "".join([text[0], "|---" * len(headers) + "|\n", *text[1:]])


def with_tables(page, differences):
    for heading, exceptions in (("## Agreement", False), ("## Known exceptions", True)):
        old = re.compile(r"(?:^\|.*\n)+", re.MULTILINE).search(page, page.index(heading))
        page = page[: old.start()] + _table(differences, exceptions=exceptions) + page[old.end() :]
    return page
