"""Which web addresses are acceptable, and which origin each belongs to."""

import re
from urllib.parse import urlencode, urlsplit, urlunsplit

# Narrower than any URL parser, so that no two of them can disagree about the host, and an
# origin is safe to put in a Content-Security-Policy header.
_ADDRESS = re.compile(
    r"(?P<scheme>https?)://(?P<host>[a-z0-9](?:[a-z0-9.-]*[a-z0-9])?)(?::(?P<port>[0-9]{1,5}))?"
    r"(?:[/?#][^\s\\\x00-\x1f]*)?",
    re.IGNORECASE | re.ASCII,
)
_LOOPBACK = re.compile(r"localhost|127(\.[0-9]{1,3}){3}")
_DEFAULT_PORTS = {"http": 80, "https": 443}


class BadAddress(ValueError):
    pass


def origin_of(url: str) -> str:
    """`https://host[:port]`. Plain HTTP is allowed on this machine only."""
    match = _ADDRESS.fullmatch(url)
    if match is None or int(match["port"] or 0) > 65535:
        raise BadAddress(f"“{url[:200]}” is not a web address such as https://lms.example.edu.")
    scheme, host = match["scheme"].lower(), match["host"].lower()
    if scheme == "http" and not _LOOPBACK.fullmatch(host):
        raise BadAddress(f"“{url[:200]}” must start with https://.")
    port = int(match["port"] or _DEFAULT_PORTS[scheme])
    return f"{scheme}://{host}" + ("" if port == _DEFAULT_PORTS[scheme] else f":{port}")


def is_loopback(url: str) -> bool:
    return bool(_LOOPBACK.fullmatch(urlsplit(url).hostname or ""))


def extend(url: str, path: str = "", **query: str) -> str:
    """Add to an address's path and query, keeping the query that it already has."""
    parts = urlsplit(url)
    return urlunsplit(
        parts._replace(
            path=parts.path.rstrip("/") + path if path else parts.path,
            query="&".join(filter(None, [parts.query, urlencode(query)])),
        )
    )
