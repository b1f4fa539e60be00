"""A phone on the page, to answer as a patient would."""

from collections.abc import Sequence

from flask import request

from bot.clinic.questionnaires.simulator import (
    open_simulation,
    play,
    sample_patient,
    scores_of,
    seal_simulation,
    start_simulation,
)
from bot.console.forms import Form
from bot.console.outreach.options import chosen_language, languages_of
from bot.http.current_clinic import current_clinic
from flows.inputs import Nudge, Reply
from flows.segments import LONGEST_TEXT
from flows.timers import nudge_due


def simulator(questionnaires: Sequence[str], medicine: str | None = None) -> dict[str, object]:
    """The values for outreach/simulator.html, after whatever this request has played."""
    clinic, form, languages = current_clinic(), Form(), languages_of(questionnaires)
    patient = sample_patient(chosen_language(languages))
    simulation = start_simulation(clinic, questionnaires, patient, medicine)
    if form.submitted:
        with form:
            simulation = open_simulation(clinic, form["state"])
            if "silent" in request.form:
                simulation = play(clinic, simulation, Nudge())
            elif form["reply"]:
                simulation = play(clinic, simulation, Reply(form["reply"][:LONGEST_TEXT]))
    conversation = simulation.conversation
    return {
        "form": form,
        "languages": languages,
        "patient": patient,
        "simulation": simulation,
        "state": seal_simulation(clinic, simulation),
        "can_nudge": nudge_due(conversation, clinic.library.script()) is not None,
        "scores": scores_of(clinic, simulation) if conversation.status.has_ended else [],
    }
