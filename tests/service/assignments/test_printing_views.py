import pytest

from tests.support.pages import html


def test_the_key_on_paper_answers_the_variant_on_the_site(site):
    course = site.course()
    students, assignment = [site.student(course) for _ in range(3)], site.assignment(course)
    staff, base = site.client(site.instructor(course)), f"/assignments/{assignment.id}/print/1"
    handouts = html(staff.get(f"{base}/handouts")).select(".handout")
    keys = html(staff.get(f"{base}/key")).select(".handout")
    for student, handout, key in zip(students, handouts, keys, strict=True):
        assert student.name in handout.h2.text
        assert student.name in key.h2.text
        assert [blank.text for blank in handout.select("dd")] == ["kN", "kN"]
        work = site.open(student, assignment)
        on_site = html(site.client(student).get(f"/work/{work.id}"))
        assert handout.select("figure > svg") == on_site.select("figure > svg") != []
        site.submit(
            work, dict(zip(("AB", "AC"), (dd.text for dd in key.select("dd")), strict=True))
        )
        assert site.points(student, assignment) == 10


def test_a_large_class_is_printed_in_parts_or_by_section(site):
    course = site.course()
    section, assignment = site.section(course, "A"), site.assignment(course)
    for number in range(27):
        site.student(course, section if number < 2 else None)
    staff, url = site.client(site.instructor(course)), f"/assignments/{assignment.id}/print"
    assert len(html(staff.get(url)).select(".rows > li")) == 2
    assert len(html(staff.get(f"{url}/2/key")).select(".handout")) == 2
    assert len(html(staff.get(f"{url}/1/key?section={section.id}")).select(".handout")) == 2
    assert staff.get(f"{url}/3/key").status_code == 404


@pytest.mark.parametrize("kind", ["handouts", "key"])
def test_students_cannot_print(site, homework, kind):
    made = homework()
    url = f"/assignments/{made.assignment.id}/print/1/{kind}"
    assert site.client(made.student).get(url).status_code == 403
