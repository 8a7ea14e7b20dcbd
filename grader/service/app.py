"""The Flask application."""

from pathlib import Path

from flask import Flask
from werkzeug.routing import IntegerConverter, Map

from grader.service import error_pages, guards, templating
from grader.service.accounts import own_views, recovery_views
from grader.service.accounts import views as accounts
from grader.service.administration import views as administration
from grader.service.assignments import building_views as building
from grader.service.assignments import printing_views as printing
from grader.service.assignments import reuse_views as reuse
from grader.service.assignments import views as assignments
from grader.service.authoring import editor_views as editor
from grader.service.authoring import views as authoring
from grader.service.bank import views as bank
from grader.service.courses import import_views, joining_views, people_views, settings_views
from grader.service.courses import views as courses
from grader.service.database import LARGEST_ID
from grader.service.exports import views as exports
from grader.service.gradebook import views as gradebook
from grader.service.lms.lti import views as lti
from grader.service.monitoring import logs
from grader.service.monitoring import views as monitoring
from grader.service.proxy import behind_proxies
from grader.service.regrades import views as regrades
from grader.service.reports import views as reports
from grader.service.runtime import Runtime
from grader.service.settings import Settings
from grader.service.submissions import views as submissions
from grader.service.web import close_db

_BLUEPRINTS = (
    accounts.blueprint,
    own_views.blueprint,
    recovery_views.blueprint,
    administration.blueprint,
    courses.blueprint,
    people_views.blueprint,
    import_views.blueprint,
    joining_views.blueprint,
    settings_views.blueprint,
    exports.blueprint,
    assignments.blueprint,
    building.blueprint,
    reuse.blueprint,
    printing.blueprint,
    bank.blueprint,
    authoring.blueprint,
    editor.blueprint,
    submissions.blueprint,
    gradebook.blueprint,
    regrades.blueprint,
    reports.blueprint,
    templating.blueprint,
    monitoring.blueprint,
)


class _IdConverter(IntegerConverter):
    """A number too large for the database is a page that does not exist."""

    regex = r"[0-9]{1,10}"

    def __init__(self, url_map: Map) -> None:
        super().__init__(url_map, max=LARGEST_ID)


def create_app(runtime: Runtime | None = None) -> Flask:
    runtime = runtime or Runtime(Settings.from_environment())
    app = Flask("grader", root_path=str(Path(__file__).parent))
    app.extensions["grader"] = runtime
    app.config.update(
        SECRET_KEY=runtime.settings.secret_key,
        # The prefix stops another host of the same university from planting the cookie.
        SESSION_COOKIE_NAME="__Host-grader" if runtime.settings.is_https else "grader",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=runtime.settings.is_https,
        SESSION_REFRESH_EACH_REQUEST=False,
        WTF_CSRF_TIME_LIMIT=None,  # a homework page stays open for hours
        MAX_CONTENT_LENGTH=1024 * 1024,
    )
    app.url_map.converters["int"] = _IdConverter
    app.teardown_appcontext(close_db)
    app.wsgi_app = behind_proxies(app.wsgi_app, runtime.settings)  # type: ignore[method-assign, assignment]
    logs.install(app)
    guards.install(app)
    templating.install(app)
    error_pages.install(app)
    lti.install(app)
    for blueprint in _BLUEPRINTS:
        app.register_blueprint(blueprint)
    return app
