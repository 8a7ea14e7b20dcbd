"""Reading one name, address or id."""

import re
import unicodedata

_EMAIL = re.compile(
    r"""[^\s@<>()\[\],;:"\\]{1,64}@(?:[^\W_][\w-]{0,62}\.){1,8}[^\W\d_][\w-]{1,62}"""
)
_SUFFIX = re.compile(r"(jr|sr|ii|iii|iv|ph\.?d|m\.?d|esq)\.?", re.IGNORECASE)
_PLACEHOLDERS = {"-", "--", "–", "—", "n/a", "#n/a", "null", "none", "(none)", "(blank)"}
_WHOLE_NUMBER = re.compile(r"([0-9]+)[.,]0{1,2}|([0-9]{1,3}(?:[., '][0-9]{3})+)(?:[.,]00)?")
_SPREADSHEET_ERROR = re.compile(r"#[A-Z/0]+[!?]|#{3,}")
_ROUNDED_ID = re.compile(r"[0-9](?:[.,][0-9]+)?e\+[0-9]+", re.IGNORECASE)
_LONGEST_VALUE = 200
_LONGEST_ID = 64


def is_email(text: str) -> bool:
    return len(text) <= _LONGEST_VALUE and _EMAIL.fullmatch(text) is not None


def find_emails(text: str) -> list[re.Match[str]]:
    return list(_EMAIL.finditer(text)) if "@" in text else []


def given(cell: str) -> str:
    """The cell, unless it only says that there is nothing to say."""
    return "" if cell.lower() in _PLACEHOLDERS else cell


def read_name(text: str) -> str:
    """A whole name in speaking order: "Whitlock, Dorian, Jr." is Dorian Whitlock Jr."""
    parts = [part.strip() for part in re.split("[,，]", text) if part.strip()]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    names = [part for part in parts if part not in suffixes]
    return " ".join([*names[1:], *names[:1], *suffixes])


def checked_name(name: str) -> str:
    if len(name) > _LONGEST_VALUE:
        raise ValueError(f"the name is longer than {_LONGEST_VALUE} characters.")
    return name


def read_email(cell: str) -> str | None:
    """The address, also out of `Name <address>` or a mailto link."""
    if not given(cell):
        return None
    cell = cell.replace("’", "'")
    addresses = {found[0].lower().strip("'") for found in find_emails(cell[:1000])}
    if len(addresses) > 1:
        raise ValueError(f"{quoted(cell)} holds more than one email address. Keep one.")
    bare = cell.lower().removeprefix("mailto:").strip("<>'\";,. ")
    address = addresses.pop() if addresses else ""
    if not is_email(address) or (address != bare and f"<{address}>" not in cell.lower()):
        raise ValueError(f"{quoted(cell)} is not an email address.")
    return address


def read_username(cell: str) -> str | None:
    username = given(cell).removeprefix("#")  # Brightspace's mark for text.
    if " " in username or len(username) > _LONGEST_VALUE:
        raise ValueError(f"{quoted(cell)} is not a username, which is one word.")
    return username or None


def read_student_id(cell: str) -> str | None:
    if cell == "NaN":  # an empty cell, as data tools write it
        return None
    if _SPREADSHEET_ERROR.fullmatch(cell):
        raise ValueError(f"the student id is a spreadsheet's error, {cell}.")
    student_id = unicodedata.normalize("NFKC", given(cell)).removeprefix("#")
    if _ROUNDED_ID.fullmatch(student_id):
        raise ValueError(
            f"a spreadsheet has rounded the student id to {cell}. "
            "Use the original file, or format that column as text before saving."
        )
    if len(student_id) > _LONGEST_ID:
        raise ValueError(f"{quoted(cell)} is too long for a student id.")
    if number := _WHOLE_NUMBER.fullmatch(student_id):  # Formatted as a quantity.
        return number[1] or re.sub(r"\D", "", number[2])
    return student_id or None


def quoted(cell: str) -> str:
    return f"“{cell}”" if len(cell) <= 60 else f"“{cell[:60]}…”"
