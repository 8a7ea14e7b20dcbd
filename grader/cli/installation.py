"""What the commands that work on an installation share."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

import click
from rich.console import Console
from rich.progress import track
from sqlalchemy import select
from sqlalchemy.exc import DatabaseError
from sqlalchemy.orm import Session

from grader.service.accounts.operations import setup_token
from grader.service.bank.operations import built_in_files, sync_built_in
from grader.service.courses.models import Course
from grader.service.courses.operations import find_course
from grader.service.errors import Refused
from grader.service.monitoring import logs
from grader.service.runtime import Runtime
from grader.service.schema import migrate, take_upgrade_lock
from grader.service.settings import Settings, SettingsError

Step = TypeVar("Step")


class Failure(click.ClickException):
    exit_code = 2


@contextmanager
def installation(*, upgrading: bool = True) -> Iterator[Runtime]:
    """The installation that the environment names, with its database brought up to date."""
    try:
        runtime = Runtime(Settings.from_environment())
        try:
            logs.configure(runtime.settings)
            if upgrading:
                migrate(runtime.engine)
            yield runtime
        finally:
            runtime.close()
    except (SettingsError, Refused) as error:
        raise Failure(str(error)) from error
    except DatabaseError as error:
        raise Failure(f"The database cannot be used: {error.orig}") from error


def course_named(session: Session, slug: str) -> Course:
    if course := find_course(session, slug):
        return course
    slugs = ", ".join(session.scalars(select(Course.slug).order_by(Course.slug)))
    advice = f"The courses are: {slugs}." if slugs else "There are none here: is GRADER_DATA right?"
    raise Failure(f"There is no course called {slug}. {advice}")


def load_bank(runtime: Runtime) -> None:
    with runtime.session() as session:
        take_upgrade_lock(session.connection())
        sync_built_in(session, with_progress(built_in_files(), "Loading the problem bank"))
        session.commit()


def setup_lines(runtime: Runtime, address: str) -> list[str]:
    """How to create the administrator, until there is one."""
    with runtime.session() as session:
        token = setup_token(session)
    link = f"{runtime.settings.public_url or address}/setup/{token}"
    return [f"Create the site's administrator with this one-time link: {link}"] if token else []


def with_progress(steps: Iterable[Step], description: str) -> Iterable[Step]:
    console = Console(stderr=True)
    return track(steps, description, console=console)
