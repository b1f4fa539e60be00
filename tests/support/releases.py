"""Compares this checkout with what a release offered. Each check yields its breaks, in words.

    python -m tests.support.releases ORDER

checks every release's Python names in a fresh interpreter, importing them in one of `ORDERS`.
"""

import hashlib
import inspect
import random
import re
import sys
from collections import Counter
from functools import cache, reduce
from importlib import import_module
from pathlib import Path

from click.testing import CliRunner
from flask import request, request_started

from tests.support.offers import (
    ABSENT,
    Offer,
    api_offers,
    arguments_of,
    assigned_by,
    commands_under,
    constructor_of,
    fields_of,
    is_writable,
    method_of,
    needs_instance,
    options_of,
    parameters_of,
    shape_of,
)

ROOT = Path(__file__).parents[2]
PACKAGES = ("scoring", "flows", "bot")
RECORDS = sorted((ROOT / "tests" / "fixtures").glob("release-*"))
ORDERS = ("forwards", "backwards", "shuffled-after-the-source")


def seal_of(offers):
    return f"# sha256 {hashlib.sha256(chr(10).join(map(str, offers)).encode()).hexdigest()}"


@cache
def read_record(file):
    lines = file.read_text(encoding="utf-8").splitlines()
    return tuple(Offer.parse(line) for line in lines if not line.startswith("#"))


def of_kind(offers, *kinds):
    return [offer for offer in offers if offer.kind in kinds]


def source_modules():
    """The file of each public module in this checkout, by the module's name."""
    modules = {}
    for file in sorted(file for package in PACKAGES for file in (ROOT / package).rglob("*.py")):
        name = ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
        if "._" not in name:
            modules[name] = file
    return modules


def find(name):
    """What `package.module:Class.member` stands for."""
    module, _, inner = name.partition(":")
    return reduce(getattr, inner.split(".") if inner else (), import_module(module))


class Parameters:
    """The words of `parameters_of`, sorted by how a caller can pass each."""

    def __init__(self, words):
        self.positions, self.keywords, self.required, self.stars = [], set(), [], set()
        by_position = True
        for word in words:
            if word == "/":
                self.keywords.clear()
            elif word.startswith("*"):
                by_position = False
                if word != "*":
                    self.stars.add("keywords" if word.startswith("**") else "arguments")
            else:
                names = word.removesuffix("=").split("|")
                self.keywords.update(names)
                if not word.endswith("="):
                    self.required.append(names)
                if by_position:
                    self.positions.append(names[0])

    def ways_to_pass(self, names):
        places = {self.positions.index(name) for name in names if name in self.positions}
        return places | self.keywords.intersection(names)


def parameter_breaks(recorded, current):
    """A name that only `**keywords` would take counts as lost: nothing shows that it is used."""
    old, new = Parameters(recorded), Parameters(current)
    for name in sorted(old.keywords - new.keywords):
        yield f"no longer takes the keyword {name}"
    for place, name in enumerate(old.positions):
        now = new.positions[place] if place < len(new.positions) else None
        if now is None or (now != name and name in old.keywords & new.keywords):
            yield f"no longer takes {name} in position {place + 1}"
    for star in sorted(old.stars - new.stars):
        yield f"no longer takes any number of {star}"
    if "arguments" in old.stars & new.stars and len(new.positions) > len(old.positions):
        yield "has a new parameter before its *arguments"
    always_given = {way for names in old.required for way in old.ways_to_pass(names)}
    for names in new.required:
        if always_given.isdisjoint(new.ways_to_pass(names)):
            yield f"now requires {names[0]}"


def _module(offer):
    module = import_module(offer.name)
    # `import a.b` then `a.b.c` goes through the package, where another name may have taken over.
    package, _, last = offer.name.rpartition(".")
    if package and getattr(import_module(package), last, None) is not module:
        yield f"is imported, but is not what {package} holds as {last}"


def _value(offer):
    find(offer.name)
    return ()


def _function(offer):
    return parameter_breaks(offer.details, parameters_of(find(offer.name)))


def _class(offer):
    if not inspect.isclass(cls := find(offer.name)):
        yield "is no longer a class"
        return
    for base in offer.details:
        if not issubclass(cls, find(base)):
            yield f"is no longer a subclass of {base.replace(':', '.')}"


def _constructor(offer):
    return parameter_breaks(offer.details, constructor_of(find(offer.name)))


def _export(offer):
    if find(offer.name) is not find(offer.details[0]):
        yield f"is no longer the same class as {offer.details[0].replace(':', '.')}"


def _member(offer):
    if (value := repr(find(offer.name).value)) != " ".join(offer.details):
        yield f"was {' '.join(offer.details)}, and is now {value}"


def _method(offer):
    owner, _, name = offer.name.rpartition(".")
    if (parameters := method_of(find(owner), name)) is None:
        yield "is no longer a method" if hasattr(find(owner), name) else "is gone"
        return
    if offer.kind == "classmethod" and needs_instance(find(owner), name):
        yield "can no longer be called on the class"
    yield from parameter_breaks(offer.details, parameters)


def _attribute(offer):
    """A field, a property and an instance's attribute may each stand in for another."""
    owner, _, name = offer.name.rpartition(".")
    cls = find(owner)
    if name not in fields_of(cls):
        if getattr(cls, name, ABSENT) is ABSENT and name not in assigned_by(cls):
            yield "is gone"
        elif inspect.isfunction(inspect.getattr_static(cls, name, None)):
            yield "is now a method"
    if "writable" in offer.details and not is_writable(cls, name):
        yield "can no longer be assigned"


PYTHON_CHECKS = {
    "module": _module,
    "value": _value,
    "function": _function,
    "class": _class,
    "constructor": _constructor,
    "export": _export,
    "member": _member,
    "method": _method,
    "classmethod": _method,
    "field": _attribute,
    "property": _attribute,
    "attribute": _attribute,
}
API_KINDS = {
    "api-query": "query parameter",
    "api-header": "header",
    "api-request": "request field",
    "api-response": "response field",
    "api-status": "status",
}
KINDS = {*PYTHON_CHECKS, *API_KINDS, "command", "option", "setting", "route"}


def python_breaks(offers):
    lost = set()
    # Sorted, an owner comes before its members, so that one loss is reported once.
    for offer in sorted(of_kind(offers, *PYTHON_CHECKS), key=lambda offer: offer.name):
        module, _, inner = offer.name.partition(":")
        if not lost.isdisjoint((module, f"{module}:{inner.partition('.')[0]}")):
            continue
        try:
            breaks = list(PYTHON_CHECKS[offer.kind](offer))
        except Exception as error:
            lost.add(offer.name)
            gone = isinstance(error, AttributeError | ModuleNotFoundError)
            breaks = [f"is gone ({error})" if gone else f"cannot be used ({error!r})"]
        yield from (f"{offer.name.replace(':', '.')} {words}" for words in breaks)


def _trait_breaks(recorded, current):
    is_open = not any(trait.startswith("choice=") for trait in current)
    for trait in recorded:
        label, _, value = trait.partition("=")
        if trait in current or trait == "required" or (label == "choice" and is_open):
            continue
        yield {
            "choice": f"no longer accepts {value}",
            "env": f"is no longer read from {value}",
            "optional": "is now required",
            "flag": "now needs a value",
            "value": "no longer takes a value",
            "repeatable": "can no longer be repeated",
        }[label]


def _argument_breaks(recorded, current):
    for place, argument in enumerate(recorded, 1):
        if place > len(current):
            yield f"no longer takes argument {place}"
        elif "..." in argument and "..." not in current[place - 1]:
            yield f"no longer repeats argument {place}"
    for place, argument in enumerate(current, 1):
        was_needed = place <= len(recorded) and not recorded[place - 1].endswith("=")
        if not argument.endswith("=") and not was_needed:
            yield f"now requires argument {place}"


def command_breaks(offers, main):
    commands = commands_under(main)
    recorded_options = {offer.name: offer.details for offer in of_kind(offers, "option")}
    for _, name, arguments in of_kind(offers, "command"):
        if name not in commands:
            yield f"{name} is gone"
            continue
        for flag in ("--help", "-h"):
            shown = CliRunner().invoke(main, [*name.split()[1:], flag], prog_name="previsit")
            if shown.exit_code or f"Usage: {name}" not in shown.output:
                yield f"{name} {flag} fails: {shown.output.strip() or shown.exception}"
        for words in _argument_breaks(arguments, arguments_of(commands[name])):
            yield f"{name} {words}"
        options = {f"{name} {flag}": traits for flag, traits in options_of(commands[name]).items()}
        for option, traits in recorded_options.items():
            if option.rpartition(" ")[0] == name:
                gone = option not in options
                breaks = ["is gone"] if gone else _trait_breaks(traits, options[option])
                yield from (f"{option} {words}" for words in breaks)
        # Two spellings of one option are not two demands.
        for option in commands[name].params:
            spellings = [f"{name} {flag}" for flag in option.opts if flag.startswith("-")]
            if option.required and spellings and recorded_options.keys().isdisjoint(spellings):
                yield f"{spellings[0]} is new and required"


def setting_breaks(offers, load_with):
    """`load_with(variables)` gives the settings that the program would run with."""
    unset = load_with({})
    for _, name, (field, sample) in of_kind(offers, "setting"):
        try:
            read = getattr(load_with({name: sample}), field)
            meant = getattr(type(unset)(**{field: sample}), field)
        except Exception as error:
            yield f"{name}={sample} no longer works: {error}"
            continue
        if read != meant or read == getattr(unset, field):
            yield f"{name} is no longer read into {field}"


def route_breaks(offers, app):
    """A page may answer 404 for a made-up id, so this asks the router what it decided."""
    routed = []

    def note(sender):
        routed.append(request.url_rule)

    with request_started.connected_to(note, app):
        for offer in of_kind(offers, "route"):
            method, shape = offer.name.split()
            path = re.sub(r"<\w*>", "sample", shape.replace("<int>", "1"))
            routed.clear()
            with app.test_client().open(path, method=method) as response:
                status = response.status_code
            # Middleware answers before Flask sees the request.
            if not (routed[0] if routed else status not in (404, 405)):
                yield f"{offer.name} is gone: it answers {status}"
            elif routed and _variables(shape_of(routed[0].rule)) != _variables(shape):
                yield f"{offer.name} is gone: {routed[0].rule} answers in its place"
            elif status >= 500:
                yield f"{offer.name} fails with {status}"


def _variables(shape):
    return re.sub(r"<\w+>", "<>", shape)


def api_breaks(offers, description):
    recorded = {(kind, name): traits for kind, name, traits in of_kind(offers, *API_KINDS)}
    current = {(kind, name): traits for kind, name, traits in api_offers(description)}
    calls = {name.rpartition(" ")[0] for _, name in recorded}

    def in_words(kind, name):
        call, _, part = name.rpartition(" ")
        return f"{call}: the {API_KINDS[kind]} {part.removeprefix('.')}"

    for key, traits in recorded.items():
        breaks = _trait_breaks(traits, current[key]) if key in current else ["is gone"]
        yield from (f"{in_words(*key)} {words}" for words in breaks)
    for (kind, name), traits in current.items():
        if "required" in traits and (kind, name) not in recorded:
            call, _, part = name.rpartition(" ")
            # What a new, optional object requires is never asked of an old caller.
            parent = re.sub(r"(\[\]|\.\*)+$", "", part.rpartition(".")[0])
            if (kind, f"{call} {parent}") in recorded if parent else call in calls:
                yield f"{in_words(kind, name)} is new and required"


def breaks_when_imported(order):
    """Only for a fresh interpreter: it must see each module load."""
    offers = sorted({offer for file in RECORDS for offer in read_record(file)})
    modules = {offer.name: [] for offer in of_kind(offers, "module")}
    for offer in of_kind(offers, *PYTHON_CHECKS):
        modules[offer.name.partition(":")[0]].append(offer)
    names, source = sorted(modules, reverse=order == "backwards"), source_modules()
    source_offers = [Offer("module", name) for name in source]
    runs = Counter()

    def count_runs(event, arguments):
        if event == "exec":
            runs[getattr(arguments[0], "co_filename", None)] += 1

    sys.addaudithook(count_runs)
    if order == "shuffled-after-the-source":
        yield from python_breaks(source_offers)
        random.Random(0).shuffle(names)
    for name in names:
        yield from python_breaks(modules[name])
    yield from python_breaks(source_offers)
    # Again, since a later import may have displaced an earlier name.
    yield from python_breaks(offers)
    for name, file in source.items():
        if runs[str(file)] > 1:
            yield f"{name} was loaded {runs[str(file)]} times, so its classes have doubles"


if __name__ == "__main__":
    sys.exit("\n".join(dict.fromkeys(breaks_when_imported(sys.argv[1]))) or 0)
