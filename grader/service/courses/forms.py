from functools import cache
from zoneinfo import available_timezones

from flask_wtf import FlaskForm
from wtforms import SelectChoice, SelectField, StringField
from wtforms.validators import DataRequired, Length

from grader.service.fields import one_line


@cache
def _time_zones() -> list[SelectChoice]:
    places = (name for name in available_timezones() if "/" in name and "Etc/" not in name)
    return [SelectChoice(name, name.replace("_", " ")) for name in ("UTC", *sorted(places))]


class CourseForm(FlaskForm):
    title = StringField(
        "Title",
        [DataRequired("Give the course a title."), Length(max=200)],
        filters=[one_line],
        description="For example, Statics, Spring 2027.",
    )
    time_zone = SelectField(
        "Time zone", choices=_time_zones, description="Deadlines are set and shown in this zone."
    )


class CourseSettingsForm(CourseForm):
    decimal_mark = SelectField(
        "Decimal mark",
        choices=[
            SelectChoice("", "Either, but ask about 1,250"),
            SelectChoice(".", "Point: 1,250 is 1250"),
            SelectChoice(",", "Comma: 1,250 is 1.25"),
        ],
        default="",
        description="How to read answers that could mean two numbers.",
    )
