from flask_wtf import FlaskForm
from wtforms import SelectChoice, SelectField, StringField, TextAreaField
from wtforms.validators import DataRequired, Length

from grader.service.accounts.forms import (
    email_field,
    name_field,
    new_password_field,
    username_field,
)
from grader.service.courses.models import Role
from grader.service.courses.roster import Person
from grader.service.fields import one_line
from grader.service.uploads import UploadForm

_EXACT = {"autocapitalize": "none", "autocomplete": "off", "spellcheck": "false"}


def _student_id_field(description: str = "") -> StringField:
    return StringField(
        "Student ID", [Length(max=64)], [one_line], description=description, render_kw=_EXACT
    )


class PersonForm(FlaskForm):
    name = name_field("Name", autocomplete="off")
    email = email_field(required=False, autocomplete="off")
    username = username_field()
    student_id = _student_id_field()
    section = StringField(
        "Section",
        [Length(max=100)],
        [one_line],
        description="Choose one, or type a new name.",
        render_kw={"list": "sections", "autocomplete": "off"},
    )
    role = SelectField(
        "Role",
        choices=[SelectChoice(role.value, role.value.capitalize()) for role in reversed(Role)],
        description="An assistant sees all work and can regrade, but cannot change the course.",
    )

    def validate(self, extra_validators: object = None) -> bool:
        is_valid = bool(super().validate())
        if is_valid and not self.person.identifier:
            self.form_errors.append("Give an email, a username or a student ID.")
            return False
        return is_valid

    @property
    def person(self) -> Person:
        optional = ("email", "username", "student_id", "section")
        return Person(self.data["name"], *(self.data[name] or None for name in optional))


class RosterForm(UploadForm):
    pasted = TextAreaField(
        "Or paste the list",
        description="Cells copied from a spreadsheet with their headings, or lines such as "
        "Jordan Lee <jlee@example.edu>.",
        render_kw={"rows": 8, "class": "code", "spellcheck": "false"},
    )


class SectionForm(FlaskForm):
    name = StringField(
        "Name", [DataRequired("Give the section a name."), Length(max=100)], [one_line]
    )


class JoinCodeForm(FlaskForm):
    code = StringField(
        "Join code",
        [DataRequired("Enter the code that your instructor gave you."), Length(max=40)],
        render_kw=_EXACT | {"autocapitalize": "characters"},
    )


class JoinForm(FlaskForm):
    student_id = _student_id_field("It helps your instructor to find you on the roster.")


class JoinAsNewForm(JoinForm):
    name = name_field("Your name")
    email = email_field()
    password = new_password_field()


class InvitationForm(FlaskForm):
    email = email_field(required=False)
    password = new_password_field()
