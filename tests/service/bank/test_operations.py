import pytest

from grader.service.bank import operations
from grader.service.bank.compiled import compiled
from grader.service.bank.models import ProblemVersion
from tests.support.problems import BRACKET, VECTOR, titled


@pytest.fixture
def sync(site, tmp_path, monkeypatch):
    folder = tmp_path / "bank"
    folder.mkdir()
    monkeypatch.setattr(operations, "shipped_folder", lambda name: folder)

    def sync(**texts):
        for name, text in texts.items():
            (folder / f"{name}.yaml").write_text(text)
        operations.sync_built_in(site.session, [folder / f"{name}.yaml" for name in texts])
        offered = operations.assignable_versions(site.session, course_id=0)
        return {version.title: version for version in offered}

    return sync


def test_loading_the_same_bank_again_adds_nothing(sync):
    assert sync(roof=BRACKET, hook=VECTOR) == sync(roof=BRACKET, hook=VECTOR)


def test_a_changed_file_is_a_new_version_and_assignments_keep_the_old(site, sync):
    [old] = sync(roof=BRACKET).values()
    assignment = site.assignment(site.course(), [old])
    new = sync(roof=titled("New roof"))["New roof"]
    assert (new.problem_id, new.number) == (old.problem_id, 2)
    assert site.reload(assignment).items[0].problems[0].version.text == BRACKET


def test_a_file_that_is_gone_is_no_longer_offered_until_it_returns(sync):
    both = sync(roof=BRACKET, hook=VECTOR)
    assert list(sync(hook=VECTOR)) == ["Two ropes on a hook"]
    assert sync(roof=BRACKET, hook=VECTOR) == both


def test_one_broken_file_does_not_keep_the_others_out(sync, caplog):
    assert list(sync(broken="title: [", roof=BRACKET)) == ["Roof truss"]
    assert "broken was left out" in caplog.text


def test_a_version_is_parsed_once_and_its_text_then_never_fetched(site):
    version = site.problem()
    problem = compiled(version)
    with site.runtime.session() as session:
        again = session.get(ProblemVersion, version.id)
        with site.queries() as statements:
            assert compiled(again) is problem
    assert statements == []
