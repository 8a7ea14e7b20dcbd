"""Answers that show no work, and so take no part in follow-through."""

import math
from collections.abc import Collection, Mapping

from grader.marking.bands import band_of, components
from grader.problems import Reference, Variant
from grader.statics import vectors
from grader.statics.vectors import Vector


def is_same_size(one: float, other: float) -> bool:
    return math.isclose(abs(one), abs(other), rel_tol=0.005)


def guesses(variant: Variant, answers: Mapping[str, Vector], latest: Collection[str]) -> set[str]:
    """Zeros and fillers among `answers`, of which this attempt gave the `latest`."""
    references = variant.references()
    found = {
        question.name
        for question in variant.questions
        if question.name in answers
        and band_of(question, Reference(0.0, references[question.name].scale)).holds(
            (vectors.norm(answers[question.name]),)
        )
    }
    # One value may have been typed bare, or with one unit, into boxes whose units differ.
    in_file_units = {
        name: vectors.scale(answer, variant.asked(name).size_in_file)
        for name, answer in answers.items()
    }
    for boxes in (answers, in_file_units):
        for size in {abs(answer[0]) for answer in boxes.values()}:
            filled = [name for name in boxes if all(is_same_size(size, x) for x in boxes[name])]
            truths = [abs(x) for name in filled for x in components(references[name].value)]
            is_everywhere = len(latest) > 1 and set(latest) <= set(filled)
            is_careless = len(truths) > 2 and not is_same_size(min(truths), max(truths))
            # Two forces that are equal and opposite are two values.
            is_pair = len(truths) == len({x > 0 for name in filled for x in boxes[name]}) == 2
            if is_careless or (not is_pair and (is_everywhere or len(filled) == len(boxes))):
                found.update(filled)
    return found
