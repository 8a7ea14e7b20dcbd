"""A PostgreSQL server of one's own, which may be loaded or crashed."""

import os
import shutil
import signal
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.support.services import free_port
from tests.support.waiting import wait_until


def initdb():
    debians = Path("/usr/lib/postgresql").glob("*/bin/initdb")
    return shutil.which("initdb") or max(debians, default=None)


@contextmanager
def cluster(**settings):
    """Its URL and process id. It has PostgreSQL's own defaults, but for these settings."""
    user = "nobody" if os.geteuid() == 0 else None  # it refuses to run as root
    port = str(free_port())
    with tempfile.TemporaryDirectory(prefix="grader-cluster-") as folder:
        if user:
            shutil.chown(folder, user)
        quietly = {"user": user, "cwd": folder, "stdout": subprocess.DEVNULL}
        options = ["--auth=trust", "--username=grader", "--encoding=UTF8", "--no-sync"]
        subprocess.run([initdb(), *options, "data"], check=True, **quietly)
        tools = Path(initdb()).resolve().parent
        command = [tools / "postgres", "-D", "data", "-h", "127.0.0.1", "-p", port, "-k", ""]
        command += [f"--{name}={value}" for name, value in settings.items()]
        server = subprocess.Popen(command, stderr=subprocess.DEVNULL, **quietly)
        try:
            probe = [tools / "pg_isready", "-h", "127.0.0.1", "-p", port]
            wait_until(lambda: subprocess.call(probe, **quietly) == 0)
            yield f"postgresql://grader@127.0.0.1:{port}/postgres", server.pid
        finally:
            server.send_signal(signal.SIGQUIT)
            server.wait()
