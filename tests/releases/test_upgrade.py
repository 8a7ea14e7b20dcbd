import gzip
import json

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import select

from grader.service import backups
from grader.service.assignments.models import Assignment
from grader.service.database import Base
from grader.service.schema import migrate
from grader.service.settings import Settings
from grader.service.submissions.scores import rescore
from tests.releases.stored import FOLDER, contents
from tests.support.builders import Site
from tests.support.site import PASSWORD


@pytest.fixture(params=["0.1.0"])
def release(request, tmp_path):
    """Its database file, and what that held when it was written."""
    path = tmp_path / "grader.sqlite3"
    path.write_bytes(gzip.decompress((FOLDER / f"{request.param}.sqlite3.gz").read_bytes()))
    return path, json.loads((FOLDER / f"{request.param}.json").read_text(encoding="utf-8"))


def test_a_released_database_upgrades_with_every_variant_submission_and_score(release):
    path, held = release
    site = Site(Settings.from_environment({"GRADER_DATA": str(path.parent)}))
    migrate(site.runtime.engine)
    with site.runtime.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []
    assert contents(site.session) == held

    for assignment in site.session.scalars(select(Assignment)).all():
        rescore(site.session, assignment, None)
    site.session.commit()
    assert contents(site.session) == held
    login = {"email": "person4@example.edu", "password": PASSWORD}
    assert site.client().post("/login", data=login).status_code == 302
    site.close()


def test_a_released_database_restores_into_either_database(release, any_site):
    path, held = release
    backups.restore(any_site.runtime.engine, path, replace=False)
    assert contents(any_site.session) == held
