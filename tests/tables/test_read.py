import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from steelsieve.tables import InputError, read_tables, write_table

DATA = {" member ": ["A", None, "B"], "mx": [1.5, None, None]}


@pytest.mark.parametrize("make", [pl.DataFrame, pl.LazyFrame, pa.table, pa.record_batch, pd.DataFrame])
def test_tables_in_memory(make):
    [table] = read_tables(make(DATA), label="forces")
    assert table.frame.to_dict(as_series=False) == {"member": ["A", "B"], "mx": [1.5, None]}
    assert (table.source, table.row_number(1)) == ("forces", 3)


def test_pandas_keeps_a_named_index_and_the_odd_cells_of_a_mixed_column():
    frame = pd.DataFrame({"member": ["A", "B", "C"], "mx": [1.5, True, None], 3: [2.0, "x", 1]})
    [table] = read_tables(frame.set_index("member"))
    assert table.frame.columns == ["member", "mx", "3"]
    assert table.frame.rows() == [("A", "1.5", "2"), ("B", "True", "x"), ("C", None, "1")]


def test_an_arrow_stream(tmp_path):
    pl.DataFrame({"a": [1]}).write_ipc_stream(tmp_path / "a.ipc")
    assert read_tables(tmp_path / "a.ipc")[0].frame.rows() == [(1,)]


@pytest.mark.parametrize("extension", ["csv", "xlsx", "parquet", "arrow"])
def test_a_name_is_not_a_pattern(tmp_path, extension):
    for stem in ("a1", "a[1]"):
        write_table(pl.DataFrame({"name": [stem]}), tmp_path / f"{stem}.{extension}", {})
    assert read_tables(tmp_path / f"a[1].{extension}")[0].frame.rows() == [("a[1]",)]


@pytest.mark.parametrize("extension", ["xlsx", "parquet", "arrow"])
def test_a_truncated_file(tmp_path, extension):
    path = tmp_path / f"a.{extension}"
    write_table(pl.DataFrame(DATA), path, {})
    path.write_bytes(path.read_bytes()[:-40])
    with pytest.raises(InputError, match="damaged"):
        read_tables(path)


def test_a_panic_is_bad_input(tmp_path, monkeypatch):
    def panic(*_, **__):
        raise pl.exceptions.PanicException("index out of bounds")

    monkeypatch.setattr(pl, "read_parquet", panic)
    (tmp_path / "a.pq").write_text("x")
    with pytest.raises(InputError, match="damaged"):
        read_tables(tmp_path / "a.pq")


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("./beam.csv", r"^\./beam.csv: there is no such file. Did you mean beams.csv\?"),
        ("beams.csv", "empty"),
        ("beams.xls", r"\.xls files cannot be read"),
        (".", "folder"),
        ({"a": [1]}, "a dict is not a table"),
        (pa.table([[1], [2]], names=["a", "a"]), "2 columns have this header"),
    ],
)
def test_refusals(tmp_path, monkeypatch, source, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "beams.csv").touch()
    (tmp_path / "beams.xls").touch()
    with pytest.raises(InputError, match=message):
        read_tables(source)
