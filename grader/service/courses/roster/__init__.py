"""Class lists: reading them, and telling who is who. Nothing here touches the database."""

from grader.service.courses.roster.people import Directory, Person
from grader.service.courses.roster.reading import Roster, read_roster

__all__ = ["Directory", "Person", "Roster", "read_roster"]
