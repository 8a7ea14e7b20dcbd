from datetime import timedelta
from fractions import Fraction

import pytest
from sqlalchemy import select

from grader.service.assignments.accommodations import override_score, set_excused
from grader.service.assignments.operations import change_settings
from grader.service.bank.operations import add_version
from grader.service.courses.models import AuditEntry, Status
from grader.service.errors import Refused
from grader.service.regrades.models import Stage
from grader.service.regrades.operations import discard_regrade
from grader.service.regrades.summary import summary_of
from grader.service.submissions.models import IssuedVariant, MarkedAnswer, Score, Work
from tests.service.regrades.faulty import FaultyCourse
from tests.support.problems import BRACKET

WITH_A_NEW_PARAMETER = BRACKET.replace(
    "text:", "  Q: {min: 5, max: 9, step: 1, unit: kN}\ntext: Also {{ Q }}."
).replace("force: P,", "force: P + Q,")


def everything_stored(site):
    with site.runtime.engine.connect() as connection:
        models = (MarkedAnswer, Score, IssuedVariant, Work)
        return [set(map(repr, connection.execute(select(model)))) for model in models]


def test_a_preview_shows_who_gains_and_loses_and_changes_nothing(any_site):
    made = FaultyCourse(any_site)
    wronged, lucky, _ = made.wronged(), made.lucky(), made.opened()
    before = everything_stored(any_site)
    regrade = made.preview(made.fix())
    assert (regrade.stage, regrade.done, regrade.total) == (Stage.READY, 4, 4)
    assert made.changes(regrade) == {wronged.enrollment_id: (5, 10), lucky.enrollment_id: (10, 5)}
    assert everything_stored(any_site) == before
    assert made.opened().variant.version == made.version


def test_applying_moves_everyone_to_the_fix_with_the_numbers_that_they_had(any_site):
    made = FaultyCourse(any_site)
    works = [made.wronged(), made.lucky(), made.opened()]
    drawn, fixed = [work.variant.drawn for work in works], made.fix()
    assert made.regrade(fixed).stage is Stage.APPLIED
    assert made.points(*works) == [10, 5, None]
    assert [work.variant.drawn for work in works] == drawn
    assert {work.variant.version for work in [*works, made.opened()]} == {fixed}


@pytest.mark.parametrize("gains_only", [False, True])
def test_running_it_again_changes_nothing(site, gains_only):
    made = FaultyCourse(site)
    made.wronged(), made.lucky()
    made.regrade(made.fix(), gains_only=gains_only)
    once = everything_stored(site)
    assert made.changes(made.regrade(gains_only=gains_only)) == {}
    assert everything_stored(site) == once


def test_a_newer_version_is_not_used_until_the_instructor_asks(site):
    made = FaultyCourse(site)
    work = made.wronged()
    made.fix()
    made.regrade()
    assert (made.points(work), work.variant.version) == ([5], made.version)


def test_only_the_newest_checked_version_of_an_assigned_problem_can_be_moved_to(site):
    made = FaultyCourse(site)
    unchecked = add_version(site.session, made.version.problem, BRACKET)
    for version in (unchecked, site.problem(), made.version):
        with pytest.raises(Refused, match="no longer the newest"):
            made.start(version)


def test_with_gains_only_each_answer_keeps_the_better_of_its_marks(site):
    both_faulty = BRACKET.replace(": axial(", ": 2 * axial(")
    made = FaultyCourse(site, both_faulty)
    work = made.opened()
    site.submit(work, made.right_by_the_statics(work))  # AB fits the old key, and AC the new
    regrade = made.preview(made.fix())
    (change,) = summary_of(site.session, regrade).notable
    assert (change.outcome.after, change.outcome.after_gains_only) == (5, 10)
    made.apply(regrade, gains_only=True)
    assert made.points(work) == [10]


def test_with_gains_only_a_change_of_points_cannot_cost_a_student(site):
    made = FaultyCourse(site, BRACKET)
    work = made.opened()
    site.submit(work, {"AB": site.right(work)["AB"]})
    fixed = made.fix(BRACKET.replace("AC: axial(A, C)", "AC: {value: 'axial(A, C)', points: 4}"))
    assert made.changes(made.preview(fixed)) == {work.enrollment_id: (5, 2)}
    made.regrade(fixed, gains_only=True)
    assert (made.points(work), work.variant.version) == ([5], fixed)


def test_taking_a_question_out_shares_its_points_among_the_rest(site):
    made = FaultyCourse(site)
    work = made.wronged()
    made.regrade(made.fix(BRACKET.replace("  AC: axial(A, C)\n", "")))
    assert (made.points(work), made.standing(work).is_complete) == ([10], True)


@pytest.mark.parametrize(
    "text",
    [
        WITH_A_NEW_PARAMETER,
        BRACKET.replace("AB: axial(A, B)", "AB: {value: 'axial(A, B)', unit: N}"),
        BRACKET.replace("AB: axial", "F_AB: axial"),
    ],
    ids=["new parameter", "other unit", "other name"],
)
def test_a_variant_that_does_not_fit_is_replaced_with_credit_kept_and_attempts_back(site, text):
    made = FaultyCourse(site, attempts=1)
    work, fixed = made.wronged(), made.fix(text)
    made.regrade(fixed)
    standing = made.standing(work)
    assert [issued.version for issued in work.variants] == [made.version, fixed]
    assert (standing.points, standing.attempts_left, made.points(work)) == (5, 1, [5])
    once = everything_stored(site)
    made.regrade()
    assert everything_stored(site) == once


def test_a_wider_tolerance_reaches_old_answers_and_late_credit_still_applies(site, clock):
    due = clock.now + timedelta(hours=1)
    made = FaultyCourse(site, BRACKET, due_at=due, late_until=due + timedelta(days=1))
    on_time, late = made.opened(), made.opened()
    site.submit(on_time, site.right(on_time, 1.04))
    clock.advance(hours=2)
    site.submit(late, site.right(late, 1.04))
    change_settings(site.session, None, made.assignment, tolerance=Fraction(5, 100))
    clock.advance(days=30)
    made.regrade()
    assert made.points(on_time, late) == [10, 5]


def test_an_answer_that_becomes_wrong_has_its_mistake_named(site):
    made = FaultyCourse(site, BRACKET, tolerance=Fraction(1, 10))
    work = made.opened()
    site.submit(work, {"AB": site.right(work, 1.025)["AB"]})
    site.submit(work, {"AC": site.right(work, -1)["AC"]})
    change_settings(site.session, None, made.assignment, tolerance=None)
    made.regrade()
    marks = [mark for each in made.standing(work).submissions for mark in each.marks]
    assert [mark.diagnosis for mark in marks] == ["rounding", "sign"]


def test_overrides_and_excusals_survive(site):
    made = FaultyCourse(site)
    overridden, excused = made.wronged(), made.wronged()
    override_score(site.session, None, made.assignment, overridden.enrollment, 7, "Seen on paper")
    set_excused(site.session, None, made.assignment, excused.enrollment, True)
    regrade = made.regrade(made.fix())
    assert made.points(overridden, excused) == [7, None]
    assert summary_of(site.session, regrade).gains == []
    override_score(site.session, None, made.assignment, overridden.enrollment, None)
    site.session.commit()
    assert made.points(overridden) == [10]


def test_a_dropped_student_is_regraded_but_not_listed(site):
    made = FaultyCourse(site)
    work = made.wronged()
    work.enrollment.status = Status.DROPPED
    assert made.changes(made.regrade(made.fix())) == {}
    assert made.points(work) == [10]


def test_what_is_submitted_between_preview_and_apply_is_regraded_too(any_site):
    made = FaultyCourse(any_site)
    again, waiting = made.opened(), made.opened()
    any_site.submit(again, any_site.wrong(again))
    regrade = made.preview(made.fix())
    any_site.submit(again, made.right_by_the_statics(again))
    newcomer = made.wronged()
    any_site.submit(waiting, made.right_by_the_statics(waiting), grade=False)
    ungraded = any_site.published.pop()
    made.apply(regrade)
    any_site.published.append(ungraded)
    any_site.run_tasks()
    assert made.points(again, newcomer, waiting) == [10, 10, 10]
    assert made.changes(regrade) == {again.enrollment_id: (5, 10), newcomer.enrollment_id: (5, 10)}


def test_a_preview_is_applied_once_and_only_while_it_is_true(site):
    made = FaultyCourse(site)
    replaced, discarded = made.preview(), made.preview()
    discard_regrade(site.session, None, discarded)
    applied, stale = made.regrade(), made.preview()
    change_settings(site.session, None, made.assignment, tolerance=Fraction(1, 50))
    for regrade in (replaced, discarded, applied):
        with pytest.raises(Refused, match="not waiting"):
            made.apply(regrade)
    with pytest.raises(Refused, match="tolerance has changed"):
        made.apply(stale)


def test_a_regrade_that_is_being_applied_is_neither_replaced_nor_discarded(site):
    made = FaultyCourse(site)
    regrade = made.apply(made.preview(), run=False)
    with pytest.raises(Refused, match="being applied"):
        made.start()
    with pytest.raises(Refused, match="Only a preview"):
        discard_regrade(site.session, None, regrade)


def test_each_step_and_each_changed_score_is_audited(site):
    made = FaultyCourse(site)
    work = made.wronged(name="Ada")
    made.regrade(made.fix())
    entries = site.session.scalars(select(AuditEntry).where(AuditEntry.action.like("regrade.%")))
    assert [(e.summary, e.actor, e.enrollment_id) for e in entries] == [
        (summary, made.instructor.user, student)
        for summary, student in [
            ("Previewed a regrade of Homework.", None),
            ("Regraded Homework, moving “Roof truss” to version 2.", None),
            ("The regrade of Homework gave Ada 10 points in place of 5.", work.enrollment_id),
            ("The regrade of Homework is applied: 1 student gained and 0 lost.", None),
        ]
    ]
