"""The medicines that do harm soon after they are stopped or missed."""

from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files

import yaml

from flows.reading.folding import words_of


class HighRiskMedicines:
    def __init__(self, classes: Mapping[str, Sequence[str]]) -> None:
        self._classes = {name: kind for kind, names in classes.items() for name in names}

    def class_of(self, name: str) -> str | None:
        """Returns the class of a high-risk medicine that the text names, if it names one."""
        return next(filter(None, map(self._classes.get, words_of(name))), None)


@cache
def builtin_high_risk() -> HighRiskMedicines:
    text = (files("flows") / "high_risk.yaml").read_text(encoding="utf-8")
    return HighRiskMedicines(yaml.safe_load(text))
