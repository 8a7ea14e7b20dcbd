"""Runs migrations for `grader`, and for `alembic revision --autogenerate` in a checkout."""

from alembic import context
from sqlalchemy import Connection
from sqlalchemy.types import TypeDecorator

from grader.service.database import Base
from grader.service.runtime import Runtime
from grader.service.settings import Settings


def _render_plain_type(kind: str, item: object, _: object) -> str | bool:
    """A migration must not import the code, which moves on while the migration stays."""
    return f"sa.{item.impl!r}" if kind == "type" and isinstance(item, TypeDecorator) else False


def _run(connection: Connection) -> None:
    context.configure(
        connection=connection,
        target_metadata=Base.metadata,
        render_as_batch=True,
        render_item=_render_plain_type,
    )
    with context.begin_transaction():
        context.run_migrations()


if given := context.config.attributes.get("connection"):
    _run(given)
else:
    with Runtime(Settings.from_environment()).engine.begin() as opened:
        _run(opened)
