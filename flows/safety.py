"""Danger and opt-outs. They come before all else, whether or not a survey is open."""

from flows.events import Danger, Event, OptedOut, Say
from flows.phrasebook import Phrasebook, first_that_fits
from flows.reading import Screening


def safety_events(screening: Screening, language: str, phrasebook: Phrasebook) -> list[Event]:
    """Empty for a text that holds neither. Such a text is never also an answer."""
    events: list[Event] = []
    # Answer in the language that the person has just used, but STOP belongs to every language.
    if screening.language and (screening.danger or screening.language != "en"):
        language = screening.language
    if screening.opt_out:
        events.append(OptedOut(screening.opt_out))
    if screening.danger:
        name = "emergency_self_harm" if "self_harm" in screening.danger else "emergency"
        text = phrasebook.say(name, language)
        if screening.opt_out:
            text = first_that_fits([f"{text} {phrasebook.say('opted_out_short', language)}", text])
        events += [Danger(screening.danger), Say(text, "emergency")]
    elif screening.opt_out:
        name = "wrong_number" if screening.opt_out == "wrong_number" else "opted_out"
        events.append(Say(phrasebook.fitting(name, language), "opt_out"))
    return events
