import pytest

from grader.service.courses.models import Enrollment
from grader.service.lms.lti.matching import UnlinkedRows
from grader.service.lms.models import Member

ADA = Enrollment(id=1, name="Osei, Adá", student_id="007", username="aosei", email="a@example.edu")
BO = Enrollment(id=2, name="Bo Lind", student_id="008", username="blind", email="b@example.edu")


@pytest.mark.parametrize(
    ("said", "certain", "likely"),
    [
        ({"student_id": "007"}, ADA, [ADA]),
        ({"username": "AOSEI"}, ADA, [ADA]),
        ({"username": "a@example.edu"}, ADA, [ADA]),
        ({"student_id": "7", "username": "aosei"}, ADA, [ADA]),
        ({"student_id": "007", "username": "ada.osei"}, ADA, [ADA]),
        ({"student_id": "007", "username": "cdee", "name": "Cy Dee"}, None, [ADA]),
        ({"student_id": "7"}, None, [ADA]),
        ({"email": "A@example.edu"}, None, [ADA]),
        ({"name": "ada osei"}, None, [ADA]),
        ({"student_id": "007", "username": "blind"}, None, [ADA, BO]),
        ({"student_id": "999", "username": "aosei"}, None, [ADA]),
        ({"student_id": "999", "name": "Cy Dee"}, None, []),
        ({}, None, []),
    ],
)
def test_only_an_uncontradicted_id_or_login_is_certain(said, certain, likely):
    member = Member(**said)
    rows = UnlinkedRows([ADA, BO], [member])
    assert (rows.certain(member), rows.likely(member)) == (certain, likely)


def test_an_id_that_two_members_claim_settles_nothing():
    honest, other = Member(student_id="007", username="aosei"), Member(student_id="007")
    rows = UnlinkedRows([ADA], [honest, other])
    assert (rows.certain(honest), rows.certain(other)) == (ADA, None)


def test_a_row_with_other_kinds_of_identifier_cannot_be_ruled_out():
    row, member = (
        Enrollment(id=1, name="Bob", username="rl"),
        Member(name="Robert", email="r@x.edu"),
    )
    rows = UnlinkedRows([row, BO], [member])
    assert rows.may_hold(member)
    rows.take(row)
    assert not rows.may_hold(member)
