"""A course's bank as it is browsed: narrowed by filters, with some problems ticked."""

import unicodedata
from dataclasses import asdict, dataclass, fields
from itertools import groupby
from typing import Self

from sqlalchemy import select
from sqlalchemy.orm import Session
from werkzeug.datastructures import MultiDict

from grader.problems.skills import SKILLS
from grader.service.assignments.models import Assignment, Item, ItemProblem
from grader.service.authoring.checks import checks_of, standing_of
from grader.service.bank.models import BankProblem, ProblemVersion
from grader.service.bank.operations import is_offered_to, newest_versions

TOPICS = {
    "vector": "Vectors and particles",
    "truss": "Trusses",
    "frame": "Beams and frames",
    "friction": "Friction",
}
DIFFICULTIES = {"1": "Easy", "2": "Medium", "3": "Hard"}
UNITS = {"si": "SI units", "us": "US units"}
SOURCES = {"built-in": "Built in", "own": "This course's", "removed": "Removed"}


def skill_title(name: str) -> str:
    return SKILLS[name].title if name in SKILLS else name


@dataclass(frozen=True)
class Filters:
    """Each as the address gives it. An empty one lets everything through."""

    search: str = ""
    topic: str = ""
    skill: str = ""
    difficulty: str = ""
    units: str = ""
    source: str = ""

    @classmethod
    def read(cls, values: MultiDict[str, str]) -> Self:
        return cls(**{each.name: values.get(each.name, "").strip() for each in fields(cls)})

    @property
    def are_set(self) -> bool:
        return any(asdict(self).values())

    def admit(self, card: "Card") -> bool:
        return (
            self.topic in ("", card.version.topic)
            and self.skill in ("", *card.version.skills)
            and self.difficulty in ("", str(card.version.difficulty))
            and self.units in ("", card.units)
            and (self.source or card.source) == card.source
            and (card.source != "removed" or self.source == "removed")
            and all(word in card.words for word in _folded(self.search).split())
        )


@dataclass(frozen=True)
class Card:
    version: ProblemVersion  # the one that would be assigned, if any has passed its check
    standing: str = ""  # of the newest version, unless it has passed
    used_in: tuple[str, ...] = ()

    @property
    def units(self) -> str:
        return "us" if self.version.is_customary else "si"

    @property
    def source(self) -> str:
        problem = self.version.problem
        if problem.course_id is None:
            return "built-in"
        return "removed" if problem.is_retired else "own"

    @property
    def is_assignable(self) -> bool:
        return self.version.is_checked and not self.version.problem.is_retired

    @property
    def facts(self) -> list[str]:
        difficulty = DIFFICULTIES.get(str(self.version.difficulty))
        skills = map(skill_title, self.version.skills)
        return [*filter(None, [difficulty]), UNITS[self.units], *skills]

    @property
    def words(self) -> str:
        version = self.version
        named = [version.title, version.topic, version.problem.path or "", *version.skills]
        return _folded(" ".join([*named, *self.facts]))


def _folded(text: str) -> str:
    """Without case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(c if c.isalnum() else " " for c in letters if not unicodedata.combining(c))


@dataclass(frozen=True)
class Gallery:
    filters: Filters
    chosen: list[Card]  # in the order in which they were ticked
    groups: dict[str, list[Card]]  # the other matches, by heading
    matches: int
    menus: dict[str, dict[str, str]]
    skills: dict[str, dict[str, str]]  # by heading


def load_gallery(session: Session, course_id: int, values: MultiDict[str, str]) -> Gallery:
    """`values` holds the filters, and a `problem` for each that is ticked."""
    cards, filters = _cards(session, course_id), Filters.read(values)
    assignable = {card.version.problem_id: card for card in cards if card.is_assignable}
    ticked = values.getlist("problem", type=int)
    chosen = {each: assignable[each] for each in ticked if each in assignable}
    matches = [card for card in cards if filters.admit(card)]
    others = [card for card in matches if card.version.problem_id not in chosen]
    others.sort(key=lambda card: card.source == "built-in")
    return Gallery(
        filters=filters,
        chosen=list(chosen.values()),
        groups={heading: list(alike) for heading, alike in groupby(others, _heading)},
        matches=len(matches),
        menus={"topic": TOPICS, "difficulty": DIFFICULTIES, "units": UNITS, "source": SOURCES},
        skills=_skill_menu(cards),
    )


def _heading(card: Card) -> str:
    return TOPICS[card.version.topic] if card.source == "built-in" else SOURCES[card.source]


def _cards(session: Session, course_id: int) -> list[Card]:
    is_seen = is_offered_to(course_id) | (BankProblem.course_id == course_id)
    is_own = BankProblem.course_id == course_id
    checked = {
        version.problem_id: version
        for version in newest_versions(session, is_own, checked_only=True)
    }
    titles: dict[int, list[str]] = {}
    for assignment, version in assigned_versions(session, course_id):
        titles.setdefault(version.problem_id, []).append(assignment.title)
    versions = newest_versions(session, is_seen)
    checks = checks_of(session, [version for version in versions if not version.is_checked])
    return [
        Card(
            version=checked.get(newest.problem_id, newest),
            standing="" if newest.is_checked else standing_of(newest, checks.get(newest.id)),
            used_in=tuple(dict.fromkeys(titles.get(newest.problem_id, ()))),
        )
        for newest in versions
    ]


def assigned_versions(session: Session, course_id: int) -> list[tuple[Assignment, ProblemVersion]]:
    rows = session.execute(
        select(Assignment, ProblemVersion)
        .join(Item, Item.assignment_id == Assignment.id)
        .join(ItemProblem, ItemProblem.item_id == Item.id)
        .join(ProblemVersion, ProblemVersion.id == ItemProblem.version_id)
        .where(Assignment.course_id == course_id, ~Item.is_removed)
        .order_by(Assignment.id)
    )
    return list(dict.fromkeys((assignment, version) for assignment, version in rows))


def _skill_menu(cards: list[Card]) -> dict[str, dict[str, str]]:
    used = {skill for card in cards for skill in card.version.skills}
    menu: dict[str, dict[str, str]] = {}
    for name, skill in SKILLS.items():
        if name in used:
            menu.setdefault(TOPICS[skill.topic], {})[name] = skill.title
    for name in sorted(used - SKILLS.keys()):
        menu.setdefault("Other skills", {})[name] = name
    return menu
