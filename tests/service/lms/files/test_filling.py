from dataclasses import replace
from fractions import Fraction

import pytest

from grader.service.courses.roster import Person
from grader.service.lms.files import (
    EXCUSED,
    LAYOUTS,
    NEW_COLUMN,
    NO_COLUMN,
    GradedAssignment,
    GradedStudent,
    Grades,
    Target,
    blank_download,
    fill,
    match_columns,
    read_download,
)
from grader.service.tables import TableError
from tests.spreadsheets import SAMPLES, SAVED_AGAIN, as_text, cells_of, sample, with_decimal_commas


def student(name, login, student_id, grades):
    return GradedStudent(Person(name, f"{login}@example.edu", login, student_id), grades)


HOMEWORK = GradedAssignment(1, "Homework 1", Fraction(10))
MIDTERM = GradedAssignment(2, "midterm", Fraction(50))
GRADES = Grades(
    [HOMEWORK, MIDTERM],
    [
        student("Jordan Lee", "jlee27", "10562093", {1: Fraction(20, 3)}),
        student("Jordan Lee", "jlee14", "00418276", {1: Fraction(0), 2: EXCUSED}),
        student("Inés Muñoz", "imunoz", "00094412", {2: Fraction(81, 4)}),
        student("Imke de Vries", "idevries", "00731905", {}),
        student("Ciara O'Rourke", "someone-else", "99", {1: Fraction(10)}),
    ],
)
BLACKBOARD = [
    "Last Name,First Name,Username,Student ID,"
    "Homework 1 [Total Pts: 10 Score] |61204,Midterm [Total Pts: 100 Score] |61219",
    "Lee,Jordan,jlee14,00418276,0,73.50",
    "Lee,Jordan,jlee27,10562093,6.67,91.00",
    "Muñoz,Inés,imunoz,00094412,8.50,40.5",
]
FILLED = {
    "canvas_gradebook.csv": [
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (90412),Midterm (90437)",
        "    Points Possible,,,,,10,100",
        "Lee, Jordan,48305,00418276,jlee14,MATH 210 Section 1,0,EX",
        "Lee, Jordan,48177,10562093,jlee27,MATH 210 Section 2,6.67,91.00",
        "Muñoz, Inés,48262,00094412,imunoz,MATH 210 Section 1,8.50,40.5",
    ],
    "moodle_grades.csv": [
        "First name,Last name,ID number,Email address,"
        "Assignment: Homework 1 (Real),Assignment: Midterm (Real)",
        "Jordan,Lee,00418276,jlee14@example.edu,0,73.50",
        "Jordan,Lee,10562093,jlee27@example.edu,6.67,91.00",
        "Inés,Muñoz,00094412,imunoz@example.edu,8.50,20.25",
    ],
    "moodle_participants.csv": [
        "First name,Last name,Email address,Homework 1,midterm",
        "Jordan,Lee,jlee14@example.edu,0,-",
        "Jordan,Lee,jlee27@example.edu,6.67,-",
        "Inés,Muñoz,imunoz@example.edu,-,20.25",
    ],
    "brightspace_grades.csv": [
        "OrgDefinedId,Username,Homework 1 Points Grade <Numeric MaxPoints:10>,"
        "Midterm Points Grade <Numeric MaxPoints:100>,End-of-Line Indicator",
        "#00418276,#jlee14,0,73.5,#",
        "#10562093,#jlee27,6.67,91,#",
        "#00094412,#imunoz,8.5,40.5,#",
    ],
    "blackboard_original.xls": BLACKBOARD,
    "blackboard_ultra.csv": BLACKBOARD,
}


def filled(data, grades=GRADES, chosen=None):
    download = read_download(data.encode() if isinstance(data, str) else data)
    return fill(download, grades, match_columns(download, grades.assignments, chosen or {}))


def lines(filling):
    data = filling.data.decode(filling.style.encoding).encode()
    return [",".join(row) for row in cells_of(data, filling.style.separator)]


@pytest.mark.parametrize("name", SAMPLES)
def test_the_file_holds_identifiers_and_our_columns_for_students_with_a_score(name):
    filling = filled(sample(name))
    assert lines(filling) == FILLED[name]
    assert filling.style == read_download(sample(name)).style
    assert filling.data[:2] == sample(name)[:2] or name == "moodle_grades.csv"  # Quoted there.
    assert len(filling.steps) in (3, 4)


@pytest.mark.parametrize("way", [way for way in SAVED_AGAIN if "decimal" not in way])
def test_a_download_saved_again_is_filled_the_same(way):
    for name in SAMPLES:
        assert lines(filled(SAVED_AGAIN[way](cells_of(sample(name))))) == FILLED[name], name


@pytest.mark.parametrize("separator", ",;")
@pytest.mark.parametrize(
    ("name", "cells"),
    [("canvas_gradebook.csv", ["8,50", "40,5"]), ("moodle_grades.csv", ["8.50", "20.25"])],
)
def test_a_decimal_comma_is_kept_except_for_moodle(name, cells, separator):
    data = as_text(with_decimal_commas(cells_of(sample(name))), separator)
    assert cells_of(filled(data).data, separator)[-1][-2:] == cells


def test_canvas_gets_utf8_and_commas_whatever_a_spreadsheet_made_of_its_file():
    filling = filled(SAVED_AGAIN["unicode text"](cells_of(sample("canvas_gradebook.csv"))))
    assert filling.data.decode("utf-8-sig").startswith("Student,ID,")
    assert "UTF-8" in filling.notes[0]


def test_ids_that_lost_their_zeros_still_match():
    filling = filled("OrgDefinedId,Homework 1 Points Grade,End-of-Line Indicator\n418276,,#")
    assert lines(filling)[1] == "418276,0,#"


def test_the_preview_tells_changes_strangers_scaling_and_excusals():
    filling = filled(sample("blackboard_ultra.csv"))
    assert [(c.person.username, c.old, c.new, c.lowers) for c in filling.changes] == [
        ("jlee14", "", "0", False),
        ("jlee27", "", "6.67", False),
        ("imunoz", "95.00", "40.5", True),
    ]
    assert [person.username for person in filling.only_here] == ["someone-else"]
    assert "corourke" in [person.username for person in filling.only_in_lms]
    assert [(p.username, title) for p, title in filling.excused_by_hand] == [("jlee14", "midterm")]
    assert filling.notes == ["midterm is scaled from 50 points here to 100 in Blackboard."]


@pytest.mark.parametrize("name", [name for name in SAMPLES if "participants" not in name])
def test_filling_a_filled_file_changes_nothing(name):
    again = filled(filled(sample(name)).data)
    assert (again.changes, lines(again)) == ([], FILLED[name])


def test_identifiers_that_point_at_two_students_give_neither_a_grade():
    filling = filled("Username,Student ID,Homework 1 |1\njlee14,10562093,\nimunoz,,")
    assert filling.student_count == 0
    assert [person.username for person in filling.ambiguous] == ["jlee14"]


def test_a_stranger_with_one_of_a_students_identifiers_does_not_get_their_grade():
    filling = filled("Last Name,First Name,Username,Student ID,Homework 1 |1\nOsei,Ada,aosei,99,")
    assert filling.student_count == 0
    assert [person.username for person in filling.ambiguous] == ["aosei"]


def test_a_score_over_an_excusal_in_the_lms_is_shown_as_lowered():
    filling = filled("Student,ID,SIS Login ID,Section,Homework 1 (5)\nLee,1,jlee14,,EX")
    assert [(c.old, c.new, c.lowers) for c in filling.changes] == [("EX", "0", True)]


@pytest.mark.parametrize(
    ("heading", "score"),
    [
        ("Homework 1 [Total Pts: 1,000 Score] |7", "666.67"),
        ("Homework 1 [Total Pts: 1.500 Score] |7", "1000"),
        ("Homework 1 [Total Pts: 1 000 Score] |7", "666.67"),
        ("Homework 1 [Total Pts: 1,5 Score] |7", "1"),
        ("Homework 1 [Total Pts: 1.875 Score] |7", "1.25"),
        ("Homework 1 Points Grade <Numeric MaxPoints:1,000>;OrgDefinedId", "666.67"),
    ],
)
def test_a_maximum_may_have_a_thousands_separator(heading, score):
    assert [change.new for change in filled(f"Username;{heading}\njlee27").changes] == [score]


def test_moodle_is_never_sent_a_row_without_the_cell_that_it_finds_users_by():
    filling = filled("ID number,Email address,Homework 1 (Real)\n10562093,,-")
    assert (filling.student_count, len(filling.ambiguous)) == (0, 1)


def test_a_name_cannot_run_as_a_formula_but_a_login_is_never_altered():
    grades = Grades([HOMEWORK], [student("x", "-al", "1", {1: Fraction(1)})])
    filling = filled("Last Name,Username,Homework 1 |7\n=A1(),-al,", grades)
    assert lines(filling)[1] == "'=A1(),-al,1"


def test_a_canvas_column_that_lost_its_id_still_keeps_its_old_grades():
    data = sample("canvas_gradebook.csv").replace(b" (90412)", b"").replace(b" (90437)", b"")
    assert lines(filled(data))[1:] == FILLED["canvas_gradebook.csv"][1:]


def test_a_percentage_column_takes_percentages():
    filling = filled("Username,Homework 1 [Total Pts: 20 Percentage] |7\njlee27,")
    assert lines(filling)[1] == "jlee27,66.67"


def test_a_title_that_canvas_would_take_for_a_total_is_respelled_with_its_id():
    grades = replace(GRADES, assignments=[replace(HOMEWORK, title="Final Score quiz")])
    filling = filled("Student,ID,SIS Login ID,Section,Final Score quiz (5)\nJo,1,jlee27,,", grades)
    assert lines(filling)[0].endswith(",Final-Score quiz (5)")


@pytest.mark.parametrize(
    ("headings", "key"),
    [
        ("HW #01 |1", "1"),
        ("Homework 10 |1,Homework 1.1 |2", NO_COLUMN),
        ("Homework 1 |1,Homework 1 |2", NO_COLUMN),
        ("homework 1 |1,Homework 1 |2", "2"),
        ("Homework 1 [Total Pts: up to 10 Score] |1", NO_COLUMN),
        ("Homework 1 [Total Pts: 0 Text] |1", NO_COLUMN),
        ("Corrections: Homework 1 |1", NO_COLUMN),
        ("Quiz: Homework 1 (Real)", NO_COLUMN),
        ("Quiz: Homework 1 (Real),Aufgabe: HW 1 (Real)", "aufgabe: hw 1"),
    ],
)
def test_a_column_is_matched_by_title_only_where_there_is_no_doubt(headings, key):
    download = read_download(f"Username,{headings}\njlee27".encode())
    assert match_columns(download, [HOMEWORK], {})[1].key == key


def test_the_instructors_choice_wins_while_its_column_exists():
    download = read_download(sample("canvas_gradebook.csv"))

    def keys(chosen):
        return [
            target.key for target in match_columns(download, GRADES.assignments, chosen).values()
        ]

    assert keys({1: Target("90437")}) == ["90437", NO_COLUMN]
    assert keys({1: Target("gone"), 2: Target(NEW_COLUMN)}) == ["90412", "90437"]


def test_moodles_maximum_comes_from_the_instructor():
    chosen = {2: Target("assignment: midterm", Fraction(100))}
    assert lines(filled(sample("moodle_grades.csv"), chosen=chosen))[-1].endswith(",40.5")


@pytest.mark.parametrize(
    ("lms", "expected"),
    [
        (
            "canvas",
            [
                "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1,midterm",
                "    Points Possible,,,,,10,50",
                "Jordan Lee (jlee27@example.edu),,10562093,jlee27,,6.67,",
            ],
        ),
        (
            "moodle",
            [
                "Email address,Username,ID number,Homework 1,midterm",
                "jlee27@example.edu,jlee27,10562093,6.67,-",
            ],
        ),
        (
            "brightspace",
            [
                "OrgDefinedId,Username,Homework 1 Points Grade <Numeric MaxPoints:10>,"
                "midterm Points Grade <Numeric MaxPoints:50>,End-of-Line Indicator",
                "#10562093,#jlee27,6.67,,#",
            ],
        ),
        ("blackboard", ["Username,Student ID,Homework 1,midterm", "jlee27,10562093,6.67,"]),
    ],
)
def test_without_a_download_each_lms_gets_its_own_layout(lms, expected):
    download = blank_download(LAYOUTS[lms], [one.person for one in GRADES.students])
    filling = fill(download, GRADES, match_columns(download, GRADES.assignments, {}))
    assert lines(filling)[: len(expected)] == expected
    assert filling.student_count == 4
    assert any("erases" in note for note in filling.notes) == (lms in ("canvas", "moodle"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name,email\nAl,al@example.edu", "not a gradebook download"),
        ("Student,ID,Section,Quiz (1)\nPoints Possible,,,1\nAl,4,A,", "name alone"),
    ],
)
def test_a_file_that_cannot_be_filled_is_refused_with_its_cause(text, cause):
    with pytest.raises(TableError, match=cause):
        filled(text)
