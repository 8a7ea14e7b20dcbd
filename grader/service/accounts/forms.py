import re
from typing import Any

from flask import g, render_template, request
from flask_wtf import FlaskForm
from markupsafe import Markup
from wtforms import EmailField, Field, Form, HiddenField, PasswordField, StringField
from wtforms.validators import (
    DataRequired,
    InputRequired,
    Length,
    Optional,
    Regexp,
    ValidationError,
)
from wtforms.widgets import PasswordInput

from grader.service.accounts.breaches import is_breached
from grader.service.accounts.passwords import LONGEST_PASSWORD, SHORTEST_PASSWORD, is_guessable
from grader.service.courses.roster.values import is_email
from grader.service.fields import one_line
from grader.service.web import runtime

TOO_EASY = "That is too easy to guess. Try three or four unrelated words."

_AS_TYPED = {"autocapitalize": "none", "spellcheck": "false"}
_LONGEST_CONTEXT = 254


class _PasswordBox(PasswordInput):
    """With a button that shows what is typed and, for a new password, a word on its strength."""

    def __call__(self, field: Field, **attributes: Any) -> Markup:
        box = super().__call__(field, **attributes | _AS_TYPED)
        shortest = SHORTEST_PASSWORD if attributes["autocomplete"] == "new-password" else None
        return Markup(
            render_template("accounts/password_box.html", box=box, id=field.id, shortest=shortest)
        )


def words_about_visitor() -> list[str]:
    """Their name and logins, as known or as just typed, and the site's host: whole and in parts."""
    texts = [request.form.get(name, "") for name in ("name", "email", "username")]
    if user := g.get("user"):
        texts += [user.name, *user.logins]
    words = []
    for text in (*texts, request.host):
        whole = text[:_LONGEST_CONTEXT].lower()
        parts = re.findall(r"[^\W_]+", whole)
        words += [whole, "".join(parts), *parts]
    return [word for word in words if word]


def name_field(label: str, autocomplete: str = "name") -> StringField:
    checks = [DataRequired("Enter a name."), Length(max=200)]
    return StringField(label, checks, [one_line], render_kw={"autocomplete": autocomplete})


def email_field(*, required: bool = True, autocomplete: str = "email") -> EmailField:
    def is_address(_: Form, field: Field) -> None:
        if not is_email(field.data):
            raise ValidationError("Enter an address such as you@example.edu.")

    checks = [DataRequired("Enter an email.") if required else Optional(), is_address]
    return EmailField("Email", checks, [one_line], render_kw={"autocomplete": autocomplete})


def username_field() -> StringField:
    checks = [Optional(), Length(max=200), Regexp(r"\S+\Z", message="A username is one word.")]
    return StringField(
        "Username", checks, [one_line], render_kw=_AS_TYPED | {"autocomplete": "off"}
    )


def new_password_field(label: str = "Password") -> PasswordField:
    def is_hard_to_guess(_: Form, field: Field) -> None:
        if field.errors:
            return
        if is_guessable(field.data, words_about_visitor()):
            raise ValidationError(TOO_EASY)
        if is_breached(runtime().settings.breach_url, field.data):
            raise ValidationError(
                "That password has leaked from some other site, so guessers try it. Choose another."
            )

    length = Length(SHORTEST_PASSWORD, LONGEST_PASSWORD, "Use %(min)d to %(max)d characters.")
    return PasswordField(
        label,
        [InputRequired("Choose a password."), length, is_hard_to_guess],
        description=f"At least {SHORTEST_PASSWORD} characters. A few unrelated words work well.",
        widget=_PasswordBox(),
        render_kw={"autocomplete": "new-password"},
    )


def current_password_field(label: str) -> PasswordField:
    checks = [InputRequired("Enter your password."), Length(max=LONGEST_PASSWORD)]
    return PasswordField(
        label, checks, widget=_PasswordBox(), render_kw={"autocomplete": "current-password"}
    )


class ForgottenForm(FlaskForm):
    email = StringField(
        "Email or username",
        [DataRequired("Enter your email or username."), Length(max=254)],
        render_kw=_AS_TYPED | {"autocomplete": "username"},
    )


class LoginForm(ForgottenForm):
    password = current_password_field("Password")


class CodeForm(FlaskForm):
    code = StringField(
        "Code from your app",
        [DataRequired("Enter the six digits."), Length(max=30)],
        render_kw={"autocomplete": "one-time-code", "inputmode": "numeric"},
    )


class ConfirmForm(CodeForm):
    current_password = current_password_field("Your password")


class SecondStepForm(ConfirmForm):
    secret = HiddenField(validators=[Regexp(r"[A-Z2-7]{32}\Z")])


class NewPasswordForm(FlaskForm):
    password = new_password_field("New password")


class ChangePasswordForm(NewPasswordForm):
    current_password = current_password_field("Present password")


class SetupForm(FlaskForm):
    name = name_field("Your name")
    email = email_field()
    password = new_password_field()
