"""An import-linter contract that forbids reading the clock, which imports alone cannot show."""

import ast
from importlib.util import find_spec
from pathlib import Path

from importlinter import Contract, ContractCheck, fields, output

CLOCKS = {
    "datetime.date.today",
    "datetime.datetime.now",
    "datetime.datetime.today",
    "datetime.datetime.utcnow",
}


class NoClock(Contract):
    """Fails if a module of `source_packages` names one of `CLOCKS`, called or not."""

    source_packages = fields.ListField(subfield=fields.StringField())

    def check(self, graph, verbose):
        readings = [
            f"{file.relative_to(folder.parent)}:{line} reads the clock with {name}"
            for package in self.source_packages
            for folder in map(Path, find_spec(package).submodule_search_locations)
            for file in sorted(folder.rglob("*.py"))
            for line, name in clock_readings(file.read_text(encoding="utf-8"))
        ]
        return ContractCheck(kept=not readings, metadata={"readings": readings})

    def render_broken_contract(self, check):
        for reading in check.metadata["readings"]:
            output.print_error(reading, bold=False)
        output.print_error("Take the time as an argument.")


def clock_readings(source):
    """Returns the line and full name of each clock in the source, under any imported alias."""
    nodes, imported = list(ast.walk(ast.parse(source))), {}
    for node in nodes:
        if isinstance(node, ast.Import):
            imported |= {alias.asname or alias.name: alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            imported |= {a.asname or a.name: f"{node.module}.{a.name}" for a in node.names}
    found = []
    for node in nodes:
        if isinstance(node, ast.Attribute):
            first, _, rest = ast.unparse(node).partition(".")
            if (name := f"{imported.get(first)}.{rest}") in CLOCKS:
                found.append((node.lineno, name))
    return sorted(found)
