"""A store as a file of raw keys, and every kind of record that Previsit has."""

import json
import pkgutil
from base64 import b64decode, b64encode
from importlib import import_module

import bot
from bot.store import keys
from bot.store.records import Record

DUMP, BACKUP, FACTS = "store.jsonl", "clinic.backup", "facts.json"


def record_kinds():
    for module in pkgutil.walk_packages(bot.__path__, "bot."):
        if not module.name.endswith("__main__"):
            import_module(module.name)
    kinds, waiting = {}, [Record]
    while waiting:
        kind = waiting.pop()
        waiting += kind.__subclasses__()
        if "KIND" in vars(kind) and kind.__module__.startswith("bot."):
            assert kinds.setdefault(kind.KIND, kind) is kind, f"Two kinds are called {kind.KIND}"
    return kinds


def write_dump(client, path):
    """One key a line. It owes nothing to Previsit's backup, or to a version of Redis."""
    names = sorted(key.decode() for key in client.scan_iter(count=1000))
    with path.open("w") as file:
        for key in (name for name in names if keys.is_lasting(name) or name == keys.KEYRING):
            kind = client.type(key).decode()
            if kind == "string":
                value = _text(client.get(key))
            elif kind == "hash":
                value = {_text(name): _text(held) for name, held in client.hgetall(key).items()}
            else:
                value = {m.decode(): at for m, at in client.zrange(key, 0, -1, withscores=True)}
            print(json.dumps({"key": key, "type": kind, "value": value}), file=file)


def load_dump(client, path):
    for entry in map(json.loads, path.read_text().splitlines()):
        key, value = entry["key"], entry["value"]
        if entry["type"] == "string":
            client.set(key, b64decode(value))
        elif entry["type"] == "hash":
            client.hset(key, mapping={b64decode(k): b64decode(v) for k, v in value.items()})
        else:
            client.zadd(key, value)


def differences(then, now, place):
    """Fields may have been added since. None may be gone or changed."""
    if isinstance(then, dict) and isinstance(now, dict):
        for name, value in then.items():
            yield from differences(value, now.get(name, "<gone>"), f"{place}.{name}")
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for number, pair in enumerate(zip(then, now, strict=True)):
            yield from differences(*pair, f"{place}.{number}")
    elif then != now:
        yield f"{place} was {then!r} and is {now!r}"


def _text(content):
    return b64encode(content).decode()
