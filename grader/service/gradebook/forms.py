from collections.abc import Sequence
from typing import Any

from flask_wtf import FlaskForm
from wtforms import IntegerField, SelectChoice, SelectField, StringField
from wtforms.validators import DataRequired, Length, NumberRange, Optional

from grader.service.assignments.accommodations import Holder
from grader.service.courses.models import Enrollment, Section
from grader.service.fields import ExactField, LocalTimeField, one_line, required

_REASON = Length(max=500)


class ExtensionForm(FlaskForm):
    holder = SelectField("For", [DataRequired("Choose a student or a section.")])
    due_at = LocalTimeField("New due time", description="The late window moves with it.")
    extra_attempts = IntegerField(
        "Extra attempts",
        [Optional(), NumberRange(0, 100, "Enter a whole number from 0 to 100.")],
        description="For each problem.",
        render_kw={"class": "short"},
    )
    reason = StringField("Reason", [_REASON], [one_line], description="Only staff see it.")

    def __init__(
        self, sections: Sequence[Section], students: Sequence[Enrollment], **options: Any
    ) -> None:
        super().__init__(**options)
        holders: list[Holder] = [*sections, *students]
        self._holders = {holder_key(each): each for each in holders}
        self.holder.choices = [
            SelectChoice("", "Choose a student or a section"),
            *(SelectChoice(key, _label(each)) for key, each in self._holders.items()),
        ]

    @property
    def chosen(self) -> Holder:
        return self._holders[self.holder.data]


def holder_key(holder: Holder) -> str:
    return f"{'section' if isinstance(holder, Section) else 'student'}-{holder.id}"


def _label(holder: Holder) -> str:
    if isinstance(holder, Section):
        return f"Section {holder.name}"
    known_by = holder.student_id or holder.username or holder.email
    return f"{holder.name} ({known_by})" if known_by else holder.name


class OverrideForm(FlaskForm):
    points = ExactField("Points", [required("Enter the points.")], most=1_000_000)
    reason = StringField(
        "Reason for the override", [DataRequired("Give a reason."), _REASON], [one_line]
    )


class ExcuseForm(FlaskForm):
    why = StringField("Reason for excusing", [_REASON], [one_line])
