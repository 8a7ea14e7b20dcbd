"""XLSX and ODS workbooks. Each cell is read as the spreadsheet shows it."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import parse

from grader.service.tables.table import (
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    Row,
    Table,
    TableError,
    check_row_count,
    filled_rows,
)

_MAX_MEMBERS = 1000
_ZERO_PADDED = re.compile(r"0{2,}")
_XLSX_VALUE = re.compile(rb"<v>[^<]|[^>]</t>")
_ODS_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_ODS_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
# An ODS sheet fills its width by repeating an empty cell; no real list is this wide.
_MAX_ODS_REPEAT = 1024


def read_workbook(data: bytes) -> list[Table]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if len(archive.infolist()) > _MAX_MEMBERS:
                raise TableError(
                    f"The workbook has more than {_MAX_MEMBERS:,} parts. Copy the list into a new "
                    "workbook, or save it as CSV."
                )
            # zipfile never unpacks more than a member declares, so the declared sizes bound it.
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise TableError(
                    f"The workbook unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB, which is "
                    "too large. Copy the list into a new workbook, or save it as CSV."
                )
            if "content.xml" in archive.namelist():
                return _read_ods(archive)
            _refuse_long_sheets(archive)
        return _read_xlsx(data)
    except TableError:
        raise
    except Exception as error:  # The parsers raise errors of many kinds on damaged files.
        raise TableError(
            "The file is damaged, or is not a workbook. Save it as XLSX or CSV, and try again."
        ) from error


def _refuse_long_sheets(archive: zipfile.ZipFile) -> None:
    """From the raw XML, since parsing 20,000 rows only to refuse them takes seconds."""
    for name in archive.namelist():
        if name.startswith("xl/worksheets/"):
            rows = archive.read(name).split(b"</row>", 2 * MAX_ROWS)
            check_row_count(sum(1 for row in rows if _XLSX_VALUE.search(row)) - 1)


def _read_xlsx(data: bytes) -> list[Table]:
    import openpyxl  # Slow to load, and most files are text.

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # About styles and extensions, which are not read.
        workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        return [
            Table(filled_rows(_xlsx_rows(sheet)), sheet=sheet.title)
            for sheet in workbook.worksheets
            if sheet.sheet_state == "visible"
        ]


def _xlsx_rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # Some programs declare a sheet's size wrongly.
    for number, cells in enumerate(sheet.iter_rows(), 1):
        yield Row(number, [_shown(cell) for cell in cells])


def _shown(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, int | float) and (cell.number_format or "").endswith("%"):
        return f"{value * 100:.12g}%"
    if isinstance(value, float):
        value = int(value) if value.is_integer() and abs(value) < 1e15 else f"{value:.15g}"
    if type(value) is int and _ZERO_PADDED.fullmatch(cell.number_format or ""):
        return str(value).zfill(len(cell.number_format))
    return str(value)


def _read_ods(archive: zipfile.ZipFile) -> list[Table]:
    with archive.open("content.xml") as content:
        sheets = parse(content).iter(f"{_ODS_TABLE}table")
        return [
            Table(filled_rows(_ods_rows(sheet)), sheet=sheet.get(f"{_ODS_TABLE}name", ""))
            for sheet in sheets
        ]


def _ods_rows(sheet: Element) -> Iterator[Row]:
    number = 1
    for row in sheet.iter(f"{_ODS_TABLE}table-row"):
        cells: list[str] = []
        for cell in row:
            text = " ".join("".join(line.itertext()) for line in cell.findall(f"{_ODS_TEXT}p"))
            repeat = int(cell.get(f"{_ODS_TABLE}number-columns-repeated", 1))
            cells += [text] * min(repeat, max(_MAX_ODS_REPEAT - len(cells), 1))
        while cells and not cells[-1]:
            cells.pop()
        yield Row(number, cells)
        number += int(row.get(f"{_ODS_TABLE}number-rows-repeated", 1))
