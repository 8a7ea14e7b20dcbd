"""The services of docker-compose.yml as local processes."""

import os
import re
import subprocess
import sys
from pathlib import Path

import yaml

from tests.support.services import free_port

ROOT = Path(__file__).parents[2]
COMPOSE = ROOT / "docker-compose.yml"
SERVICES = yaml.safe_load(COMPOSE.read_text())["services"]
OURS = [name for name, service in SERVICES.items() if "build" in service]
DOT_ENV = {
    "POSTGRES_PASSWORD": "never-in-a-log",
    "GRADER_PUBLIC_URL": "https://grader.example.edu",
    "GRADER_METRICS_TOKEN": "m" * 32,
}


class Stack:
    """Runs each service as the file says. Only its addresses and folders are moved to ours."""

    def __init__(self, processes, folder, postgres_url):
        self._processes, self._folder = processes, folder
        self.port, self.redis_port = free_port(), free_port()
        self._moved = {
            "postgresql://grader@postgres:5432/grader": postgres_url,
            "redis:6379": f"127.0.0.1:{self.redis_port}",
            "0.0.0.0:8000": f"127.0.0.1:{self.port}",
            "127.0.0.1:8000": f"127.0.0.1:{self.port}",
            "/data": str(folder / "data"),
        }

    def environment(self, name):
        given = SERVICES[name].get("environment", {})
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        return {"PATH": path, **{key: self._local(name, value) for key, value in given.items()}}

    def start(self, name, **more_environment):
        command = [self._local(name, word) for word in SERVICES[name]["command"]]
        if name == "redis":
            command += ["--bind", "127.0.0.1", "--port", str(self.redis_port)]
        return self._processes.run(command, self.environment(name) | more_environment)

    def is_healthy(self, name):
        form, *words = (self._local(name, word) for word in SERVICES[name]["healthcheck"]["test"])
        command = ["sh", "-c", *words] if form == "CMD-SHELL" else words
        ran = subprocess.run(command, env=self.environment(name), capture_output=True, check=False)
        return ran.returncode == 0

    def _local(self, name, text):
        moved = self._moved | {"/tmp/": f"{self._folder}/{name}-"}
        text = re.sub("|".join(map(re.escape, moved)), lambda found: moved[found[0]], text)
        return re.sub(r"\$\{(\w+):([-?])(.*?)\}", _interpolated, text)


def _interpolated(found):
    name, kind, otherwise = found.groups()
    return DOT_ENV[name] if kind == "?" else DOT_ENV.get(name, otherwise)
