from flask_wtf import FlaskForm
from wtforms import (
    BooleanField,
    Form,
    IntegerField,
    RadioField,
    SelectChoice,
    SelectField,
    StringField,
    TextAreaField,
)
from wtforms.validators import DataRequired, Length, NumberRange, Optional

from grader.service.assignments.models import Feedback, Solutions
from grader.service.fields import (
    ExactField,
    LocalTimeField,
    PercentField,
    one_line,
    required,
    stripped,
)

_SHORT = {"class": "short"}
_LONGEST_SHIFT_DAYS = 3660


def _title(label: str = "Title") -> StringField:
    return StringField(label, [DataRequired("Give it a title."), Length(max=200)], [one_line])


def _due() -> LocalTimeField:
    return LocalTimeField("Due", description="In the course's time zone. Blank is no deadline.")


class PublishForm(FlaskForm):
    due_at = _due()


class NewAssignmentForm(FlaskForm):
    title = _title()
    due_at = _due()
    attempts = IntegerField(
        "Attempts for each problem",
        [Optional(), NumberRange(1, 1000)],
        default=5,
        description="Blank is unlimited.",
        render_kw=_SHORT,
    )
    is_published = BooleanField("Publish it to students", default=True)


class SettingsForm(NewAssignmentForm):
    instructions = TextAreaField(
        "Instructions",
        [Length(max=10_000)],
        [stripped, lambda text: text.replace("\r\n", "\n")],
        description="Shown above the problems. Markdown works.",
    )
    opens_at = LocalTimeField("Opens", description="Blank is as soon as it is published.")
    late_until = LocalTimeField("Late work accepted until", description="Blank accepts none.")
    late_credit = PercentField(
        "Late credit (%)",
        [required("Enter a percentage.")],
        description="Applies only to what is gained late.",
    )
    missing_is_zero = BooleanField(
        "Count missing work as zero",
        description="Once a student's own due time has passed. Otherwise it stays blank.",
    )
    tolerance = PercentField(
        "Tolerance (%)",
        least=0.01,
        most=25,
        description="Blank leaves it to each problem, usually 1%.",
    )
    sign_credit = PercentField(
        "Credit for a wrong sign (%)",
        [required("Enter a percentage.")],
        description="The right size, but the wrong way.",
    )
    follow_through_credit = PercentField(
        "Follow-through credit (%)",
        [required("Enter a percentage.")],
        description="Right working from an earlier wrong answer.",
    )
    choices_can_be_retried = BooleanField(
        "Let choice questions be retried", description="Otherwise only the first answer counts."
    )
    feedback = RadioField(
        "After a wrong answer",
        coerce=Feedback,
        choices=[
            SelectChoice(Feedback.VERDICT, "Say only that it is wrong"),
            SelectChoice(Feedback.DIAGNOSIS, "Name the likely mistake"),
            SelectChoice(Feedback.HINTS, "Name the likely mistake, and offer hints"),
        ],
    )
    solutions = RadioField(
        "Show a student's worked solution",
        coerce=Solutions,
        choices=[
            SelectChoice(Solutions.WHEN_FINISHED, "Once the problem can earn them no more"),
            SelectChoice(Solutions.WHEN_CLOSED, "Once the assignment has closed for them"),
            SelectChoice(Solutions.NEVER, "Never"),
        ],
    )
    practice_while_open = BooleanField(
        "Offer practice variants while a problem is still open for credit",
        description="Their solutions follow the choice above.",
    )


class ItemForm(Form):
    points = ExactField("Points", [required("Enter the points.")])
    pick = IntegerField("Each student gets", [NumberRange(1, 1000)], render_kw=_SHORT)


class AddProblemsForm(FlaskForm):
    pick = IntegerField(
        "As a pool, of which each student gets",
        [Optional(), NumberRange(1, 1000)],
        description="Leave it blank to give every student all of them.",
        render_kw=_SHORT,
    )


class CopyAssignmentForm(FlaskForm):
    course = SelectField("Into", coerce=int)
    days_later = IntegerField(
        "Days to move its dates by",
        [NumberRange(-_LONGEST_SHIFT_DAYS, _LONGEST_SHIFT_DAYS)],
        default=0,
        render_kw=_SHORT,
    )


class CopyCourseForm(FlaskForm):
    title = _title("Title of the new course")
    first_due = LocalTimeField(
        "First due date of the new term",
        description="Every date moves by the same number of days, and keeps its time of day.",
    )


class AdoptTermForm(FlaskForm):
    first_due = LocalTimeField("The first set is due", [required("Enter a date and a time.")])
