"""What is still to come for one visit. Worked out when asked for, so it is never stale."""

from datetime import datetime

from pydantic import BaseModel

from bot.context import Clinic
from bot.planning.patient_state import active_campaigns, load_state
from bot.planning.plans import Step, plan
from bot.records.appointments import Appointment
from bot.records.lines import SendKind


class PlannedSend(BaseModel):
    kind: SendKind
    at: datetime


def planned_for(clinic: Clinic, visit: Appointment) -> list[PlannedSend]:
    """Soonest first. Visits that share a reminder each list it."""
    if visit.status != "booked" or visit.starts_at <= clinic.now():
        return []
    steps = steps_for(clinic, visit)
    sends = (PlannedSend(kind=s.kind, at=at) for s in steps if (at := s.at or s.shared_at))
    return sorted(sends, key=lambda send: (send.at, send.kind != "survey"))


def steps_for(clinic: Clinic, visit: Appointment) -> list[Step]:
    campaigns = active_campaigns(clinic)
    if not campaigns:
        return []
    state = load_state(clinic, visit.patient, campaigns=campaigns, visit=visit)
    steps = plan(state, visit.starts_at) if state else []
    return [step for step in steps if step.visit and step.visit.id == visit.id]
