"""HTTP on kept-alive connections, as a proxy sends it, with as little work as can be.

The load shares its cores with the site, and a general client would cost as much as a page does.
"""

import asyncio
import re
from collections import deque
from typing import NamedTuple

_LENGTH = re.compile(rb"\r\nContent-Length: (\d+)")
_LOCATION = re.compile(rb"\r\nLocation: ([^\r]+)")
_PATIENCE_SECONDS = 20  # as the problem's page has


class Failed(Exception):
    """What a student would see as an error."""


class Reply(NamedTuple):
    status: int
    head: bytes
    body: bytes

    @property
    def location(self) -> str:
        return _LOCATION.search(self.head)[1].decode()


class Client:
    def __init__(self, port: int) -> None:
        self._port = port
        self._idle: deque[tuple[asyncio.StreamReader, asyncio.StreamWriter]] = deque()

    async def send(self, path: str, headers: str, form: str = "", *, expect: set[int]) -> Reply:
        if form:
            headers += "Content-Type: application/x-www-form-urlencoded\r\n"
            headers += f"Content-Length: {len(form)}\r\n"
        request = f"{'POST' if form else 'GET'} {path} HTTP/1.1\r\n{headers}\r\n{form}"
        try:
            async with asyncio.timeout(_PATIENCE_SECONDS):
                reply = await self._exchange(request.encode())
        except (OSError, EOFError) as error:
            raise Failed(f"{path}: {type(error).__name__}") from error
        if reply.status not in expect:
            raise Failed(f"{path}: status {reply.status}")
        return reply

    async def _exchange(self, request: bytes) -> Reply:
        while self._idle and self._idle[0][0].at_eof():
            self._idle.popleft()[1].close()
        if self._idle:
            reader, writer = self._idle.popleft()
        else:
            reader, writer = await asyncio.open_connection("127.0.0.1", self._port)
        writer.write(request)
        head = await reader.readuntil(b"\r\n\r\n")
        length = _LENGTH.search(head)
        body = await reader.readexactly(int(length[1])) if length else b""
        if b"\r\nConnection: close" in head:
            writer.close()
        else:
            self._idle.append((reader, writer))
        return Reply(int(head[9:12]), head, body)

    def close(self) -> None:
        for _, writer in self._idle:
            writer.close()
