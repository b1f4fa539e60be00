"""Templates, for pages and e-mails. Apart from Flask, which the worker does without."""

from functools import cache
from hashlib import sha256
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined


def templates_of(package: str) -> Environment:
    return Environment(
        loader=PackageLoader(package),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


@cache
def version_of(file: Path) -> str:
    """Hashes a static file for its address, so that a browser may keep the file for good."""
    return sha256(file.read_bytes()).hexdigest()[:10]
