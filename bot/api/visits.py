"""Appointments."""

from bot.api.operations import Call, Listed, PagingByPatient, find, operation, page_of
from bot.clinic.booking import save_appointment
from bot.planning.visit_plans import PlannedSend, planned_for
from bot.records.appointments import Appointment, AppointmentDetails, VisitWish


class AppointmentView(AppointmentDetails):
    id: str
    reply: VisitWish | None
    planned: list[PlannedSend]
    surveys: list[str]


def _view(call: Call, visit: Appointment) -> AppointmentView:
    return AppointmentView(
        **{name: getattr(visit, name) for name in AppointmentDetails.model_fields},
        id=visit.id,
        reply=visit.reply,
        planned=planned_for(call.clinic, visit),
        surveys=visit.survey_ids,
    )


@operation("PUT", "/appointments/<id>")
def put_appointment(call: Call, id: str, body: AppointmentDetails) -> AppointmentView:
    """Books, moves or cancels a visit. `planned` holds the sends that are still to come."""
    return _view(call, save_appointment(call.clinic, id, body))


@operation("GET", "/appointments/<id>")
def get_appointment(call: Call, id: str) -> AppointmentView:
    return _view(call, find(call, Appointment, id))


@operation("GET", "/appointments")
def list_appointments(call: Call, query: PagingByPatient) -> Listed[AppointmentView]:
    page = page_of(call, Appointment, query)
    return Listed(items=[_view(call, visit) for visit in page.items], next=page.next)
