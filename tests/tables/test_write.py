import csv
import io
import math

import openpyxl
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from steelsieve.tables import InputError, check_output, csv_text, read_tables, replacing, write_table

RESULTS = pl.DataFrame(
    {"member": ["007", "=1+1"], "utilisation": [0.1 + 0.2, 1.5], "status": ["pass", "fail"]}
    | {"notes": ["long " * 100, None]}
)
AWKWARD = ["=1+1", "+x", "@x", "-x", "\t=1", "https://example.com", "007", "<r>&</r>", "{=1}"]


@pytest.mark.parametrize("extension", ["csv", "tsv", "XLSX", "parquet", "feather"])
def test_results_read_back(tmp_path, extension):
    write_table(RESULTS, tmp_path / f"a.{extension}", {"version": "1"})
    [table] = read_tables(tmp_path / f"a.{extension}")
    assert table.frame.cast(RESULTS.schema).equals(RESULTS)
    assert len(list(tmp_path.iterdir())) == 1


def test_metadata(tmp_path):
    for name in ("a.parquet", "a.arrow", "a.xlsx"):
        write_table(RESULTS, tmp_path / name, {"version": "1"})
    assert pq.read_metadata(tmp_path / "a.parquet").metadata[b"steelsieve.version"] == b"1"
    assert pq.read_table(tmp_path / "a.parquet").schema.metadata[b"steelsieve.version"] == b"1"
    assert pa.ipc.open_file(tmp_path / "a.arrow").schema.metadata == {b"steelsieve.version": b"1"}
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames == ["Results", "About"]
    assert list(book["About"].values) == [("item", "value"), ("version", "1")]


def test_the_workbook_is_laid_out(tmp_path):
    write_table(RESULTS, tmp_path / "a.xlsx", {})
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx").active
    assert (sheet.freeze_panes, sheet.auto_filter.ref, sheet["A1"].font.b) == ("A2", "A1:D3", True)
    assert (sheet["B2"].value, sheet["B2"].number_format) == (0.30000000000000004, "0.000")
    assert [sheet[cell].fill.fill_type for cell in ("A2", "A3", "D3")] == [None, "solid", "solid"]
    assert sheet.column_dimensions["D"].width < 91 and sheet["D2"].alignment.wrap_text


def test_a_listing_of_sections_is_not_coloured_as_failing(tmp_path):
    write_table(pl.DataFrame({"section": ["310UB40.4"], "status": "current"}), tmp_path / "a.xlsx", {})
    assert openpyxl.load_workbook(tmp_path / "a.xlsx").active["A2"].fill.fill_type is None


def test_text_stays_text_in_a_workbook(tmp_path):
    write_table(pl.DataFrame({"member": AWKWARD}), tmp_path / "a.xlsx", {})
    cells = openpyxl.load_workbook(tmp_path / "a.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in cells] == [
        (text, "s", None) for text in AWKWARD
    ]


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_odd_values_and_no_rows(tmp_path, extension):
    frame = pl.DataFrame({"u": [math.inf, math.nan], "at": [[1, 2], None], "ok": [True, None], "no": None})
    write_table(frame, tmp_path / f"a.{extension}", {})
    first, second = read_tables(tmp_path / f"a.{extension}")[0].frame.rows()
    assert (first, second[0].lower()) == (("inf", "1 2", "true", None), "nan")
    write_table(frame.clear(), tmp_path / f"a.{extension}", {})
    assert read_tables(tmp_path / f"a.{extension}")[0].frame.shape == (0, 4)


def test_too_many_rows_for_excel(tmp_path):
    with pytest.raises(InputError, match="do not fit in Excel"):
        write_table(pl.select(n=pl.int_range(2**20)), tmp_path / "a.xlsx", {})
    assert not list(tmp_path.iterdir())


def test_formulas_are_guarded_in_csv():
    frame = pl.DataFrame({"=a": ["=1+1", "-x", "-3", "'tis"], "n": -1}, {"=a": pl.Categorical, "n": pl.Int8})
    rows = list(csv.reader(io.StringIO(csv_text(frame))))
    assert rows == [["'=a", "n"], ["'=1+1", "-1"], ["'-x", "-1"], ["-3", "-1"], ["'tis", "-1"]]


TEXT = st.text("=+-@'\",; \t\r\n1am") | st.text(st.characters(codec="utf-8", exclude_characters="\0"))


@settings(max_examples=300)
@given(st.lists(st.tuples(TEXT, TEXT), min_size=1, max_size=4))
@example([("", "\r\r\n")])
def test_any_text_reads_back_from_csv(tmp_path_factory, cells):
    path = tmp_path_factory.getbasetemp() / "text.csv"
    rows = [(first, str(number), last) for number, (first, last) in enumerate(cells)]
    frame = pl.DataFrame(rows, ["member", "n", "notes"], orient="row")
    write_table(frame, path, {})
    assert path.read_bytes().decode() == csv_text(frame)
    assert read_tables(path)[0].frame.rows() == rows


@settings(max_examples=25)
@given(st.lists(st.floats(allow_nan=False, allow_infinity=False), min_size=1, max_size=20))
def test_any_double_reads_back_from_a_workbook(tmp_path_factory, numbers):
    path = tmp_path_factory.getbasetemp() / "numbers.xlsx"
    write_table(pl.DataFrame({"x": numbers}), path, {})
    assert [float(cell) for cell in read_tables(path)[0].frame["x"]] == numbers


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "a.html"
    path.write_text("old")
    with pytest.raises(InputError, match="no space"), replacing(path) as draft:
        draft.write_text("half")
        raise OSError(28, "No space left on device")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_a_written_file_has_ordinary_permissions(tmp_path):
    (tmp_path / "plain").touch()
    write_table(RESULTS, tmp_path / "a.csv", {})
    assert (tmp_path / "a.csv").stat().st_mode == (tmp_path / "plain").stat().st_mode


@pytest.mark.parametrize(
    ("name", "message"),
    [("a.xls", "Did you mean .xlsx"), ("no/a.csv", "no folder"), (".", "is a folder"), ("in.csv", "inputs")],
)
def test_outputs_refused_early(tmp_path, monkeypatch, name, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.csv").touch()
    with pytest.raises(InputError, match=message):
        check_output(name, [tmp_path / "in.csv"])


def test_a_row_is_tall_enough_for_its_wrapped_note(tmp_path):
    write_table(pl.DataFrame({"notes": ["x" * 90, "x" * 181, None]}), tmp_path / "a.xlsx", {})
    rows = openpyxl.load_workbook(tmp_path / "a.xlsx").active.row_dimensions
    assert [rows[row].height for row in (2, 3, 4)] == [None, 3 * 15, None]
