"""A course whose problem has a fault in it, and ways to regrade it."""

from grader.service.bank.operations import add_version
from grader.service.regrades import operations
from grader.service.regrades.summary import summary_of
from grader.service.submissions.issuing import restore
from grader.service.submissions.standing import standing_of
from tests.support.problems import BRACKET

# Its key for AC is twice what it should be.
FAULTY = BRACKET.replace("AC: axial(A, C)", "AC: 2 * axial(A, C)")


class FaultyCourse:
    def __init__(self, site, text=FAULTY, **settings):
        self.site = site
        self.course = site.course()
        self.instructor = site.instructor(self.course)
        self.version = site.problem(text, self.course)
        self.assignment = site.assignment(self.course, [self.version], **settings)

    def opened(self, **fields):
        return self.site.open(self.site.student(self.course, **fields), self.assignment)

    def right_by_the_statics(self, work):
        answers = restore(work.variant).answers()
        is_faulty = work.variant.version_id == self.version.id
        return {"AB": str(answers["AB"]), "AC": str(answers["AC"] / (2 if is_faulty else 1))}

    def wronged(self, **fields):
        """A student who did the statics right, and has 5 of 10 for it."""
        work = self.opened(**fields)
        self.site.submit(work, self.right_by_the_statics(work))
        return work

    def lucky(self, **fields):
        """A student who matched the faulty key, and has 10 of 10."""
        work = self.opened(**fields)
        self.site.submit(work, self.site.right(work))
        return work

    def fix(self, text=BRACKET):
        version = add_version(self.site.session, self.version.problem, text, is_checked=True)
        self.site.session.commit()
        return version

    def start(self, *versions):
        session = self.site.session
        regrade = operations.start_regrade(session, self.instructor.user, self.assignment, versions)
        session.commit()
        return regrade

    def preview(self, *versions):
        regrade = self.start(*versions)
        self.site.run_tasks()
        return self.site.reload(regrade)

    def apply(self, regrade, run=True, **options):
        operations.apply_regrade(self.site.session, self.instructor.user, regrade, **options)
        self.site.session.commit()
        if run:
            self.site.run_tasks()
        return self.site.reload(regrade)

    def regrade(self, *versions, **options):
        return self.apply(self.preview(*versions), **options)

    def points(self, *works):
        return [self.site.points(work.enrollment, self.assignment) for work in works]

    def standing(self, work):
        self.site.session.expire_all()
        return standing_of(self.site.session, work)

    def changes(self, regrade):
        changes = summary_of(self.site.session, regrade).notable
        return {c.outcome.enrollment_id: (c.outcome.before, c.outcome.after) for c in changes}
