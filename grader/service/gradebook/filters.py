"""What the address of a staff page asks for. What names nothing in the course is ignored."""

from flask import request

from grader.service.courses.models import Course, Section
from grader.service.database import LARGEST_ID
from grader.service.fields import one_line


def asked_number(name: str) -> int | None:
    number = request.args.get(name, type=int)
    return number if number and 0 < number <= LARGEST_ID else None


def asked_search() -> str:
    return one_line(request.args.get("q"))


def asked_section(course: Course) -> Section | None:
    section_id = asked_number("section")
    return next((each for each in course.sections if each.id == section_id), None)
