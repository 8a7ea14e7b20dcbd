import re
from dataclasses import asdict
from typing import Self

from flask_wtf import FlaskForm
from wtforms import Field, Form, StringField, TextAreaField
from wtforms.validators import DataRequired, Length, ValidationError

from grader.service.accounts.forms import LoginForm
from grader.service.courses.forms import CourseForm
from grader.service.fields import stripped
from grader.service.lms.lti.protocol.addresses import BadAddress, origin_of
from grader.service.lms.lti.protocol.platform import Registration
from grader.service.lms.models import Platform


class _WithTicket:
    """The steps of a launch have no cookie to hold a CSRF token; their ticket does that job."""

    class Meta:
        csrf = False


class AccountForm(_WithTicket, LoginForm):
    code = StringField(
        "Code, if you use two-step login",
        [Length(max=20)],
        render_kw={"autocomplete": "one-time-code", "inputmode": "numeric"},
    )


class NewCourseForm(_WithTicket, CourseForm):
    pass


def _words(text: str) -> list[str]:
    return list(dict.fromkeys(re.findall(r"[^\s,]+", text)))


def _origin(address: str) -> str:
    """People copy an LMS's address with or without its scheme."""
    return origin_of(address if "://" in address else f"https://{address}")


def _is_url(_: Form, field: Field) -> None:
    try:
        origin_of(field.data)
    except BadAddress as error:
        raise ValidationError(str(error)) from None


def _are_addresses(_: Form, field: Field) -> None:
    try:
        for address in _words(field.data) or [field.data]:
            _origin(address)
    except BadAddress as error:
        raise ValidationError(str(error)) from None


def _text(label: str, description: str = "", *checks: object) -> StringField:
    validators = [DataRequired("This is needed."), Length(max=500), *checks]
    return StringField(label, validators, filters=[stripped], description=description)


class RegistrationLinkForm(FlaskForm):
    name = _text("Name", "What people here call it, such as Canvas.")
    address = _text("Address", "Where people open it, such as https://lms.example.edu.")

    def validate_address(self, field: Field) -> None:
        try:
            field.data = _origin(field.data)
        except BadAddress as error:
            raise ValidationError(str(error)) from None


class PlatformForm(FlaskForm):
    name = _text("Name", "What people here call it, such as Canvas.")
    addresses = TextAreaField(
        "Addresses",
        [DataRequired("Give the address where people open the LMS."), _are_addresses],
        filters=[stripped],
        description="Where people open it, one to a line. Only these may show this site in a "
        "frame, and requests go only to these and to the URLs below.",
    )
    issuer = _text("Issuer", "Moodle calls it the platform ID.")
    client_id = _text("Client ID")
    deployments = TextAreaField(
        "Deployment IDs",
        filters=[stripped],
        description="One to a line. You can also leave this empty, try a launch, and accept the "
        "deployment that then shows in the list of LMSs.",
    )
    authorization_url = _text("Authentication request URL", "", _is_url)
    token_url = _text("Access token URL", "", _is_url)
    key_set_url = _text("Public key set URL", "", _is_url)
    token_audience = StringField(
        "Token audience", filters=[stripped], description="Only Brightspace needs this."
    )

    @classmethod
    def showing(cls, platform: Platform) -> Self:
        values = asdict(platform.registration)
        lists = {name: "\n".join(values[name]) for name in ("addresses", "deployments")}
        return cls(name=platform.name, **values | lists)

    @property
    def registration(self) -> Registration:
        data = self.data
        return Registration(
            issuer=data["issuer"],
            client_id=data["client_id"],
            deployments=tuple(_words(data["deployments"])),
            authorization_url=data["authorization_url"],
            token_url=data["token_url"],
            key_set_url=data["key_set_url"],
            addresses=tuple(dict.fromkeys(map(_origin, _words(data["addresses"])))),
            token_audience=data["token_audience"],
        )
