"""The connection to one Redis or a cluster, and the Lua scripts that run there."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from importlib.resources import files
from typing import Any

import redis
from redis.backoff import ConstantBackoff, NoBackoff
from redis.exceptions import NoScriptError, RedisClusterException, RedisError, ResponseError
from redis.retry import Retry

from bot.store import StoreUnavailable
from bot.store.direct import PLAIN_COMMANDS, DirectConnections
from bot.store.direct import Argument as Argument
from bot.store.direct import Command as Command

_FAULTS = (RedisError, RedisClusterException, OSError)
# Well inside the 15 seconds that Twilio waits for a webhook.
_TIMEOUT_SECONDS = 4
_SCAN_BATCH = 500


class Connection:
    def __init__(self, url: str) -> None:
        options: dict[str, Any] = {
            "protocol": 2,
            "socket_timeout": _TIMEOUT_SECONDS,
            "socket_connect_timeout": _TIMEOUT_SECONDS,
        }
        try:
            # A script that timed out has still run, so the client never repeats one by itself.
            self._client: Any = redis.Redis.from_url(url, retry=Retry(NoBackoff(), 0), **options)
            pool = self._client.connection_pool
            self._direct = DirectConnections(
                lambda: pool.connection_class(**pool.connection_kwargs)
            )
            self.is_cluster = self._in_cluster()
            if self.is_cluster:
                self._client.close()
                # Following a moved slot takes a retry. `Store.change` recognises its own commit.
                retry = Retry(ConstantBackoff(0.05), 2)
                self._client = redis.RedisCluster.from_url(
                    url, retry=retry, require_full_coverage=False, **options
                )
        except _FAULTS as fault:
            raise _unavailable(fault) from None

    def _in_cluster(self) -> bool:
        try:
            return bool(self._client.info("cluster").get("cluster_enabled"))
        except ResponseError:
            self._client.ping()
            return False

    def call(self, *command: Argument) -> Any:
        try:
            return self._execute(command)
        except _FAULTS as fault:
            raise _unavailable(fault) from None

    def _execute(self, command: Command) -> Any:
        if self.is_cluster or command[0] not in PLAIN_COMMANDS:
            return self._client.execute_command(*command)
        return self._direct.send((command,))[0]

    def call_many(self, commands: Iterable[Command]) -> list[Any]:
        """Several commands in one round trip to each server. Not atomic."""
        commands = list(commands)
        try:
            if not self.is_cluster and all(command[0] in PLAIN_COMMANDS for command in commands):
                return self._direct.send(commands) if commands else []
            pipeline = self._client.pipeline(transaction=False)
            for command in commands:
                pipeline.execute_command(*command)
            replies: list[Any] = pipeline.execute()
        except _FAULTS as fault:
            raise _unavailable(fault) from None
        return replies

    def run(self, script: str, keys: Sequence[str], arguments: Sequence[Argument] = ()) -> Any:
        source, digest = _script(script)
        try:
            try:
                return self._execute(("EVALSHA", digest, len(keys), *keys, *arguments))
            except NoScriptError:
                return self._execute(("EVAL", source, len(keys), *keys, *arguments))
        except _FAULTS as fault:
            raise _unavailable(fault) from None

    def run_many(
        self, script: str, calls: Sequence[tuple[Sequence[str], Sequence[Argument]]]
    ) -> list[Any]:
        """Runs a script for each pair of keys and arguments: on one server, in one round trip."""
        if self.is_cluster or len(calls) == 1:
            return [self.run(script, keys, arguments) for keys, arguments in calls]
        source, _ = _script(script)
        return self.call_many(("EVAL", source, len(keys), *keys, *rest) for keys, rest in calls)

    def call_on_each_server(self, *command: Argument) -> list[Any]:
        try:
            return [server.execute_command(*command) for server in self._servers()]
        except _FAULTS as fault:
            raise _unavailable(fault) from None

    def scan(self, pattern: str) -> Iterator[list[str]]:
        """Keys in batches. Each that exists throughout comes at least once. Only for upkeep."""
        try:
            for server in self._servers():
                cursor = None
                while cursor != 0:
                    cursor, found = server.scan(cursor or 0, match=pattern, count=_SCAN_BATCH)
                    yield [key.decode() for key in found]
        except _FAULTS as fault:
            raise _unavailable(fault) from None

    def scan_from(self, pattern: str, cursor: str | None) -> tuple[list[str], str | None]:
        """Returns one batch of a scan and the cursor of the next, which any process can use.

        Keys may be missed if a cluster's servers change between batches.
        """
        place, position = map(int, (cursor or "0:0").split(":"))
        try:
            servers = self._servers()
            if place >= len(servers):
                return [], None
            position, found = servers[place].scan(position, match=pattern, count=_SCAN_BATCH)
        except _FAULTS as fault:
            raise _unavailable(fault) from None
        if position == 0:
            place += 1
        following = f"{place}:{position}" if place < len(servers) else None
        return [key.decode() for key in found], following

    def _servers(self) -> list[Any]:
        if not self.is_cluster:
            return [self._client]
        nodes = sorted(self._client.get_primaries(), key=lambda node: node.name)
        return [self._client.get_redis_connection(node) for node in nodes]

    def close(self) -> None:
        self._direct.close()
        self._client.close()


@cache
def _script(name: str) -> tuple[bytes, str]:
    source = (files("bot.store") / "lua" / f"{name}.lua").read_bytes()
    return source, hashlib.sha1(source, usedforsecurity=False).hexdigest()


def _unavailable(fault: Exception) -> StoreUnavailable:
    if isinstance(fault, redis.AuthenticationError):
        return StoreUnavailable("The store refused the user name or password in REDIS_URL.")
    if isinstance(fault, redis.OutOfMemoryError) or "OOM" in str(fault):
        return StoreUnavailable("The store is full. Give it more memory.")
    return StoreUnavailable(
        f"The store cannot be used ({type(fault).__name__}). "
        "Check that it is running, and REDIS_URL if you set it."
    )
