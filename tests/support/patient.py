"""A patient who talks to the engine alone, with no store."""

from datetime import UTC, date, datetime, timedelta
from functools import cache

from flows.catalog import builtin_ids, builtin_questionnaire
from flows.conversation import Conversation
from flows.engine import step
from flows.inputs import Invite, Reply
from flows.medicines import Medicine
from flows.route import result_of, sections_for
from flows.script import standard_script

NOW = datetime(2027, 2, 8, 15, tzinfo=UTC)


@cache
def script_for(clinic="Maple Street Clinic"):
    return standard_script(map(builtin_questionnaire, builtin_ids()), clinic, "202-555-0100")


def conversation_for(*names, find=builtin_questionnaire, **fields):
    details = {
        "first_name": "Maria",
        "birth_date": date(1958, 3, 14),
        "medicines": [Medicine(name="metformin"), Medicine(name="lisinopril")],
        "link": "https://clinic.example.org/s/0123456789abcdef0123456789abcd",
    }
    return Conversation(sections=sections_for(names, find), **details | fields)


class Patient:
    """Is invited at once. The state is saved and loaded between turns, as in the service."""

    def __init__(self, *names, script=None, **fields):
        self.script, self.now = script or script_for(), NOW
        self.state = conversation_for(*names, **fields)
        self.invitation = self.do(Invite()).text

    def do(self, happened, after=timedelta(seconds=30)):
        self.now += after
        turn = step(self.state, happened, self.now, self.script)
        saved = turn.conversation.model_dump_json(exclude_defaults=True)
        self.state = Conversation.model_validate_json(saved)
        assert self.state == turn.conversation
        return turn

    def says(self, *texts):
        return [self.do(Reply(str(text))) for text in texts][-1]

    @property
    def answers(self):
        return {
            f"{section.questionnaire}.{item}": answer
            for section in self.state.sections
            for item, answer in section.answers.items()
        }

    def results(self):
        return [result_of(self.state, section, self.script) for section in self.state.sections]
