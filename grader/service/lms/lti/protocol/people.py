"""A person as a platform describes them, in a launch or in a roster."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from grader.service.lms.lti.protocol import names
from grader.service.lms.lti.protocol.fields import items, record, text

CourseRole = Literal["instructor", "assistant", "student"]

_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_OLD_MEMBERSHIP = "urn:lti:role:ims/lis/"


@dataclass(frozen=True)
class Person:
    """Only the subject is certain: a platform may withhold all the rest."""

    subject: str
    role: CourseRole | None
    name: str = ""
    email: str = ""
    username: str = ""
    student_id: str = ""


def person_in_launch(claims: Mapping[str, Any]) -> Person:
    brightspace = record(claims.get(names.BRIGHTSPACE_EXTENSION))
    return Person(
        subject=text(claims.get("sub")),
        role=course_role(claims.get(names.ROLES)),
        name=_name(claims),
        email=text(claims.get("email")),
        username=_first(
            record(claims.get(names.MOODLE_EXTENSION)).get("user_username"),
            brightspace.get("username"),
            record(claims.get(names.CUSTOM)).get(names.LOGIN_PARAMETER),
        ),
        student_id=_first(
            record(claims.get(names.STUDENT_RECORD)).get("person_sourcedid"),
            brightspace.get("org_defined_id"),
        ),
    )


def person_in_roster(member: Mapping[str, Any]) -> Person:
    return Person(
        subject=text(member.get("user_id")),
        role=course_role(member.get("roles")),
        name=_name(member),
        email=text(member.get("email")),
        username=_first(member.get("ext_user_username")),
        student_id=_first(member.get("lis_person_sourcedid")),
    )


def course_role(roles: object) -> CourseRole | None:
    """The role in this course. Teaching elsewhere in the institution counts for nothing."""
    held: set[str] = set()
    for role in map(text, items(roles)):
        if role.startswith((_MEMBERSHIP, _OLD_MEMBERSHIP)) or ":" not in role:
            short = role.removeprefix(_MEMBERSHIP).removeprefix(_OLD_MEMBERSHIP)
            held.update(short.replace("#", "/").split("/"))
    # Canvas calls an assistant an instructor as well.
    if any(role.startswith("TeachingAssistant") or role == "Grader" for role in held):
        return "assistant"
    if "Instructor" in held and "Learner" not in held:
        return "instructor"
    return "student" if "Learner" in held else None


def _name(fields: Mapping[str, Any]) -> str:
    parts = (text(fields.get("given_name")), text(fields.get("family_name")))
    return text(fields.get("name")) or " ".join(filter(None, parts))


def _first(*values: object) -> str:
    """The first real value. A variable that the platform cannot fill comes back as `$Name`."""
    return next((value for value in map(text, values) if value and value[0] != "$"), "")
