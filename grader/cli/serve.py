import signal
import socket
import sys
from collections.abc import Sequence
from contextlib import ExitStack, closing

import click
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, create_server

from grader.cli.installation import Failure, installation, load_bank, setup_lines
from grader.service.app import create_app
from grader.service.deputy import Deputy
from grader.service.runtime import Runtime, quiet_the_collector
from grader.service.turns import in_turn
from grader.service.worker import embedded_workers

LOOPBACK = "127.0.0.1"

port_option = click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    metavar="PORT",
    help="The port to listen on; 0 takes any free one.",
)


@click.command()
@click.option(
    "--host",
    default=LOOPBACK,
    show_default=True,
    metavar="ADDRESS",
    help="The address to listen on. Only this machine can reach the default.",
)
@port_option
def serve(host: str, port: int) -> None:
    """Run the site for your own courses.

    The first time, it prints a link that creates the administrator's account.

    With no settings it keeps its data in ./grader-data and grades by itself. GRADER_DATA names
    another folder, GRADER_DATABASE_URL a PostgreSQL database, and GRADER_BROKER_URL a Redis
    server, which needs `grader worker` too.
    """
    with bind(host, port) as listener, installation() as runtime:
        load_bank(runtime)
        run_site(runtime, listener)


def bind(host: str, port: int) -> socket.socket:
    """Done first, so that a port in use is reported before any slow work."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except OSError as error:
        raise Failure(
            f"Cannot listen on {host}, port {port}: {error.strerror}. Choose another with --port."
        ) from error


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


class _Channel(HTTPChannel):
    def writable(self) -> bool:
        """Not while a thread is sending: waitress would spin meanwhile, and hold it up."""
        if not (super().writable() and self.outbuf_lock.acquire(blocking=False)):
            return False
        self.outbuf_lock.release()
        return True


def run_site(runtime: Runtime, listener: socket.socket, greeting: Sequence[str] = ()) -> None:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    site = create_app(runtime)
    server = create_server(
        in_turn(site) if runtime.engine.dialect.name == "sqlite" else site,
        sockets=[listener],
        threads=6,
        connection_limit=900,
        asyncore_use_poll=True,
        ident="",
        clear_untrusted_proxy_headers=not runtime.settings.proxies,
    )
    assert isinstance(server, BaseWSGIServer)
    server.channel_class = _Channel
    is_embedded = runtime.settings.is_embedded
    lines = [f"Grader is running at {address_of(listener)}", *greeting]
    lines += setup_lines(runtime, address_of(listener))
    if not is_embedded:
        lines.append("Submissions are graded by `grader worker`, run with the same settings.")
    with ExitStack() as running:
        if is_embedded:
            deputy = running.enter_context(closing(Deputy(runtime.settings)))
            running.enter_context(embedded_workers(runtime, deputy.run))
        click.echo("\n".join([*lines, "Press Ctrl+C to stop."]))
        quiet_the_collector()
        server.run()
