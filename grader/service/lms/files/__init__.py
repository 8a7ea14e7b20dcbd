"""Grades by file: filling in an LMS's own gradebook download. Nothing here touches the database."""

from grader.service.lms.files.downloads import LAYOUTS, Download, blank_download, read_download
from grader.service.lms.files.filling import Filling, fill
from grader.service.lms.files.grades import EXCUSED, GradedAssignment, GradedStudent, Grades
from grader.service.lms.files.layout import Column, Layout
from grader.service.lms.files.matching import NEW_COLUMN, NO_COLUMN, Target, match_columns

__all__ = [
    "EXCUSED",
    "LAYOUTS",
    "NEW_COLUMN",
    "NO_COLUMN",
    "Column",
    "Download",
    "Filling",
    "GradedAssignment",
    "GradedStudent",
    "Grades",
    "Layout",
    "Target",
    "blank_download",
    "fill",
    "match_columns",
    "read_download",
]
