"""The demo's page, added to the real application. No other command serves these routes."""

from typing import Any

import requests
from flask import Blueprint, Flask, Response, abort, make_response, render_template, request

from bot.access.users import find_user
from bot.console.pages import link
from bot.console.visitor import sign_in
from bot.console.wording import local
from bot.context import Clinic
from bot.http.browsers import comes_from_another_site, protect, see_other
from bot.records.appointments import Appointment
from bot.records.contact import line_of
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.sandbox.demo import sample_clinic as sample
from bot.sandbox.demo.outside import ADDRESS_FILE
from bot.texting.staff_requests import cancel_survey, queue_survey
from bot.web import create_app
from flows.errors import Refused
from flows.segments import LONGEST_TEXT

_MAIL_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'"

# Key: who holds it, its number, and a hint.
_PHONES = {
    **{
        patient.id: (
            f"{patient.name}, patient",
            patient.phone,
            f"Born {patient.born[:4]}. Try “nevr”, WEB, “chest pain” or STOP.",
        )
        for patient in sample.VISITORS
    },
    **{
        id: (f"{name}, on call", phone, "Urgent alerts come here. Reply OK to take one.")
        for id, (name, phone) in sample.CLINICIANS.items()
        if id == sample.ON_CALL
    },
}


def create_demo_app(clinic: Clinic) -> Flask:
    app = create_app(clinic)
    # The demo lets anyone in, so a page elsewhere must not reach it under a name of its own.
    app.config["TRUSTED_HOSTS"] = ["127.0.0.1", "localhost"]
    app.register_blueprint(_demo_routes(clinic))
    app.view_functions["console.root"] = lambda: see_other("/demo")
    return app


def _demo_routes(clinic: Clinic) -> Blueprint:
    demo = Blueprint(
        "demo", __name__, url_prefix="/demo", template_folder="templates", static_folder="static"
    )
    address = (clinic.settings.data_dir / ADDRESS_FILE).read_text()

    def outside(method: str, path: str, **sent: Any) -> requests.Response:
        with requests.Session() as session:
            session.trust_env = False
            return session.request(method, address + path, json=sent, timeout=10)

    def phone_of(key: str) -> str:
        return _PHONES[key][1] if key in _PHONES else abort(404)

    def coming_visit(key: str) -> Appointment | None:
        visits = clinic.store.each(Appointment, "patient", (key,))
        return next((visit for visit in visits if visit.starts_at > clinic.now()), None)

    @demo.before_request
    def refuse_other_sites() -> None:
        if request.method == "POST" and comes_from_another_site():
            abort(403)

    @demo.get("")
    def page() -> Response:
        questionnaires = [clinic.library.find(id) for id in clinic.library.ids()]
        html = render_template(
            "demo.html",
            phones=_PHONES,
            visitors={patient.id for patient in sample.VISITORS},
            roles=sample.USERS,
            questionnaires=questionnaires,
        )
        response = protect(make_response(html))
        response.headers["Content-Security-Policy"] += "; frame-src 'self'"
        return response

    @demo.get("/enter/<role>")
    def enter(role: str) -> Response:
        return sign_in(
            see_other("/console"), find_user(clinic, f"{role}@example.org") or abort(404)
        )

    @demo.get("/phones/<key>")
    def look(key: str) -> Response:
        seen = outside("POST", "/look", phone=phone_of(key))
        return protect(Response(seen.content, mimetype="application/json"))

    @demo.post("/phones/<key>")
    def text(key: str) -> Response:
        outside("POST", "/text", phone=phone_of(key), body=request.form["body"][:LONGEST_TEXT])
        return Response(status=202)

    @demo.get("/phones/<key>/patient")
    def patient_page(key: str) -> Response:
        return see_other(link("show_patient", ref=clinic.store.ref(Patient, key)))

    @demo.get("/phones/<key>/day")
    def visit_day(key: str) -> Response:
        visit = coming_visit(key)
        day = local(visit.starts_at).date().isoformat() if visit else None
        return see_other(link("today", day=day))

    @demo.post("/phones/<key>/survey")
    def survey(key: str) -> Response:
        patient = clinic.store.get(Patient, key) or abort(404)
        line = line_of(clinic.store, patient)
        if line and line.survey and clinic.store.has(Survey, line.survey):
            cancel_survey(clinic, line.survey)
        try:
            chosen = [request.form["questionnaire"]]
            queue_survey(clinic, patient, chosen, appointment=coming_visit(key))
        except Refused as refusal:
            return Response(str(refusal), 409, mimetype="text/plain")
        return Response(status=202)

    @demo.get("/mail/<int:number>")
    def mail(number: int) -> Response:
        found = outside("GET", f"/mail/{number}")
        response = protect(Response(found.content, found.status_code, mimetype="text/html"))
        response.headers["Content-Security-Policy"] = _MAIL_POLICY
        return response

    return demo
