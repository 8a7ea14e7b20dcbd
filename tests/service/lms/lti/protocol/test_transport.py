import gzip
import socket
import threading
import time
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from flask import redirect, request

from grader.service.lms.lti.protocol.addresses import BadAddress, extend, origin_of
from grader.service.lms.lti.protocol.transport import (
    PlatformError,
    Rejected,
    Transport,
    Unavailable,
)
from tests.service.lms.lti.platforms.canvas import THROTTLED
from tests.service.lms.lti.platforms.fake import rsa_key
from tests.service.lms.lti.platforms.serving import serving


def get(platform, **limits):
    return Transport({platform.url}, **limits).request(f"{platform.url}/keys", {})


@pytest.mark.parametrize(
    "url",
    [
        "http://lms.example.edu",
        "http://127.0.0.1.example.edu",
        "ftp://lms.example.edu",
        "https://lms.example.edu@other.example",
        "https://other.example\\@lms.example.edu",
        "https://lms.example.edu; script-src *",
        "https://*.example.edu",
        "https://lms.example.edu:99999",
        "https://lms.example.edu/\n",
        "lms.example.edu",
    ],
)
def test_an_address_that_is_insecure_or_ambiguous_has_no_origin(url):
    with pytest.raises(BadAddress):
        origin_of(url)


def test_an_origin_ignores_letter_case_the_path_and_a_default_port():
    assert origin_of("HTTPS://LMS.Example.edu:443/moodle?x=1") == "https://lms.example.edu"


def test_a_path_goes_before_the_query():
    assert extend("https://a.example/1/?t=7", "/results", u="é") == (
        "https://a.example/1/results?t=7&u=%C3%A9"
    )


def test_nothing_goes_to_another_host_even_by_redirect(canvas, moodle):
    with pytest.raises(PlatformError, match="not one of this LMS's registered addresses"):
        Transport({canvas.url}).request(f"{moodle.url}/keys", {})
    canvas.interfere = lambda: redirect(f"{moodle.url}/keys")
    with pytest.raises(PlatformError, match="not one of this LMS's registered addresses"):
        get(canvas)
    assert moodle.requests == []


def test_a_redirect_between_registered_hosts_is_followed_without_the_token(canvas, moodle):
    canvas.interfere = lambda: redirect(f"{moodle.url}/keys")
    moodle.interfere = lambda: {"token": request.headers.get("Authorization")}
    reply = Transport({canvas.url, moodle.url}).request(canvas.url, {"Authorization": "Bearer x"})
    assert reply.json() == {"token": None}


def test_a_post_that_is_redirected_has_not_succeeded(moodle):
    moodle.interfere = lambda: redirect("/keys")
    with pytest.raises(Unavailable, match="302"):
        Transport({moodle.url}).request(moodle.url, {}, b"{}")


def test_the_size_limit_applies_after_decompression(moodle):
    moodle.interfere = lambda: (gzip.compress(b" " * 500_000), {"Content-Encoding": "gzip"})
    with pytest.raises(PlatformError, match="larger than"):
        get(moodle, size_limit=100_000)


def self_signed_certificate(folder):
    key, name = rsa_key("platform"), x509.Name.from_rfc4514_string("CN=test")
    now, day = datetime.now(UTC), timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
        .add_extension(
            x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))]), False
        )
        .sign(key, SHA256())
    )
    path = folder / "certificate.pem"
    private = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    path.write_bytes(private + certificate.public_bytes(Encoding.PEM))
    return str(path)


def test_https_needs_a_trusted_certificate_and_keeps_the_time_limit(moodle, tmp_path, monkeypatch):
    certificate, drips = self_signed_certificate(tmp_path), iter(range(1500))

    def drip():
        for _ in drips:
            time.sleep(0.02)
            yield "x"

    with serving(moodle.app, (certificate, None)) as moodle.url:
        with pytest.raises(Unavailable, match="no certificate that we trust"):
            get(moodle)
        monkeypatch.setenv("REQUESTS_CA_BUNDLE", certificate)
        assert get(moodle).json()["keys"]
        moodle.interfere = drip
        with pytest.raises(Unavailable, match="did not answer within"):
            get(moodle, time_limit=0.3)
    assert list(drips)


@contextmanager
def dripping(opening):
    """A server that sends `opening` and then a byte at a time, never pausing for long."""
    done, outlasted = threading.Event(), threading.Event()

    def drip(listener):
        with suppress(OSError), listener.accept()[0] as connection:
            connection.sendall(opening)
            for _ in range(1500):
                if done.wait(0.02):
                    return
                connection.sendall(b"x")
            outlasted.set()

    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=drip, args=(listener,), daemon=True)
        thread.start()
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        done.set()
        thread.join()
    assert not outlasted.is_set(), "the client waited for the server to finish"


@pytest.mark.parametrize("opening", [b"HTTP/1.1 200 OK\r\nSlow: ", b"HTTP/1.0 200 OK\r\n\r\n"])
def test_the_time_limit_covers_the_whole_exchange(opening):
    with dripping(opening) as url, pytest.raises(Unavailable, match="did not answer within"):
        Transport({url}, time_limit=0.2).request(url, {})


@pytest.mark.parametrize(
    ("answer", "wait"),
    [
        (THROTTLED, 0),
        (("", 429, {"Retry-After": "120"}), 120),
        (("", 503, {"Retry-After": "Mon, 01 Jan 2001 00:00:00 GMT"}), 0),
        (("", 502, {"Retry-After": "soon"}), 0),
    ],
)
def test_throttling_and_outages_are_passing(canvas, answer, wait):
    canvas.interfere = lambda: answer
    with pytest.raises(Unavailable) as raised:
        get(canvas)
    assert raised.value.retry_after == wait


@pytest.mark.parametrize(
    ("body", "explanation"),
    [
        ({"errors": [{"message": "No such\0 course"}]}, "No such course"),
        ({"errors": {"message": "No such course"}}, "No such course"),
        ({"reason": "No such course"}, "No such course"),
        ("No such\n course", "No such course"),
        ("<html>Sorry</html>", ""),
    ],
)
def test_a_refusal_carries_the_platforms_own_words(moodle, body, explanation):
    moodle.interfere = lambda: (body, 403)
    with pytest.raises(Rejected) as raised:
        get(moodle)
    assert (raised.value.status, raised.value.explanation) == (403, explanation)
