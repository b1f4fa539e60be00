"""What is still to come for one visit. Worked out when asked for, so it is never stale."""

from datetime import datetime

from pydantic import BaseModel

from bot.clinic.appointments import Appointment
from bot.clinic.planning.plans import SendKind, Step, plan
from bot.clinic.planning.situations import active_campaigns, situation_of
from bot.context import Clinic


class PlannedSend(BaseModel):
    kind: SendKind
    at: datetime


def planned_for(clinic: Clinic, visit: Appointment) -> list[PlannedSend]:
    """Soonest first."""
    if visit.status != "booked" or visit.starts_at <= clinic.now():
        return []
    sends = (PlannedSend(kind=s.kind, at=s.at) for s in steps_for(clinic, visit) if s.at)
    return sorted(sends, key=lambda send: (send.at, send.kind != "survey"))


def steps_for(clinic: Clinic, visit: Appointment) -> list[Step]:
    campaigns = active_campaigns(clinic)
    if not campaigns:
        return []
    situation = situation_of(clinic, visit.patient, campaigns=campaigns, visit=visit)
    steps = plan(situation, visit.starts_at) if situation else []
    return [step for step in steps if step.visit and step.visit.id == visit.id]
