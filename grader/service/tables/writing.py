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
    import openpyxl  # Slow to load, and most files are text.
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    workbook = openpyxl.Workbook(write_only=True)
    sheet = workbook.create_sheet(sheet_name)
    sheet.freeze_panes = "B2"
    for number, column in enumerate(zip(*rows[:50], strict=False), 1):
        longest = max((len(cell) for cell in column if isinstance(cell, str)), default=0)
        sheet.column_dimensions[get_column_letter(number)].width = min(max(longest + 2, 8), 40)

    def xlsx_cell(cell: Cell) -> object:
        if not isinstance(cell, str):
            return None if cell is None else float(write_number(cell))
        text = WriteOnlyCell(sheet, _NOT_IN_XML.sub("", cell))
        text.data_type = "s"  # openpyxl would store "=…" as a formula.
        return text

    for row in rows:
        sheet.append([xlsx_cell(cell) for cell in row])
    data = io.BytesIO()
    workbook.save(data)
    return data.getvalue()
