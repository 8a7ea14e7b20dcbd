"""Whether someone from an LMS is on the roster already. Plain rules; nothing is changed here."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from grader.service.courses.models import Enrollment
from grader.service.courses.roster.people import Person, are_strangers, name_words
from grader.service.lms.models import Member

_Mark = tuple[str, str]  # a kind of identifier, and its value


class UnlinkedRows:
    """The rows of a roster that no member of the LMS has yet."""

    def __init__(self, rows: Iterable[Enrollment], members: Iterable[Member]) -> None:
        self.rows = {row.id: row for row in rows}
        self._by_mark: defaultdict[_Mark, list[Enrollment]] = defaultdict(list)
        self._shapes = Counter(map(_kinds_of_identifier, self.rows.values()))
        for row in self.rows.values():
            for mark in {*_identifiers(row), ("login", _fold(row.email)), *_likenesses(row)}:
                self._by_mark[mark].append(row)
        self._claims = Counter(mark for member in members for mark in _identifiers(member))

    def certain(self, member: Member) -> Enrollment | None:
        """The one row with the member's student id or login, if nobody else claims these."""
        marks = [mark for mark in _identifiers(member) if self._claims[mark] <= 1]
        rows = self._marked(marks)
        if len(rows) != 1 or rows != self._marked(_identifiers(member)):
            return None
        if are_strangers(_described(member), _described(rows[0])):
            return None
        ids = {_fold(person.student_id).lstrip("0") for person in (member, rows[0])}
        return rows[0] if len(ids - {""}) <= 1 else None

    def likely(self, member: Member) -> list[Enrollment]:
        """Rows that an instructor should look at. An email or a name proves nothing."""
        email_as_login = ("login", _fold(member.email))
        return self._marked([*_identifiers(member), email_as_login, *_likenesses(member)])

    def may_hold(self, member: Member) -> bool:
        """Is some row alike, or known by such other identifiers that it cannot be ruled out?"""
        kinds = _kinds_of_identifier(member)
        is_any_incomparable = any(n and not kinds & shape for shape, n in self._shapes.items())
        return is_any_incomparable or bool(self.likely(member))

    def take(self, row: Enrollment) -> None:
        if self.rows.pop(row.id, None):
            self._shapes[_kinds_of_identifier(row)] -= 1

    def _marked(self, marks: Iterable[_Mark]) -> list[Enrollment]:
        found = {row.id for mark in marks if mark[1] for row in self._by_mark.get(mark, ())}
        return [self.rows[row_id] for row_id in sorted(found) if row_id in self.rows]


def _described(person: Member | Enrollment) -> Person:
    return Person(person.name or "", person.email, person.username, person.student_id)


def _identifiers(person: Member | Enrollment) -> list[_Mark]:
    marks = [("id", _fold(person.student_id)), ("login", _fold(person.username))]
    return [mark for mark in marks if mark[1]]


def _likenesses(person: Member | Enrollment) -> Iterator[_Mark]:
    yield "name", " ".join(sorted(name_words(person.name or "")))
    # A spreadsheet drops the zeros that lead an id.
    yield "number", _fold(person.student_id).lstrip("0")


def _kinds_of_identifier(person: Member | Enrollment) -> frozenset[str]:
    return frozenset(kind for kind in ("student_id", "username", "email") if getattr(person, kind))


def _fold(text: str | None) -> str:
    return (text or "").strip().casefold()
