"""Sample class lists, and the ways in which spreadsheets save them again."""

import csv
import io
import re
from pathlib import Path

import openpyxl

ROSTERS = Path(__file__).parent / "data" / "rosters"
SAMPLES = sorted(path.name for path in ROSTERS.iterdir() if path.suffix in (".csv", ".xls"))


def sample(name):
    return (ROSTERS / name).read_bytes()


def cells_of(data, separator=None):
    """Reads with the standard library alone, so that a fault of ours cannot hide itself."""
    text = data.decode("utf-16" if data.startswith(b"\xff\xfe") else "utf-8-sig")
    separator = separator or max("\t;,", key=text.partition("\n")[0].count)
    return list(csv.reader(io.StringIO(text), delimiter=separator))


def as_text(rows, separator=",", encoding="utf-8", line_end="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=line_end).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(*sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for number, rows in enumerate(sheets, 1):
        sheet = workbook.create_sheet(f"Sheet{number}")
        for row in rows:
            sheet.append([cell if cell != "" else None for cell in row])
        for cell in (cell for row in sheet for cell in row):
            if re.fullmatch(r"\d{8}", str(cell.value)):
                cell.value, cell.number_format = int(cell.value), "00000000"
    data = io.BytesIO()
    workbook.save(data)
    return data.getvalue()


def with_decimal_commas(rows):
    return [[re.sub(r"^(\d+)\.(\d+)$", r"\1,\2", cell) for cell in row] for row in rows]


def _reopened_as_cp1252(rows):
    data = as_text(rows)
    return "".join(bytes([b]).decode("cp1252", "ignore") or chr(b) for b in data).encode(
        "utf-8-sig"
    )


SAVED_AGAIN = {
    "plain": as_text,
    "byte-order mark": lambda rows: as_text(rows, encoding="utf-8-sig"),
    "semicolons and decimal commas": lambda rows: as_text(with_decimal_commas(rows), ";"),
    "commas and decimal commas": lambda rows: as_text(with_decimal_commas(rows)),
    "unicode text": lambda rows: as_text(rows, "\t", "utf-16"),
    "utf-16 unmarked": lambda rows: as_text(rows, ",", "utf-16-be"),
    "bars": lambda rows: as_text(rows, "|"),
    "carets": lambda rows: as_text(rows, "^"),
    "carriage returns": lambda rows: as_text(rows, line_end="\r"),
    "separator line": lambda rows: b"sep=;\r\n" + as_text(rows, ";"),
    "xlsx": as_xlsx,
    "xlsx after a sheet of notes": lambda rows: as_xlsx([["Read me"], ["Spring term"]], rows),
    "xlsx in one column": lambda rows: as_xlsx([[x] for x in as_text(rows).decode().splitlines()]),
    "title, empty rows and footer": lambda rows: as_text(
        [["Statics, spring 2027"], [], *rows[:4], [""] * 5, *rows[4:], [], ["Total: 8 students"]],
        ";",
    ),
    "empty columns after": lambda rows: as_text([[*row, "", ""] for row in rows]),
    "padded": lambda rows: as_text([[f" {cell}\xa0" for cell in row] for row in rows]),
    "encoded twice": _reopened_as_cp1252,
}
