"""Text in which some character separates the cells."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from grader.service.tables.decoding import clean
from grader.service.tables.table import Row, Table, TableError, TextStyle, filled_rows

IsHeading = Callable[[str], bool]

# In order of preference: names and numbers hold commas, so a comma proves the least.
_SEPARATORS = "\t;|,"
# These are common inside cells, so they count only where they separate known headings.
_RARE_SEPARATORS = ":^~\x1f "
_SAMPLE_LINES = 100
_SAMPLE_WIDTH = 2000
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_SEPARATOR_LINE = re.compile(r'"?sep=([^"\r\n])"?[,;\t]*\s*', re.IGNORECASE)
_ALIGNMENT = re.compile(r" {2,}")


def read_delimited(text: str, style: TextStyle, is_heading: IsHeading) -> Table:
    lines = _LINE.findall(text.rstrip("\r\n") + "\n")
    if lines and (declared := _SEPARATOR_LINE.fullmatch(lines[0])):
        separator, lines[0] = declared[1], "\n"
    else:
        sample = [line[:_SAMPLE_WIDTH] for line in lines if line.strip()][:_SAMPLE_LINES]
        separator = _find_separator(sample, is_heading)
        if separator == " " and any(_ALIGNMENT.search(line.strip()) for line in sample):
            return Table(filled_rows(_aligned_rows(lines, is_heading)), style)
    try:
        rows = filled_rows(_rows(lines, separator))
    except csv.Error:
        rows = filled_rows(_rows_with_stray_quotes(lines, separator))
    quoted = f'"{separator}"'
    quote_all = bool(rows) and all(
        lines[row.number - 1].count(quoted) == len(row.cells) - 1 > 0 for row in rows[:2]
    )
    return Table(rows, replace(style, separator=separator, quote_all=quote_all))


def _find_separator(sample: Sequence[str], is_heading: IsHeading) -> str:
    def merit(separator: str) -> tuple[int, int, int]:
        rows = [_split(line, separator) for line in sample if separator in line]
        headings = max((sum(is_heading(clean(cell)) for cell in row) for row in rows), default=0)
        if separator == " ":
            headings = max([headings, *(len(_column_starts(line, is_heading)) for line in sample)])
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return (headings if headings > 1 else 0, max(widths.values(), default=0), headings)

    merits = {separator: merit(separator) for separator in _SEPARATORS}
    if not any(headings for headings, *_ in merits.values()):
        if sample and is_heading(clean(sample[0]).strip('"')):
            return "\t"  # A single column, whose cells may hold commas.
        for separator in _RARE_SEPARATORS:
            if merit(separator)[0]:
                return separator
    return max(merits, key=merits.__getitem__)


def _split(line: str, separator: str) -> list[str]:
    return next(csv.reader([line], delimiter=separator, skipinitialspace=separator != " "), [])


def _rows(lines: Sequence[str], separator: str) -> Iterator[Row]:
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ", strict=True)
    number = 1
    for cells in reader:
        if cells:
            yield Row(number, cells)
        number = reader.line_num + 1


def _rows_with_stray_quotes(lines: Sequence[str], separator: str) -> Iterator[Row]:
    """One row to a line, so that a quotation mark left open cannot swallow the rows below it."""
    for number, line in enumerate(lines, 1):
        if len(line) > csv.field_size_limit():
            raise TableError("this line is too long to be a row of a table.", number)
        cells = _split(line.rstrip("\r\n") + "\n", separator)
        if cells and cells[-1].endswith("\n"):
            raise TableError('a quotation mark (") is opened and never closed.', number)
        yield Row(number, cells)


def _column_starts(line: str, is_heading: IsHeading) -> list[int]:
    """Where the columns begin, if this line holds headings lined up with spaces."""
    cells = list(re.finditer(r"\S+(?: \S+)*", line))
    return [cell.start() for cell in cells] if sum(is_heading(c[0]) for c in cells) > 1 else []


def _aligned_rows(lines: Sequence[str], is_heading: IsHeading) -> Iterator[Row]:
    starts: list[int] = []
    for number, line in enumerate(lines, 1):
        starts = starts or _column_starts(line, is_heading)
        if starts and all(not line[start - 1 : start].strip() for start in starts[1:]):
            edges = zip([0, *starts[1:]], [*starts[1:], None], strict=True)
            yield Row(number, [line[start:end] for start, end in edges])
        else:
            yield Row(number, _ALIGNMENT.split(line.strip()))
