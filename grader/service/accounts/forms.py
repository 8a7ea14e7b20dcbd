from flask_wtf import FlaskForm
from wtforms import EmailField, PasswordField, StringField
from wtforms.validators import DataRequired, InputRequired, Length, Regexp

from grader.service.accounts.passwords import LONGEST_PASSWORD, SHORTEST_PASSWORD
from grader.service.fields import stripped


class LoginForm(FlaskForm):
    email = StringField(
        "Email or username",
        [DataRequired("Enter your email or username."), Length(max=254)],
        render_kw={"autocomplete": "username", "autocapitalize": "none", "spellcheck": "false"},
    )
    password = PasswordField(
        "Password",
        [InputRequired("Enter your password."), Length(max=LONGEST_PASSWORD)],
        render_kw={"autocomplete": "current-password"},
    )


class SetupForm(FlaskForm):
    name = StringField(
        "Your name",
        [DataRequired("Enter your name."), Length(max=200)],
        filters=[stripped],
        render_kw={"autocomplete": "name"},
    )
    email = EmailField(
        "Email",
        [
            DataRequired("Enter your email."),
            Length(max=254),
            Regexp(r"[^@\s]+@[^@\s]+\Z", message="Enter an address such as you@example.edu."),
        ],
        filters=[stripped],
        render_kw={"autocomplete": "email"},
    )
    password = PasswordField(
        "Password",
        [InputRequired("Choose a password."), Length(SHORTEST_PASSWORD, LONGEST_PASSWORD)],
        description=f"At least {SHORTEST_PASSWORD} characters.",
        render_kw={"autocomplete": "new-password"},
    )
