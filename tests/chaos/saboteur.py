"""Runs the processes of the chaos run, and kills them."""

import signal
import time


class Saboteur:
    """Each kill takes the web server, a worker or the store, in seeded order, and restarts it."""

    def __init__(self, service, stores, kills, chance):
        self._service, self._stores, self._chance = service, stores, chance
        self._workers = [service.start("worker") for _ in range(2)]
        self._web = service.start("web", WEB_CONCURRENCY=2).wait_until_healthy()
        self._victims = [self._kill_worker, self._kill_web, self._kill_store] * (kills // 3)
        chance.shuffle(self._victims)

    def kill(self):
        self._victims.pop()()

    def _kill_web(self):
        self._web.stop(signal.SIGKILL)
        self._web = self._service.start("web", WEB_CONCURRENCY=2).wait_until_healthy()

    def _kill_worker(self):
        self._workers.pop(self._chance.randrange(2)).stop(signal.SIGKILL)
        self._workers.append(self._service.start("worker"))

    def _kill_store(self):
        store = self._chance.choice(self._stores)
        store.kill()
        time.sleep(self._chance.uniform(0.2, 1.5))
        store.start()
