"""A 100,000-row workbook, against the bare time of the library that reads it."""

import time

import fastexcel
import numpy as np
import pytest
import xlsxwriter

from steelsieve.tables import read_tables

ROWS = 100_000
HEADERS = "Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3".split(",")
UNITS = ",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m".split(",")


@pytest.fixture(scope="module")
def workbook(tmp_path_factory):
    """Synthetic, in the layout of an ETABS export."""
    path = tmp_path_factory.mktemp("reading") / "synthetic.xlsx"
    forces = np.random.default_rng(0).normal(0, 100, (ROWS, 6)).tolist()
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate((["TABLE:  Element Forces - Beams"], HEADERS, UNITS)):
            sheet.write_row(number, 0, row)
        for row in range(ROWS):
            names = [
                f"Story{row // 10_000}",
                f"B{row // 50 % 200}",
                row // 50,
                f"C{row // 5 % 10}",
                "Combination",
            ]
            sheet.write_row(row + 3, 0, [*names, None, 1.5 * (row % 5), *forces[row]])
    return path


def bare(path):
    return fastexcel.read_excel(path).load_sheet(0, header_row=1, skip_rows=1).to_polars()


def test_a_large_workbook(benchmark, figures, workbook):
    [table] = benchmark.pedantic(read_tables, (workbook,), rounds=3, warmup_rounds=1)
    assert table.frame.shape == bare(workbook).shape == (ROWS, len(HEADERS))
    times = {read_tables: [], bare: []}
    for _ in range(5):
        for read, taken in times.items():
            start = time.process_time()
            read(workbook)
            taken.append(time.process_time() - start)
    figures["workbook"], figures["bare workbook"] = map(min, times.values())
