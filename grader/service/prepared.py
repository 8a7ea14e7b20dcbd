"""Statements that run for every submission or page, sent straight to the database's driver.

SQLAlchemy still writes the SQL, converts the values and owns the transaction, and models come back
as ordinary objects of the session. What is skipped is the planning that it repeats on each run,
which costs five times as much as the query, and `together` saves round trips.
Use `session.execute` for everything else.
"""

from collections import namedtuple
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, lru_cache
from itertools import accumulate
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from sqlalchemy import (
    ColumnElement,
    Connection,
    Delete,
    Dialect,
    Insert,
    Select,
    Update,
    bindparam,
    func,
    insert,
    inspect,
    select,
    true,
)
from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import Session
from sqlalchemy.orm.attributes import instance_state
from sqlalchemy.sql.compiler import SQLCompiler

from grader.service.database import Base, Record, Reply, is_sqlite

Model = TypeVar("Model", bound=Base)
Query = Select[*tuple[Any, ...]]
Statement = Query | Insert | Update | Delete
Converters = list[tuple[int, Callable[[Any], Any]]]  # by position, for the columns that need one
_Bound = list[tuple["_Plan", list[Any]]]  # each plan, with its parameters for each run


class Prepared:
    """Declare it once, with `bindparam` for what varies. A tuple of ids fills an `in_`.

    A model that is already in the session has its columns read afresh. Relationships are not
    loaded: select the related models too, and link them with `set_committed_value`.
    """

    def __init__(self, statement: Statement) -> None:
        self._statement = statement
        self._plan = lru_cache(maxsize=32)(self._make_plan)

    def given(self, /, **values: Any) -> "Call":
        """Not yet sent: pass it to `together`."""
        return Call(self, [values])

    def rows(self, session: Session, /, **values: Any) -> list[Any]:
        """Named tuples of plain columns, or tuples where a model is among what is selected."""
        return together(session, Call(self, [values]))[0]

    def scalars(self, session: Session, /, **values: Any) -> list[Any]:
        return [row[0] for row in self.rows(session, **values)]

    def scalar(self, session: Session, /, **values: Any) -> Any:
        return next(iter(self.scalars(session, **values)), None)

    def run(self, session: Session, /, **values: Any) -> int:
        """Gives the number of rows that it changed."""
        [(_, reply)] = _execute(session, [Call(self, [values])])
        return reply.rowcount

    def run_each(self, session: Session, runs: Sequence[Mapping[str, Any]]) -> None:
        together(session, Call(self, runs))

    def plan_for(self, dialect: Dialect, values: Mapping[str, Any]) -> "_Plan":
        lengths = tuple([(name, len(ids)) for name, ids in values.items() if type(ids) is tuple])
        return self._plan(dialect, lengths)

    def _make_plan(self, dialect: Dialect, lengths: tuple[tuple[str, int], ...]) -> "_Plan":
        return _Plan(self._statement, dialect, dict(lengths))


class Call(NamedTuple):
    """A statement, and the values for each time that it is to run."""

    statement: Prepared
    runs: Sequence[Mapping[str, Any]]


_NO_WAIT_FOR_DISK = Prepared(select(func.set_config("synchronous_commit", "off", true())))


def together(session: Session, *calls: Call) -> list[list[Any]]:
    """The rows of each, as if it had been run by itself in this order, for one round trip."""
    sent = iter(_execute(session, [call for call in calls if call.runs]))
    return [_Plan.read(*next(sent), session) if call.runs else [] for call in calls]


def piggyback(session: Session, *calls: Call) -> None:
    """For writes whose outcome is not read: they travel with the next statement, or the commit.

    That is also where their errors may be raised.
    """
    if is_sqlite(session):
        together(session, *calls)
    elif sent := [call for call in calls if call.runs]:
        connection, bound = _bind(session, sent)
        connection.info["pipeline"].held += _announced(connection, bound)


def commit_without_waiting_for_disk(session: Session) -> None:
    """For work that is done again if it is lost.

    A crash of PostgreSQL may undo it, but only whole, and not once any ordinary commit follows it.
    """
    if not is_sqlite(session):
        piggyback(session, _NO_WAIT_FOR_DISK.given())
    session.commit()


def insert_one(session: Session, model: type[Model], **values: Any) -> Model:
    """As adding and flushing a new object would, given its columns."""
    shape, row = _shape_of(model), _shape_of(model).with_defaults(values)
    if issubclass(model, Record):
        row["id"] = shape.insert_for_id.scalar(session, **row)
    else:
        shape.insert.run(session, **row)
    made: Model = shape.attach(session, tuple(row[name] for name in shape.key_names), row)
    return made


def reserving_id(session: Session, model: type[Record]) -> Call:
    """Gives a row with an id for `insert_piggyback`, or on SQLite no row."""
    return Call(_shape_of(model).next_id, [] if is_sqlite(session) else [{}])


def insert_piggyback(session: Session, model: type[Model], **values: Any) -> Model:
    """As `insert_one`, but with no round trip of its own, unless the row still needs an id."""
    shape = _shape_of(model)
    key = {name: values.get(name) for name in shape.key_names}
    if None in key.values():
        return insert_one(session, model, **values)
    row = shape.with_defaults(values) | key
    piggyback(session, Call(shape.insert_with_key, [row]))
    made: Model = shape.attach(session, tuple(key.values()), row)
    return made


def insert_all(session: Session, records: Sequence[Base]) -> None:
    """Store the columns of new objects of one model. The objects stay out of the session."""
    if records:
        together(session, inserting(type(records[0]), map(vars, records)))


def inserting(model: type[Base], rows: Iterable[Mapping[str, Any]]) -> Call:
    shape = _shape_of(model)
    return Call(shape.insert, [shape.with_defaults(row) for row in rows])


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
        keyed = statement.values({name: bindparam(name) for name in self.key_names})
        self.insert_with_key = Prepared(keyed.inline())
        sequence = func.pg_get_serial_sequence(model.__tablename__, "id")
        self.next_id = Prepared(select(func.nextval(sequence)))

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
        elif instance_state(record).modified:
            return record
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

    def read(self, reply: Reply, session: Session) -> list[Any]:
        if not reply.rows:
            return []
        if self._reader is None:
            converters = [
                kind.dialect_impl(self._dialect).result_processor(self._dialect, code)
                for kind, code in zip(self._types, reply.type_codes, strict=True)
            ]
            self._reader = _Reader(self._parts, converters)
        return self._reader.read(session, reply.rows)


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
        self._spans: list[_Span] = []
        start = 0
        for part in parts:
            shape = part if isinstance(part, _Shape) else None
            end = start + (len(shape.names) if shape else 1)
            self._spans.append(_Span(shape, start, converters[start:end]))
            start = end
        names = [part for part in parts if isinstance(part, str)]
        is_plain = len(names) == len(parts)
        self._named: Any = namedtuple("Row", names, rename=True) if is_plain else None

    def read(self, session: Session, fetched: list[Any]) -> list[Any]:
        rows = zip(*[span.read(session, fetched) for span in self._spans], strict=True)
        return list(map(self._named._make, rows) if self._named else rows)


class _Span:
    """The columns of one model, or one plain column. A null is None whatever its type."""

    def __init__(self, shape: _Shape | None, start: int, converters: list[Any]) -> None:
        self._shape, self._columns = shape, slice(start, start + len(converters))
        self._converters: Converters = [pair for pair in enumerate(converters) if pair[1]]
        self._key_at = [shape.names.index(name) for name in shape.key_names] if shape else [0]
        self._raw_key = itemgetter(*(start + position for position in self._key_at))

    def read(self, session: Session, rows: list[Any]) -> list[Any]:
        if self._shape is None and self._converters:
            return [self._converted(row)[0] for row in rows]
        keys = list(map(self._raw_key, rows))
        if self._shape is None:
            return keys
        made: dict[Any, Any] = {}
        for raw_key, row in dict(zip(keys, rows, strict=True)).items():  # joins repeat a model
            if row[self._columns.start + self._key_at[0]] is not None:  # an outer join's blank
                values = self._converted(row)
                key = tuple(map(values.__getitem__, self._key_at))
                named = zip(self._shape.names, values, strict=True)
                made[raw_key] = self._shape.attach(session, key, named)
        return list(map(made.get, keys))

    def _converted(self, row: Sequence[Any]) -> list[Any]:
        values = list(row[self._columns])
        for position, convert in self._converters:
            if values[position] is not None:
                values[position] = convert(values[position])
        return values


def _bind(session: Session, calls: Sequence[Call]) -> tuple[Connection, _Bound]:
    if session.autoflush:
        session.flush()
    connection, bound = session.connection(), []
    for statement, runs in calls:
        plan = statement.plan_for(connection.dialect, runs[0])
        bound.append((plan, list(map(plan.parameters, runs))))
    return connection, bound


def _execute(session: Session, calls: Sequence[Call]) -> list[tuple[_Plan, Reply]]:
    """With the events and the errors that SQLAlchemy would give."""
    if not calls:
        return []
    connection, bound = _bind(session, calls)
    dialect, driver = connection.dialect, connection.connection.dbapi_connection
    assert driver is not None
    plans = [plan for plan, _ in bound]
    send = _send_to_postgresql if dialect.name == "postgresql" else _send_in_turn
    driver_error = dialect.loaded_dbapi.Error
    try:
        return list(zip(plans, send(connection, bound), strict=True))
    except driver_error as error:
        if dialect.is_disconnect(error, driver, None):
            connection.invalidate(error)
        sql = ";\n".join(plan.sql for plan in plans)
        raise DBAPIError.instance(sql, None, error, driver_error, dialect=dialect) from error


def _send_in_turn(connection: Connection, bound: _Bound) -> list[Reply]:
    replies = []
    for plan, runs in bound:
        cursor = connection.connection.cursor()
        _announce(connection, cursor, plan, runs)
        for values in runs:
            cursor.execute(plan.sql, values)
        type_codes = [column[1] for column in cursor.description or ()]
        replies.append(Reply(list(cursor.fetchall()), cursor.rowcount, type_codes))
    return replies


def _send_to_postgresql(connection: Connection, bound: _Bound) -> list[Reply]:
    only_reads = all(plan.only_reads for plan, _ in bound)
    replies = connection.info["pipeline"].send(_announced(connection, bound), only_reads=only_reads)
    return [replies[end - 1] for end in accumulate(len(runs) for _, runs in bound)]


def _announced(connection: Connection, bound: _Bound) -> list[tuple[str, Any]]:
    for plan, runs in bound:
        _announce(connection, None, plan, runs)
    return [(plan.sql, values) for plan, runs in bound for values in runs]


def _announce(connection: Connection, cursor: Any, plan: _Plan, runs: list[Any]) -> None:
    is_many = len(runs) > 1
    sent = plan.sql, runs if is_many else runs[0]
    connection.dispatch.before_cursor_execute(connection, cursor, *sent, None, is_many)
