"""Appointments."""

from bot.api.operations import Call, Listed, PagingByPatient, find, operation, page_of
from bot.clinic.appointments import Appointment, AppointmentDetails
from bot.clinic.booking import save_appointment


@operation("PUT", "/appointments/<id>")
def put_appointment(call: Call, id: str, body: AppointmentDetails) -> Appointment:
    return save_appointment(call.clinic, id, body)


@operation("GET", "/appointments/<id>")
def get_appointment(call: Call, id: str) -> Appointment:
    return find(call, Appointment, id)


@operation("GET", "/appointments")
def list_appointments(call: Call, query: PagingByPatient) -> Listed[Appointment]:
    page = page_of(call, Appointment, query)
    return Listed(items=page.items, next=page.next)
