"""Who may use each route. A route without a row here fails the tests.

A row is `"endpoint": WHO`, or `"endpoint": Rule(WHO, ...)` where the route needs more. The values
for a route's placeholders come from `World.arguments`.
"""

from dataclasses import dataclass, field

INSTRUCTORS = frozenset({"instructor"})
STAFF = INSTRUCTORS | {"assistant"}
OWNER = frozenset({"student"})  # of the work that the route names
COURSE = STAFF | OWNER | {"classmate"}
ADMINISTRATORS = frozenset({"administrator"})
TEACHERS = INSTRUCTORS | ADMINISTRATORS | {"other instructor"}
LOGGED_IN = COURSE | TEACHERS | {"unconfirmed", "dropped"}
PUBLIC = LOGGED_IN | {"anonymous"}


@dataclass(frozen=True)
class Rule:
    who: frozenset
    post: frozenset | None = None  # who may post, where that differs
    arguments: dict = field(default_factory=dict)  # a value, or a function of the world
    data: dict = field(default_factory=dict)  # the form to post
    has_own_token: bool = False  # which stands in for the CSRF token


# These refuse every visitor who brings no signed message or ticket from the LMS.
_FROM_THE_LMS = Rule(PUBLIC, has_own_token=True)
_AN_ACCOUNT = {"kind": "accounts", "number": lambda world: world.student.user_id}

ROUTES = {
    "account.confirm": LOGGED_IN,
    "account.index": LOGGED_IN,
    "account.log_out_elsewhere": LOGGED_IN,
    "account.renew_recovery_codes": LOGGED_IN,
    "account.set_second_step": LOGGED_IN,
    "accounts.enter_code": PUBLIC,
    "accounts.login": PUBLIC,
    "accounts.logout": LOGGED_IN,
    "accounts.setup": Rule(frozenset(), arguments={"token": lambda world: world.setup_token}),
    "administration.erase": Rule(ADMINISTRATORS, arguments=_AN_ACCOUNT),
    "administration.export": Rule(ADMINISTRATORS, arguments=_AN_ACCOUNT),
    "administration.index": ADMINISTRATORS,
    "administration.invite": ADMINISTRATORS,
    "administration.join": ADMINISTRATORS,
    "administration.link": ADMINISTRATORS,
    "administration.person": Rule(ADMINISTRATORS, arguments=_AN_ACCOUNT),
    "assets.figures_css": PUBLIC,
    "monitoring.health": PUBLIC,
    "monitoring.metrics": frozenset(),
    "monitoring.readiness": PUBLIC,
    "assignments.index": COURSE,
    "assignments.show": COURSE,
    "authoring.check_again": INSTRUCTORS,
    "authoring.progress": STAFF,
    "authoring.remove": INSTRUCTORS,
    "authoring.upload": INSTRUCTORS,
    "bank.assign": INSTRUCTORS,
    "bank.download": STAFF,
    "bank.index": STAFF,
    "bank.show": STAFF,
    "bank.thumbnail": STAFF,
    "building.add_problems": INSTRUCTORS,
    "building.arrange": INSTRUCTORS,
    "building.delete": INSTRUCTORS,
    "building.edit": STAFF,
    "building.new": INSTRUCTORS,
    "building.publish": INSTRUCTORS,
    "building.settings": INSTRUCTORS,
    "course_settings.change_section": INSTRUCTORS,
    "course_settings.index": INSTRUCTORS,
    "courses.home": LOGGED_IN,
    "courses.index": LOGGED_IN,
    "courses.new": TEACHERS,
    "editor.copy": INSTRUCTORS,
    "editor.edit": INSTRUCTORS,
    "editor.new": INSTRUCTORS,
    "exports.index": STAFF,
    "exports.plain": Rule(STAFF, arguments={"kind": "csv"}),
    "exports.without_download": Rule(STAFF, arguments={"lms": "canvas"}),
    "gradebook.audit_log": STAFF,
    "gradebook.extensions": Rule(STAFF, post=INSTRUCTORS),
    "gradebook.index": STAFF,
    "gradebook.student": STAFF,
    "gradebook.work": Rule(STAFF, post=INSTRUCTORS),
    "joining.enter_code": PUBLIC,
    "joining.invitation": Rule(PUBLIC, arguments={"token": lambda world: world.invitation}),
    "joining.join": PUBLIC,
    "lti_admin.accept_deployment": ADMINISTRATORS,
    "lti_admin.delete": ADMINISTRATORS,
    "lti_admin.edit": ADMINISTRATORS,
    "lti_admin.index": ADMINISTRATORS,
    "lti_admin.new": ADMINISTRATORS,
    "lti_admin.signing_keys": ADMINISTRATORS,
    "lti_course.column": STAFF,
    "lti_course.confirm": INSTRUCTORS,
    "lti_course.disconnect": INSTRUCTORS,
    "lti_course.forget_column": INSTRUCTORS,
    "lti_course.index": STAFF,
    "lti_course.resend_column": INSTRUCTORS,
    "lti_course.resend_unsent": INSTRUCTORS,
    "lti_course.sync": INSTRUCTORS,
    "lti_launch.add_links": _FROM_THE_LMS,
    "lti_launch.claim_account": _FROM_THE_LMS,
    "lti_launch.connect": _FROM_THE_LMS,
    "lti_launch.launch": _FROM_THE_LMS,
    "lti_launch.login": _FROM_THE_LMS,
    "lti_launch.resume": _FROM_THE_LMS,
    "lti_tool.key_set": PUBLIC,
    "lti_tool.register": Rule(PUBLIC, arguments={"token": "unknown"}, has_own_token=True),
    "people.add": INSTRUCTORS,
    "people.confirm": INSTRUCTORS,
    "people.download_links": INSTRUCTORS,
    "people.drop": INSTRUCTORS,
    "people.index": STAFF,
    "people.join_code": INSTRUCTORS,
    "people.link": INSTRUCTORS,
    "people.mail_links": INSTRUCTORS,
    "people.person": INSTRUCTORS,
    "people.remove": INSTRUCTORS,
    "people.restore": INSTRUCTORS,
    "printing.index": STAFF,
    "printing.sheets": Rule(STAFF, arguments={"part": 1, "kind": "key"}),
    "recovery.estimate_strength": PUBLIC,
    "recovery.forgotten": PUBLIC,
    "recovery.reset": Rule(PUBLIC, arguments={"token": lambda world: world.reset}),
    "regrades.apply": STAFF,
    "regrades.discard": STAFF,
    "regrades.index": STAFF,
    "regrades.new": STAFF,
    "regrades.show": STAFF,
    "reports.assignment": STAFF,
    "reports.index": STAFF,
    "reports.leads": INSTRUCTORS,
    "reports.skills": STAFF,
    "reuse.adopt": INSTRUCTORS,
    "reuse.copy_assignment": INSTRUCTORS,
    "reuse.copy_course": INSTRUCTORS,
    "reuse.sets": INSTRUCTORS,
    "roster.upload": INSTRUCTORS,
    "static": Rule(PUBLIC, arguments={"filename": "base.css"}),
    "submissions.hint": OWNER,
    "submissions.open_problem": COURSE,
    "submissions.practise": OWNER,
    "submissions.reading": OWNER,
    "submissions.restart_preview": STAFF,
    "submissions.results": OWNER,
    "submissions.show": OWNER,
    "submissions.solution": OWNER,
    "submissions.submit": OWNER,
    "submissions.ungraded": STAFF,
}
