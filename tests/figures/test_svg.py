from xml.etree import ElementTree

from grader.figures import describe, draw

HOSTILE = '</text><script>alert("&")</script>'
PULL = """
points: {O: [0, 0]}
loads: [{at: O, force: 1, direction: 30, label: '%s'}]
figure: {notes: {O: "\\x01<b>bell</b>"}}
ask: {R: resultant()}
"""


def test_an_authors_text_stays_text(variant_of):
    root = ElementTree.fromstring(draw(variant_of(PULL % HOSTILE)))
    tags = {element.tag.split("}")[1] for element in root.iter()}
    assert tags <= {"svg", "title", "desc", "g", "path", "text", "tspan"}
    assert HOSTILE in "".join(root.itertext())
    assert "<b>bell</b>" in "".join(root.itertext())


def test_an_inline_figure_has_no_styles_or_ids_and_carries_its_description(variant_of):
    variant = variant_of("frame-pulley-with-radius")
    root = ElementTree.fromstring(draw(variant))
    assert root.find("{*}style") is None
    assert not any({"style", "id"} & set(element.attrib) for element in root.iter())
    assert root.get("role") == "img"
    assert root.findtext("{*}desc") == describe(variant)


def test_a_problem_with_no_points_has_no_figure_but_still_makes_a_file(variant_of):
    variant = variant_of("ask: {d: {value: 'dot([1, 2], [3, 4])', unit: none}}\n")
    assert draw(variant) == describe(variant) == ""
    assert ElementTree.fromstring(draw(variant, standalone=True)).tag.endswith("svg")
