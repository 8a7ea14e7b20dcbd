"""What each mistake is called, and what the student is told to check. No value appears here."""

from grader.problems import Question
from grader.statics.model import Couple, LineLoad, Load

MISTAKES = {
    "sign": "Wrong sign",
    "unit_scale": "Wrong unit",
    "sin_cos": "Sine and cosine exchanged",
    "radians": "Wrong angle mode",
    "omitted_load": "Load left out",
    "centroid": "Resultant misplaced",
    "mass_weight": "Mass used as weight",
    "friction_direction": "Friction the wrong way",
    "rounding": "Rounded too early",
    "follow_through": "Follows from an earlier error",
    "other_variant": "Fits a classmate's variant",
}

# Each has the words that stand for its subject when more than one subject would fit.
_ADVICE = {
    "sin_cos": (
        "Check how you resolved {}. The component next to the angle takes the cosine, and the one "
        "opposite takes the sine.",
        "each inclined force",
    ),
    "radians": ("Check your calculator's angle mode: it should be in {}.", "degrees"),
    "omitted_load": (
        "Check your free-body diagram and each equation: {} seems to be missing.",
        "one load",
    ),
    "centroid": (
        "Check where you put the resultant of {}. It acts through the centroid of the load's "
        "diagram, which for a triangle is a third of the way from the tall end.",
        "each distributed load",
    ),
    "mass_weight": ("Check that you turned {} into a weight, with W = mg.", "each mass"),
    "friction_direction": (
        "Check the direction of friction at {}. It opposes the way that the surfaces slip, or are "
        "about to.",
        "each contact",
    ),
    "rounding": (
        "This is close. Check {}, and carry at least four significant figures until the end.",
        "your arithmetic",
    ),
    "follow_through": (
        "This step agrees with {}, but the error is carried forward from there. Fix that first.",
        "an earlier answer of yours",
    ),
}

# Where friction alone resists a load, drawing it backward changes nothing but the answer's sign.
SIGN_FROM_FRICTION = (
    "Check the direction of friction too: it opposes the way that the surfaces are about to slip."
)


def advice_for(code: str, question: Question, subject: str = "") -> str:
    if code == "sign":
        return _sign_advice(question)
    if code == "unit_scale":
        symbol = question.unit.symbol
        return f"Check your units and conversions. A number without a unit is read in {symbol}."
    sentence, any_subject = _ADVICE[code]
    return sentence.format(subject or any_subject)


def load_in_words(load: Load) -> str:
    if isinstance(load, LineLoad):
        return f"the distributed load from {load.ends[0]} to {load.ends[1]}"
    return f"the {'couple' if isinstance(load, Couple) else 'load'} at {load.at}"


def _sign_advice(question: Question) -> str:
    if question.size:
        return "Check the sign of each component against the axes."
    if question.kind == "direction":
        return "Check the quadrant, and which way round the angle is measured."
    if question.sense in ("tension", "compression"):
        return (
            "Check the sense: a member in tension pulls on its joints, and in compression pushes."
        )
    return "Check the sign: compare the direction that you assumed with the one that is asked for."
