"""Questions of each shape, for reading answers without a problem."""

from grader.problems.questions import YES_OR_NO, Question
from grader.problems.units import parse_unit


def asking(unit="none", **details):
    return Question("q", "q", parse_unit(unit), **details)


BAR = asking("kN", sense="tension")
SIDEWAYS = asking("kN", sense="right")
UPWARD = asking("kN", sense="up")
FORCE = asking("N")
POUNDS = asking("lb", sense="tension")
MOMENT = asking("kN*m", sense="ccw")
POUND_FEET = asking("lb*ft", sense="ccw")
BENDING = asking("kN*m", sense="sagging")
FEET = asking("ft")
ANGLE = asking("deg")
RATIO = asking()
COUNT = asking(kind="count")
PLANE = asking("kN", size=2)
SPACE = asking("N*m", size=3)
SPACE_POUNDS = asking("lb", size=3)
SLIPS = asking(kind="choice", choices=YES_OR_NO)
FAILURE = asking(kind="choice", choices=("It slides", "It tips", "Neither, it rests"))
IDLE = asking(kind="choice", choices=("AB", "BC", "CD"), several=True)
