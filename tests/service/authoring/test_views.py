import io

import pytest

from tests.support.pages import html, text_of
from tests.support.problems import BRACKET, VECTOR, titled


def upload(author, files, **options):
    sent = [(io.BytesIO(content), name) for name, content in files.items()]
    return author.client.post(f"{author.url}/upload", data={"files": sent, **options})


def outcomes(response):
    return [badge.text for badge in html(response).select(".rows .badge")]


def test_a_file_gives_the_same_problem_however_it_was_saved(site, author):
    text = titled("Entrée at 30°")
    windows = text.replace("\n", "\r\n")
    files = {
        "wide.yaml": windows.encode("utf-16"),
        "marked.yml": windows.encode("utf-8-sig"),
        "notepad.txt": windows.encode("cp1252"),
        "clean.yaml": text.encode(),
    }
    assert outcomes(upload(author, files)) == ["Added", *["Already here"] * 3]
    site.run_tasks()
    [version] = author.assignable()
    reply = author.client.get(f"{author.url}/{version.problem_id}/file")
    assert reply.data == text.encode()
    assert "entree-at-30.yaml" in reply.headers["Content-Disposition"]


def test_each_bad_file_is_named_with_its_cause_and_the_others_are_added(author):
    files = {
        "bad.yaml": BRACKET.replace("C: roller", "Z: roller").encode(),
        "good.yaml": VECTOR.encode(),
        "<b>photo.png": b"\x89PNG\r\n\x1a\n\0\0\x81",
        "huge.yaml": b"#" * 2_000_000,
        "empty.yaml": b"",
    }
    page = upload(author, files)
    assert outcomes(page) == ["Not added", "Added", *["Not added"] * 3]
    for words in (
        "bad.yaml Line 17: There is no point 'Z'",
        "<b>photo.png This is not a text file",
        "huge.yaml The file is larger",
        "empty.yaml The file is empty",
    ):
        assert words in text_of(page)
    assert len(author.own()) == 1


@pytest.mark.parametrize(("options", "numbers"), [({"revises": "on"}, [2]), ({}, [1, 1])])
def test_a_file_with_a_known_title_is_its_next_version_if_that_is_asked(author, options, numbers):
    author.save(BRACKET)
    upload(author, {"roof.yaml": BRACKET.replace("max: 40", "max: 50").encode()}, **options)
    assert [version.number for version in author.own()] == numbers


def test_two_files_with_one_title_stay_two_problems_when_sent_again(author):
    files = {"a.yaml": BRACKET.encode(), "b.yaml": BRACKET.replace("max: 40", "max: 50").encode()}
    assert outcomes(upload(author, files, revises="on")) == ["Added"] * 2
    assert outcomes(upload(author, files, revises="on")) == ["Already here"] * 2


@pytest.mark.parametrize("count", [0, 101])
def test_no_files_or_too_many_are_refused(author, count):
    page = upload(author, {f"{number}.yaml": BRACKET.encode() for number in range(count)})
    assert "Choose from 1 to 100" in text_of(page)
    assert not author.own()


def test_a_removed_problem_leaves_the_gallery_but_not_its_assignment(site, author):
    version = site.problem(course=author.course)
    assignment, url = (
        site.assignment(author.course, [version]),
        f"{author.url}/{version.problem_id}",
    )
    author.client.post(f"{url}/remove")
    assert "Roof truss" not in author.client.get(author.url).text
    assert "Roof truss" in author.client.get(f"{author.url}?source=removed").text
    assert not author.assignable()
    assert site.open(site.student(author.course), assignment).variant.version == version
    author.client.post(f"{url}/remove", data={"undo": 1})
    assert author.assignable() == [version]
