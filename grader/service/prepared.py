"""Statements that run for every submission or page, sent straight to the database's driver.

SQLAlchemy still writes the SQL, converts the values and owns the transaction, and models come back
as ordinary objects of the session. What is skipped is the planning that it repeats on each run,
which costs five times as much as the query. Use `session.execute` for everything else.
"""

from collections import namedtuple
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any, TypeVar

from sqlalchemy import (
    ColumnElement,
    Connection,
    Delete,
    Dialect,
    Insert,
    Select,
    Update,
    bindparam,
    insert,
    inspect,
)
from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import Session
from sqlalchemy.orm.attributes import instance_state
from sqlalchemy.sql.compiler import SQLCompiler

from grader.service.database import Base, Record

Model = TypeVar("Model", bound=Base)
Query = Select[*tuple[Any, ...]]
Statement = Query | Insert | Update | Delete
Converters = list[tuple[int, Callable[[Any], Any]]]  # by position, for the columns that need one


class Prepared:
    """Declare it once, with `bindparam` for what varies. A tuple of ids fills an `in_`.

    A model that is already in the session has its columns read afresh. Relationships are not
    loaded: select the related models too, and link them with `set_committed_value`.
    """

    def __init__(self, statement: Statement) -> None:
        self._statement = statement
        self._plan = lru_cache(maxsize=32)(self._make_plan)

    def rows(self, session: Session, /, **values: Any) -> list[Any]:
        """Named tuples of plain columns, or tuples where a model is among what is selected."""
        plan, cursor = self._execute(session, [values])
        return plan.read(session, cursor)

    def scalars(self, session: Session, /, **values: Any) -> list[Any]:
        return [row[0] for row in self.rows(session, **values)]

    def scalar(self, session: Session, /, **values: Any) -> Any:
        return next(iter(self.scalars(session, **values)), None)

    def run(self, session: Session, /, **values: Any) -> int:
        """Gives the number of rows that it changed."""
        return int(self._execute(session, [values])[1].rowcount)

    def run_each(self, session: Session, runs: Sequence[Mapping[str, Any]]) -> None:
        if runs:
            self._execute(session, runs)

    def _execute(self, session: Session, runs: Sequence[Mapping[str, Any]]) -> tuple["_Plan", Any]:
        if session.autoflush:
            session.flush()
        connection = session.connection()
        lengths = tuple((name, len(ids)) for name, ids in runs[0].items() if type(ids) is tuple)
        plan = self._plan(connection.dialect, lengths)
        return plan, _send(connection, plan, [plan.parameters(values) for values in runs])

    def _make_plan(self, dialect: Dialect, lengths: tuple[tuple[str, int], ...]) -> "_Plan":
        return _Plan(self._statement, dialect, dict(lengths))


def insert_one(session: Session, model: type[Model], **values: Any) -> Model:
    """As adding and flushing a new object would, given its columns."""
    shape, row = _shape_of(model), _shape_of(model).with_defaults(values)
    if issubclass(model, Record):
        row["id"] = shape.insert_for_id.scalar(session, **row)
    else:
        shape.insert.run(session, **row)
    made: Model = shape.attach(session, tuple(row[name] for name in shape.key_names), row)
    return made


def insert_all(session: Session, records: Sequence[Base]) -> None:
    """Store the columns of new objects of one model. The objects stay out of the session."""
    if records:
        shape = _shape_of(type(records[0]))
        shape.insert.run_each(session, [shape.with_defaults(vars(each)) for each in records])


class _Shape:
    """A model's columns, and how they become an object of a session."""

    def __init__(self, model: type[Base]) -> None:
        self._mapper = mapper = inspect(model)
        self.names = [each.key for each in mapper.column_attrs if not each.deferred]
        self.columns = [getattr(model, name) for name in self.names]
        self.key_names = [str(column.key) for column in mapper.primary_key]
        self._defaults: dict[str, Any] = {
            name: column.default for name, column in mapper.columns.items() if name != "id"
        }
        statement = insert(model).values({name: bindparam(name) for name in self._defaults})
        self.insert = Prepared(statement.inline())
        self.insert_for_id = Prepared(statement.returning(*mapper.primary_key))

    def with_defaults(self, values: Mapping[str, Any]) -> dict[str, Any]:
        return {
            name: values[name] if name in values else _value_of(default)
            for name, default in self._defaults.items()
        }

    def attach(self, session: Session, key: tuple[Any, ...], values: Iterable[Any]) -> Any:
        identity = self._mapper.identity_key_from_primary_key(key)
        record = session.identity_map.get(identity)
        if record is None:
            record = self._mapper.class_manager.new_instance()
            state = instance_state(record)
            state.key, state.session_id = identity, session.hash_key
            session.identity_map.add(state)
        if not instance_state(record).modified:
            vars(record).update(values)
        return record


_shape_of = cache(_Shape)


def _value_of(default: Any) -> Any:
    if default is None:
        return None
    return default.arg(None) if default.is_callable else default.arg


class _Plan:
    """A statement as one driver takes it, for one length of each of its lists."""

    def __init__(self, statement: Statement, dialect: Dialect, lengths: dict[str, int]) -> None:
        self._dialect = dialect
        self._parts: list[_Shape | str] = [str(column.key) for column in statement.exported_columns]
        if isinstance(statement, Select):
            self._parts, columns = _parts_of(statement)
            statement = statement.with_only_columns(*columns)
        self._types = [column.type for column in statement.exported_columns]
        compiled = statement.compile(dialect=dialect)
        assert isinstance(compiled, SQLCompiler)
        binds = {name: bind for bind, name in compiled.bind_names.items()}
        blanks = {name: None for name, bind in binds.items() if bind.required}
        lists = {name: [None] * length for name, length in lengths.items()}
        expanded = compiled.construct_expanded_state(blanks | lists)
        self.sql, self._order = expanded.statement, expanded.positiontup
        self.only_reads = isinstance(statement, Select) and " FOR " not in self.sql
        self._spread = expanded.parameter_expansion
        self._constants = dict(expanded.parameters)
        self._writers = [
            (name, convert)
            for name, bind in binds.items()
            if name in self._constants
            and (convert := bind.type.dialect_impl(dialect).bind_processor(dialect))
        ]
        self._required = blanks.keys()
        self._reader: _Reader | None = None

    def parameters(self, values: Mapping[str, Any]) -> Any:
        given = self._constants | {name: values[name] for name in self._required}
        for name, convert in self._writers:
            given[name] = convert(given[name])
        for name, names in self._spread.items():
            given.update(zip(names, given.pop(name), strict=True))
        return given if self._order is None else tuple([given[name] for name in self._order])

    def read(self, session: Session, cursor: Any) -> list[Any]:
        if self._reader is None:
            converters = [
                kind.dialect_impl(self._dialect).result_processor(self._dialect, described[1])
                for kind, described in zip(self._types, cursor.description, strict=True)
            ]
            self._reader = _Reader(self._parts, converters)
        return self._reader.read(session, cursor.fetchall())


def _parts_of(statement: Query) -> tuple[list[_Shape | str], list[ColumnElement[Any]]]:
    """Each model or column's name that is selected, and the columns that they come to."""
    parts: list[_Shape | str] = []
    columns = []
    for selected in statement.column_descriptions:
        shape = _shape_of(selected["expr"]) if isinstance(selected["expr"], type) else None
        parts.append(shape or selected["name"])
        columns += shape.columns if shape else [selected["expr"]]
    return parts, columns


class _Reader:
    """Turns the driver's rows into ours."""

    def __init__(self, parts: list[_Shape | str], converters: list[Any]) -> None:
        self._converters: Converters = [pair for pair in enumerate(converters) if pair[1]]
        self._spans: list[tuple[_Shape | None, int, list[int]]] = []
        start = 0
        for part in parts:
            shape = part if isinstance(part, _Shape) else None
            key = [start + shape.names.index(name) for name in shape.key_names] if shape else []
            self._spans.append((shape, start, key))
            start += len(shape.names) if shape else 1
        names = [part for part in parts if isinstance(part, str)]
        is_plain = len(names) == len(parts)
        self._named: Any = namedtuple("Row", names, rename=True) if is_plain else None

    def read(self, session: Session, fetched: list[Any]) -> list[Any]:
        rows = list(map(list, fetched))
        for position, convert in self._converters:
            for row in rows:
                row[position] = convert(row[position])
        if self._named:
            return list(map(self._named._make, rows))
        return list(zip(*(_column(session, rows, *span) for span in self._spans), strict=True))


def _column(
    session: Session, rows: list[list[Any]], shape: _Shape | None, start: int, key_at: list[int]
) -> list[Any]:
    if shape is None:
        return [row[start] for row in rows]
    made: dict[tuple[Any, ...], Any] = {(None,) * len(key_at): None}  # an outer join's blank
    keys = [tuple([row[position] for position in key_at]) for row in rows]
    for key, row in zip(keys, rows, strict=True):
        if key not in made:
            made[key] = shape.attach(session, key, zip(shape.names, row[start:], strict=False))
    return [made[key] for key in keys]


def _send(connection: Connection, plan: _Plan, runs: list[Any]) -> Any:
    """With the events and the errors that SQLAlchemy would give."""
    dialect, driver = connection.dialect, connection.connection.dbapi_connection
    assert driver is not None
    driver_error = dialect.loaded_dbapi.Error
    is_many = len(runs) > 1
    sent = plan.sql, runs if is_many else runs[0]
    try:
        cursor = driver.cursor()
        connection.dispatch.before_cursor_execute(connection, cursor, *sent, None, is_many)
        if is_many:
            cursor.executemany(*sent)
        elif plan.only_reads and dialect.name == "postgresql":
            with _without_beginning(driver):
                cursor.execute(*sent)
        else:
            cursor.execute(*sent)
    except driver_error as error:
        if dialect.is_disconnect(error, driver, None):
            connection.invalidate(error)
        raise DBAPIError.instance(plan.sql, None, error, driver_error, dialect=dialect) from error
    return cursor


@contextmanager
def _without_beginning(driver: Any) -> Iterator[None]:
    """A read sees the latest commit either way, and a transaction costs two more round trips."""
    if driver.pgconn.transaction_status:
        yield
        return
    driver.autocommit = True
    try:
        yield
    finally:
        if not driver.closed:
            driver.autocommit = False
