from datetime import datetime

import openpyxl
import pytest
import xlsxwriter

from steelsieve.tables import Columns, Faults, Field, InputError, Quantity, read_tables, workbook


def save(tmp_path, rows, change=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if change:
        change(book.active)
    book.create_sheet("Blank")
    book.save(tmp_path / "model.xlsx")
    return tmp_path / "model.xlsx"


def moment_faults(path):
    faults = Faults()
    Columns(read_tables(path)[0], [Field("mx", Quantity.MOMENT)], faults).number("mx")
    with pytest.raises(InputError) as caught:
        faults.raise_if_any()
    return caught.value.faults


def test_numbers_keep_their_digits_and_text_stays_text(tmp_path):
    rows = [[13, 1.234567890123456e-7, 1], ["007", 1e-31, 2], ["1.10", -123456.7890123456, 3]]
    path = save(tmp_path, [[], [None, "Beams"], [None, "id", "mx", "n"], *([None, *row] for row in rows)])
    [table] = read_tables(path)
    assert table.frame.rows() == [(str(name), *rest) for name, *rest in rows]
    assert (table.source, table.row_number(0)) == (f"{path}, sheet Sheet", 4)


@pytest.mark.parametrize(
    "cell", ["#REF!", "#N/A", "#DIV/0!", "tbc", "NA", "=B2*2", True, datetime(2020, 1, 1)]
)
def test_an_odd_cell_far_down_is_reported(tmp_path, cell):
    rows = [[None, "mx_knm"], *[[None, 1.5]] * 1100, [None, cell]]
    [fault] = moment_faults(save(tmp_path, rows))
    assert fault.row == 1102
    assert not str(cell).startswith("#") or cell in fault.problem


def test_an_error_that_fastexcel_does_not_know_is_located(tmp_path):
    def spill(sheet):
        sheet["B2"] = "#SPILL!"
        sheet["B2"].data_type = "e"

    with pytest.raises(InputError, match=r"row 2, column B: .*#SPILL!"):
        read_tables(save(tmp_path, [["member", "mx_knm"], ["B1"]], spill))


def test_a_placeholder_zero_is_not_a_formulas_result(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["mx_knm", 0, "=2*50"])
        sheet.write_formula(3, 0, "=2*60", None, 120)
    [fault] = moment_faults(tmp_path / "a.xlsx")
    assert (fault.row, fault.problem) == (3, "the formula was saved without its result.")


def test_a_merged_cell_applies_to_each_of_its_rows(tmp_path):
    path = save(tmp_path, [["id", "mx"], ["A", 5], ["B"], ["C"]], lambda sheet: sheet.merge_cells("B2:B3"))
    assert read_tables(path)[0].frame["mx"].to_list() == [5, 5, None]


def test_a_stray_far_cell_is_refused_before_it_exhausts_memory(tmp_path):
    path = save(tmp_path, [["id"], ["A"]], lambda sheet: sheet.cell(20_000, 16_000, "x"))
    with pytest.raises(InputError, match="very far"):
        read_tables(path)


def test_an_empty_workbook(tmp_path):
    with pytest.raises(InputError, match="empty"):
        read_tables(save(tmp_path, []))


def test_an_unwanted_sheet_is_not_loaded(tmp_path, monkeypatch):
    loaded = []
    monkeypatch.setattr(workbook, "_read_sheet", lambda reader, package, sheet, source: loaded.append(sheet))
    assert read_tables(save(tmp_path, [["TABLE:  Modes"], ["a"]]), wanted=lambda title: False) == []
    assert loaded == ["Blank"]


def test_an_etabs_export_agrees_with_openpyxl(shared):
    path = shared / "inputs/etabs/etabs22_steel_frame_3storey.xlsx"
    name = "Element Forces - Columns"
    [table] = read_tables(path, wanted=lambda title: title == name)
    book = openpyxl.load_workbook(path, read_only=True)
    _, headers, _, *rows = book[name].values
    book.close()
    assert (table.title, table.frame.columns, table.row_number(0)) == (name, list(headers), 4)
    assert (table.units["P"], table.units["M3"]) == ("kN", "kN-m")
    for header in ("Unique Name", "Output Case", "Station", "P", "M2", "M3"):
        assert table.frame[header].to_list() == [row[headers.index(header)] for row in rows]
