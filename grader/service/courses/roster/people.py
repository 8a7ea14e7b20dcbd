"""A person as a list describes them, and finding them in another list."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True, slots=True)
class Person:
    """What the list does not say is None, or an empty name."""

    name: str = ""
    email: str | None = None
    username: str | None = None
    student_id: str | None = None
    section: str | None = None

    @property
    def identifier(self) -> str:
        return self.email or self.username or self.student_id or ""

    @property
    def label(self) -> str:
        """The name with an identifier, since two people can share a name."""
        if self.name and self.identifier and self.name != self.identifier:
            return f"{self.name} ({self.identifier})"
        return self.name or self.identifier


def id_key(student_id: str) -> str:
    """Spreadsheets drop an id's leading zeros, so they do not count when comparing."""
    return student_id.lstrip("0") if student_id.isdecimal() else student_id.casefold()


def name_words(name: str) -> frozenset[str]:
    """A name without its order, letter case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    unaccented = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return frozenset(re.findall(r"\w+", unaccented))


def are_strangers(one: Person, other: Person) -> bool:
    """Whether an identifier that they share is outweighed, as when two lists number their rows.

    People change a name or an address, but hardly all of the name and the address at once.
    """
    ours, theirs = (_own_name(person) for person in (one, other))
    if not (ours and theirs) or ours & theirs:
        return False
    pairs = zip(_identifiers(one), _identifiers(other), strict=True)
    agreements = [a == b for a, b in pairs if a and b]
    return agreements.count(False) >= max(agreements.count(True), 1)


def _own_name(person: Person) -> frozenset[str]:
    """A row that came without a name shows an identifier in its place."""
    is_stand_in = "@" in person.name or id_key(person.name) in _identifiers(person)
    return frozenset() if is_stand_in else name_words(person.name)


def _identifiers(person: Person) -> list[str]:
    return [id_key(value or "") for value in (person.student_id, person.username, person.email)]


class Directory(Generic[Key]):
    """Finds people by student id, username or email, and never by name alone."""

    def __init__(self, people: Mapping[Key, Person]) -> None:
        self._people = people
        self._by_id: dict[str, list[Key]] = defaultdict(list)
        # One index for both, since many institutions use the email address as the username.
        self._by_login: dict[str, list[Key]] = defaultdict(list)
        self._namesakes: dict[str, list[Key]] = defaultdict(list)
        for key, person in people.items():
            if person.name:
                self._namesakes[person.name.casefold()].append(key)
            if person.student_id:
                self._by_id[id_key(person.student_id)].append(key)
            for login in _logins(person):
                self._by_login[login].append(key)

    def find(self, person: Person) -> list[Key]:
        """Everyone who shares an identifier with the person: more than one is a conflict."""
        found = self._by_id.get(id_key(person.student_id), []) if person.student_id else []
        exact = [key for key in found if self._people[key].student_id == person.student_id]
        by_login = [key for login in _logins(person) for key in self._by_login.get(login, [])]
        return list(dict.fromkeys([*(exact or found), *by_login])) or self._by_mailbox(person)

    def _by_mailbox(self, person: Person) -> list[Key]:
        """Canvas lists no emails and Moodle no usernames, but Jo Lee `jlee` is Jo Lee `jlee@`."""
        return [
            key
            for key in self._namesakes.get(person.name.casefold(), [])
            if _is_mailbox_of(person, self._people[key])
            or _is_mailbox_of(self._people[key], person)
        ]


def _is_mailbox_of(mailed: Person, named: Person) -> bool:
    if named.email or mailed.username or (named.student_id and mailed.student_id):
        return False  # They could be compared directly, and differ.
    mailbox = (mailed.email or "").partition("@")[0]
    return bool(mailbox) and mailbox.lower() == (named.username or "").lower()


def _logins(person: Person) -> list[str]:
    return [login.lower() for login in (person.username, person.email) if login]
