from concurrent.futures import ThreadPoolExecutor

import pytest

from grader.service.settings import Settings, SettingsError


def settings(**given):
    return Settings.from_environment({f"GRADER_{name}": str(v) for name, v in given.items()})


def test_with_no_settings_the_site_is_embedded_on_sqlite(tmp_path):
    plain = settings(DATA=tmp_path, BROKER_URL=" ")
    assert plain.is_embedded
    assert plain.database_url == f"sqlite:///{tmp_path}/grader.sqlite3"


@pytest.mark.parametrize("scheme", ["postgres", "postgresql", "postgresql+psycopg2"])
def test_any_spelling_of_postgresql_uses_our_driver_and_hides_its_password(scheme):
    given = settings(DATABASE_URL=f"{scheme}://me:hunter2@localhost/grader")
    assert given.database_url == "postgresql+psycopg://me:hunter2@localhost/grader"
    assert "hunter2" not in repr(given)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("DATABASE_URL", "mysql://localhost/grader"),
        ("DATABASE_URL", "postgresql://localhost:port/grader"),
        ("BROKER_URL", "localhost:6379"),
        ("BROKER_URL", "redis://localhost:port"),
        ("PUBLIC_URL", "example.edu"),
        ("SECRET_KEY", "short"),
        ("ENCRYPTION_KEY", "short"),
        ("TWO_STEP", "yes"),
        ("IDLE_HOURS", "0"),
        ("IDLE_HOURS", "nan"),
        ("STAFF_IDLE_HOURS", "1h"),
        ("BREACH_URL", "on"),
        ("LINKS", "never"),
        ("LINKS", "mailed"),
    ],
)
def test_a_bad_setting_is_named(name, value):
    with pytest.raises(SettingsError, match=f"GRADER_{name}"):
        settings(**{name: value})


def test_each_installation_generates_one_private_secret(tmp_path):
    with ThreadPoolExecutor(8) as pool:
        keys = set(pool.map(lambda _: settings(DATA=tmp_path / "a").secret_key, range(8)))
    assert len(keys) == 1
    assert settings(DATA=tmp_path / "b").secret_key not in keys
    assert [path.stat().st_mode & 0o077 for path in (tmp_path / "a").iterdir()] == [0]
