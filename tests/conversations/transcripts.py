"""Finds and reads the transcripts in this folder."""

from pathlib import Path

FOLDER = Path(__file__).parent


def transcripts(*, of_clinic):
    paths = sorted(FOLDER.glob("*.txt"))
    return [path for path in paths if (steps_of(path)[0][1] == "clinic") == of_clinic]


def steps_of(path):
    steps = []
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("  "):
            steps[-1][1] += "\n" + line[2:]
        elif line and not line.startswith("#"):
            steps.append([line[0], line[2:]])
    return steps
