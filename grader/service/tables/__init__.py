"""Tables of text, however they were saved: delimited text, XLSX, ODS or a web page."""

from grader.service.tables.numbers import decimal_mark_of, parse_maximum, parse_number, write_number
from grader.service.tables.reading import read_tables
from grader.service.tables.table import MAX_BYTES, MAX_ROWS, Row, Table, TableError, TextStyle
from grader.service.tables.writing import Cell, as_text, write_csv, write_text, write_xlsx

__all__ = [
    "MAX_BYTES",
    "MAX_ROWS",
    "Cell",
    "Row",
    "Table",
    "TableError",
    "TextStyle",
    "as_text",
    "decimal_mark_of",
    "parse_maximum",
    "parse_number",
    "read_tables",
    "write_csv",
    "write_number",
    "write_text",
    "write_xlsx",
]
