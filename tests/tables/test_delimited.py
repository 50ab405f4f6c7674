import pytest

from steelsieve.tables import Columns, Faults, Field, InputError, Quantity, delimited, read_tables

FIELDS = [Field("member"), Field("length", Quantity.LENGTH), Field("restraints", Quantity.LENGTH)]
PLAIN = "member,length_m\n007,6.5\nBé,-2\n"


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "beams.CSV"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_tables(path, **options)

    return read


def values(table, text="member"):
    faults = Faults()
    columns = Columns(table, FIELDS, faults)
    result = columns.text(text).to_list(), columns.number("length").to_list()
    faults.raise_if_any()
    return result


@pytest.mark.parametrize(
    ("content", "last_row"),
    [
        *[(PLAIN.encode(name), 3) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")],
        (PLAIN.encode().replace(b"007", b"007\xa0"), 3),
        (PLAIN.replace("\n", "\r\n"), 3),
        (PLAIN.replace("\n", "\r"), 3),
        (PLAIN.replace(",", "\t"), 3),
        ("member;length_m\n007;6,5\nBé;\u22122", 3),
        ("member;Length, m\n007;6,5\nBé;-2,0", 3),
        ("sep=;\r\nmember;length_m\r\n007;6,5\r\nBé;-2\r\n", 4),
        (' member , length_m\n "007" , 6.5\xa0\n"Bé", "-2"\n', 3),
        ("\nLevel 2 beams\n\n" + PLAIN, 6),
        ("Job:,1234\nBy:,AB,\nmember,length_m,note\n007,6.5,\nBé,-2,x\n", 5),
        ("Beams, level 2\nmember,length_m,note\n007,6.5,\nBé,-2,x\n", 4),
        (",member,length_m,\n,007,6.5,\n, ,,\n\n,Bé,-2,,,\n\n", 5),
        (",member,length_m\n0,007,6.5\n1,Bé,-2\n", 3),
        ("member,length\n-,[m]\n007,6.5\nBé,-2\n", 4),
        ("Job 12\n\nTABLE:  Frames,\nmember,length\nText,m\n007,6.5\nBé,-2\n", 7),
        ("TABLE:  Frames,\nmember,length\nText,m\n007,6.5\nBé,-2\n", 5),
        ('member,length_m,note\n007,6.5,6" pipe\nBé,-2,8" pipe\n', 3),
        ('member,length_m,note\n007,6.5,"a;b;c\nd;e;f"\nBé,-2,x;y;z\n', 3),
    ],
)
def test_ways_of_saving_one_table(read, content, last_row):
    [table] = read(content)
    assert values(table) == (["007", "Bé"], [6500, -2000])
    assert table.row_number(1) == last_row


def test_a_plain_file_takes_the_fast_reader(read, monkeypatch):
    monkeypatch.delattr(delimited, "_read_untidy")
    [table] = read("member,length_m\n" + '"B,1",6\n' * 20_000)
    assert table.frame.shape == (20_000, 2)


def test_a_csi_title_can_be_declined(read):
    content = "TABLE:  Frames\nName,Story\n,\n1,L1\n"
    [table] = read(content, wanted=lambda title: title == "Frames")
    assert (table.title, table.frame.rows()) == ("Frames", [("1", "L1")])
    assert read(content, wanted=lambda title: False) == []


@pytest.mark.parametrize("first", ["N,", "B1,m", "m,6"])
def test_a_data_row_is_not_taken_for_units(read, first):
    assert read(f"member,length_m\n{first}\nB2,6\n")[0].frame.height == 2


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1,234", "0,5"], [1.234, 0.5]),
        (["1.234", "0.5"], [1.234, 0.5]),
        (["1.234,5", "1 234,5"], [1234.5, 1234.5]),
    ],
)
def test_other_numbers_settle_the_decimal_mark(read, cells, expected):
    [table] = read("member;length_mm\n" + "".join(f"B;{cell}\n" for cell in cells))
    assert values(table)[1] == expected


@pytest.mark.parametrize(
    "content",
    [
        'member,length_mm\nB,"1,234"\n',
        "member;length_mm\nB;1,234\n",
        "member;length_mm\nB;1.234\n",
        "member;length_mm\nB;1.234\nC;2,5\n",
        "member\tlength_mm\nB\t1,234\nC\t2.5\n",
    ],
)
def test_an_ambiguous_number_is_refused(read, content):
    with pytest.raises(InputError, match=r"row 2, column length_mm: 1.234 is ambiguous.*thousands"):
        values(read(content)[0])


def test_decimal_commas_in_a_list_of_lengths(read):
    [table] = read("length_m;restraints_m\n6,5;1,5 3F\n")
    assert values(table, "restraints")[0] == ["1.5 3F"]
    with pytest.raises(InputError, match="2,4 is ambiguous"):
        values(read("length_m;restraints_m\n6.5;2,4\n")[0], "restraints")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("member,length_m\nB1,6,5\nB2,7\n", "row 2: cell 3 holds 5"),
        ("member,length_m\n" + "B,6\n" * 30_000 + "B,6,5\n", "row 30002: cell 3 holds 5"),
        ("member,section\nB1,UB,x\nB2,UC\n", "row 2: cell 3 holds x"),
        ("member,a, a\nB1,1,2\n", "row 1, column a: 2 columns have this header"),
        ('member,length_m\nB1,6\n"B2,7\nB3,8\n', "row 3: a cell opens with a quote"),
        ("\ufeff\n,,\n", "empty"),
        (b"PK\x03\x04\x00\x00\x81", "not text"),
    ],
    ids=range(7),
)
def test_refusals(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)
