"""What we must know of an LMS: how it lays out its gradebook file, and what its import takes."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import ClassVar

from grader.service.courses.roster import Person
from grader.service.courses.roster.columns import Columns
from grader.service.courses.roster.headings import Field, spelling
from grader.service.tables import Row, TextStyle, as_text

BlankRows = tuple[list[str], list[list[str] | None]]


@dataclass(frozen=True)
class Column:
    """A column that takes grades. `key` stays the same from one download to the next."""

    key: str
    title: str
    heading: str
    possible: Fraction | None = None
    is_percentage: bool = False
    position: int | None = None  # None where the download does not have it


class Layout(ABC):
    name: ClassVar[str]
    new_column_advice: ClassVar[str]
    blank_erases: ClassVar[bool] = False
    blocks_lti: ClassVar[bool] = False
    takes_excusals: ClassVar[bool] = False
    takes_decimal_comma: ClassVar[bool] = True
    takes_new_columns: ClassVar[bool] = True
    no_grade: ClassVar[str] = ""
    closing_cells: ClassVar[dict[str, str]] = {}

    @abstractmethod
    def recognises(self, columns: Columns, body: Sequence[Row]) -> bool: ...

    @abstractmethod
    def identifying_columns(self, columns: Columns) -> dict[int, str]:
        """Which of the download's columns go back, in order, and under what headings."""

    @abstractmethod
    def grade_column(self, position: int, columns: Columns, body: Sequence[Row]) -> Column | None:
        """The column at this position, if an import can put numbers in it."""

    @abstractmethod
    def blank_rows(self, people: Sequence[Person]) -> BlankRows:
        """Headings, and each person's cells or None if the LMS could not tell who they are."""

    @abstractmethod
    def steps(self, headings: Sequence[str], style: TextStyle) -> list[str]: ...

    def can_find(self, headings: Sequence[str], cells: Sequence[str]) -> bool:
        """Whether the import can tell whose row has these identifying cells."""
        return True

    def bare_title(self, title: str) -> str:
        """A column's title without what the LMS adds to it."""
        return title

    def new_heading(self, title: str, possible: Fraction) -> str:
        return as_text(title)

    def importable_style(self, style: TextStyle) -> TextStyle:
        return style if style.separator in ",;\t" else replace(style, separator=",")

    def points_row(self, identifying: int, possible: Sequence[str]) -> list[str] | None:
        return None


def columns_of(columns: Columns, *fields: Field) -> dict[int, str]:
    positions = sorted(columns.positions[field] for field in fields if field in columns.positions)
    return {position: columns.headings[position] for position in positions}


def columns_spelled(columns: Columns, headings: Sequence[str]) -> dict[int, str]:
    """Those of these headings that the download has, however a spreadsheet respelled them."""
    found = {spelling(cell): position for position, cell in enumerate(columns.headings.cells)}
    return {found[spelling(name)]: name for name in headings if spelling(name) in found}
