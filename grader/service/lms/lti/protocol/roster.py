"""Names and Role Provisioning Services: who is in a course."""

from grader.service.lms.lti.protocol import names
from grader.service.lms.lti.protocol.connection import Connection
from grader.service.lms.lti.protocol.fields import record, text
from grader.service.lms.lti.protocol.launch import LONGEST_IDENTIFIER
from grader.service.lms.lti.protocol.people import Person, person_in_roster
from grader.service.lms.lti.protocol.transport import PlatformError

MEMBERS = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
MOST_MEMBERS = 20_000


def fetch_members(connection: Connection, roster_url: str) -> list[Person]:
    """Every active member, once. A doubtful list raises, since absence from it drops people."""
    people: dict[str, Person] = {}
    for page in connection.pages(roster_url, names.READ_ROSTER, MEMBERS):
        members = record(page).get("members")
        if not isinstance(members, list):
            raise PlatformError("The LMS's answer holds no list of members.")
        for member in map(record, members):
            person = person_in_roster(member)
            if not 0 < len(person.subject) <= LONGEST_IDENTIFIER:
                raise PlatformError("The LMS listed a member without a usable id.")
            is_active = text(member.get("status")).lower() in ("", "active")
            if is_active and (person.role or person.subject not in people):
                people[person.subject] = person
        if len(people) > MOST_MEMBERS:
            raise PlatformError(f"The LMS lists more than {MOST_MEMBERS:,} members.")
    return list(people.values())
