"""A short way to a single server, for the few commands that every turn and every list needs.

redis-py's client spends more on a command than the server does. This keeps its connections (the
address, TLS, log-in and parser) and leaves out its pool, retries, metrics and reply conversions.
"""

import os
import time
from collections.abc import Callable, Sequence
from typing import Any, cast

from hiredis import pack_command
from redis.exceptions import ConnectionError as ConnectionLost
from redis.exceptions import ResponseError

Argument = str | bytes | int | float
Command = Sequence[Argument]

# redis-py hands over their replies as they come, so both ways give the same.
PLAIN_COMMANDS = frozenset(
    (
        "EVAL",
        "EVALSHA",
        "GET",
        "MGET",
        "ZLEXCOUNT",
        "ZRANGEBYLEX",
        "ZRANGEBYSCORE",
        "ZREVRANGEBYLEX",
    )
)
# A connection that has just been used is not checked before the next use.
_TRUSTED_SECONDS = 0.01


class DirectConnections:
    def __init__(self, connect: Callable[[], Any]) -> None:
        self._connect = connect
        self._idle: list[tuple[Any, float]] = []
        self._process = os.getpid()

    def send(self, commands: Sequence[Command]) -> list[Any]:
        connection = self._take()
        try:
            packed = b"".join([pack_command(cast(Any, tuple(command))) for command in commands])
            connection.send_packed_command((packed,), check_health=False)
            replies = [connection.read_response() for _ in commands]
        except BaseException as fault:
            # Unless its one reply has been read, the connection is out of step.
            if len(commands) > 1 or not isinstance(fault, ResponseError):
                connection.disconnect()
            raise
        finally:
            self._idle.append((connection, time.monotonic()))
        return replies

    def close(self) -> None:
        while self._idle:
            self._idle.pop()[0].disconnect()

    def _take(self) -> Any:
        if self._process != os.getpid():
            # After a fork, the open connections are the parent's.
            self._idle, self._process = [], os.getpid()
        try:
            connection, used_at = self._idle.pop()
        except IndexError:
            return self._connect()
        if time.monotonic() - used_at > _TRUSTED_SECONDS:
            try:
                if connection.can_read():
                    connection.disconnect()
            except (ConnectionLost, OSError):
                # The server has restarted since. Sending connects again.
                connection.disconnect()
        return connection
