import pytest

from bot.rosters.header_names import recognise
from flows.errors import Refused
from tests.support.rosters import read_roster, write_roster

USUAL_NAMES = {
    "patient": "MRN|Chart #|Medical Record Number|patientid|Patient Acct No|Person Nbr|"
    "Nº de historia clínica|ID del paciente|PAT_MRN_ID",
    "first_name": "First|Pt First Name|patient firstname|NAME_FIRST|Given name|"
    "Patient's first name",
    "last_name": "Surname|LName|Apellidos|Apellido paterno",
    "name": "Patient Name (Last, First)|Pat Name|Nombre completo|Nombre y apellidos",
    "phone": "Cell|Phone (Mobile)|patient mobile no|Teléfono celular|Cell Ph #|Hm Phone",
    "birth_date": "D.O.B.|Date of Birth (MM/DD/YYYY)|Birth Dt|Fecha de nacimiento|patientdob",
    "consent": "OK to text?|SMS Opt-In|consenttotext|Text Enabled|Consent (Y/N)|Acepta SMS",
    "opt_out": "Do Not Text|SMS opt-out|No text|Opted out",
    "clinician": "Provider name|Rendering Provider|appt schdlng prvdr|Médico|Provider/Resource",
    "appointment": "CSN|Appt ID|Encounter Number",
    "starts_at": "apptdate|Appointment Date/Time|DOS|Fecha de la cita|Fecha y hora|starts at",
    "time": "apptstarttime|Beg Tm|Hora|Appointment Time (ET)",
    "type": "Visit Type|Event|Tipo de cita",
    "status": "Appt Status|apptslotstatus|Estado de la cita",
    "cancelled": "cancel_ind",
    "language": "Preferred Language|patient lang|Idioma",
    "medications": "Current Meds|Medicamentos",
}


@pytest.mark.parametrize(
    ("field", "header"),
    [(field, header) for field, headers in USUAL_NAMES.items() for header in headers.split("|")],
)
def test_usual_names(field, header):
    assert recognise(header)[0] == field


@pytest.mark.parametrize(
    "header",
    [
        "Emergency contact phone",
        "Primary contact phone",
        "Phone (emergency)",
        "Provider phone",
        "Guarantor name",
        "Provider last name",
        "Referring provider",
        "Subscriber DOB",
        "Last visit date",
        "End time",
        "Check-in time",
        "Marital status",
        "Email consent",
        "Consent date",
        "Work phone",
        "Phone type",
        "Number of visits",
        "No.",
        "#",
        "Insurance ID",
        "Patient status",
        "Contact name",
        "Cancel date",
        "Middle name",
        "Medication allergies",
        "State",
    ],
)
def test_names_that_are_not_the_patients_or_the_visits(header):
    assert recognise(header) is None


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('Patient,MRN,Cell\n"Ward, Al",7,', {"name": "Patient", "patient": "MRN"}),
        ("ID,Patient,Name,Cell\n1,A7,Al Ward,", {"patient": "Patient"}),
        ("Name,Cell,Appointment\nAl,,4/20/27 9:30", {"starts_at": "Appointment"}),
        ("Name,Cell,Appt time\nAl,,4/20/27 9:30", {"starts_at": "Appt time"}),
        ("Name,Cell,Date scheduled,Date\nAl,,1/2/27,4/20/27", {"starts_at": "Date"}),
        ("Name,Phone,SMS\nAl,,Y", {"consent": "SMS"}),
        ("Name,Phone,Phone\nAl,,", {"phone": "Phone", "other_phone": "Phone (C)"}),
    ],
)
def test_names_that_depend_on_the_file(tmp_path, text, expected):
    (tmp_path / "r.csv").write_text(text)
    assert read_roster(tmp_path / "r.csv")[0].matches.items() >= expected.items()


def test_spanish_names_in_three_columns(tmp_path):
    text = "Nombre;Apellido paterno;Apellido materno;Móvil\nAna María;Ríos;Paz;2025550142"
    (tmp_path / "r.csv").write_text(text, encoding="cp850")
    _, [row], _ = read_roster(tmp_path / "r.csv")
    assert (row.first_name, row.last_name) == ("Ana María", "Ríos Paz")


def test_the_mobile_is_preferred_and_a_wrong_one_is_not_passed_over(tmp_path):
    mobiles = enumerate(["202-555-0199", "", "555-0199"])
    rows = [{"patient": str(number), "Cell": mobile} for number, mobile in mobiles]
    roster, rows, [problem] = read_roster(write_roster(tmp_path / "r.csv", *rows))
    assert [row.phone for row in rows] == ["+12025550199", "+12025550142"]
    assert (problem.row, problem.column) == (4, "Cell")
    assert "No mobile number, so the other phone is used: row 3." in roster.notes


def test_a_person_can_match_what_was_not_found_and_undo_what_was(tmp_path):
    path = write_roster(tmp_path / "r.csv", {"phone": None, "Reach": "2025550142"})
    roster, rows, [problem] = read_roster(path)
    assert (roster.missing, rows, problem.row) == (["phone"], [], 1)
    assert roster.sample[0][roster.headers.index("Reach")] == "2025550142"

    roster, [row], _ = read_roster(path, matches={"phone": "reach", "birth_date": None})
    assert (row.phone, row.birth_date) == ("+12025550142", None)
    assert roster.optional_fields == {"starts_at"}
    with pytest.raises(Refused, match='no column "Cell"'):
        read_roster(path, matches={"phone": "Cell"})
    with pytest.raises(Refused, match='no field "fax"'):
        read_roster(path, matches={"fax": "Reach"})
