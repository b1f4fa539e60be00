"""Describes functions, classes, commands and the API as a caller meets them.

A release is recorded and checked with the same descriptions. They never ask where a thing is
defined, since an old name may be served by a proxy.
"""

import dataclasses
import dis
import inspect
import re
from itertools import pairwise
from typing import NamedTuple

import click
from pydantic import BaseModel

ABSENT = object()


class Offer(NamedTuple):
    """One line of a release's record."""

    kind: str
    name: str
    details: tuple[str, ...] = ()

    def __str__(self):
        return f"{self.kind}\t{self.name}\t{' '.join(self.details)}".rstrip()

    @classmethod
    def parse(cls, line):
        kind, name, *details = line.split("\t")
        return cls(kind, name, tuple("".join(details).split()))


def parameters_of(function, *, bound=False):
    """As in a `def`, with `=` for any default: `a / b= * c **more`. `bound` drops `self`."""
    parameters = list(inspect.signature(function).parameters.values())
    if bound and parameters and parameters[0].kind is not inspect.Parameter.VAR_POSITIONAL:
        del parameters[0]
    plain = [
        p.replace(annotation=p.empty, default=p.empty if p.default is p.empty else None)
        for p in parameters
    ]
    return tuple(re.findall(r"[^(), ]+", str(inspect.Signature(plain)).replace("=None", "=")))


def constructor_of(cls):
    """As `parameters_of`. A model's field that has several names reads `not_|not`."""
    if issubclass(cls, BaseModel):
        return ("*", *(_keyword(cls, name, field) for name, field in cls.model_fields.items()))
    try:
        return parameters_of(cls)
    except ValueError:  # it has a built-in's constructor, as most exceptions do
        return ("*args",)


def _keyword(model, name, field):
    alias = field.validation_alias
    aliases = [a for a in getattr(alias, "choices", [alias]) if isinstance(a, str)]
    by_name = any(model.model_config.get(key) for key in ("validate_by_name", "populate_by_name"))
    names = dict.fromkeys([name, *aliases] if by_name or not aliases else aliases)
    return "|".join(names) + ("" if field.is_required() else "=")


def method_of(cls, name):
    """Its parameters as an instance takes them, or None if it is no method."""
    member = getattr(cls, name, None)
    if not callable(member) or inspect.isclass(member):
        return None
    return parameters_of(member, bound=needs_instance(cls, name))


def needs_instance(cls, name):
    member = inspect.getattr_static(cls, name, None)
    return inspect.isroutine(member) and not isinstance(member, staticmethod | classmethod)


def fields_of(cls):
    if issubclass(cls, BaseModel):
        return list(cls.model_fields)
    if dataclasses.is_dataclass(cls):
        return [field.name for field in dataclasses.fields(cls)]
    return list(getattr(cls, "_fields", ())) if issubclass(cls, tuple) else []


def assigned_by(cls):
    """The attributes that its constructors, inherited ones too, assign to `self`."""
    names = set()
    for base in cls.__mro__:
        for name in ("__init__", "__post_init__"):
            if inspect.isfunction(function := inspect.unwrap(getattr(base, name, None))):
                for load, store in pairwise(dis.get_instructions(function)):
                    # From Python 3.13, one instruction may load two names.
                    owner = load.argval[-1:] if isinstance(load.argval, tuple) else (load.argval,)
                    if store.opname == "STORE_ATTR" and owner == ("self",):
                        names.add(store.argval)
    return names


def is_writable(cls, name):
    if isinstance(member := inspect.getattr_static(cls, name, None), property):
        return member.fset is not None
    if issubclass(cls, BaseModel):
        return not cls.model_config.get("frozen")
    if dataclasses.is_dataclass(cls):
        return not cls.__dataclass_params__.frozen
    return not issubclass(cls, tuple)


def commands_under(command, name="previsit"):
    """Each command and subcommand, by the words that call it."""
    found = {name: command}
    if isinstance(command, click.Group):
        context = click.Context(command)
        for word in command.list_commands(context):
            found |= commands_under(command.get_command(context, word), f"{name} {word}")
    return found


def arguments_of(command):
    """In order: `file`, `file=` if it is optional, `file...` if it repeats."""
    return tuple(
        p.name + ("..." if p.nargs == -1 else "") + ("" if p.required else "=")
        for p in command.params
        if isinstance(p, click.Argument)
    )


def options_of(command):
    """Each spelling of each option, with what it allows."""
    options = {}
    for option in command.params:
        if isinstance(option, click.Option):
            traits = ["flag" if option.is_flag else "value"]
            traits += ["required" if option.required else "optional"]
            traits += ["repeatable"] if option.multiple else []
            traits += [f"env={option.envvar}"] if option.envvar else []
            traits += _choices(getattr(option.type, "choices", ()))
            options |= dict.fromkeys(option.opts + option.secondary_opts, tuple(traits))
    return options


def _choices(values):
    return sorted(f"choice={value}".replace(" ", "_") for value in values)


def shape_of(path):
    """A Flask rule or an OpenAPI path, without the names of its variables."""
    return re.sub(r"<(?:(\w+)[^>]*:)?\w+>|\{\w+\}", lambda part: f"<{part[1] or ''}>", path)


def api_offers(description):
    """The statuses, parameters and fields in an openapi.json."""
    schemas, prefix = description["components"]["schemas"], description["servers"][0]["url"]
    for path, operations in description["paths"].items():
        for method, operation in operations.items():
            call = f"{method.upper()} {prefix}{shape_of(path)}"
            for parameter in operation.get("parameters", ()):
                if parameter["in"] != "path":
                    traits = _traits(parameter["schema"], parameter.get("required"), schemas)
                    yield Offer(f"api-{parameter['in']}", f"{call} {parameter['name']}", traits)
            for name, traits in _body_fields(operation.get("requestBody", {}), schemas):
                yield Offer("api-request", f"{call} {name}", traits)
            for status, response in operation["responses"].items():
                succeeded = status.startswith("2")
                if succeeded:
                    yield Offer("api-status", f"{call} {status}")
                for name, _ in _body_fields(response, schemas):
                    yield Offer("api-response", f"{call if succeeded else 'any error'} {name}")


def _body_fields(body, schemas):
    for content in body.get("content", {}).values():
        yield from _fields(content["schema"], schemas, "", ())


def _fields(schema, schemas, path, within):
    """Nested names, such as `.medications[].name`. `within` ends a schema that holds itself."""
    if reference := schema.get("$ref"):
        if reference not in within:
            target = schemas[reference.rpartition("/")[2]]
            yield from _fields(target, schemas, path, (*within, reference))
        return
    for form in _forms(schema):
        yield from _fields(form, schemas, path, within)
    for key, mark in (("items", "[]"), ("additionalProperties", ".*")):
        if isinstance(schema.get(key), dict):
            yield from _fields(schema[key], schemas, path + mark, within)
    for name, field in schema.get("properties", {}).items():
        yield f"{path}.{name}", _traits(field, name in schema.get("required", ()), schemas)
        yield from _fields(field, schemas, f"{path}.{name}", within)


def _forms(schema):
    return [form for key in ("anyOf", "oneOf", "allOf") for form in schema.get(key, ())]


def _traits(schema, required, schemas):
    forms = [
        schemas[form["$ref"].rpartition("/")[2]] if "$ref" in form else form
        for form in (schema, *_forms(schema))
    ]
    values = [value for form in forms for value in form.get("enum", ())]
    values += [form["const"] for form in forms if "const" in form]
    return ("required" if required else "optional", *_choices(values))
