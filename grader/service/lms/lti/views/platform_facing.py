"""What a platform is told of us, and what it calls to register."""

from flask import Blueprint, jsonify, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.service.accounts.access import public
from grader.service.errors import Refused
from grader.service.lms.lti import keys, platforms
from grader.service.lms.lti.protocol.registration import ToolUrls
from grader.service.lms.lti.views.framing import allow_frames_of
from grader.service.web import db, runtime

blueprint = Blueprint("lti_tool", __name__, url_prefix="/lti")


def outside_url(endpoint: str, **values: str) -> str:
    """A page's address as others must be given it."""
    path = url_for(endpoint, **values).removeprefix(request.script_root)  # type: ignore[arg-type]
    return (runtime().settings.public_url or request.url_root.rstrip("/")) + path


def tool_urls() -> ToolUrls:
    return ToolUrls(
        *map(outside_url, ("lti_launch.login", "lti_launch.launch", "lti_tool.key_set"))
    )


@blueprint.get("/jwks")
@public
def key_set() -> ResponseReturnValue:
    return jsonify(keys.published_keys(db())), {"Cache-Control": "public, max-age=300"}


@blueprint.get("/register/<token>")
@public
def register(token: str) -> ResponseReturnValue:
    link = platforms.find_registration_link(db(), token)
    allow_frames_of([link.address] if link else platforms.platform_addresses(db()))
    try:
        if link is None:
            raise Refused("This registration link has been used, or was not copied whole.")
        if not (configuration_url := request.args.get("openid_configuration")):
            raise Refused(f"Paste this link into {link.name}, where it asks for a tool's URL.")
        platform_token = request.args.get("registration_token", "")
        platform = platforms.register_by_link(
            db(), link, configuration_url, platform_token, tool_urls()
        )
    except Refused as refusal:
        return render_template("lms/registered.html", platform=None, reason=refusal), 400
    db().commit()
    return render_template("lms/registered.html", platform=platform)
