from pathlib import Path

import pytest

from grader.service.submissions.standing import standing_of
from tests.support.pages import text_of
from tests.support.problems import titled
from tests.support.traffic import RECOVERY_SECONDS
from tests.support.waiting import wait_until


class Faults:
    """Arms what injected/sitecustomize.py does, in the processes that have this `environment`."""

    def __init__(self, folder):
        self._folder = folder
        injected = Path(__file__).with_name("injected")
        self.environment = {"FAULTS": str(folder), "PYTHONPATH": str(injected)}

    def strike(self, fault):
        """Waits for a process to meet the fault, and gives its id."""
        self.release()
        (self._folder / fault).touch()
        taken = wait_until(lambda: next(self._folder.glob(f"{fault}.*"), None), 180)
        return int(taken.suffix[1:])

    def release(self):
        """Lets a stalled solver go on."""
        for taken in self._folder.glob("*.*"):
            taken.unlink()


@pytest.fixture
def faults(tmp_path):
    (folder := tmp_path / "faults").mkdir()
    return Faults(folder)


class Poisoned:
    """A student with one attempt at a problem that always crashes the solver."""

    def __init__(self, site, traffic, title):
        self._site, self._course = site, traffic.course
        assignment = site.assignment(traffic.course, [site.problem(titled(title))], attempts=1)
        self._student = traffic.student(assignment)

    def submit(self):
        self._student.submit({"AB": "1"})

    def assert_parked_for_the_instructor(self, cause):
        site, work = self._site, self._student.work
        wait_until(lambda: not standing_of(site.session, work).is_pending, 4 * RECOVERY_SECONDS)
        assert standing_of(site.session, work).attempts_left == 1
        assert site.points(work.enrollment, work.assignment) is None
        staff = site.client(site.instructor(self._course))
        assert cause in text_of(staff.get(f"/courses/{self._course.slug}/ungraded"))


@pytest.fixture
def poisoned():
    return Poisoned
