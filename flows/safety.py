"""Danger and opt-outs. They come before all else, whether or not a survey is open."""

from flows.events import Danger, Event, OptedOut, Say, Unread
from flows.phrasebook import Phrasebook, first_that_fits
from flows.reading import Screening
from flows.reading.small_talk import says_more_than


def safety_events(
    screening: Screening, language: str, phrasebook: Phrasebook, words: str = "", name: str = ""
) -> list[Event]:
    """Empty for a text that holds neither. Such a text is never also an answer.

    Pass its `words` and the patient's first `name`, since an opt-out may say more than "stop".
    """
    events: list[Event] = []
    # Answer in the language that the person has just used, but STOP belongs to every language.
    if screening.language and (screening.danger or screening.language != "en"):
        language = screening.language
    if screening.opt_out:
        events.append(OptedOut(screening.opt_out))
    if screening.danger:
        reply = "emergency_self_harm" if "self_harm" in screening.danger else "emergency"
        text = phrasebook.say(reply, language)
        if screening.opt_out:
            text = first_that_fits([f"{text} {phrasebook.say('opted_out_short', language)}", text])
        events += [Danger(screening.danger), Say(text, "emergency")]
    elif screening.opt_out:
        reply = "cancel_word" if screening.cancels else "opted_out"
        reply = "wrong_number" if screening.opt_out == "wrong_number" else reply
        wordings = phrasebook.wordings(reply, language)
        if says_more_than("opt_out", words, name):
            events += [Unread(), Say(phrasebook.with_numbers(wordings, language), "opt_out")]
        else:
            events.append(Say(first_that_fits(wordings), "opt_out"))
    return events
