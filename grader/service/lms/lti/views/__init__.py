"""The pages and endpoints of LTI."""

from flask import Flask

from grader.service.lms.lti.views import administration, course, framing, launching, platform_facing


def install(app: Flask) -> None:
    framing.install(app)
    for module in (administration, course, launching, platform_facing):
        app.register_blueprint(module.blueprint)
