"""Real `grader` processes, which end with their test."""

import contextlib
import os
import re
import signal
import subprocess
import sys

import pytest

from tests.support.waiting import wait_until


def environment_for(settings):
    """Ours without any setting of the developer's own, plus these."""
    given = {
        "GRADER_DATA": str(settings.data),
        "GRADER_DATABASE_URL": settings.database_url,
        "GRADER_BROKER_URL": settings.broker_url or "",
    }
    return {name: text for name, text in os.environ.items() if "GRADER_" not in name} | given


class Process:
    def __init__(self, command, environment, log):
        self._log = log
        self.url = None
        with log.open("wb") as output:
            self.popen = subprocess.Popen(
                command,
                env=environment,
                cwd=log.parent,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )

    def output(self):
        return self._log.read_text(errors="replace")

    def wait_for(self, pattern):
        def printed():
            has_ended = self.popen.poll() is not None
            match = re.search(pattern, self.output())
            assert match or not has_ended, f"It ended before {pattern!r}:\n{self.output()}"
            return match

        return wait_until(printed, 180, self.output)

    def stop(self):
        """As a service manager would. Gives the exit status."""
        self.popen.terminate()
        return self.popen.wait(60)

    def kill(self):
        """With all of its children, and no chance to tidy up."""
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(self.popen.pid, signal.SIGKILL)
        self.popen.wait()


class Processes:
    def __init__(self, folder):
        self._folder = folder
        self.started = []

    def run(self, command, environment):
        process = Process(command, environment, self._folder / f"process-{len(self.started)}.log")
        self.started.append(process)
        return process

    def start(self, *arguments, settings):
        return self.run([sys.executable, "-m", "grader", *arguments], environment_for(settings))

    def serve(self, settings, command="serve", port=0):
        process = self.start(command, "--port", str(port), settings=settings)
        process.url = process.wait_for(r"(?s)running at (\S+).*Ctrl\+C")[1]
        return process

    def worker(self, settings, *options):
        """Does not wait for it: what is published meanwhile stays in Redis."""
        return self.start("worker", *options, settings=settings)


@pytest.fixture
def processes(tmp_path):
    processes = Processes(tmp_path)
    yield processes
    for process in processes.started:
        process.kill()
        print(process.popen.args, process.output(), sep="\n")
