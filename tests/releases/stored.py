"""The database that a release leaves behind for later ones to open.

`python -m tests.releases.stored` writes this version's. Never write an earlier one again.
"""

import gzip
import json
import tempfile
from datetime import UTC, datetime, timedelta
from fractions import Fraction
from importlib.metadata import version
from pathlib import Path
from unittest.mock import patch

from sqlalchemy import select

from grader.service.assignments import accommodations
from grader.service.assignments.operations import append_item
from grader.service.backups import back_up
from grader.service.schema import migrate
from grader.service.settings import Settings
from grader.service.submissions.issuing import restore
from grader.service.submissions.models import IssuedVariant, Score, Submission
from grader.shipped import shipped_folder
from tests.support.builders import Site

FOLDER = Path(__file__).parent
DUE = datetime(2026, 12, 1, 23, 59, tzinfo=UTC)
PROBLEMS = [
    "truss/pratt-footbridge",
    "frame/shop-sign-bracket",
    "friction/crate-slides-or-tips",
    "vector/rope-on-a-cellar-door",
    "friction/painters-ladder",
]


def contents(session):
    """What users would miss, as plain data."""

    def all_of(model):
        return session.scalars(select(model).order_by(*model.__table__.primary_key)).unique()

    return {
        "variants": [
            {"drawn": issued.drawn, "text": variant.text, "answers": _rounded(variant.answers())}
            for issued in all_of(IssuedVariant)
            for variant in [restore(issued)]
        ],
        "submissions": [
            {
                "variant": each.variant_id,
                "at": each.submitted_at.isoformat(),
                "typed": each.typed,
                "read": each.read,
                "marks": {mark.question: [mark.verdict, mark.diagnosis] for mark in each.marks},
            }
            for each in all_of(Submission)
        ],
        "scores": [
            [each.assignment_id, each.enrollment_id, str(each.points), each.is_excused]
            for each in all_of(Score)
        ],
    }


def _rounded(answers):
    return json.loads(json.dumps(answers), parse_float=lambda text: float(f"{float(text):.6g}"))


def _teach(site, set_time):
    course = site.course(time_zone="America/Chicago")
    section, teacher = site.section(course, "Evening"), site.instructor(course).user
    early, late, extended, overridden, excused, _absent = (
        site.student(course, section if number == 2 else None, student_id=f"00{number}")
        for number in range(6)
    )
    bank = shipped_folder("problem_bank")
    texts = [(bank / f"{name}.yaml").read_text(encoding="utf-8") for name in PROBLEMS]
    *fixed, one, other = (site.problem(text, course) for text in texts)
    rules = {"attempts": 3, "sign_credit": Fraction(1, 4), "late_until": DUE + timedelta(days=5)}
    homework = site.assignment(course, fixed, due_at=DUE, **rules)
    append_item(site.session, homework, [one, other], pick=1, points=Fraction(20, 3))
    accommodations.grant_extension(
        site.session, teacher, homework, section, due_at=DUE + timedelta(days=3)
    )
    site.session.commit()
    for days, students in ((-1, [early, overridden, excused]), (2, [late, extended])):
        set_time(DUE + timedelta(days=days))
        for student in students:
            for number in range(1, 5):
                work = site.open(student, homework, number)
                site.submit(work, site.right(work, -1))
                if (number + student.id) % 3:
                    site.submit(work, site.right(work))
    accommodations.override_score(
        site.session, teacher, homework, overridden, Fraction(61, 2), "Marked on paper"
    )
    accommodations.set_excused(site.session, teacher, homework, excused, True, "Ill")
    site.session.commit()


def write():
    with tempfile.TemporaryDirectory() as folder, patch("grader.service.clock.now") as now:
        now.return_value = DUE - timedelta(days=7)
        site = Site(Settings.from_environment({"GRADER_DATA": folder}))
        migrate(site.runtime.engine)
        _teach(site, lambda time: setattr(now, "return_value", time))
        site.session.expire_all()
        back_up(site.runtime.engine, saved := Path(folder, "saved"))
        name = version("grader")
        (FOLDER / f"{name}.sqlite3.gz").write_bytes(gzip.compress(saved.read_bytes(), mtime=0))
        expected = json.dumps(contents(site.session), ensure_ascii=False, indent=1)
        (FOLDER / f"{name}.json").write_text(expected + "\n", encoding="utf-8")
        site.close()


if __name__ == "__main__":
    write()
