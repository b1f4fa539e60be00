import pytest

from bot.base.tables import write_table
from bot.clinic.questionnaires.wording_files import read_wording_file, save_wording, wording_sheet
from bot.records.surveys import Survey
from flows.catalog import builtin_ids
from flows.wording_sheets.sheet import WordingError


class Desk:
    """A coordinator's spreadsheet, and the clinic that it is for."""

    def __init__(self, clinic, folder):
        self.library, self.settings, self.folder = clinic.clinic.library, clinic.settings, folder

    def open(self, id):
        self.id, self.rows = id, wording_sheet(self.library, id)

    def number(self, key):
        return [row[0] for row in self.rows].index(key) + 1

    def type(self, key, text, language="en"):
        self.rows[self.number(key) - 1][self.rows[0].index(language)] = text

    def copy_english_to(self, header):
        self.rows = [[*self.rows[0], header], *([*row, row[2]] for row in self.rows[1:])]

    def load(self, kind="csv", **options):
        write_table(file := self.folder / f"sheet.{kind}", self.rows, kind=kind)
        rewording = read_wording_file(self.library, self.settings, self.id, file, **options)
        save_wording(self.library, rewording)
        return rewording

    def refusal(self):
        before = self.library.customisation()
        with pytest.raises(WordingError) as refused:
            self.load()
        assert self.library.customisation() == before
        return str(refused.value)


@pytest.fixture
def desk(clinic, tmp_path):
    return Desk(clinic, tmp_path)


def test_a_round_trip_changes_nothing(desk):
    for id in (*builtin_ids(), "system"):
        desk.open(id)
        for kind in ("csv", "xlsx"):
            rewording = desk.load(kind)
            assert (rewording.changed, rewording.warnings) == ([], [])


def test_an_edit_changes_that_text_alone(desk):
    for id in builtin_ids():
        desk.open(id)
        desk.type("note", "Reviewed")
        before = desk.library.find(id).content()
        before["wordings"]["en"]["note"] = "Reviewed"
        assert desk.load().wording.content() == before
    desk.open("system")
    desk.type("thanks", "Thanks, {name}. Call {phone}.")
    desk.load()
    own = desk.library.customisation()
    assert (own.texts, own.vocabularies) == (
        {"en": {"thanks": "Thanks, {name}. Call {phone}."}},
        {},
    )


def test_a_named_wording_is_for_new_surveys_and_is_recorded(clinic, desk):
    clinic.invite("rand36:mental_health")
    clinic.text("1958")
    desk.open("rand36")
    desk.type("mh2 text", "Felt “low”, haven’t you?")
    desk.load(name="Licence 12")
    assert "haven't you" not in clinic.text("3")
    clinic.text(3, 3, 3, 3)
    clinic.wait(minutes=30)
    survey = clinic.invite("rand36:mental_health")
    assert 'Felt "low", haven\'t you?' in clinic.text("1958", 3)
    clinic.text(3, 3, 3, 3)
    (result,) = clinic.store.get(Survey, survey).results
    assert (result.language, result.wording.split(":")[2]) == ("en", "Licence 12")


def test_a_whole_new_language(clinic, desk):
    desk.open("system")
    desk.copy_english_to("French")
    for key, text in {
        "invitation": "Bonjour {name}, ici {clinic}. Votre année de naissance? STOP pour arrêter.",
        "words affirm": "oui\nouais",
        "words deny": "non",
        "words skip": "passer",
        "words language_names": "français",
    }.items():
        desk.type(key, text, "French")
    assert "Words of danger" in desk.load().warnings[-1]
    desk.open("meds")
    desk.copy_english_to("fr")
    desk.type("q1 text", "Avez-vous oublié {medicine}?", "fr")
    desk.type("q1 option 1", "Oui", "fr")
    desk.load("xlsx")
    clinic.add_patient(language="fr-CA")
    survey = clinic.invite()
    assert clinic.received()[-1].startswith("Bonjour Maria")
    assert "Avez-vous oublié metformin?\n1 Oui" in clinic.text("1958")
    clinic.text("ouais", "passer")
    assert clinic.survey(survey)["results"]["meds"]["answers"] == {"q1": 1, "q2": None}
    assert "forget a dose" in clinic.text("English", "back", "back")


REFUSALS = [
    ("meds", "q1 text", "Did you forget?", "{medicine} is missing"),
    ("meds", "q3 text", "Well, {name}?", "{name} is not a placeholder"),
    ("meds", "q3 text", "Well {?", "brace"),
    ("meds", "q3 text", "Reply CANCEL to skip", "offers CANCEL"),
    ("meds", "q3 text", "Well? " * 300, "too long for one text"),
    ("meds", "q3 option 4", "", "number of options"),
    ("meds", "q3 option 2", "Quit", "stops all texts"),
    ("meds", "q6 option 1", "Disagree", "scored by place"),
    ("meds", "name", "x" * 61, "60 characters"),
    ("system", "thanks", "Thanks. Call {phone}.", "{name} is missing"),
    *(
        ("system", "ask_year", f"Year {odd}?", "placeholder")
        for odd in ("{0}", "{}", "{clinic.x}", "{clinic:>9}", "{clinic!r}", "{{clinic}}", "}")
    ),
    ("system", "help", "{clinic} {phone} {emergency} {name} STOP", "{name} is not a placeholder"),
    ("system", "nudge", "{clinic}: please go on.", "about STOP"),
    ("system", "later", "Reply END to pause.", "offers END"),
    ("system", "days", "Mon Tue", "needs 7 words"),
    ("system", "months", "Jan", "needs 12 words"),
    ("system", "yes_no", "Yes Cancel", "stops all texts"),
    ("system", "emergency", "", "needs a text"),
    ("system", "words skip", "skip / quit", "quit is a reply that stops"),
    ("system", "words stop_words", "", "at least one word"),
    ("system", "words numbers", "two", "should look like"),
]


def test_a_faulty_text_is_refused_with_its_row(desk):
    for id, key, text, fault in REFUSALS:
        desk.open(id)
        desk.type(key, text)
        refusal = desk.refusal()
        assert f"Row {desk.number(key)} ({key}, en): " in refusal
        assert fault in refusal


def test_rows_cannot_add_or_remove_an_option(desk):
    desk.open("meds")
    desk.rows.append(["q6 option 3", "", "Unsure", "No sé"])
    assert f"Row {len(desk.rows)} (q6 option 3)" in desk.refusal()
    desk.rows.pop()
    del desk.rows[desk.number("q6 option 2") - 1]
    assert "q6 option 2 is gone" in desk.refusal()


def test_only_a_new_language_needs_every_row(desk):
    for id, key in (("meds", "q12 text"), ("system", "thanks")):
        desk.open(id)
        del desk.rows[desk.number(key) - 1]
        assert desk.load().changed == []
        desk.copy_english_to("de")
        assert f"Missing row ({key}, de)" in desk.refusal()


def test_a_column_needs_one_language(desk):
    for header, fault in (
        ("", "no language on top"),
        ("EN", "two columns"),
        ("Draft 2", "column E"),
    ):
        desk.open("meds")
        desk.copy_english_to(header)
        assert fault in desk.refusal()


def test_long_texts_and_unknown_commands_are_warned_of(desk):
    for id, key, text, warning in (
        ("meds", "q3 text", "Well? " * 50, "3 segments"),
        ("system", "later", "Más " * 40, "Letters such as á"),
        ("system", "later", "Reply ONWARD to go on.", "if ONWARD is a reply"),
    ):
        desk.open(id)
        desk.type(key, text)
        warnings = desk.load().warnings
        assert any(
            one.startswith(f"Row {desk.number(key)} ") and warning in one for one in warnings
        )
