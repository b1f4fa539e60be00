"""A phone on the page, to answer as a patient would."""

from collections.abc import Sequence

from flask import request

from bot.clinic.questionnaires import simulating
from bot.console.forms import Form
from bot.console.outreach.options import chosen_language, languages_of
from bot.current import current_clinic
from flows.inputs import Nudge, Reply
from flows.segments import LONGEST_TEXT
from flows.timers import nudge_due


def simulator(questionnaires: Sequence[str], medicine: str | None = None) -> dict[str, object]:
    """The values for outreach/simulator.html, after whatever this request has played."""
    clinic, form, languages = current_clinic(), Form(), languages_of(questionnaires)
    patient = simulating.sample_patient(chosen_language(languages))
    simulation = simulating.start_simulation(clinic, questionnaires, patient, medicine)
    if form.submitted:
        with form:
            simulation = simulating.open_simulation(clinic, form["state"])
            if "silent" in request.form:
                simulation = simulating.play(clinic, simulation, Nudge())
            elif form["reply"]:
                simulation = simulating.play(
                    clinic, simulation, Reply(form["reply"][:LONGEST_TEXT])
                )
    conversation = simulation.conversation
    return {
        "form": form,
        "languages": languages,
        "patient": patient,
        "simulation": simulation,
        "state": simulating.seal_simulation(clinic, simulation),
        "can_nudge": nudge_due(conversation, clinic.library.script()) is not None,
        "scores": simulating.scores_of(clinic, simulation) if conversation.status.has_ended else [],
    }
