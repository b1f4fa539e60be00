"""Reads the built-in lists of every language."""

from importlib.resources import files
from typing import Any

import yaml


def read_languages(name: str) -> dict[str, Any]:
    """The file of this name from each language that has one, by the language's code."""
    # The base loader keeps yes, no and on as words.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    folders = sorted((files("flows") / "languages").iterdir(), key=lambda folder: folder.name)
    return {
        folder.name: yaml.load((folder / name).read_bytes(), Loader=loader)
        for folder in folders
        if (folder / name).is_file()
    }
