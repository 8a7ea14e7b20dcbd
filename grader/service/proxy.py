"""Running behind a proxy that ends TLS."""

from collections.abc import Iterable
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.middleware.proxy_fix import ProxyFix

from grader.service.settings import Settings


def behind_proxies(site: WSGIApplication, settings: Settings) -> WSGIApplication:
    """The visitor's address comes from the proxies, and the site's own from its settings.

    Few proxies overwrite X-Forwarded-Host, so a visitor could choose it.
    """
    if not settings.proxies:
        return site
    public = urlsplit(settings.public_url or "")

    def at_public_address(request: WSGIEnvironment, respond: StartResponse) -> Iterable[bytes]:
        if public.netloc:
            request["wsgi.url_scheme"], request["HTTP_HOST"] = public.scheme, public.netloc
        return site(request, respond)

    return ProxyFix(at_public_address, x_for=settings.proxies, x_proto=1)
