from contextlib import closing

import pytest
from kombu import Connection

from grader.service.queue import Broker, Queue, Task
from grader.service.settings import Settings

TASK = Task("grader.example", Queue.GRADING, lambda session: None)


@pytest.fixture
def broker(tmp_path, redis_server):
    environment = {"GRADER_DATA": str(tmp_path), "GRADER_BROKER_URL": redis_server.url}
    with closing(Broker(Settings.from_environment(environment))) as broker:
        yield broker


def test_kombu_reads_what_is_published_in_order(broker, redis_server):
    broker.publish(TASK, (1, "Zoë"), {"force": True})
    broker.publish(TASK, (), {})
    with Connection(redis_server.url) as connection:
        channel, queue = connection.default_channel, broker.queue_name(Queue.GRADING)
        first, second = (channel.basic_get(queue, no_ack=True) for _ in range(2))
    assert (first.payload, second.payload) == ([[1, "Zoë"], {"force": True}, {}], [[], {}, {}])
    assert first.headers["task"] == TASK.name
    assert first.delivery_tag != second.delivery_tag


def test_the_first_message_after_redis_restarts_arrives(broker, redis_server):
    broker.publish(TASK, (1,), {})
    redis_server.stop()
    redis_server.start()
    broker.publish(TASK, (2,), {})
    assert broker.length(Queue.GRADING) == 1
