from flask_wtf import FlaskForm
from wtforms import EmailField, Field, Form, HiddenField, PasswordField, StringField
from wtforms.validators import (
    DataRequired,
    InputRequired,
    Length,
    Optional,
    Regexp,
    ValidationError,
)

from grader.service.accounts.passwords import LONGEST_PASSWORD, SHORTEST_PASSWORD, is_guessable
from grader.service.courses.roster.values import is_email
from grader.service.fields import one_line

_AS_TYPED = {"autocapitalize": "none", "spellcheck": "false"}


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
        if not field.errors and is_guessable(field.data):
            raise ValidationError("That is too easy to guess. Try three or four unrelated words.")

    length = Length(SHORTEST_PASSWORD, LONGEST_PASSWORD, "Use %(min)d to %(max)d characters.")
    return PasswordField(
        label,
        [InputRequired("Choose a password."), length, is_hard_to_guess],
        description=f"At least {SHORTEST_PASSWORD} characters. A few unrelated words work well.",
        render_kw={"autocomplete": "new-password"},
    )


def current_password_field(label: str) -> PasswordField:
    checks = [InputRequired("Enter your password."), Length(max=LONGEST_PASSWORD)]
    return PasswordField(label, checks, render_kw={"autocomplete": "current-password"})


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
        [DataRequired("Enter the six digits."), Length(max=20)],
        render_kw={"autocomplete": "one-time-code", "inputmode": "numeric"},
    )


class SecondStepForm(CodeForm):
    secret = HiddenField(validators=[Regexp(r"[A-Z2-7]{32}\Z")])
    current_password = current_password_field("Your password")


class NewPasswordForm(FlaskForm):
    password = new_password_field("New password")


class ChangePasswordForm(NewPasswordForm):
    current_password = current_password_field("Present password")


class SetupForm(FlaskForm):
    name = name_field("Your name")
    email = email_field()
    password = new_password_field()
