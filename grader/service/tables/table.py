"""What a table is once read, and how large one may be."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from grader.service.errors import Refused

MAX_BYTES = 5 * 1024 * 1024
MAX_UNPACKED_BYTES = 50 * 1024 * 1024
MAX_ROWS = 20_000
# A workbook can claim billions of empty cells in a few bytes.
_MAX_CELLS = 6_000_000
_MAX_COLUMNS = 1000


class TableError(Refused):
    """A file that cannot be used, with the row at fault where there is one."""

    def __init__(self, cause: str, row: int | None = None) -> None:
        super().__init__(cause if row is None else f"Row {row}: {cause}")
        self.row = row


@dataclass(frozen=True)
class TextStyle:
    """How delimited text was saved, so that it can be written the same way."""

    encoding: str = "utf-8"
    byte_order_mark: bool = False
    separator: str = ","
    line_end: str = "\r\n"
    quote_all: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    cells: Sequence[str]

    def __getitem__(self, column: int | None) -> str:
        """The cell's text; empty where the row is short or the table has no such column."""
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


@dataclass(frozen=True)
class Table:
    """The rows that hold something. Text has a style, and a sheet of a workbook has a name."""

    rows: Sequence[Row]
    style: TextStyle | None = None
    sheet: str = ""


def filled_rows(rows: Iterable[Row]) -> list[Row]:
    """Drop the empty rows, and stop as soon as there are too many of the others."""
    kept: list[Row] = []
    cells = 0
    for row in rows:
        cells += len(row.cells) + 1
        if cells > _MAX_CELLS:
            raise TableError("The file has too many cells. Copy the list into a new sheet.")
        if "".join(row.cells).strip():
            if any(row.cells[_MAX_COLUMNS:]):
                raise TableError(f"there are more than {_MAX_COLUMNS:,} columns.", row.number)
            kept.append(Row(row.number, row.cells[:_MAX_COLUMNS]))
            check_row_count(len(kept) - 1)  # The headings do not count.
    return kept


def check_row_count(count: int) -> None:
    if count > MAX_ROWS:
        raise TableError(f"The file has more than {MAX_ROWS:,} rows. Split it into smaller files.")
