"""Form fields for exact numbers and for times in a course's zone."""

import re
from collections.abc import Callable
from datetime import UTC, datetime
from fractions import Fraction
from typing import Any
from zoneinfo import ZoneInfo

from wtforms import Field
from wtforms.form import BaseForm
from wtforms.validators import StopValidation
from wtforms.widgets import DateTimeLocalInput, TextInput

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e]")
_DECIMAL = re.compile(r"-?(\d{1,9}([.,]\d{0,6})?|[.,]\d{1,6})", re.ASCII)


def stripped(text: str | None) -> str:
    """A filter for text fields."""
    return (text or "").strip()


def required(message: str) -> Callable[[BaseForm, Field], None]:
    """As WTForms' DataRequired, except that zero is a value and a field's own error stands."""

    def validate(_: BaseForm, field: Field) -> None:
        if field.data is None and not field.errors:
            raise StopValidation(message)

    return validate


def one_line(text: str | None) -> str:
    """A filter for names, which go into mail, logs and spreadsheets."""
    return " ".join(_CONTROLS.sub(" ", text or "").split())


class ExactField(Field):
    """A decimal number, held as a Fraction. Blank is None."""

    widget = TextInput()
    data: Fraction | None
    _shown_per_unit = 1

    def __init__(
        self, label: str, *args: Any, least: float = 0, most: float = 10_000, **options: Any
    ) -> None:
        options.setdefault("render_kw", {"inputmode": "decimal", "class": "short"})
        super().__init__(label, *args, **options)
        self._least, self._most = Fraction(str(least)), Fraction(str(most))

    def _value(self) -> str:
        if self.raw_data:
            return str(self.raw_data[0])
        return "" if self.data is None else f"{float(self.data * self._shown_per_unit):.12g}"

    def process_formdata(self, valuelist: list[str]) -> None:
        if not valuelist:
            return
        self.data = None
        text = valuelist[0].strip().removesuffix("%" if self._shown_per_unit > 1 else "").strip()
        if not text:
            return
        number = Fraction(text.replace(",", ".")) if _DECIMAL.fullmatch(text) else None
        if number is None or not self._least <= number <= self._most:
            raise ValueError(
                f"Enter a number from {float(self._least):g} to {float(self._most):g}."
            )
        self.data = number / self._shown_per_unit


class PercentField(ExactField):
    """Typed as 50, held as 1/2. Its limits are in percent."""

    _shown_per_unit = 100

    def __init__(self, label: str, *args: Any, most: float = 100, **options: Any) -> None:
        super().__init__(label, *args, most=most, **options)


class LocalTimeField(Field):
    """A minute, typed in the zone of `Form(meta={"zone": course.zone})` and held in UTC."""

    widget = DateTimeLocalInput()
    data: datetime | None

    @property
    def _zone(self) -> ZoneInfo:
        zone: ZoneInfo = self.meta.zone
        return zone

    def _value(self) -> str:
        if self.raw_data:
            return str(self.raw_data[0])
        return f"{self.data.astimezone(self._zone):%Y-%m-%dT%H:%M}" if self.data else ""

    def process_formdata(self, valuelist: list[str]) -> None:
        if valuelist:
            self.data = None
            if text := valuelist[0].strip():
                self.data = read_local_time(text, self._zone)


def read_local_time(text: str, zone: ZoneInfo) -> datetime:
    """A date alone means its last minute, and an hour that comes twice means the second."""
    try:
        typed = datetime.fromisoformat(text if len(text) > 10 else f"{text}T23:59")
    except ValueError:
        raise ValueError("Enter a date and a time, such as 2027-03-20 23:59.") from None
    if not 2000 <= typed.year < 2200:
        raise ValueError(f"The year {typed.year} cannot be right.")
    typed = typed.replace(second=0, microsecond=0)
    if typed.tzinfo:
        return typed.astimezone(UTC)
    instant = typed.replace(tzinfo=zone, fold=1).astimezone(UTC)
    if instant.astimezone(zone).replace(tzinfo=None) != typed:
        raise ValueError(f"The clocks go forward that night, so there is no {typed:%H:%M}.")
    return instant
