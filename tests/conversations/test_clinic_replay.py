"""Replays the transcripts that begin with "@ clinic" through a whole clinic.

"< 0141" is a text to the number that ends so, and "> 0141" one from it. Every text that a patient
gets must stand here. "!" is an API call, "~" time passing, and "=" a field as the API then shows
it. "? kind" is a task that has just reached the inbox, and "* name" what staff press there.
"+" adds a questionnaire from this folder.
"""

import json

import pytest

from bot.base.durations import parse_duration
from bot.clinic import patient_status
from flows.catalog import load_questionnaire
from flows.segments import count_segments
from tests.conversations.transcripts import FOLDER, steps_of, transcripts

PREFIX = "+1202555"


class Replay:
    def __init__(self, clinic):
        self.clinic, self.shown, self.tasks = clinic, 0, set()
        clinic.add_clinician(phone=None)

    def take(self, sign, text):
        """Takes one step, and returns the texts and tasks that came of it."""
        clinic = self.clinic
        first, _, rest = text.partition(" ")
        if sign == ">":
            clinic.text(rest, phone=PREFIX + first)
        elif sign == "~":
            clinic.wait_until(clinic.clinic.now() + parse_duration(text))
        elif sign == "!":
            path, _, body = rest.partition(" ")
            clinic.api(first, path, json.loads(body or "null"))
        elif sign == "+":
            clinic.clinic.library.save(load_questionnaire(FOLDER / text))
        elif sign == "*":
            getattr(patient_status, first)(clinic.clinic, rest, "staff")
        elif sign == "=":
            field, _, expected = rest.partition(" ")
            found = clinic.get(first)
            found = found["items"][-1] if "items" in found else found
            assert found[field] == json.loads(expected), text
        clinic.work()
        return [*self.new_texts(), *self.new_tasks()]

    def new_texts(self):
        texts = [text for text in self.clinic.twilio.messages if text.sender == "app"]
        new, self.shown = texts[self.shown :], len(texts)
        assert all(count_segments(text.body) <= 3 for text in new)
        return [["<", f"{text.phone.removeprefix(PREFIX)} {text.body}"] for text in new]

    def new_tasks(self):
        new = [task for task in self.clinic.items("tasks") if task["id"] not in self.tasks]
        self.tasks |= {task["id"] for task in new}
        return sorted(["?", task["kind"]] for task in new)


@pytest.mark.parametrize("path", transcripts(of_clinic=True), ids=lambda path: path.stem)
def test_transcript(clinic, path):
    replay, owed = Replay(clinic), []
    for step in steps_of(path)[1:]:
        if step[0] in "<?":
            assert owed[:1] == [step]
            del owed[0]
        else:
            assert owed == [], f"the transcript leaves these out before {step}"
            owed = replay.take(*step)
    assert owed == []
