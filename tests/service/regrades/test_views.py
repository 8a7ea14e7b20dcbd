import csv
import io

from sqlalchemy import select

from grader.service.courses.models import Role
from grader.service.regrades.models import Regrade, Stage
from tests.service.regrades.faulty import FaultyCourse
from tests.support.pages import form_values, html, text_of


def regrade_by_pages(made, client, address):
    form = html(client.get(address)).select_one("main form")
    regrade_url = client.post(address, data=form_values(form)).location
    assert "0 of 3 people done" in text_of(client.get(regrade_url))
    made.site.run_tasks()
    preview = client.get(regrade_url)
    form = html(preview).select_one("main form")
    client.post(form["action"], data=form_values(form))
    made.site.run_tasks()
    assert "The regrade is applied" in text_of(client.get(regrade_url))
    return text_of(preview)


def test_after_a_fix_page_gradebook_and_export_agree_and_a_second_run_changes_nothing(site):
    made = FaultyCourse(site)
    wronged, lucky = made.wronged(name="Ada"), made.lucky(name="Ben")
    staff, course = site.client(made.instructor), f"/courses/{made.course.slug}"

    def everywhere():
        pages = [site.client(work.enrollment).get(f"/work/{work.id}") for work in (wronged, lucky)]
        exported = csv.reader(io.StringIO(staff.get(f"{course}/gradebook.csv").text))
        return [
            [html(page).select_one("#status strong").text.split()[0] for page in pages],
            [cell.text for cell in html(staff.get(f"{course}/gradebook")).select("td.score")],
            [row[-1] for row in exported][1:],
        ]

    assert everywhere() == [["5", "10"]] * 3
    listed = html(staff.get(f"{course}/regrades?problem={made.fix().problem_id}"))
    address = listed.select_one(".row-title")["href"]
    preview = regrade_by_pages(made, staff, address)
    assert "Ben 10 5 −5 10 Ada 5 10 +5 10" in preview
    assert everywhere() == [["10", "5"]] * 3
    assert "No score would change" in regrade_by_pages(made, staff, address)
    assert everywhere() == [["10", "5"]] * 3
    assert "Nothing to move" in text_of(staff.get(f"{course}/regrades?{address.split('?')[1]}"))


def test_an_assistant_can_regrade_but_not_change_the_problems(site):
    made = FaultyCourse(site)
    made.wronged()
    assistant, fixed = site.client(site.member(made.course, Role.ASSISTANT)), made.fix()
    address = f"/assignments/{made.assignment.id}/regrade"
    regrade_by_pages(made, assistant, f"{address}?problem={fixed.problem_id}")
    assert site.session.scalars(select(Regrade)).one().version_ids == []
    assert assistant.post(address, data={"version": fixed.id}).status_code == 403
    instructors = made.preview(fixed)
    assert assistant.post(f"/regrades/{instructors.id}/apply").status_code == 403
    assert site.reload(instructors).stage is Stage.READY


def test_a_preview_says_how_many_submissions_came_after_it(site):
    made = FaultyCourse(site)
    made.wronged()
    regrade, staff = made.preview(made.fix()), site.client(made.instructor)
    assert "came in after" not in text_of(staff.get(f"/regrades/{regrade.id}"))
    made.lucky()
    assert "1 submission came in after" in text_of(staff.get(f"/regrades/{regrade.id}"))
