"""Telling what kind of file holds the table, by its content and never by its name."""

from dataclasses import replace

from grader.service.tables.decoding import clean, decode
from grader.service.tables.delimited import IsHeading, read_delimited
from grader.service.tables.table import MAX_BYTES, Row, Table, TableError, TextStyle
from grader.service.tables.web_pages import is_web_page, read_web_page
from grader.service.tables.workbooks import read_workbook

_UNREADABLE = {
    b"\xd0\xcf\x11\xe0": "This is an Excel 97–2003 workbook, or one with a password. "
    "Open it, and save it as XLSX or CSV without a password.",
    b"%PDF": "This is a PDF. Download the list as CSV or XLSX instead.",
}


def read_tables(data: bytes, is_heading: IsHeading) -> list[Table]:
    """The file's tables, one for each sheet that holds something, with cleaned cells.

    `is_heading` knows the headings that the caller expects, and so settles which character
    separates the cells.
    """
    if len(data) > MAX_BYTES:
        raise TableError(
            f"The file is larger than {MAX_BYTES >> 20} MB. Remove what is not needed."
        )
    for signature, cause in _UNREADABLE.items():
        if data.startswith(signature):
            raise TableError(cause)
    if data.startswith(b"PK\x03\x04"):
        tables = read_workbook(data)
    else:
        text, style = decode(data)
        page = is_web_page(text)
        tables = [read_web_page(text) if page else read_delimited(text, style, is_heading)]
    cleaned = (_cleaned(_split_single_column(table, is_heading)) for table in tables)
    filled = [table for table in cleaned if table.rows]
    if not filled:
        raise TableError("The file is empty.")
    return filled


def _split_single_column(table: Table, is_heading: IsHeading) -> Table:
    """A spreadsheet that expects another separator puts each whole line in its first column."""
    if not table.rows or any(any(row.cells[1:]) for row in table.rows):
        return table
    text = "\n".join(" ".join(row[0].splitlines()) for row in table.rows)
    try:
        split = read_delimited(text, table.style or TextStyle(), is_heading)
    except TableError:
        return table
    if not any(sum(is_heading(clean(cell)) for cell in row.cells) > 1 for row in split.rows[:50]):
        return table
    rows = [Row(table.rows[row.number - 1].number, row.cells) for row in split.rows]
    return replace(table, rows=rows, style=split.style)


def _cleaned(table: Table) -> Table:
    rows = (Row(row.number, [cell and clean(cell) for cell in row.cells]) for row in table.rows)
    return replace(table, rows=[row for row in rows if any(row.cells)])
