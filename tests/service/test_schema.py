import pytest
from alembic import command
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import inspect, text

from grader.service.database import Base
from grader.service.runtime import Runtime
from grader.service.schema import alembic_config, migrate
from grader.service.settings import Settings, SettingsError


@pytest.fixture(params=["sqlite", "postgres"])
def engine(request, tmp_path):
    url = request.getfixturevalue("postgres_url") if request.param == "postgres" else ""
    environment = {"GRADER_DATA": str(tmp_path), "GRADER_DATABASE_URL": url}
    runtime = Runtime(Settings.from_environment(environment))
    yield runtime.engine
    runtime.close()


def test_the_migrations_give_the_schema_of_the_models_and_can_be_undone(engine):
    migrate(engine)
    migrate(engine)
    with engine.begin() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []
        command.downgrade(alembic_config(connection), "base")
    assert inspect(engine).get_table_names() == ["alembic_version"]


def test_a_database_from_a_newer_version_is_refused(site):
    site.session.execute(text("UPDATE alembic_version SET version_num = 'future'"))
    site.session.commit()
    with pytest.raises(SettingsError, match="newer"):
        migrate(site.runtime.engine)


def test_sqlite_still_enforces_foreign_keys_after_migrating(site):
    migrate(site.runtime.engine)
    assert site.session.scalar(text("PRAGMA foreign_keys")) == 1
