"""What stands when staff, the API, a roster and the EHR say different things of one patient."""

from datetime import date

import pytest

from bot.clinic.patient_status import record_death, record_opt_out, undo_death
from bot.clinic.registration import save_patient
from bot.ehr.visit_pull import pull
from bot.records.patients import Patient, PatientDetails
from bot.records.tasks import Task
from bot.rosters.importer import import_roster
from tests.support.ehr import EhrStandIn
from tests.support.fhir import ROSA, appointment, mobile, patient, prescription
from tests.support.rosters import read_roster, write_roster

CORA = "Cora Diaz (cora@example.org)"
FEEDS = ["api", "roster", "ehr"]
ROSA_AS_GIVEN = {
    "first_name": "Rosa",
    "last_name": "Okafor",
    "phone": ROSA,
    "consent": True,
    "birth_date": date(1961, 5, 2),
    "medications": [{"name": "digoxin"}],
}
SUE = {"name": "Sue Ward", "phone": "+12025550160", "consent": True}
# The source's value, staff's correction, and the source's next value.
VALUES = {
    "phone": (ROSA, "+12025550153", "+12025550154"),
    "birth_date": (date(1961, 5, 2), date(1961, 2, 5), date(1961, 5, 3)),
    "medications": ([{"name": "digoxin"}], [], [{"name": "senna"}]),
    "caregiver": (SUE, None, SUE | {"name": "Tom Ward", "phone": "+12025550161"}),
}


class Sources:
    def __init__(self, clinic, ehr, path):
        self.clinic, self._ehr, self._path = clinic, ehr, path

    @property
    def rosa(self):
        return self.clinic.store.get(Patient, "p1")

    @property
    def conflict_tasks(self):
        return [t for t in self.clinic.store.each(Task, "patient", ("p1",)) if t.kind == "conflict"]

    def holds(self, field, value):
        return getattr(self.rosa, field) == getattr(
            PatientDetails(**ROSA_AS_GIVEN | {field: value}), field
        )

    def staff(self, **fields):
        details = PatientDetails(
            **(self.rosa.model_dump() if self.rosa else ROSA_AS_GIVEN) | fields
        )
        save_patient(self.clinic.clinic, "p1", details, CORA, via="staff")

    def api(self, **fields):
        body = PatientDetails(**ROSA_AS_GIVEN | fields).model_dump(mode="json", exclude_unset=True)
        self.clinic.api("PUT", "patients/p1", body)

    def roster(self, stated=False, **fields):
        cells = ROSA_AS_GIVEN | fields | {"patient": "p1"}
        cells["medications"] = ";".join(each["name"] for each in cells["medications"])
        cells |= {f"caregiver_{k}": v for k, v in (cells.pop("caregiver", None) or {}).items()}
        roster, _, problems = read_roster(write_roster(self._path, cells), consent=stated)
        assert not problems
        return import_roster(self.clinic.clinic, roster, "Pat")

    def ehr(self, **fields):
        said = ROSA_AS_GIVEN | fields
        self._ehr.put(
            patient(
                telecom=[mobile(said["phone"])],
                birthDate=str(said["birth_date"]),
                deceasedBoolean=said.get("deceased", False),
            ),
            appointment(),
            prescription("r1", said["medications"][0]["name"]),
        )
        pull(self.clinic.clinic)

    def as_format_1(self):
        self.clinic.store.update(Patient, "p1", lambda rosa: rosa.origins.clear())


@pytest.fixture
def says(open_clinic_with, tmp_path):
    with EhrStandIn() as ehr:
        yield Sources(open_clinic_with(fhir_url=ehr.url), ehr, tmp_path / "r.csv")


@pytest.mark.parametrize(
    ("feed", "field"),
    [(feed, field) for feed in FEEDS for field in VALUES if (feed, field) != ("ehr", "caregiver")],
)
def test_a_correction_stands_until_the_source_changes(says, feed, field):
    given, corrected, newer = VALUES[field]
    say = getattr(says, feed)
    say(**{field: given})
    says.staff(**{field: corrected})
    before = says.rosa
    again = say(**{field: given})
    assert says.rosa == before and says.holds(field, corrected)

    changed = say(**{field: newer})
    assert says.holds(field, newer)
    assert len(says.conflict_tasks) == (feed != "roster")
    if feed == "roster":
        assert (again.patients_changed, changed.patients_changed) == (0, 1)
        named = [(c.field, c.source, c.kept) for c in again.conflicts + changed.conflicts]
        assert named == [(field, CORA, True), (field, CORA, False)]
        assert say(**{field: newer}).conflicts == []


@pytest.mark.parametrize("feed", FEEDS)
def test_a_source_that_has_caught_up_may_go_back(says, feed):
    given, corrected, _ = VALUES["phone"]
    say = getattr(says, feed)
    say()
    says.staff(phone=corrected)
    report = say(phone=corrected)
    assert report is None or report.patients_changed == 0
    say(phone=given)
    assert says.rosa.phone == given


def test_a_roster_and_the_ehr_do_not_take_turns(says):
    says.ehr()
    for _ in range(2):
        says.roster(phone="+12025550153")
        says.ehr()
        assert says.rosa.phone == "+12025550153"


def test_what_a_program_leaves_out_a_feed_fills_again(says):
    says.roster()
    says.api(medications=[], birth_date=None)
    assert says.roster().conflicts == []
    assert says.rosa.medications and says.rosa.birth_date


@pytest.mark.parametrize("format_1", [False, True])
@pytest.mark.parametrize("feed", FEEDS)
def test_a_no_through_staff_outlives_every_source(says, feed, format_1):
    says.roster()
    says.staff(consent=False)
    if format_1:
        says.as_format_1()
    for consent in (True, False, True):
        report = getattr(says, feed)(consent=consent)
        assert not says.rosa.consent
    if report:
        assert [(c.field, c.source, c.kept) for c in report.conflicts] == [("consent", CORA, True)]


@pytest.mark.parametrize("by", ["text", "staff"])
def test_an_opt_out_outlives_every_source_and_is_named(says, by):
    says.roster()
    if by == "text":
        says.clinic.text("STOP", phone=ROSA)
    else:
        record_opt_out(says.clinic.clinic, "p1", CORA)
    says.api()
    says.ehr()
    [conflict] = says.roster().conflicts
    assert conflict.held == "Opted out"
    assert conflict.source.startswith("text" if by == "text" else CORA)
    assert says.clinic.get("patients/p1")["opted_out"]


@pytest.mark.parametrize("format_1", [False, True])
def test_staffs_yes_stands_against_the_no_that_it_answered(says, format_1):
    says.roster(consent=False)
    if format_1:
        says.as_format_1()
    says.staff(consent=True)
    assert says.roster(consent=False).conflicts_kept == 1
    assert says.rosa.consent


@pytest.mark.parametrize("format_1", [False, True])
@pytest.mark.parametrize("earlier", [[""], [True, ""]])
def test_an_empty_cell_is_not_the_files_no(says, earlier, format_1):
    for consent in earlier:
        says.roster(consent=consent)
    assert not says.rosa.consent
    says.staff(consent=True)
    if format_1:
        says.as_format_1()
    for nothing in ("", None):
        assert says.roster(consent=nothing).conflicts == []
        assert says.rosa.consent
    assert says.roster(consent=False).conflicts_replaced == 1
    assert not says.rosa.consent


def test_a_statement_fills_a_silence_but_undoes_no_refusal(says):
    says.ehr()
    says.roster(consent=None, stated=True)
    assert says.rosa.consent
    says.roster(consent=False)
    assert says.roster(consent=None, stated=True).conflicts_kept == 1
    assert not says.rosa.consent


def test_a_files_no_after_a_silence_is_a_refusal(says):
    says.roster(consent=None)
    assert says.roster(consent=False).patients_changed == 0
    says.roster(consent=None, stated=True)
    assert not says.rosa.consent


def test_staffs_word_on_a_caregivers_consent_stands(says):
    says.roster(caregiver=SUE | {"consent": ""})
    says.staff(caregiver=SUE)
    assert says.roster(caregiver=SUE | {"consent": ""}).conflicts == []
    assert says.rosa.caregiver.consent
    says.staff(caregiver=SUE | {"consent": False})
    says.api(caregiver=SUE)
    assert says.roster(caregiver=SUE).conflicts_kept == 1
    assert not says.rosa.caregiver.consent


@pytest.mark.parametrize("source", ["staff", *FEEDS])
def test_no_source_undoes_a_death(says, source):
    says.api()
    getattr(says, source)(deceased=True)
    for other in ("staff", *FEEDS):
        getattr(says, other)(deceased=False)
        assert says.rosa.deceased
    for column in (False, None):
        assert [(c.held, c.kept) for c in says.roster(deceased=column).conflicts] == [
            ("Has died", True)
        ]
    assert says.rosa.origins["deceased"].via == source


def test_a_death_that_an_admin_undid_returns_only_as_news(says):
    says.roster()
    says.roster(deceased=True)
    undo_death(says.clinic.clinic, "p1", CORA)
    assert says.roster(deceased=True).conflicts_kept == 1
    assert says.rosa.consent and not says.rosa.deceased
    says.roster(deceased="")
    assert says.roster(deceased=True).deaths_recorded == 1


def test_a_death_holds_on_a_new_number(says):
    says.roster()
    record_death(says.clinic.clinic, "p1", CORA)
    says.roster(phone="+12025550153")
    asked = says.clinic.request("POST", "surveys", {"patient": "p1", "questionnaires": ["meds"]})
    assert asked.status_code == 409


def test_a_value_that_the_api_goes_back_to_is_news(says):
    first, second, corrected = (f"+1202555017{n}" for n in range(3))
    says.api(phone=first)
    says.api(phone=second)
    says.staff(phone=corrected)
    says.api(phone=second)
    assert says.rosa.phone == corrected
    says.api(phone=first)
    assert says.rosa.phone == first
