"""The site for a WSGI server, as in `gunicorn grader.service.wsgi:app`."""

from grader.service.app import create_app
from grader.service.monitoring import logs
from grader.service.runtime import Runtime, quiet_the_collector
from grader.service.settings import Settings, SettingsError

_settings = Settings.from_environment()
if _settings.is_embedded:
    raise SettingsError(
        "Nothing would grade here: set GRADER_BROKER_URL and run `grader worker`, "
        "or run the site with `grader serve`."
    )
logs.configure(_settings)
app = create_app(Runtime(_settings))
quiet_the_collector()
