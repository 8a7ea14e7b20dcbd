"""What registrars, spreadsheets and learning management systems call each column."""

import re
import unicodedata
from enum import Enum


class Field(Enum):
    NAME = "name"
    FIRST_NAME = "first name"
    LAST_NAME = "last name"
    EMAIL = "email"
    USERNAME = "username"
    STUDENT_ID = "student id"
    USER_ID = "user id"  # A username at some institutions, a number at others.
    SECTION = "section"
    ROLE = "role"
    STATUS = "status"


NAMES = frozenset({Field.NAME, Field.FIRST_NAME, Field.LAST_NAME})

# Spellings without case, accents, spaces or punctuation. Where a table has several columns for
# one field, a spelling in an earlier group wins.
_SPELLINGS = {
    Field.NAME: (
        "fullname studentname studentfullname studentsname nameofstudent lastfirst firstlast "
        "lastnamefirstname firstnamelastname firstandlastname firstnamesurname surnamefirstname "
        "lastfirstmiddle lastfirstmi nombrecompleto apellidosynombre nomcomplet nomprenom "
        "nomecompleto vollstandigername namevorname 姓名 氏名",
        "name names student students learner participant legalname nombre nome naam",
        "displayname sortablename sortname preferredname",
    ),
    Field.FIRST_NAME: (
        "firstname firstnames first givenname givennames given forename forenames fname "
        "vorname prenom voornaam fornamn fornavn nombres imie 名",
        "legalfirstname preferredfirstname",
    ),
    Field.LAST_NAME: (
        "lastname last surname surnames familyname family lname nachname familienname nom "
        "nomdefamille apellido apellidos cognome sobrenome achternaam efternamn etternavn "
        "nazwisko 姓",
        "legallastname preferredlastname",
    ),
    Field.EMAIL: (
        "campusemail universityemail schoolemail institutionalemail institutionemail "
        "collegeemail officialemail",
        "email emails mail emailid mailid emailadresse mailadresse emailadres courriel "
        "adressedecourriel adresseemail adressemail correo correoelectronico direcciondecorreo "
        "indirizzoemail enderecodeemail epost 邮箱",
        "primaryemail preferredemail contactemail",
        "personalemail homeemail alternateemail otheremail",
    ),
    Field.USERNAME: (
        "username sisloginid loginid login loginname logon netid networkid uniqname computingid "
        "benutzername anmeldename nomdutilisateur nombredeusuario usuario gebruikersnaam",
        "user account accountname",
    ),
    Field.STUDENT_ID: (
        "sisuserid orgdefinedid studentid studentnumber studentno studentnr studentnum "
        "studentidnumber studentidno idnumber idno idnum idnr sisid sid emplid bannerid uin "
        "matrikelnummer matrikelnr matrnr idnummer matriculationnumber matricno matricnumber "
        "matricula matricola matricule numeroetudiant numerodeid numerodidentification "
        "studentnummer registrationnumber regno rollno rollnumber enrollmentnumber 学号",
        "universityid campusid schoolid collegeid institutionid personid personnumber "
        "uniid universitynumber candidatenumber learnerid pupilid",
        "id",
    ),
    Field.USER_ID: ("userid uid",),
    Field.SECTION: (
        "section sections sectionname sectionnumber sectionno sectioncode sectionid classsection "
        "coursesection sec sect seccion",
        "group groups groupname labsection recitation tutorial gruppe gruppen groupe groupes "
        "grupo grupos",
    ),
    Field.ROLE: ("role roles courserole",),
    Field.STATUS: ("enrollmentstatus enrolmentstatus registrationstatus regstatus", "status"),
}
_MEANINGS = {
    spelling: (field, rank)
    for field, groups in _SPELLINGS.items()
    for rank, group in enumerate(groups)
    for spelling in group.split()
}
_REMARK = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
# An assignment may be called Tutorial or Email, and Canvas and Moodle mark its column so.
_GRADE_COLUMN = re.compile(r"\((\d{3,}|Real|Percentage|Letter)\)$")
_LONGEST_HEADING = 60


def spelling(heading: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", heading).casefold()))


def meaning(heading: str) -> tuple[Field, int] | None:
    """The field under this heading and the rank of its spelling, 0 being the surest."""
    if len(heading) > _LONGEST_HEADING or "@" in heading or _GRADE_COLUMN.search(heading):
        return None
    for text in (heading.replace("#", "number"), heading, _REMARK.sub("", heading)):
        key = re.sub(r"(?<=mail)(address(es)?|addr)$", "", spelling(text))
        if found := _MEANINGS.get(key) or _MEANINGS.get(key.removeprefix("student")):
            return found
    return None


def is_heading(cell: str) -> bool:
    return meaning(cell) is not None
