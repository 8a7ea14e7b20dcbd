"""One process's hold on an installation: its settings, database and queue."""

import gc

from sqlalchemy.orm import Session, sessionmaker

from grader.service.database import connect
from grader.service.features import import_from_features
from grader.service.monitoring.tallies import Tallies
from grader.service.queue import Broker
from grader.service.settings import Settings


class Runtime:
    def __init__(self, settings: Settings) -> None:
        import_from_features("models")
        import_from_features("tasks")
        if settings.database_url.startswith("sqlite"):
            settings.create_data_folder()
        self.settings = settings
        self.engine = connect(settings.database_url)
        self.broker = Broker(settings)
        self.tallies = Tallies(self.engine)
        self.session = sessionmaker(self.engine, expire_on_commit=False, info={"runtime": self})

    def close(self) -> None:
        self.tallies.save()
        self.broker.close()
        self.engine.dispose()


def runtime_of(session: Session) -> Runtime:
    runtime: Runtime = session.info["runtime"]
    return runtime


def settings_of(session: Session) -> Settings:
    return runtime_of(session).settings


def quiet_the_collector() -> None:
    """For a server that has started: walking all that it imported would stall every thread."""
    gc.freeze()
    gc.set_threshold(10_000)
