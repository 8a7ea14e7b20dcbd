from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from fractions import Fraction

import pytest
from sqlalchemy import bindparam, select, text, update
from sqlalchemy.exc import IntegrityError, OperationalError

from grader.service.accounts.models import User
from grader.service.assignments.models import Assignment, Feedback
from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Enrollment, Section
from grader.service.prepared import (
    Prepared,
    commit_without_waiting_for_disk,
    insert_all,
    insert_one,
    insert_piggyback,
    inserting,
    piggyback,
    reserving_id,
    together,
)
from tests.support.waiting import wait_until

ASSIGNMENT = Prepared(select(Assignment).where(Assignment.id == bindparam("id")))
NAMES = Prepared(select(User.name).where(User.id.in_(bindparam("ids"))).order_by(User.id))
RENAME = Prepared(update(User).where(User.id == bindparam("who")).values(name=bindparam("to")))


def columns(record):
    return {each.key: getattr(record, each.key) for each in record.__mapper__.column_attrs}


def test_a_model_comes_back_as_the_orm_would_give_it(any_site):
    site, due_at = any_site, datetime(2027, 3, 21, 4, 59, tzinfo=UTC)
    version = site.problem()
    made = site.assignment(site.course(), [version], due_at=due_at, tolerance=Fraction(1, 30))
    with site.runtime.session() as session:
        found = ASSIGNMENT.scalar(session, id=made.id)
        assert columns(found) == columns(made)
        assert found.feedback is Feedback.DIAGNOSIS
        assert found.is_published is True
        assert found is session.get(Assignment, made.id)
        assert found.course.title == "Statics"
        assert columns(Prepared(select(ProblemVersion)).scalar(session)) == columns(version)
        found.title = "Changed"
        session.commit()
    assert site.reload(made).title == "Changed"


def test_it_sees_the_sessions_own_changes_and_other_peoples_commits(any_site):
    site = any_site
    made = site.assignment(site.course())
    with site.runtime.session() as other:
        other.get(Assignment, made.id).attempts = 7
        other.commit()
    made.title = "Not yet flushed"
    assert ASSIGNMENT.scalar(site.session, id=made.id) is made
    assert (made.title, made.attempts) == ("Not yet flushed", 7)


def test_a_list_of_ids_may_have_any_length(any_site):
    ids = [any_site.user(name).id for name in "ABC"]
    for count in (0, 3, 1, 2):
        assert NAMES.scalars(any_site.session, ids=tuple(ids[:count])) == list("ABC"[:count])


def test_an_outer_join_that_finds_nothing_gives_none(any_site):
    student = any_site.student(any_site.course())
    joined = Prepared(select(Enrollment, Section, Enrollment.name).outerjoin(Enrollment.section))
    assert joined.rows(any_site.session) == [(student, None, student.name)]


def test_writes_that_follow_a_read_are_undone_by_a_rollback(any_site):
    session, ids = any_site.session, (any_site.user("A").id,)
    NAMES.rows(session, ids=ids)
    assert RENAME.run(session, who=ids[0], to="B") == 1
    added = insert_one(session, User, name="C")
    insert_all(session, [User(name="D"), User(name="E")])
    assert (added.is_admin, added.created_at.tzinfo) == (False, UTC)
    assert session.scalars(select(User.name).order_by(User.id)).all() == list("BCDE")
    assert NAMES.scalars(session, ids=ids) == ["B"]
    session.rollback()
    assert session.scalars(select(User.name)).all() == ["A"]


def test_errors_are_sqlalchemys_and_quote_no_values(any_site):
    taken = any_site.user()
    with pytest.raises(IntegrityError) as raised:
        insert_one(any_site.session, User, name="A secret", email=taken.email)
    assert "A secret" not in str(raised.value)


def test_a_connection_that_ended_fails_once_if_in_use_and_is_replaced_if_idle(postgres_site):
    site, ids = postgres_site, (postgres_site.user("A").id,)

    def end_backend(session):
        backend = session.connection().connection.driver_connection.info.backend_pid
        return lambda: ender.execute(text(f"SELECT pg_terminate_backend({backend}, 60000)"))

    with site.runtime.engine.connect() as ender:
        end_backend(site.session)()
        with pytest.raises(OperationalError):
            NAMES.rows(site.session, ids=ids)
        site.session.rollback()
        end = end_backend(site.session)
        site.session.commit()
        end()
        assert NAMES.scalars(site.session, ids=ids) == ["A"]


def test_a_rollback_keeps_postgresqls_plans(postgres_site):
    session = postgres_site.session
    for _ in range(8):
        RENAME.run(session, who=1, to="B")
        session.rollback()
    planned = session.scalars(text("SELECT statement FROM pg_prepared_statements")).all()
    assert any(statement.startswith("UPDATE users") for statement in planned)


def test_statements_sent_together_run_in_order(any_site):
    session, ids = any_site.session, (any_site.user("A").id,)
    replies = together(
        session,
        NAMES.given(ids=ids),
        inserting(User, []),
        RENAME.given(who=ids[0], to="100% B %(to)s $1"),
        NAMES.given(ids=ids),
    )
    assert replies == [[("A",)], [], [], [("100% B %(to)s $1",)]]


def test_a_failure_among_statements_sent_together_stops_the_rest(any_site):
    session, taken = any_site.session, any_site.user("A")
    ids = (taken.id,)
    clash = inserting(User, [{"name": "C", "email": taken.email}])
    with pytest.raises(IntegrityError):
        together(session, RENAME.given(who=taken.id, to="B"), clash, NAMES.given(ids=ids))
    session.rollback()
    assert NAMES.scalars(session, ids=ids) == ["A"]


def test_more_than_a_socket_holds_can_be_sent_and_received_together(postgres_site):
    session, name = postgres_site.session, "é" * 100_000
    ids = (postgres_site.user("A").id,)
    pair = [RENAME.given(who=ids[0], to=name), NAMES.given(ids=ids)]
    assert together(session, *pair * 60)[1::2] == [[(name,)]] * 60
    assert NAMES.scalars(session, ids=(*ids, *range(-100, 0))) == [name]


def test_a_read_sent_with_a_lock_sees_what_the_locks_holder_wrote(postgres_site):
    site, ids = postgres_site, (postgres_site.user("A").id,)
    lock = Prepared(select(User.id).with_for_update())
    is_waiting = text("SELECT count(*) FROM pg_locks WHERE :me = ANY(pg_blocking_pids(pid))")
    with site.runtime.session() as holder, ThreadPoolExecutor() as pool:
        RENAME.run(holder, who=ids[0], to="B")
        me = holder.scalar(text("SELECT pg_backend_pid()"))
        waiter = pool.submit(together, site.session, lock.given(), NAMES.given(ids=ids))
        wait_until(lambda: holder.scalar(is_waiting, {"me": me}))
        holder.commit()
        assert waiter.result()[1] == [("B",)]


def test_a_piggybacked_write_is_seen_by_whatever_comes_next(any_site):
    session, who = any_site.session, any_site.user("A").id
    piggyback(session, RENAME.given(who=who, to="B"), inserting(User, []))
    assert NAMES.scalars(session, ids=(who,)) == ["B"]
    piggyback(session, RENAME.given(who=who, to="C"))
    assert session.scalar(select(User.name)) == "C"
    piggyback(session, RENAME.given(who=who, to="D"))
    with any_site.runtime.session() as other:
        assert NAMES.scalars(other, ids=(who,)) == ["A"]
        session.commit()
        assert NAMES.scalars(other, ids=(who,)) == ["D"]


@pytest.mark.parametrize("ending", ["rollback", "close"])
@pytest.mark.parametrize("is_read_back", [False, True])
def test_a_piggybacked_write_ends_with_its_transaction(any_site, ending, is_read_back):
    who = any_site.user("A").id
    with any_site.runtime.session() as session:
        piggyback(session, RENAME.given(who=who, to="B"))
        if is_read_back:
            NAMES.rows(session, ids=(who,))
        getattr(session, ending)()
        session.connection()
        session.commit()
        assert NAMES.scalars(session, ids=(who,)) == ["A"]


def test_a_savepoint_undoes_only_the_piggybacked_writes_inside_it(postgres_site):
    session, who = postgres_site.session, postgres_site.user("A").id
    piggyback(session, RENAME.given(who=who, to="B"))
    savepoint = session.begin_nested()
    piggyback(session, RENAME.given(who=who, to="C"))
    savepoint.rollback()
    session.commit()
    assert NAMES.scalars(session, ids=(who,)) == ["B"]


def test_a_piggybacked_write_that_fails_fails_the_commit_and_spoils_no_connection(postgres_site):
    taken = postgres_site.user("A")
    clash = inserting(User, [{"name": "C", "email": taken.email}])
    with postgres_site.runtime.session() as session:
        driver = session.connection().connection.driver_connection
        piggyback(session, RENAME.given(who=taken.id, to="B"), clash)
        with pytest.raises(IntegrityError):
            session.commit()
    with postgres_site.runtime.session() as session:
        assert session.connection().connection.driver_connection is driver
        assert NAMES.scalars(session, ids=(taken.id,)) == ["A"]


def test_a_commit_with_piggybacked_writes_fails_where_the_connection_has_ended(postgres_site):
    session, who = postgres_site.session, postgres_site.user("A").id
    backend = session.connection().connection.driver_connection.info.backend_pid
    piggyback(session, RENAME.given(who=who, to="B"))
    with postgres_site.runtime.engine.connect() as ender:
        ender.execute(text(f"SELECT pg_terminate_backend({backend}, 60000)"))
    with pytest.raises(OperationalError):
        session.commit()
    session.rollback()
    assert NAMES.scalars(session, ids=(who,)) == ["A"]


def test_a_reserved_id_follows_the_others_and_is_never_given_again(any_site):
    session, first = any_site.session, any_site.user("A")
    [reserved] = together(session, reserving_id(session, User))
    second = insert_piggyback(session, User, id=reserved[0][0] if reserved else None, name="B")
    third = insert_one(session, User, name="C")
    session.commit()
    assert first.id < second.id < third.id
    assert NAMES.scalars(session, ids=(second.id, third.id)) == ["B", "C"]


def test_only_the_commit_that_asks_for_it_skips_the_wait_for_the_disk(postgres_site):
    session, who = postgres_site.session, postgres_site.user("A").id
    driver = session.connection().connection.driver_connection
    usual = session.scalar(text("SHOW synchronous_commit"))
    RENAME.run(session, who=who, to="B")
    commit_without_waiting_for_disk(session)
    assert session.connection().connection.driver_connection is driver
    assert session.scalar(text("SHOW synchronous_commit")) == usual
    assert NAMES.scalars(session, ids=(who,)) == ["B"]
