"""The demo's people. All are fictional."""

from dataclasses import dataclass
from typing import Literal

from bot.records.patients import Caregiver
from flows.visits import Setting

NAME = "Maple Street Clinic"
PHONE = "202-555-0100"
ON_CALL = "lee"

# Id: name and phone.
CLINICIANS = {"lee": ("Dr. Anna Lee", "+12025550190"), "okafor": ("Dr. Sam Okafor", "+12025550191")}
# Role: name and the clinician that they are.
USERS = {
    "clinician": ("Dr. Anna Lee", "lee"),
    "coordinator": ("Cora Diaz", None),
    "admin": ("Alex Novak", None),
}

# Id: name, the type of visit, questionnaires.
CAMPAIGNS = {
    "medicines": ("Medicines before a follow-up", "follow-up", ["meds"]),
    "annual": ("Annual review", "annual", ["meds", "rand36:mental_health"]),
    "new-medicine": ("A new medicine, one month on", "medicine check", ["tsqm"]),
}

Ending = Literal["answers", "breaks_off", "silent", "landline", "opts_out"]


@dataclass(frozen=True)
class SamplePatient:
    id: str
    name: str
    born: str
    medicines: str
    visit_type: str
    # How they were doing before each visit, the coming one last: from 0 (badly) to 1 (well).
    course: tuple[float, ...]
    # What they do with the survey for the coming visit.
    ending: Ending = "answers"
    clinician: str = "lee"
    language: str = "en"
    # Their texts after the coming visit's reminder.
    then: tuple[str, ...] = ("C",)
    setting: Setting = "in_person"
    # Takes over their texts in time for the coming visit.
    caregiver: Caregiver | None = None

    @property
    def phone(self) -> str:
        return f"+120255501{self.id[-2:]}"


# Whoever tries the demo answers for these two. Their visits are the day after tomorrow.
MARIA = SamplePatient(
    "00441", "Maria Zielinski", "1958-03-14", "metformin, lisinopril", "follow-up", (0.9, 0.8, 0)
)
LUCIA = SamplePatient(
    "00517", "Lucía Peña", "1964-07-21", "insulina", "medicine check", (0.7, 0), language="es"
)
VISITORS = (MARIA, LUCIA)

TODAY = (
    SamplePatient(
        "00212", "Walter Brandt", "1949-12-30", "warfarin, digoxin", "annual", (0.9, 0.8, 0.6, 0.3)
    ),
    SamplePatient(
        "00323", "Thuy Nguyen", "1972-05-25", "sertraline", "annual", (0.5, 0.8, 1), setting="video"
    ),
    SamplePatient(
        "00634",
        "Gloria Adeyemi",
        "1961-09-02",
        "amlodipine, atorvastatin",
        "follow-up",
        (0.8, 0.55),
        then=("C", "I ran out of amlodipine last week"),
    ),
    SamplePatient(
        "00745", "Dennis O'Brien", "1953-01-17", "tamsulosin", "follow-up", (1, 1), then=("R",)
    ),
    SamplePatient(
        "00856",
        "Ruth Feldman",
        "1946-06-08",
        "apixaban",
        "annual",
        (0.8, 0.6),
        "breaks_off",
        then=(),
        caregiver=Caregiver(
            name="Naomi Feldman", phone="+12025550157", relationship="daughter", consent=True
        ),
    ),
    SamplePatient(
        "00967", "Hector Ramos", "1959-11-23", "glipizide", "follow-up", (0.7, 0), "silent", then=()
    ),
    SamplePatient(
        "01078", "Edna Whitlock", "1941-04-11", "furosemide", "follow-up", (0,), "landline", then=()
    ),
    SamplePatient(
        "01119",
        "Priya Raman",
        "1968-08-30",
        "methotrexate",
        "medicine check",
        (0.8, 0.3),
        "answers",
    ),
    SamplePatient(
        "01220",
        "Sofía Ibarra",
        "1957-02-19",
        "losartán",
        "annual",
        (0.7, 0.9),
        "answers",
        "okafor",
        "es",
    ),
    SamplePatient(
        "01331",
        "Frank Kowalski",
        "1950-10-05",
        "omeprazole",
        "follow-up",
        (0.9, 0),
        "opts_out",
        "okafor",
        then=(),
    ),
    SamplePatient(
        "01452",
        "Yusuf Demir",
        "1963-03-27",
        "gabapentin",
        "follow-up",
        (0.6, 0.5, 0.4),
        "answers",
        "okafor",
    ),
)
