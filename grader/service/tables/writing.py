"""Writing tables in which text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from fractions import Fraction

from grader.service.tables.numbers import write_number
from grader.service.tables.table import TextStyle

Cell = str | Fraction | None

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def as_text(cell: str) -> str:
    """Mark what a spreadsheet would otherwise run as a formula when it opens a CSV file."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def write_text(rows: Iterable[Sequence[str]], style: TextStyle) -> bytes:
    """Delimited text with exactly these cells, for another program to read."""
    text = io.StringIO()
    if style.byte_order_mark:
        text.write("\ufeff")
    csv.writer(
        text,
        delimiter=style.separator,
        lineterminator=style.line_end,
        quoting=csv.QUOTE_ALL if style.quote_all else csv.QUOTE_MINIMAL,
    ).writerows(rows)
    return text.getvalue().encode(style.encoding, "replace")


def write_csv(rows: Iterable[Sequence[Cell]]) -> bytes:
    """CSV for a person to open. Excel needs the byte-order mark, if only for accented names."""
    data = write_text(([_csv_cell(cell) for cell in row] for row in rows), TextStyle())
    return data if data.isascii() else "\ufeff".encode() + data


def _csv_cell(cell: Cell) -> str:
    if cell is None:
        return ""
    return as_text(cell) if isinstance(cell, str) else write_number(cell)


def write_xlsx(rows: Sequence[Sequence[Cell]], sheet_name: str) -> bytes:
    """A workbook of one sheet, whose first row and column stay in view."""
    from xlsxwriter import Workbook  # Slow to load, and most files are text.

    data = io.BytesIO()
    with Workbook(data, {"constant_memory": True}) as workbook:
        sheet = workbook.add_worksheet(sheet_name)
        sheet.freeze_panes(1, 1)
        for at, column in enumerate(zip(*rows[:50], strict=False)):
            longest = max((len(cell) for cell in column if isinstance(cell, str)), default=0)
            sheet.set_column(at, at, min(max(longest + 2, 8), 40))
        for number, row in enumerate(rows):
            for at, cell in enumerate(row):
                if isinstance(cell, str):
                    sheet.write_string(number, at, _NOT_IN_XML.sub("", cell))
                elif cell is not None:
                    sheet.write_number(number, at, float(write_number(cell)))
    return data.getvalue()
