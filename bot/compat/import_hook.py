"""Applies the tables of `renames` as modules are imported. It loads nothing ahead of need."""

import sys
from collections.abc import Callable, Mapping, Sequence
from functools import partial, reduce, wraps
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from types import FunctionType, ModuleType
from typing import Any

from bot.compat.renames import MOVED_ATTRIBUTES, MOVED_MODULES, MOVED_NAMES, RENAMED_KEYWORDS


def _former_children() -> dict[str, dict[str, str]]:
    """Returns, for each package as it is called now, where its released modules have gone."""
    children: dict[str, dict[str, str]] = {}
    for old, new in MOVED_MODULES.items():
        package, _, child = old.rpartition(".")
        children.setdefault(MOVED_MODULES.get(package, package), {})[child] = new
    return children


_CHILDREN = _former_children()
_AMENDED = {*_CHILDREN, *MOVED_NAMES, *MOVED_ATTRIBUTES, *RENAMED_KEYWORDS}


def install() -> None:
    if not any(isinstance(finder, _Finder) for finder in sys.meta_path):
        sys.meta_path.insert(0, _Finder())
        _amend(sys.modules["bot"])


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        loader: Any
        if name in MOVED_MODULES:
            loader = _AliasLoader()
            return ModuleSpec(name, loader)
        if name not in _AMENDED or not (spec := PathFinder.find_spec(name, path, target)):
            return None
        loader = spec.loader
        loader.exec_module = partial(_run_and_amend, loader.exec_module)
        return spec


class _AliasLoader:
    """Gives the very module under its old name, so that patching either patches both."""

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED_MODULES[module.__name__])


def _run_and_amend(run: Callable[[ModuleType], None], module: ModuleType) -> None:
    run(module)
    _amend(module)


def _amend(module: ModuleType) -> None:
    name = module.__name__
    if name in MOVED_NAMES or name in _CHILDREN:
        vars(module)["__getattr__"] = partial(_moved_name, module)
    for class_name, attributes in MOVED_ATTRIBUTES.get(name, {}).items():
        cls = getattr(module, class_name)
        for old, new in attributes.items():
            is_method = isinstance(getattr(cls, new, None), FunctionType)
            setattr(cls, old, _moved_method(cls, new) if is_method else _MovedAttribute(new))
    for function, keywords in RENAMED_KEYWORDS.get(name, {}).items():
        *path, leaf = function.split(".")
        owner = reduce(getattr, path, module)
        setattr(owner, leaf, _taking_old_keywords(getattr(owner, leaf), keywords))


def _moved_name(module: ModuleType, name: str) -> Any:
    moved = MOVED_NAMES.get(module.__name__, {})
    if place := moved.get(name):
        return _load(place)
    if child := _CHILDREN.get(module.__name__, {}).get(name):
        return import_module(child)
    if name == "__all__" and moved:
        # Read by `from module import *`.
        return [*(own for own in vars(module) if not own.startswith("_")), *moved]
    raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")


def _load(place: str) -> Any:
    module, _, name = place.partition(":")
    return getattr(import_module(module), name)


def _moved_method(cls: type, new: str) -> Callable[..., Any]:
    """Returns a plain function that calls the method `new`, or a subclass's override of it."""

    @wraps(getattr(cls, new))
    def call(self: object, /, *arguments: Any, **named: Any) -> Any:
        return getattr(self, new)(*arguments, **named)

    return call


class _MovedAttribute:
    """Stands for another attribute of its class, or for a forward at `module:name`."""

    def __init__(self, new: str) -> None:
        self._new = new

    def __get__(self, instance: object, owner: type) -> Any:
        if ":" in self._new:
            return _load(self._new).__get__(instance, owner)
        return getattr(owner, self._new, self) if instance is None else getattr(instance, self._new)

    def __set__(self, instance: object, value: object) -> None:
        if ":" in self._new:
            _load(self._new).__set__(instance, value)
        else:
            setattr(instance, self._new, value)


def _taking_old_keywords(function: Callable[..., Any], keywords: Mapping[str, str]) -> Any:
    from inspect import signature

    @wraps(function)
    def call(*arguments: Any, **named: Any) -> Any:
        if named and not named.keys().isdisjoint(keywords):
            # The released keyword wins, since `dataclasses.replace` passes both.
            named |= {new: named.pop(old) for old, new in keywords.items() if old in named}
        return function(*arguments, **named)

    # A program that inspects the function finds the names that it was written against.
    released, now = {new: old for old, new in keywords.items()}, signature(function)
    parameters = [p.replace(name=released.get(p.name, p.name)) for p in now.parameters.values()]
    vars(call)["__signature__"] = now.replace(parameters=parameters)
    return call
