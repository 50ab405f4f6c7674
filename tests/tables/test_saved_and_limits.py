"""TOML files, the flags that settle how a file was saved, large sheets, and limits."""

import zipfile
from unittest.mock import Mock

import polars as pl
import pyarrow as pa
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from pyarrow.ipc import IpcWriteOptions

from steelsieve.tables import Columns, Faults, Field, InputError, Quantity, large_sheet, read_tables
from steelsieve.tables.text import saved_as
from steelsieve.tables.toml import lower_keys, read_toml

TOML = 'name = "Tāmaki – “A”"\nsize = -2.5\n'


def saved(tmp_path, content, name):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return tmp_path / name


@pytest.mark.parametrize(
    "content",
    [
        *(TOML.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-32")),
        TOML.replace("\n", "\r"),
        TOML.replace("ā", "a\u0304"),
        TOML.replace(" = -", "\xa0= \u2212"),
    ],
)
def test_ways_of_saving_toml(tmp_path, content):
    assert read_toml(saved(tmp_path, content, "a.toml")) == {"name": "Tāmaki – “A”", "size": -2.5}


def test_a_word_processors_quotes_and_any_letter_case(tmp_path):
    document = read_toml(saved(tmp_path, "[Loads]\nCase = { Dead = “G” }", "a.toml"))
    assert lower_keys(document, 2) == {"loads": {"case": {"Dead": "G"}}}


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("b = 1,5", "decimals with a point"),
        ("b = UB", "in quotes"),
        ("b = True", "lower case"),
        ('b = "C:\\Users\\me"', "backslash"),
        ("a = 2", "once"),
        ("b = [", "cannot be read as TOML"),
    ],
)
def test_bad_toml_names_the_line_and_a_remedy(tmp_path, line, words):
    with pytest.raises(InputError, match=f"a.toml, line 2: .*{words}"):
        read_toml(saved(tmp_path, f"a = 1\n{line}\n", "a.toml"))


def values(path):
    [table], faults = read_tables(path), Faults()
    columns = Columns(table, [Field("member"), Field("length", Quantity.LENGTH)], faults)
    with faults.gathering():
        return columns.text("member").to_list(), columns.number("length").to_list()


@pytest.mark.parametrize(
    ("content", "decimal", "lengths"),
    [
        ("member;length_mm\nB;1,234\nC;1.234\n", "comma", [1.234, 1234]),
        ("member;length_mm\nB;1,234\nC;1.234\n", "point", [1234, 1.234]),
        ('member,length_mm\nB,"1,234"\nC,2.5\n', "point", [1234, 2.5]),
        ('member,length_mm\nB,"1,5"\nC,2\n', "comma", [1.5, 2]),
        # These show their own mark, and keep it.
        ("member,length_mm\nB,1.234\nC,2\n", "comma", [1.234, 2]),
        ("member;length_mm\nB;1,234\nC;2,5\n", "point", [1.234, 2.5]),
    ],
)
def test_decimal_settles_an_ambiguous_file(tmp_path, content, decimal, lengths):
    with saved_as(decimal, None):
        assert values(saved(tmp_path, content, "a.csv"))[1] == lengths


def test_ambiguity_names_the_flag(tmp_path):
    with pytest.raises(InputError, match="--decimal"):
        values(saved(tmp_path, "member;length_mm\nB;1,234\n", "a.csv"))


def test_macrons_in_a_code_page_or_as_combining_marks(tmp_path):
    text = "member,length_mm\nTāmaki,1\n"
    with saved_as(None, "cp1257"):
        for content in (text.encode("cp1257"), text, text.replace("ā", "a\u0304")):
            assert values(saved(tmp_path, content, "a.csv"))[0] == ["Tāmaki"]
    with pytest.raises(InputError, match="not a known encoding"), saved_as(None, "hex"):
        pass


def workbook(path, rows):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 1, row)
    return path


CELLS = st.sampled_from([None, "007", "NULL", "NaN", "x", " ", True, "=1+1", 0, 3, -1e-12, 0.1 + 0.2, 1e20])


@settings(max_examples=15)
@given(odd=st.lists(st.tuples(st.integers(1, 3), st.integers(0, 2), CELLS), max_size=2))
def test_the_one_pass_reader_agrees_with_the_careful_one(tmp_path_factory, odd):
    body = [[f"B{row}", row, row / 7] for row in range(4)]
    for row, column, cell in odd:
        body[row][column] = cell
    path = workbook(
        tmp_path_factory.mktemp("sheet") / "a.xlsx",
        [["Beams"], [], ["member", "n", "x"], ["", "", "m"], *body],
    )
    [careful] = read_tables(path)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(large_sheet, "LARGE_SHEET_BYTES", 0)
        if not odd:
            patch.delattr("steelsieve.tables.workbook._read_grid")
        [quick] = read_tables(path)
    assert (quick.units, quick.row_number(3)) == (careful.units, careful.row_number(3)) == ({"x": "m"}, 8)
    fields = [Field(name) for name in careful.frame.columns]
    found = [Columns(table, fields, Faults()) for table in (quick, careful)]
    assert_frame_equal(
        *(each.number("x").to_frame().with_columns(each.number("n"), each.text("member")) for each in found)
    )


def test_decimal_commas_typed_as_text_in_a_workbook(tmp_path):
    with saved_as("comma", None):
        assert values(workbook(tmp_path / "a.xlsx", [["member", "length_mm"], ["A", "1,5"], ["B", 2.5]]))[
            1
        ] == [1.5, 2.5]


def test_a_workbook_is_known_by_its_content(tmp_path):
    path = workbook(tmp_path / "a.xlsx", [["member"], ["B1"]]).rename(tmp_path / "a.csv")
    assert read_tables(path)[0].frame.rows() == [("B1",)]


def test_a_workbook_that_unpacks_to_too_much_is_refused_unread(tmp_path):
    path = workbook(tmp_path / "a.xlsx", [["member"], ["B1"]])
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * (40 << 20))
    with pytest.raises(InputError, match="unpacks to 40 MB"):
        read_tables(path)


def test_one_stray_cell_does_not_make_a_small_sheet_fill_memory(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["member", "B1"])
        sheet.write(1_000_000, 5, "x")
    with pytest.raises(InputError, match="very far from its table"):
        read_tables(tmp_path / "a.xlsx")


def test_too_many_columns_are_refused(tmp_path):
    with pytest.raises(InputError, match="the limit is 20,000"):
        read_tables(saved(tmp_path, "a," * 30_000 + "\n1\n", "a.csv"))


@pytest.mark.parametrize("writer", [pa.ipc.new_file, pa.ipc.new_stream])
@pytest.mark.parametrize("in_dictionary", [False, True])
def test_an_arrow_file_that_unpacks_to_too_much_is_refused_unread(tmp_path, writer, in_dictionary):
    def written(size):
        column = pa.array(["B" * size])
        rows = pa.table({"member": column.dictionary_encode() if in_dictionary else column})
        with writer(tmp_path / "a.arrow", rows.schema, options=IpcWriteOptions(compression="zstd")) as file:
            file.write(rows)
        return tmp_path / "a.arrow"

    assert read_tables(written(5))[0].frame.rows() == [("BBBBB",)]
    with pytest.raises(InputError, match="unpacks to 40 MB"):
        read_tables(written(40 << 20))


@pytest.mark.parametrize("compression", ["uncompressed", "lz4", "zstd"])
@pytest.mark.parametrize("writer", ["write_ipc", "write_ipc_stream"])
def test_arrow_files_from_polars_are_read(tmp_path, writer, compression):
    frame = pl.DataFrame({"member": ["A", "a longer name than twelve"], "x": [1.0, None]})
    frame = frame.with_columns(case=pl.lit("G", pl.Categorical))
    getattr(frame, writer)(tmp_path / "a.arrow", compression=compression)
    assert read_tables(tmp_path / "a.arrow")[0].frame.rows() == frame.rows()


def test_running_out_of_memory_is_a_fault(tmp_path, monkeypatch):
    monkeypatch.setattr("steelsieve.tables.read.as_utf8", Mock(side_effect=MemoryError))
    with pytest.raises(InputError, match="not enough memory"):
        read_tables(saved(tmp_path, "member\nB1\n", "a.csv"))


@pytest.mark.parametrize(
    ("content", "rows"),
    [
        ("member,length_m,section\nA,3,x\nB,4.5,x\n\nTotal,7.5,\n", 2),
        ("member;length_m;mx_knm\nA;3,25;1\nB;4,5;1\nTOTAL:;7,75;9\n", 2),
        ("member,length_m,section\nA,3,x\nB,4.5,x\nTotal,6,\n", 3),
        ("member,length_m,section\nA,3,x\nB,4.5,x\nTotal,7.5,x\n", 3),
        ("member,x_m\nA,0\nA,3\nTotal,0\nTotal,3\n", 4),
        ("combination,G,Q\nDead,1,0\nLive,0,1\nTotal,1,1\n", 3),
    ],
)
def test_a_last_row_is_dropped_only_if_it_is_surely_totals(tmp_path, content, rows):
    assert read_tables(saved(tmp_path, content, "a.csv"))[0].frame.height == rows


def test_a_workbooks_totals_are_dropped(tmp_path):
    path = workbook(tmp_path / "a.xlsx", [["member", "length_mm"], [1, 2.5], [2, 4], ["Total", 6.5]])
    assert values(path) == (["1", "2"], [2.5, 4])
