import json

import pytest
from click.testing import CliRunner

from grader.cli import main
from grader.service.courses.roster import Directory, Person, read_roster
from grader.service.courses.roster.people import are_strangers
from grader.service.tables import TableError
from tests.spreadsheets import ROSTERS, SAMPLES, SAVED_AGAIN, as_xlsx, cells_of, sample

EXPECTED = json.loads(sample("expected.json"))
JORDAN = Person("Jordan Lee", "jlee@example.edu")
INES = Person("Inés Muñoz", "imunoz@example.edu")


def students(text):
    return read_roster(text.encode()).students


@pytest.mark.parametrize("name", SAMPLES)
def test_the_command_prints_each_samples_students(name):
    result = CliRunner().invoke(main, ["roster", "read", str(ROSTERS / name), "--json"])
    assert json.loads(result.stdout) == {"students": EXPECTED[name]}


def test_the_command_names_the_row_of_a_fault():
    result = CliRunner().invoke(main, ["roster", "read", "-"], input="name,email\nAnn,ann@\n")
    assert result.exit_code == 2
    assert "Row 2: “ann@” is not an email address" in result.stderr


@pytest.mark.parametrize("way", SAVED_AGAIN)
def test_a_list_gives_the_same_class_however_it_was_saved(way):
    for name in SAMPLES:
        saved = SAVED_AGAIN[way](cells_of(sample(name)))
        assert read_roster(saved).students == read_roster(sample(name)).students, name


@pytest.mark.parametrize(
    "text",
    [
        "Name,E-mail Address\nJordan Lee,JLee@Example.edu\nInés Muñoz,mailto:imunoz@example.edu",
        'STUDENT NAME,EMAIL\n"Lee, Jordan",jlee@example.edu\n"Muñoz,Inés",imunoz@example.edu',
        '"Last, First";mail\nLee, Jordan;jlee@example.edu\nMuñoz, Inés;imunoz@example.edu',
        "Name;Vorname;E-Mail-Adresse\nLee;Jordan;jlee@example.edu\nMuñoz;Inés;imunoz@example.edu",
        "surname\tgiven_name\tcontact\nLee\tJordan\tjlee@example.edu\n"
        "Muñoz\tInés\timunoz@example.edu",
        "Name,Advisor email,Personal email,Campus email\n"
        "Jordan Lee,a@example.edu,j@example.org,jlee@example.edu\n"
        "Inés Muñoz,b@example.edu,,imunoz@example.edu",
        "Course:,Statics\nInstructor:,Ada Byron,ada@example.edu\nSection:,1\n\nName,Email\n"
        "Jordan Lee,jlee@example.edu\nPage 1 of 2\nName,Email\nInés Muñoz,imunoz@example.edu\n"
        "Total,2\nPrinted 2027-01-05\n*** End ***\nThis list is protected by the law on records.",
        "| Name | Email |\n|---|---|\n| Jordan Lee | jlee@example.edu |\n"
        "| Inés Muñoz | imunoz@example.edu |",
        "Name,Email,Role,Status\nJordan Lee,jlee@example.edu,Student,Enrolled\n"
        "Ada Byron,ada@example.edu,Teacher,\nAl Gone,al@example.edu,Student,Withdrawn\n"
        "Inés Muñoz,imunoz@example.edu,Student,\nJordan Lee,jlee@example.edu,Student,",
        "ID,Name,Email\n,Jordan Lee,jlee@example.edu\n,Inés Muñoz,imunoz@example.edu\n2027-01-05",
        "Name;Email\nJordan Lee;jlee@example.edu\nInés Muñoz;imunoz@example.edu\n\nPine State",
        "Jordan Lee <jlee@example.edu>\nInés Muñoz <imunoz@example.edu>\nContact: r@example.edu",
        "Jordan Lee <jlee@example.edu>\nInés Muñoz <imunoz@example.edu>",
        "Student\nLee, Jordan <jlee@example.edu>\nInés Muñoz <imunoz@example.edu>",
        "Email\nJordan Lee <jlee@example.edu>\nInés Muñoz <imunoz@example.edu>",
        'Class list\n"Lee, Jordan" <jlee@example.edu>,\n'
        "Muñoz, Inés <imunoz@example.edu>\n2 students",
        "To: Lee, Jordan <jlee@example.edu>; Muñoz, Inés <imunoz@example.edu>",
        'Jordan Lee <jlee@example.edu>, "Muñoz, Inés" <imunoz@example.edu>',
        "1. Jordan Lee (jlee@example.edu)\n2. Inés Muñoz imunoz@example.edu",
        "jlee@example.edu\tLee, Jordan\nimunoz@example.edu\tMuñoz, Inés",
        "Jordan Lee, jlee@example.edu\nInés Muñoz, imunoz@example.edu",
    ],
)
def test_other_layouts_give_the_same_people(text):
    assert students(text) == [JORDAN, INES]


@pytest.mark.parametrize(
    "written", ["Whitlock Jr., Dorian", "Whitlock, Dorian, Jr.", "Dorian Whitlock, Jr."]
)
def test_a_suffix_stays_at_the_end_of_the_name(written):
    assert students(f"name;login\n{written};dw")[0].name == "Dorian Whitlock Jr."


@pytest.mark.parametrize(
    ("text", "person"),
    [
        ("Name,Student #,NetID\nAl,007,al1", Person("Al", None, "al1", "007")),
        ("Name,User ID\nAl,al1", Person("Al", username="al1")),
        ("Name,User ID\nAl,0071", Person("Al", student_id="0071")),
        ("Name,ID,Sec.\nAl,10562093.0,B", Person("Al", student_id="10562093", section="B")),
        ("Name,ID,Email\nAl,12,N/A", Person("Al", student_id="12")),
        ("Name,ID\nSection 2\nAl,12", Person("Al", student_id="12", section="Section 2")),
        ("Last,First,Login\nCount,Al,ac1", Person("Al Count", username="ac1")),
        ("Student,ID,SIS Login ID,Section\nAl,48211,al1,", Person("Al", username="al1")),
        ("Name,Login,Email (90412),Tutorial (Real)\nAl,al1,8.5,7", Person("Al", username="al1")),
        ("al@example.edu", Person(email="al@example.edu")),
    ],
)
def test_each_column_goes_to_its_field(text, person):
    assert students(text) == [person]


def test_sections_come_from_canvas_sections_and_moodle_groups():
    assert read_roster(sample("canvas_gradebook.csv")).students[2].section == "MATH 210 Section 2"
    assert read_roster(sample("moodle_participants.csv")).students[2].section == "Section 2"


def test_whoever_is_left_out_is_mentioned():
    roster = read_roster(b"name,login,status\nAl,al,\nBo,bo,Dropped\nTotal: 2")
    assert roster.notes == [
        "Row 3 is left out: Bo has the status “Dropped”.",
        "Row 4 is not a student: “Total: 2”.",
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,email\nAl,a@example.edu\nBo,a@example.edu", "Row 3: .*also in row 2.*another name"),
        ("name,id,login\nAl,1,a\nAl,1,b", "Row 3: the student id 1 .*another username"),
        ("name,email\nAl,a@example.edu\nBo Li,", "Row 3: “Bo Li” has no email"),
        ("name,email\nAl,a@example", "Row 2: .*not an email address"),
        ("name,email\nAl,a l@example.edu", "Row 2: .*not an email address"),
        ("name,email\nAl,a@example.edu b@example.edu", "Row 2: .*more than one"),
        ("name,id\nAl,1.05621E+07", "Row 2: a spreadsheet has rounded"),
        ("name,id\nAl,#REF!", "Row 2: the student id is a spreadsheet's error"),
        ("name,login\nLee, Jordan,jlee", "Row 2: there are more cells"),
        ("name,email,e-mail\nAl,a@example.edu,b@example.edu", "Row 1: two columns"),
        ("Lee,Jordan,jlee@example.edu", "Row 1: it is not clear what “Lee” and “Jordan”"),
        ("Al <a@example.edu>\nBo Li", "Row 2: “Bo Li” has no complete email"),
        ("Al Ng\nBo Li", "Row 1: there are neither headings nor email"),
        ("id,login\n1,\n,al\n1,al", "Row 4: .*both row 2 and row 3"),
        ("name,email", "no students"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_row_and_cause(text, message):
    with pytest.raises(TableError, match=message):
        students(text)


def test_two_sheets_of_different_students_are_not_guessed_between():
    sheets = [[["name", "login"], [name, name]] for name in ("al", "bo")]
    with pytest.raises(TableError, match="“Sheet1” and “Sheet2”"):
        read_roster(as_xlsx(*sheets))


def test_people_are_found_by_any_identifier_and_never_by_name():
    directory = Directory({1: Person("Al", "al@example.edu", "al1", "007"), 2: JORDAN})
    assert directory.find(Person(student_id="7")) == [1]
    assert directory.find(Person(username="AL@example.edu")) == [1]
    assert directory.find(Person("Al", username="other")) == []
    assert directory.find(Person(username="al1", email=JORDAN.email)) == [1, 2]


def test_a_username_is_the_mailbox_of_the_same_name_only_with_the_same_persons_name():
    directory = Directory({1: Person("Jordan Lee", username="jlee")})
    assert directory.find(JORDAN) == [1]
    assert directory.find(Person("Jamie Lee", JORDAN.email)) == []


@pytest.mark.parametrize(
    ("other", "is_stranger"),
    [
        (Person("Bo Li", "bo@example.edu", None, "7"), True),
        (Person("Bo Li", "al@example.edu", None, "8"), True),
        (Person("Bo Li", None, None, "7"), False),
        (Person("Bo Li", "bo@example.edu", "al1", "7"), False),
        (Person("MUNOZ, Bo", "bo@example.edu", None, "7"), False),
        (Person("", "bo@example.edu", None, "7"), False),
        (Person("bo1", None, "bo1", "7"), False),
    ],
)
def test_another_name_and_another_identifier_outweigh_a_shared_one(other, is_stranger):
    al = Person("Al Muñoz", "al@example.edu", "al1", "007")
    assert are_strangers(al, other) == are_strangers(other, al) == is_stranger
