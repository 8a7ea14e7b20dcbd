"""The ways in which Moodle is particular."""

from datetime import datetime

from tests.service.lms.lti.platforms.fake import (
    LTI,
    MEMBERSHIP,
    TOOL_CONFIGURATION,
    FakePlatform,
    fail,
)


class FakeMoodle(FakePlatform):
    product = "moodle"
    service_query = "?type_id=7"
    token_life = 60

    def __init__(self):
        super().__init__()
        self.overrides = {}

    def roles(self, member):
        return [f"{MEMBERSHIP}#{member.role}"]

    def identify(self, member, claims):
        claims[LTI + "lis"] = {"person_sourcedid": member.student_id}
        claims[LTI + "ext"] = {"user_username": member.username}

    def registration_extras(self):
        return {TOOL_CONFIGURATION: {"deployment_id": self.deployment}}

    def roster_page(self):
        members = [
            {
                "status": "Active",
                "user_id": member.subject,
                "name": member.name,
                "email": member.email,
                "lis_person_sourcedid": member.student_id,
                "ext_user_username": member.username,
                "roles": [member.role],
            }
            for member in self.members.values()
        ]
        return {"members": members}

    def check_score(self, score, member, held):
        def second(of):
            return int(datetime.fromisoformat(of["timestamp"]).timestamp())

        if member is None or member.role != "Learner":
            fail(400, {"status": 400, "reason": "Incorrect score received"})
        if held and second(held) >= second(score):
            fail(409, {"status": 409, "reason": "Refusing score with an earlier timestamp"})

    def shown(self, column, subject):
        return self.overrides.get((column, subject), super().shown(column, subject))
