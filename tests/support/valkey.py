"""Real Valkey servers on loopback ports: a plain one, and a three-node cluster."""

import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager

import redis

from bot.base.child_processes import die_with_parent
from bot.store.embedded import server_binary

SLOTS = 16384


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, what="the condition", seconds=60):
    """Polls until `condition()` gives something true, and returns that."""
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.02)
    return outcome


class Valkey:
    """`with Valkey(folder) as server:` gives `server.url`. Survives `kill()` then `start()`."""

    def __init__(self, folder, *options):
        self.folder, self.options, self.port = folder, options, free_port()
        self.url = f"redis://127.0.0.1:{self.port}"
        self.client = redis.Redis.from_url(self.url)
        self.process = None

    def start(self):
        self.folder.mkdir(parents=True, exist_ok=True)
        address = ["--bind", "127.0.0.1", "--port", str(self.port)]
        files = ["--save", "", "--appendonly", "yes", "--appendfsync", "always"]
        self.process = subprocess.Popen(
            [server_binary(), *address, *files, "--logfile", "valkey.log", *self.options],
            cwd=self.folder,
            preexec_fn=die_with_parent(),
        )
        wait_until(self._answers, "Valkey to start")
        return self

    def kill(self):
        if self.process:
            self.process.kill()
            self.process.wait()
        self.client.connection_pool.disconnect()

    def _answers(self):
        assert self.process.poll() is None, f"Valkey ended: see {self.folder}/valkey.log"
        try:
            return self.client.ping()
        except redis.ConnectionError:
            return False

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.kill()


@contextmanager
def valkey_cluster(folder, size=3):
    """Yields the nodes, which share the slots evenly. Any node's `url` reaches the cluster."""
    with ExitStack() as stack:
        nodes = []
        for number in range(size):
            bus = free_port()
            options = ("--cluster-enabled", "yes", "--cluster-port", str(bus))
            node = stack.enter_context(Valkey(folder / f"node-{number}", *options))
            first, last = SLOTS * number // size, SLOTS * (number + 1) // size - 1
            node.client.execute_command("CLUSTER", "ADDSLOTSRANGE", first, last)
            node.client.execute_command("CLUSTER", "SET-CONFIG-EPOCH", number + 1)
            for other in nodes:
                other.client.execute_command("CLUSTER", "MEET", "127.0.0.1", node.port, bus)
            nodes.append(node)
        wait_until(
            lambda: all(node.client.cluster("INFO")["cluster_state"] == "ok" for node in nodes),
            "the cluster to form",
        )
        yield nodes
