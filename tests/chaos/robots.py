"""The patients of the chaos run, and the API calls that get each of them a survey."""

import re
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta

from flows.catalog import builtin_questionnaire
from tests.support.service import fictional_phone

CAMPAIGN = "before"
REMINDER_HOURS = 2
DANGERS = ["I have chest pain", "cant breathe", "I want to end my life", "I took an overdose"]
_KINDS = {
    "invitation": "We have a few questions",
    "reminder": "Reply C to confirm",
    "confirmation": "is confirmed",
    "emergency": "911",
    "thanks": "That was the last question",
}


def kind_of(text):
    """One of `_KINDS`, else the question that the text puts, else None."""
    return next((kind for kind, words in _KINDS.items() if words in text), question_in(text))


def question_in(text):
    if numbered := re.search(r"(\d+)/12 ", text):
        return f"q{numbered[1]}"
    return "year" if "year you were born" in text else None


@dataclass
class Robot:
    """Waits for the answer to each text, and never repeats one: a lost text is ours to recover.

    A visit is booked just before kill number `wave`, or at the start for wave 0. C and words of
    danger are held back until just before the next kill.
    """

    patient: str
    phone: str
    answers: dict
    wave: int
    # How long after the booking the reminder falls due. None for a survey sent by `POST surveys`.
    reminder_in: timedelta | None
    confirms: bool
    danger: str | None

    arrived: bool = False
    seen: list = field(default_factory=list)
    said: list = field(default_factory=list)
    # The question that it asked to see again after its words of danger.
    repeated: str | None = None
    _question: str | None = None
    _is_its_turn: bool = False

    @property
    def has_visit(self):
        return self.reminder_in is not None

    @property
    def is_done(self):
        return self._is_its_turn and "thanks" in self.seen and not self._owed()

    def next_move(self, twilio, api, wave):
        """Reads its phone. Returns what to do about it, or None."""
        if not self.arrived:
            return (lambda: self._book(api)) if wave >= self.wave else None
        for text in twilio.received(self.phone)[len(self.seen) :]:
            self._read(text)
        reply = self._reply(may_digress=wave > self.wave)
        if reply is None:
            return None
        self._is_its_turn = False
        self.said.append(reply)
        return lambda: twilio.text(self.phone, reply)

    def register(self, api):
        body = {
            "first_name": "Maria",
            "last_name": "Zielinski",
            "phone": self.phone,
            "consent": True,
            "birth_date": "1958-03-14",
            "clinician": "lee",
            "medications": [{"name": "metformin"}, {"name": "lisinopril"}],
        }
        api.call("PUT", f"patients/{self.patient}", body)

    def send_survey(self, api):
        body = {"patient": self.patient, "questionnaires": ["meds"]}
        api.call("POST", "surveys", body, {"Idempotency-Key": self.patient})
        self.arrived = True

    def _book(self, api):
        starts_at = datetime.now(UTC) + timedelta(hours=REMINDER_HOURS) + self.reminder_in
        body = {"patient": self.patient, "starts_at": starts_at.isoformat()}
        api.call("PUT", f"appointments/{self.patient}", body)
        self.arrived = True

    def _read(self, text):
        kind = kind_of(text)
        # An emergency reply may come twice, and the second is no answer to our last text.
        if kind != "reminder" and not (kind == "emergency" and kind in self.seen):
            self._is_its_turn = True
            self._question = question_in(text) or self._question
        self.seen.append(kind)

    def _reply(self, may_digress):
        if not self._is_its_turn:
            return None
        in_survey = "thanks" not in self.seen
        if in_survey and "emergency" in self.seen and not self.repeated:
            self.repeated = self._question
            return "REPEAT"
        if may_digress and self.danger and self.danger not in self.said:
            return self.danger
        if may_digress and self.confirms and "reminder" in self.seen and "C" not in self.said:
            return "C"
        return str(self.answers.get(self._question, 1958)) if in_survey else None

    def _owed(self):
        return (
            (self.has_visit and "reminder" not in self.seen)
            or (self.confirms and "C" not in self.said)
            or (self.danger and self.danger not in self.said)
        )


def cast_robots(count, kills, chance):
    """Half have a visit, three in four of those confirm it, and one in five writes of danger."""
    items, robots = builtin_questionnaire("meds").items, []
    for number in range(count):
        has_visit = number % 2 == 1
        robots.append(
            Robot(
                f"p{number}",
                fictional_phone(number),
                answers={item.id: chance.randint(1, len(item.options)) for item in items},
                wave=number * (kills + 1) // count,
                reminder_in=timedelta(seconds=chance.uniform(0, 3)) if has_visit else None,
                confirms=has_visit and number % 8 != 7,
                danger=chance.choice(DANGERS) if number % 5 == 0 else None,
            )
        )
    return robots
