from bot.access.audit import AuditEntry
from bot.texting.circuit_breaker import halt_sending, halted_by
from tests.support.alerts import DANGER, STRUGGLING, answer, raise_danger
from tests.support.clinic import JOE
from tests.support.console import console


def test_urgent_alerts_come_first_with_the_words_and_the_number_to_call(clinic):
    clinic.add_patient("joe", phone=JOE)
    raise_danger(clinic, f"{DANGER} <b>now</b>", JOE)
    answer(clinic, STRUGGLING)
    page = console(clinic, "clinician").get("/console/alerts")

    urgent, other = page.all(".alert")
    assert f"{DANGER} <b>now</b>" in urgent and "Call (202) 555-0142" in urgent
    assert page.html.select_one(".alert-phone a")["href"] == f"tel:{JOE}"
    assert "Maria Zielinski" in other and "7 of 12" in other
    seen = clinic.store.page(AuditEntry, "patient", ("joe",), descending=True).items[0]
    assert seen.acts[-1].what == "Saw the list of alerts"


def test_an_unknown_a_shared_and_a_changed_number_can_all_be_called(clinic):
    clinic.add_patient("joe")
    clinic.add_patient("ann", phone="+12025550160")
    for phone in ("+12025550177", "+12025550141", "+12025550160"):
        raise_danger(clinic, phone=phone)
    clinic.add_patient("ann", phone="+12025550161")
    page = console(clinic, "admin").get("/console/alerts")

    assert page.all(".alert-phone") == [
        "Call (202) 555-0160 Also on file: (202) 555-0161",
        "Call (202) 555-0141",
        "Call (202) 555-0177 No patient has this number.",
    ]
    assert "2 patients share this phone. Ask who wrote." in page.all(".alert")[1]
    for link in page.html.select(".alert .actions a"):
        assert DANGER in page.visitor.get(link["href"]).all(".bubble-in")[0]


def test_an_alert_keeps_who_was_told_and_who_did_what(clinic):
    alert = raise_danger(clinic)
    lee = console(clinic, "clinician")

    page = lee.get(f"/console/alerts/{alert['id']}").submit("Acknowledge", note="Calling her")
    assert "Acknowledged by" in lee.get("/console/alerts").all(".alert")[0]
    listed = page.submit("Resolve", note="Sent to the ER")
    assert listed.path == "/console/alerts" and not listed.all(".alert")

    steps = " | ".join(listed.follow("History").follow("Details").all(".timeline li"))
    for words in ("E-mail to Dr. Lee", "Text to Dr. Lee", "Calling her", "Sent to the ER"):
        assert words in steps
    stored = clinic.get(f"alerts/{alert['id']}")
    assert (stored["status"], stored["resolved"]["by"]) == ("resolved", lee.user.actor)


def test_a_note_that_cannot_be_saved_is_given_back(clinic):
    alert = raise_danger(clinic)
    page = console(clinic, "clinician").get(f"/console/alerts/{alert['id']}")
    assert "4,000" in page.submit("Resolve", 422, note="x" * 4001).errors[0]

    clinic.api("POST", f"alerts/{alert['id']}/resolve", {"note": "Done"})
    for button in ("Acknowledge", "Resolve"):
        late = page.submit(button, 422, note="Mine")
        assert "Someone else" in late.errors[0] and late.all("textarea") == ["Mine"]
    assert clinic.get(f"alerts/{alert['id']}")["resolved"]["note"] == "Done"


def test_a_flagged_result_shows_its_summary_and_moves_along_the_lists(clinic):
    answer(clinic, STRUGGLING)
    page = console(clinic, "clinician").get("/console/alerts").submit("Acknowledge")
    assert "Needs attention: 3 flags" in page.text
    listed = page.follow("Alerts")
    assert listed.all(".tabs a") == ["Open (0)", "Acknowledged (1)", "History"]
    assert len(listed.follow("Acknowledged").all(".alert")) == 1


def test_resolving_the_halt_lets_texts_go_again(clinic):
    halt_sending(clinic.clinic, "The account is suspended.")
    page = console(clinic, "admin").get("/console/alerts")
    assert len(page.all(".alert")) == 1
    page.follow("Details and resolve").submit("Resolve")
    assert halted_by(clinic.clinic) is None


def test_polling_audits_only_the_alerts_that_are_new_to_the_page(clinic):
    clinic.add_patient("joe", phone=JOE)
    raise_danger(clinic)
    clinic.clock.shift(5)
    lee = console(clinic, "clinician")
    address = lee.get("/console/alerts").html.select_one("main [data-live]")["data-live"]
    raise_danger(clinic, phone=JOE)

    assert len(lee.get(address).all(".alert")) == 2
    seen = [e.patients for e in clinic.store.each(AuditEntry) if e.actor == lee.user.actor]
    assert seen == [["maria"], ["joe"]]
