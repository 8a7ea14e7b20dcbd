"""A figure in words, complete enough to solve the problem without seeing it."""

from grader.figures.content.scene import Scene
from grader.figures.description.geometry import geometry
from grader.figures.description.loads import loads
from grader.figures.description.parts import parts, supports
from grader.figures.lettering import printable


def description(scene: Scene) -> str:
    sections = {"Geometry": geometry, "Parts": parts, "Supports": supports, "Loads": loads}
    told = {title: ". ".join(sentences(scene)) for title, sentences in sections.items()}
    return "\n".join(printable(f"{title}. {text}.") for title, text in told.items() if text)
