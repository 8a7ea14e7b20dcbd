"""An assignment's rules in plain words, as they apply to one student."""

from datetime import datetime
from zoneinfo import ZoneInfo

from grader.service.assignments.models import Assignment, Solutions
from grader.service.assignments.terms import Terms
from grader.service.formatting import counted, format_percent, format_time, format_time_left

_SOLUTIONS = {
    Solutions.WHEN_FINISHED: "Shown for each problem once it can earn you no more.",
    Solutions.WHEN_CLOSED: "Shown once the assignment has closed for you.",
    Solutions.NEVER: "Not shown.",
}


def deadline_in_words(terms: Terms, zone: ZoneInfo, now: datetime) -> str:
    if terms.opens_at and not terms.has_opened(now):
        return f"Opens {format_time(terms.opens_at, zone)}"
    if terms.due_at is None:
        return "No due date"
    due = format_time(terms.due_at, zone)
    if not terms.is_past_due(now):
        lead = "Extended to" if terms.is_extended else "Due"
        left = "" if terms.ignores_dates else f", in {format_time_left(terms.due_at, now)}"
        return f"{lead} {due}{left}"
    if terms.late_until and not terms.has_closed(now):
        credit, until = format_percent(terms.late_credit), format_time(terms.late_until, zone)
        return f"Past due. Late work earns {credit} until {until}"
    return f"Closed, was due {due}"


def rules_in_words(assignment: Assignment, terms: Terms, zone: ZoneInfo) -> dict[str, str]:
    rules = {}
    if terms.due_at:
        extended = " This includes your extension." if terms.is_extended else ""
        rules["Due"] = f"{format_time(terms.due_at, zone)}.{extended}"
        rules["Late work"] = _late_policy(terms, zone)
    limit = "Unlimited" if terms.attempts is None else counted(terms.attempts, "attempt")
    rules["Attempts"] = f"{limit} for each problem. Each question keeps its best result."
    if partial := _partial_credit(terms):
        rules["Partial credit"] = partial
    if assignment.tolerance is not None:
        rules["Tolerance"] = f"{format_percent(assignment.tolerance)} of the right value."
    rules["Solutions"] = _SOLUTIONS[assignment.solutions]
    return rules


def _late_policy(terms: Terms, zone: ZoneInfo) -> str:
    if not (terms.has_late_window and terms.late_until):
        return "Not accepted."
    return (
        f"Accepted until {format_time(terms.late_until, zone)}. What you gain late counts "
        f"{format_percent(terms.late_credit)}, and what you earned on time stays."
    )


def _partial_credit(terms: Terms) -> str:
    kinds = (
        (terms.follow_through_credit, "an answer that follows correctly from your earlier mistake"),
        (terms.sign_credit, "an answer with only its sign wrong"),
    )
    return " ".join(f"{format_percent(credit)} for {kind}." for credit, kind in kinds if credit)
