from flask_wtf import FlaskForm
from wtforms import BooleanField

from grader.service.accounts.forms import (
    current_password_field,
    email_field,
    name_field,
    username_field,
)


class InstructorForm(FlaskForm):
    name = name_field("Name", autocomplete="off")
    email = email_field(autocomplete="off")


class AccountForm(FlaskForm):
    name = name_field("Name", autocomplete="off")
    email = email_field(required=False, autocomplete="off")
    username = username_field()
    may_teach = BooleanField("May create courses")
    is_admin = BooleanField("Administers this site")


class EraseForm(FlaskForm):
    current_password = current_password_field("Your own password")
