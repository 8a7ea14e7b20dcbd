"""Where templates are found, and what all of them can use."""

import hashlib
from datetime import datetime
from functools import cache, lru_cache
from pathlib import Path

from flask import Blueprint, Flask, Response, g, request, url_for
from jinja2 import ChoiceLoader, FileSystemLoader, PrefixLoader, StrictUndefined
from markdown_it import MarkdownIt
from markupsafe import Markup

from grader.figures import FIGURE_CSS
from grader.problems.prose import inline_html
from grader.service import formatting
from grader.service.accounts.access import public
from grader.service.features import feature_folders
from grader.solutions import SOLUTION_CSS

blueprint = Blueprint("assets", __name__)

_HERE = Path(__file__).parent
_MARKDOWN = MarkdownIt("js-default").disable("image")
_YEAR = 365 * 24 * 3600


def install(app: Flask) -> None:
    environment = app.jinja_env
    features = {
        name: FileSystemLoader(folder / "templates") for name, folder in feature_folders().items()
    }
    environment.loader = ChoiceLoader(
        [FileSystemLoader(_HERE / "templates"), PrefixLoader(features)]
    )
    environment.undefined = StrictUndefined
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.globals["asset"] = _asset_url
    environment.filters.update(
        points=formatting.format_points,
        percent=formatting.format_percent,
        whole_percent=formatting.format_whole_percent,
        counted=formatting.counted,
        time=_course_time,
        inline=lambda text: Markup(inline_html(text)),
        markdown=lambda text: Markup(_MARKDOWN.render(text)),
    )
    app.after_request(_cache_fingerprinted_assets)


@blueprint.get("/figures.css")
@public
def figures_css() -> Response:
    """Figures and solutions carry no styles of their own, which the CSP would refuse."""
    return Response(_figures_css(), mimetype="text/css")


def _figures_css() -> str:
    return f"{FIGURE_CSS}\n{SOLUTION_CSS}"


def _asset_url(name: str) -> str:
    return _asset_url_under(request.script_root, name)


@lru_cache(maxsize=256)
def _asset_url_under(_root: str, name: str) -> str:
    if name == "figures.css":
        return url_for("assets.figures_css", v=_fingerprint(name))
    return url_for("static", filename=name, v=_fingerprint(name))


@cache
def _fingerprint(name: str) -> str:
    is_generated = name == "figures.css"
    content = _figures_css().encode() if is_generated else (_HERE / "static" / name).read_bytes()
    return hashlib.sha256(content).hexdigest()[:12]


def _cache_fingerprinted_assets(response: Response) -> Response:
    is_asset = request.endpoint in ("static", "assets.figures_css")
    if is_asset and "v" in request.args and response.status_code == 200:
        response.headers["Cache-Control"] = f"public, max-age={_YEAR}, immutable"
    return response


def _course_time(time: datetime | None) -> str:
    return formatting.format_time(time, g.enrollment.course.zone) if time else ""
