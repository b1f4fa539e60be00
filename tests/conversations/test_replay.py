"""Replays the transcripts of one survey through the engine.

"<" is a text to the patient, ">" their reply, and "~" a stretch of silence that ends in a nudge.
Indented lines continue a text, and "..." stands for any words. "=" lines are checked against the
survey as it then stands; their scores were worked out from the instruments' rules.
"""

import json
import re

import pytest

from flows.inputs import Nudge
from flows.segments import count_segments
from tests.conversations.transcripts import steps_of, transcripts
from tests.support.patient import Patient


@pytest.mark.parametrize("path", transcripts(of_clinic=False), ids=lambda p: p.stem)
def test_transcript(path):
    (_, setup), *steps = steps_of(path)
    language, *names = setup.split()
    patient = Patient(*names, language=language)
    unread = patient.invitation
    for sign, text in steps:
        if sign == "<":
            pattern = ".*".join(map(re.escape, text.split("...")))
            assert re.fullmatch(pattern, unread or "", re.DOTALL), f"{unread!r} is not {text!r}"
            assert count_segments(unread) <= 2
            unread = None
        elif sign == "=":
            name, _, expected = text.partition(" ")
            scores = {k: v for result in patient.results() for k, v in result.scores.items()}
            facts = {"status": patient.state.status, **patient.answers, **scores}
            assert facts.get(name) == pytest.approx(json.loads(expected), abs=0.01), name
        else:
            assert unread is None, f"the transcript leaves out {unread!r}"
            unread = (patient.do(Nudge()) if sign == "~" else patient.says(text)).text
    assert unread is None
