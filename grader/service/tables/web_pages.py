"""HTML tables, which student record systems hand out under the name of an Excel file."""

import re
from html.parser import HTMLParser

from grader.service.tables.table import Row, Table, filled_rows

_TABLE_TAG = re.compile(r"<table[\s>]", re.IGNORECASE)


def is_web_page(text: str) -> bool:
    return text.lstrip().startswith("<") and bool(_TABLE_TAG.search(text))


def read_web_page(text: str) -> Table:
    parser = _RowCollector()
    parser.feed(text)
    parser.close()
    return Table(filled_rows(Row(number, cells) for number, cells in enumerate(parser.rows, 1)))


class _RowCollector(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._in_cell = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("tr", "row"):
            self.rows.append([])
            self._in_cell = False
        elif tag in ("td", "th", "cell") and self.rows:
            # Excel's XML format leaves out empty cells, and numbers the next one.
            position = dict(attrs).get("ss:index") or ""
            if position.isdecimal() and len(position) < 3:
                self.rows[-1] += [""] * (int(position) - 1 - len(self.rows[-1]))
            self.rows[-1].append("")
            self._in_cell = True
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "cell", "tr", "row", "table"):
            self._in_cell = False

    def handle_data(self, data: str) -> None:
        if self._in_cell:
            self.rows[-1][-1] += data
