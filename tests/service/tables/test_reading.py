import contextlib
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.service.tables import MAX_BYTES, MAX_ROWS, TableError, TextStyle, read_tables
from tests.spreadsheets import as_text, as_xlsx

ROWS = [["name", "id"], ["Muñoz, Inés", "00094412"], ["O’Rourke", "7"]]


def read(data):
    (table,) = read_tables(data, {"name", "id"}.__contains__)
    return table


def cells(data):
    return [list(row.cells) for row in read(data).rows]


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


@pytest.mark.parametrize(
    ("saved", "encoding", "marked"),
    [
        ("utf-8", "utf-8", False),
        ("utf-8-sig", "utf-8", True),
        ("utf-16", "utf-16-le", True),
        ("utf-16-le", "utf-16-le", False),
        ("utf-32", "utf-32-le", True),
        ("cp1252", "cp1252", False),
    ],
)
@pytest.mark.parametrize("separator", ",;\t|:")
def test_text_gives_its_cells_and_how_it_was_saved(saved, encoding, marked, separator):
    data = as_text(ROWS, separator, saved)
    assert cells(data) == ROWS
    assert read(data).style == TextStyle(encoding, marked, separator)


def test_the_code_page_of_excel_for_the_mac_is_read():
    assert cells(as_text(ROWS, encoding="mac-roman", line_end="\r")) == ROWS


def test_lines_in_two_encodings_are_each_read_in_their_own():
    assert cells(as_text(ROWS[:2]) + as_text(ROWS[2:], encoding="cp1252")) == ROWS


@pytest.mark.parametrize(("name", "encoding"), [("Иванов", "cp1251"), ("Wałęsa", "cp1250")])
def test_another_code_page_is_refused_and_not_garbled(name, encoding):
    with pytest.raises(TableError, match=r"Row 2: .*encoding.*UTF-8"):
        read(as_text([["name", "id"], [name, "1"]], encoding=encoding))


def test_rows_are_numbered_as_an_editor_shows_them():
    table = read(b'name,id\n\n"two\nlines",1\nlast,2\n')
    assert [row.number for row in table.rows] == [1, 3, 5]


def test_an_open_quotation_mark_names_its_row_and_swallows_nobody():
    with pytest.raises(TableError, match=r"Row 2: .*never closed"):
        read(b'name,id\nAnn,"1\nBo,2\n')


def test_a_quoted_nickname_is_no_fault():
    assert cells(b'name,id\n"Bo" Li,2\n')[1] == ["Bo Li", "2"]


def test_marks_that_keep_an_id_as_text_are_removed():
    assert cells(b'name,id\nAnn,="007"\nBo,\'008\n')[1:] == [["Ann", "007"], ["Bo", "008"]]


def test_a_workbook_shows_ids_with_the_zeros_of_their_format():
    assert cells(as_xlsx([*ROWS[:2], ["O’Rourke", 7.0]])) == ROWS


def test_a_percentage_in_a_workbook_stays_one():
    workbook, data = openpyxl.Workbook(), io.BytesIO()
    workbook.active.cell(1, 1, 0.855).number_format = "0.0%"
    workbook.save(data)
    assert cells(data.getvalue()) == [["85.5%"]]


def test_a_web_page_named_as_a_workbook_is_read():
    page = "<html><table><tr><th>name<th>id<tr><td>Mu&ntilde;oz,<br>Inés</td><td>00094412</table>"
    assert cells(page.encode()) == ROWS[:2]


def test_an_ods_workbook_is_read_without_its_padding():
    def row(*texts):
        filled = "".join(f"<t:table-cell><x:p>{text}</x:p></t:table-cell>" for text in texts)
        return (
            f'<t:table-row>{filled}<t:table-cell t:number-columns-repeated="16000"/></t:table-row>'
        )

    content = (
        '<d xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" '
        'xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><t:table>'
        f'{"".join(row(*texts) for texts in ROWS)}<t:table-row t:number-rows-repeated="1048000"/>'
        "</t:table></d>"
    )
    assert cells(zipped({"content.xml": content})) == ROWS


def test_columns_lined_up_with_spaces_keep_an_empty_cell_in_place():
    assert cells(b"name       id\nLee, Jo    12\n           34\n")[1:] == [
        ["Lee, Jo", "12"],
        ["", "34"],
    ]


def test_the_most_rows_are_read_and_one_more_is_refused():
    data = b"name,id\n" + b"a,1\n" * MAX_ROWS
    assert len(read(data).rows) == MAX_ROWS + 1
    with pytest.raises(TableError, match="more than 20,000 rows"):
        read(data + b"a,1\n")


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"x" * (MAX_BYTES + 1), "larger than 5 MB"),
        (lambda: zipped({"xl/worksheets/sheet1.xml": b" " * (51 << 20)}), "more than 50 MB"),
        (lambda: zipped({"xl/worksheets/s.xml": "<v>1</v></row>" * 20_002}), "20,000 rows"),
        (lambda: b"name,id" + b",x" * 1000, "Row 1: .*1,000 columns"),
        (lambda: as_xlsx(ROWS)[:900], "damaged"),
        (lambda: zipped({"word/document.xml": "<a/>"}), "not a workbook"),
        (lambda: zipped({"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "Excel 97"),
        (lambda: b"%PDF-1.7", "PDF"),
        (lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a table"),
        (lambda: as_text(ROWS, encoding="utf-16")[:-1], "cut short"),
        (lambda: b"name,id\n" + b"x" * 200_000, "Row 2: .*too long"),
        (lambda: b"\xef\xbb\xbf \n,,\n", "empty"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_with_its_cause(make, cause):
    with pytest.raises(TableError, match=cause):
        read(make())


@settings(max_examples=150, deadline=None)
@given(st.binary(max_size=60) | st.text("name id,;\"\t\r\n'=sep", max_size=60).map(str.encode))
def test_any_bytes_give_rows_or_a_table_error(data):
    with contextlib.suppress(TableError):
        assert all(any(row.cells) for row in read(data).rows)


def test_a_workbook_of_very_many_parts_is_refused():
    with pytest.raises(TableError, match="more than 1,000 parts"):
        read(zipped({f"xl/worksheets/{number}.xml": "" for number in range(1001)}))
