"""Rows under the headings that are not students of the class."""

import re

from grader.service.courses.roster import values
from grader.service.courses.roster.columns import Columns, is_points_row
from grader.service.courses.roster.headings import NAMES, Field, is_heading
from grader.service.tables import Row

_REPORT_WORDS = re.compile(
    r"\W*((grand |sub-?|class |overall )?(totals?|average)|count|sum|summe|gesamt|anzahl|mean|"
    r"median|page \d+|printed|generated|exported|created|downloaded|run (date|on|by)|report|"
    r"end of|confidential|notes?|source|number of|contact|questions|"
    r"\d+ (students?|records?|rows?))\b",
    re.IGNORECASE,
)
_POSTING_POLICY = re.compile(r"Muted|(Manual|Automatic) Posting.*")
_RULE = re.compile(r"[-=_*+:|. ]+|```\w*")
_NOT_IN_A_NAME = re.compile(r"[\d:=*#/©@]|--")
_STAFF = re.compile(
    r"teacher|instructor|professor|lecturer|faculty|assistant|\bta\b|grader|designer|observer|"
    r"manager|admin",
    re.IGNORECASE,
)
_GONE = re.compile(
    r"\W*(drop|withdr|wait ?-?list|waiting|cancel|deleted|inactive|not enrolled|unenrolled)",
    re.IGNORECASE,
)
_TITLE_WORDS = re.compile(
    r"\b(roster|list|section|course|class|students|registrar|university|college|office|"
    r"department|semester|term|ferpa|of|for|the|only)\b",
    re.IGNORECASE,
)
_MOST_WORDS_IN_A_NAME = 6


def is_layout(row: Row, columns: Columns) -> bool:
    """A rule, headings repeated on a new page, or one of Canvas's rows about its columns."""
    filled = row.filled
    return (
        is_points_row(row)
        or all(map(_RULE.fullmatch, filled))
        or (not row[0] and any(map(_POSTING_POLICY.fullmatch, filled)))
        or all(is_heading(row[column]) for column in columns.positions.values())
        or filled == columns.headings.filled
    )


def is_remark(row: Row, columns: Columns, *, is_set_apart: bool) -> bool:
    """A title, total or footer, as opposed to a student of whom something is missing."""
    filled = row.filled
    if any(values.is_email(cell) for cell in filled):
        return False
    identifiers = [columns.cell(row, field) for field in (Field.USERNAME, Field.STUDENT_ID)]
    if _REPORT_WORDS.match(filled[0]):
        # Somebody may be called Count, but then has a username or a long id as well.
        username, student_id = (cell if cell != filled[0] else "" for cell in identifiers)
        named = len(filled) > 2 and not _NOT_IN_A_NAME.search(filled[0])
        return not (named and (re.fullmatch(r"#?[a-zA-Z]\S+", username) or len(student_id) > 6))
    if len(filled) > 1:
        return not any(identifiers) and filled[0].startswith(("#", "*", "//"))
    text, has_names = filled[0], bool(columns.positions.keys() & NAMES)
    if values.find_emails(text) and text.endswith(">"):
        return False
    if text == columns.cell(row, Field.EMAIL):
        return " " in text or "@" not in text
    if text in identifiers:
        return has_names or " " in text
    # Only a whole name can be a student's row by itself, and a footer is often set apart.
    return text != columns.cell(row, Field.NAME) or is_set_apart or is_title(text)


def is_title(text: str) -> bool:
    """Whether this text, alone on its line, is something other than a person's name."""
    return bool(
        _REPORT_WORDS.match(text)
        or _NOT_IN_A_NAME.search(text)
        or len(text.split()) > _MOST_WORDS_IN_A_NAME
        or _TITLE_WORDS.search(text)
    )


def is_test_student(row: Row, columns: Columns) -> bool:
    """The made-up student through whom an LMS shows its instructor the student's view."""
    username = columns.cell(row, Field.USERNAME).lower()
    if username.endswith("_previewuser") or re.fullmatch(r"[0-9a-f]{40}", username):
        return not columns.cell(row, Field.STUDENT_ID)
    name = set(re.findall(r"\w+", " ".join(columns.cell(row, field) for field in NAMES).lower()))
    if name == {"test", "student"}:
        return not columns.cell(row, Field.STUDENT_ID) and not columns.cell(row, Field.EMAIL)
    return name == {"zzdemo", "zzstudent"}


def reason_to_leave_out(row: Row, columns: Columns) -> str | None:
    role, status = columns.cell(row, Field.ROLE), columns.cell(row, Field.STATUS)
    if _STAFF.search(role):
        return f"has the role {values.quoted(role)}"
    if _GONE.match(status):
        return f"has the status {values.quoted(status)}"
    return "is the LMS's test student" if is_test_student(row, columns) else None
