"""Lenient access to FHIR's JSON, since published resources are often slightly invalid."""

from typing import Any

Json = dict[str, Any]


def objects(node: Json, *keys: str) -> list[Json]:
    """The objects under these keys, whether each holds one or a list."""
    found = [node.get(key) for key in keys]
    flat = [one for value in found for one in (value if isinstance(value, list) else [value])]
    return [one for one in flat if isinstance(one, dict)]


def string(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str | int | float):
        return ""
    return str(value).encode(errors="ignore").decode().strip()


def is_true(value: object) -> bool:
    return string(value) == "true"


def name_of(extension: Json) -> str:
    return string(extension.get("url")).rpartition("/")[2]


def value_of(node: Json, prefix: str = "value") -> Any:
    """What stands under `valueString`, `valueCoding` or any other type's key."""
    return next((value for key, value in node.items() if key.startswith(prefix)), None)


def extension(node: Json, *names: str) -> Any:
    """The value of the first extension whose address ends in one of these names."""
    found = (one for one in objects(node, "extension") if name_of(one) in names)
    return next(map(value_of, found), None)
