"""Plain-text mail over SMTP."""

import smtplib
import ssl
from collections.abc import Iterator
from contextlib import contextmanager
from email.message import EmailMessage
from email.utils import formatdate, make_msgid
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

from grader.service.settings import Settings

_TIMEOUT_SECONDS = 20
_THIS_MACHINE = ("localhost", "127.0.0.1", "::1")


class Failure(NamedTuple):
    reason: str
    is_final: bool


def compose(settings: Settings, to: str, subject: str, text: str) -> EmailMessage:
    message = EmailMessage()
    message["From"] = settings.mail_from
    message["To"] = to
    message["Subject"] = " ".join(subject.split())  # a line break would start another header
    message["Date"] = formatdate(usegmt=True)
    message["Message-ID"] = make_msgid(domain=urlsplit(settings.public_url or "").hostname)
    message["Auto-Submitted"] = "auto-generated"
    message.set_content(text, cte="quoted-printable")
    return message


@contextmanager
def mail_server(settings: Settings) -> Iterator[smtplib.SMTP]:
    """Encrypted unless it is on this machine, because the messages hold keys to accounts."""
    url = urlsplit(settings.smtp_url or "")
    host, context = url.hostname or "", ssl.create_default_context()
    if url.scheme == "smtps":
        server: smtplib.SMTP = smtplib.SMTP_SSL(
            host, url.port or 465, timeout=_TIMEOUT_SECONDS, context=context
        )
    else:
        server = smtplib.SMTP(host, url.port or 587, timeout=_TIMEOUT_SECONDS)
    with server:
        if url.scheme == "smtp" and host not in _THIS_MACHINE:
            server.starttls(context=context)
        if url.username:
            server.login(unquote(url.username), unquote(url.password or ""))
        yield server


def send(server: smtplib.SMTP, message: EmailMessage, to: str) -> Failure | None:
    """Gives what went wrong with this one message, and raises what would stop the next too."""
    try:
        server.send_message(message, to_addrs=[to])
    except smtplib.SMTPNotSupportedError:
        return Failure("It does not take addresses with letters beyond ASCII.", is_final=True)
    except smtplib.SMTPRecipientsRefused as error:
        code, reason = error.recipients[to]
        return Failure(f"{code} {reason.decode(errors='replace')}", is_final=code >= 500)
    except smtplib.SMTPDataError as error:
        return Failure(str(error), is_final=error.smtp_code >= 500)
    return None
