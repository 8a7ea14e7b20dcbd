"""From bytes to text, and from a raw cell to what the person meant by it."""

import codecs
import re
import unicodedata

from grader.service.tables.table import TableError, TextStyle

# UTF-32 first: its little-endian mark begins like UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_SAVE_AS_UTF8 = 'Save it as "CSV UTF-8" or as XLSX, and try again.'
_BEYOND_ASCII = re.compile(r"[\x80-\xff]+")
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")
# Western names never have so many accented letters in a row; other scripts misread always do.
_OTHER_SCRIPT = re.compile(r"[\x80-\x9f\xa1-\u017f]{4}")
# Signs that cp1252 shows inside a word where another code page has a letter.
_SIGN_IN_WORD = re.compile(r"(?<=[a-z])[ŒŽŸ][a-z]|(?<=[A-Za-z])[‡ˆ‰„˜›¢£¤¥³¹±¿][a-zß-ÿ]")
_INVISIBLE = re.compile(r"[\x00-\x08\x0e-\x1f\x7f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'([=+\-@].*|\d+)""")
# Windows maps the five bytes that cp1252 leaves undefined to the controls of the same number.
_CP1252 = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_CP1252_BYTES = {ord(character): byte for byte, character in enumerate(_CP1252)}


def decode(data: bytes) -> tuple[str, TextStyle]:
    """Decode by the byte-order mark, else as UTF-16 or UTF-8 where it is, else as cp1252."""
    mark = next((mark for mark in _MARKS if data.startswith(mark)), b"")
    body = data[len(mark) :]
    encoding = _MARKS.get(mark) or _unmarked_encoding(body)
    try:
        text = body.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise TableError(f"The file is cut short or damaged. {_SAVE_AS_UTF8}") from None
        text, encoding = _decode_legacy(body)
    text = text.rstrip("\x00\x1a").lstrip("\ufeff")
    if binary := _BINARY.search(text):
        cause = f"a control character shows that this is not a table of text. {_SAVE_AS_UTF8}"
        raise TableError(cause, text.count("\n", 0, binary.start()) + 1)
    line_end = "\n" if "\n" in text and "\r\n" not in text else "\r\n"
    return text, TextStyle(encoding, bool(mark) and encoding.startswith("utf"), line_end=line_end)


def _unmarked_encoding(data: bytes) -> str:
    start = data[:400]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


def _decode_legacy(data: bytes) -> tuple[str, str]:
    # Only Excel for the Mac ends lines with a bare carriage return, and it has its own code page.
    text = data.decode("latin-1").translate(_CP1252)
    if b"\n" not in data and b"\r" in data and _SIGN_IN_WORD.search(text):
        return data.decode("mac-roman"), "mac-roman"
    if _BINARY.search(text):
        return text, "cp1252"
    # Run by run, because lists pasted together from two files mix encodings.
    text = _BEYOND_ASCII.sub(_decode_run, data.decode("latin-1"))
    for number, line in enumerate(text.splitlines(), 1):
        if _OTHER_SCRIPT.search(line) or _SIGN_IN_WORD.search(line):
            cause = f"the text is in an encoding that cannot be told for sure. {_SAVE_AS_UTF8}"
            raise TableError(cause, number)
    return text, "cp1252" if len(text) == len(data) else "utf-8"


def _decode_run(run: re.Match[str]) -> str:
    try:
        return run[0].encode("latin-1").decode("utf-8")
    except UnicodeDecodeError:
        return run[0].translate(_CP1252)


def clean(cell: str) -> str:
    """The cell without padding, invisible characters or a spreadsheet's "keep as text" marks."""
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", _undo_double_encoding(cell))
    if not cell.isprintable():
        cell = _INVISIBLE.sub("", cell)
    cell = " ".join(cell.split())
    if cell.startswith(("=", "'")) and (kept := _KEPT_AS_TEXT.fullmatch(cell)):
        return kept[1] or kept[2] or ""
    return cell


def _undo_double_encoding(cell: str) -> str:
    """Excel opens unmarked UTF-8 as cp1252, and saves "Muñoz" back as "MuÃ±oz"."""
    try:
        return cell.translate(_CP1252_BYTES).encode("latin-1").decode("utf-8")
    except UnicodeError:
        return cell
