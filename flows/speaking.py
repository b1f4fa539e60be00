"""Puts a conversation's texts together, each within two segments."""

from collections.abc import Sequence

from flows.conversation import Conversation
from flows.medicines import medicine_for
from flows.phrasebook import first_that_fits
from flows.proxies import wordings_for
from flows.rendering import question_text
from flows.route import open_item, progress
from flows.script import Script

MISSES_BEFORE_HELP = 3


class Speaker:
    """Speaks to one patient, as their conversation stands at the moment of the call."""

    def __init__(self, conversation: Conversation, script: Script) -> None:
        self._conversation = conversation
        self._script = script

    def wordings(self, text: str, **values: object) -> list[str]:
        conversation = self._conversation
        return wordings_for(
            self._script.phrasebook,
            text,
            conversation.language,
            conversation.first_name,
            conversation.proxy,
            link=conversation.link,
            **values,
        )

    def say(self, text: str) -> str:
        return first_that_fits(self.wordings(text))

    def invitation(self) -> str:
        if self._conversation.mode == "link":
            return self.say("invitation_link")
        return self.say("invitation" if self._conversation.birth_date else "invitation_no_year")

    def question(self, leads: Sequence[str] = (), *, introduce: bool = False) -> str:
        """The open question, after the first of `leads` that leaves room for it."""
        texts = self._led_questions(leads, introduce)
        return texts[0] if len(texts) == 1 else first_that_fits(texts)

    def question_after_numbers(self, leads: Sequence[str], *, introduce: bool) -> str | None:
        """Does as `question`, after the numbers for help. None if they leave no room for it."""
        texts = self._led_questions(leads, introduce)
        phrasebook, language = self._script.phrasebook, self._conversation.language
        both = phrasebook.numbers_before(texts, language)
        return both or phrasebook.bare_numbers_before(texts[-1], language)

    def with_numbers(self, texts: Sequence[str]) -> str:
        return self._script.phrasebook.with_numbers(texts, self._conversation.language)

    def nudges(self) -> list[str]:
        """Returns what to put before the question in a nudge, longest first."""
        at_start = self._conversation.item is None or self._conversation.mode == "link"
        return self.wordings("nudge_at_start" if at_start else "nudge")

    def hints(self, *, picture: bool = False) -> list[str]:
        """What to put before the question after a reply that we could not read, longest first."""
        conversation = self._conversation
        sorry = self.wordings("picture" if picture else "unclear")
        stuck = conversation.misses >= MISSES_BEFORE_HELP
        if conversation.item is None or conversation.mode == "link":
            return self.wordings("stuck_at_start") if stuck else sorry
        how = self._how_to_answer()
        hints = [f"{sorry[0]} {how[0]}", f"{sorry[-1]} {how[0]}", f"{sorry[-1]} {how[-1]}", how[-1]]
        return [*self.wordings("stuck"), *hints] if stuck else hints

    def hints_after_numbers(self, *, picture: bool) -> list[str]:
        """Does as `hints`, with no apology: the numbers for help take its place."""
        conversation = self._conversation
        if picture:
            return self.wordings("picture")[-1:]
        stuck = conversation.misses >= MISSES_BEFORE_HELP
        if conversation.item is None or conversation.mode == "link":
            return self.wordings("stuck_at_start")[-1:] if stuck else []
        return self.wordings("stuck")[-1:] if stuck else self._how_to_answer()[-1:]

    def _how_to_answer(self) -> list[str]:
        _, item = open_item(self._conversation, self._script)
        return self.wordings(f"hint_{item.kind}", count=len(item.options))

    def _led_questions(self, leads: Sequence[str], introduce: bool) -> list[str]:
        """Returns the ways to put the open question, the best first and the bare one last."""
        question = self._question(introduce)
        forms = [*(f"{tag}\n{question}" for tag in self._whose()), question]
        return [*(f"{lead}\n{form}" for lead in leads for form in forms), *forms]

    def _whose(self) -> list[str]:
        """Returns what tells a proxy that "you" in a question is the patient, longest first."""
        conversation = self._conversation
        if not conversation.proxy or conversation.item is None or conversation.mode == "link":
            return []
        is_first = not any(section.answers for section in conversation.sections)
        return [*(self.wordings("answer_for") if is_first else ()), *self.wordings("about")]

    def _question(self, introduce: bool) -> str:
        conversation = self._conversation
        if conversation.mode == "link":
            return self.say("ask_link")
        if conversation.item is None:
            return self.say("ask_year" if conversation.birth_date else "ask_start")
        questionnaire, item = open_item(conversation, self._script)
        position, total = progress(conversation, self._script)
        return question_text(
            questionnaire,
            item,
            conversation.language,
            position=position,
            total=total,
            medicine=medicine_for(item, conversation.medicines, conversation.subject),
            introduce=introduce,
        )


# Its released name. `bot.compat` cannot serve a program that imports only `flows`.
Voice = Speaker
