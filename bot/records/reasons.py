"""Why a text is not sent, in the words that staff read."""

from enum import StrEnum


class Reason(StrEnum):
    """Why no text is to come."""

    CANCELLED = "cancelled"
    OPTED_OUT = "opted_out"
    OPT_OUT_IN_DOUBT = "opt_out_in_doubt"
    NO_CONSENT = "no_consent"
    NO_CAREGIVER_CONSENT = "no_caregiver_consent"
    NO_PHONE = "no_phone"
    DECEASED = "deceased"
    DEATH_IN_DOUBT = "death_in_doubt"
    MERGED = "merged"
    CLOSED_IN_EHR = "closed_in_ehr"
    ERASED = "erased"
    OTHER_PHONE = "other_phone"
    UNREACHABLE = "unreachable"
    NOT_COVERED = "not_covered"
    ALREADY_SENT = "already_sent"
    OTHER_CAMPAIGN = "other_campaign"
    COOL_DOWN = "cool_down"
    TOO_LATE = "too_late"
    BUDGET = "budget"
    PHONE_BUSY = "phone_busy"
    AFTER_DANGER = "after_danger"
    DAILY_CAP = "daily_cap"
    PAUSED = "paused"
    HELD_UP = "held_up"

    @property
    def text(self) -> str:
        return _TEXTS[self]

    @property
    def refusal(self) -> str:
        """The sentence for somebody who asked for the text."""
        return _REFUSALS.get(self, f"{self.text}.")


_TEXTS = {
    Reason.CANCELLED: "The visit is cancelled",
    Reason.OPTED_OUT: "Opted out of texts",
    Reason.OPT_OUT_IN_DOUBT: "Held until staff say whose opt-out it was",
    Reason.NO_CONSENT: "No consent to texts",
    Reason.NO_CAREGIVER_CONSENT: "The caregiver has not agreed to texts",
    Reason.NO_PHONE: "No phone number",
    Reason.DECEASED: "Deceased",
    Reason.DEATH_IN_DOUBT: "Held until staff say whose death a text reported",
    Reason.MERGED: "Merged into another record",
    Reason.CLOSED_IN_EHR: "Deceased, inactive or merged in the EHR",
    Reason.ERASED: "Their record is being erased",
    Reason.OTHER_PHONE: "Their phone number has changed",
    Reason.UNREACHABLE: "The number cannot get texts",
    Reason.NOT_COVERED: "Not covered by a campaign",
    Reason.ALREADY_SENT: "Already sent",
    Reason.OTHER_CAMPAIGN: "Another campaign sends the reminder",
    Reason.COOL_DOWN: "Asked the same questions recently",
    Reason.TOO_LATE: "No time was left within sending hours",
    Reason.BUDGET: "The campaign's budget ran out",
    Reason.PHONE_BUSY: "Another survey was open on the same phone",
    Reason.AFTER_DANGER: "Held back after words of danger from this phone",
    Reason.DAILY_CAP: "They had been sent the most texts allowed in a day",
    Reason.PAUSED: "The campaign is paused",
    Reason.HELD_UP: "Sending was held up until it was too late",
}
_REFUSALS = {
    Reason.OPTED_OUT: "This patient opted out. Their page says how texts can begin again.",
    Reason.OPT_OUT_IN_DOUBT: (
        "Another number of this patient's opted out. Say on their page whether that was them."
    ),
    Reason.NO_PHONE: "This patient has no phone number.",
    Reason.DECEASED: "This patient is recorded as deceased.",
    Reason.MERGED: "This patient was merged into another record.",
    Reason.NO_CONSENT: "This patient has given no consent to texts.",
    Reason.CLOSED_IN_EHR: (
        "The EHR marks this patient as deceased, inactive or merged into another record."
    ),
    Reason.ERASED: "This patient is being erased.",
}
