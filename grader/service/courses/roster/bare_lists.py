"""Lists without headings, as they are pasted from a mail program or a spreadsheet."""

import re
from collections.abc import Iterator

from grader.service.courses.roster import values
from grader.service.courses.roster.other_rows import is_title
from grader.service.courses.roster.people import Person
from grader.service.tables import Row, Table, TableError

_ADD_HEADINGS = "Add a first row of headings, such as: First name, Last name, Email, Student ID."
_STUDENT_ID = re.compile(r"[A-Za-z]{0,3}[0-9][0-9-]{3,}")
_LIST_MARK = re.compile(r"^(?:(?:to|cc|bcc):|[-*•]\s|[0-9]{1,5}[.)]\s)\s*", re.IGNORECASE)
_ABOUT_THE_LIST = re.compile(r"(contact|questions|instructor|teacher|from)[ :?]", re.IGNORECASE)
_AROUND_A_NAME = ' \t,;|<>()[]"“”:'


def read_bare_list(table: Table) -> Iterator[tuple[Row, Person | None]]:
    """Each person with their row, and None for a row that is a title or a footer."""
    if not any("@" in cell for row in table.rows for cell in row.cells):
        raise TableError(
            f"there are neither headings nor email addresses here. {_ADD_HEADINGS}",
            table.rows[0].number,
        )
    separator = table.style.separator if table.style else "\t"
    for row in table.rows:
        try:
            for person in _people_in(row, separator):
                if person:
                    values.checked_name(person.name)
                yield row, person
        except ValueError as error:
            raise TableError(str(error), row.number) from None


def _people_in(row: Row, separator: str) -> Iterator[Person | None]:
    line = _LIST_MARK.sub("", separator.join(row.filled))
    addresses = values.find_emails(line)
    if _ABOUT_THE_LIST.match(line):
        yield None
    elif not addresses:
        if "@" in line or not is_title(line):
            raise ValueError(f"{values.quoted(line)} has no complete email address.")
        yield None
    elif len(addresses) == 1 and len(row.filled) > 1 and any(map(values.is_email, row.cells)):
        yield _person_in_cells(row)
    else:
        start = 0
        for address in addresses:
            name = re.sub(r"\bmailto:$", "", line[start : address.start()]).strip(_AROUND_A_NAME)
            start = address.end()
            if name.startswith("'") and name.endswith("'"):
                name = name.strip("'")
            yield Person(values.read_name(name.rstrip(" -–")), address[0].lower().strip("'"))
        if rest := line[start:].strip(_AROUND_A_NAME + "."):
            raise ValueError(f"{values.quoted(rest)} follows the last address. {_ADD_HEADINGS}")


def _person_in_cells(row: Row) -> Person:
    email = next(cell for cell in row.filled if values.is_email(cell)).lower()
    others = [cell for cell in row.filled if cell.lower() != email]
    ids = [cell for cell in others if _STUDENT_ID.fullmatch(cell)]
    usernames = [cell for cell in others if cell == email.partition("@")[0] and cell not in ids]
    names = [cell for cell in others if cell not in ids + usernames]
    if len(ids) > 1 or len(names) > 1:
        first, second, *_ = names if len(names) > 1 else ids
        raise ValueError(
            f"it is not clear what {values.quoted(first)} and {values.quoted(second)} each are. "
            + _ADD_HEADINGS
        )
    return Person(
        values.read_name("".join(names)),
        email,
        usernames[0] if usernames else None,
        values.read_student_id("".join(ids)),
    )
