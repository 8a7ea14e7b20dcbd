"""The ways in which Canvas is particular."""

from datetime import datetime

from flask import request

from tests.service.lms.lti.platforms.fake import LTI, MEMBERSHIP, FakePlatform, fail, present

PAGE_SIZE = 50
THROTTLED = ("403 Forbidden (Rate Limit Exceeded)", 403)


class FakeCanvas(FakePlatform):
    product = "canvas"
    issuer = "https://canvas.instructure.com"
    clock_leeway = 30

    def __init__(self):
        super().__init__()
        self.submissions = 0

    def _before_request(self):
        if request.headers.get("User-Agent", "python").lower().startswith("python"):
            fail(403, "<html>You are not authorized without a user agent</html>")
        return super()._before_request()

    def roles(self, member):
        institution = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"
        if member.role == "TeachingAssistant":
            return [f"{MEMBERSHIP}#Instructor", f"{MEMBERSHIP}/Instructor#TeachingAssistant"]
        return [institution, f"{MEMBERSHIP}#{member.role}"]

    def identify(self, member, claims):
        claims["azp"] = self.client_id
        claims[LTI + "lis"] = {"person_sourcedid": member.student_id or "$Person.sourcedId"}
        claims[LTI + "custom"]["grader_login"] = member.username or "$User.username"

    def registration_extras(self):
        return {}

    def roster_page(self):
        page = int(request.args.get("page", 1))
        everyone = list(self.members.values())
        members = [
            present(
                {
                    "status": "Active",
                    "user_id": member.subject,
                    "name": member.name,
                    "email": member.email,
                    "lis_person_sourcedid": member.student_id,
                    "roles": self.roles(member),
                }
            )
            for member in everyone[(page - 1) * PAGE_SIZE : page * PAGE_SIZE]
        ]
        links = {"current": page, "next": page + 1, "first": 1}
        if page * PAGE_SIZE >= len(everyone):
            del links["next"]
        header = ",".join(
            f'<{self.url}/members?page={number}&Sort=A,B>; rel="{relation}"'
            for relation, number in links.items()
        )
        assert page == 1 or request.args["Sort"] == "A,B"
        return {"members": members}, {"link": header}

    def check_score(self, score, member, held):
        def refuse(status, message):
            fail(status, {"errors": {"type": "unprocessable_entity", "message": message}})

        if member is None or member.role != "Learner":
            refuse(422, "User not found in course or is not a student")
        stamp = score["timestamp"]
        if held and datetime.fromisoformat(held["timestamp"]) > datetime.fromisoformat(stamp):
            refuse(400, f"Provided timestamp of {stamp} before last updated timestamp")
        extension = score.get("https://canvas.instructure.com/lti/submission", {})
        self.submissions += extension.get("new_submission", True)
