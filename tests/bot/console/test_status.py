from bot.records import jobs
from bot.texting.circuit_breaker import halt_sending
from tests.support.console import console


def states(page):
    return {row[0]: row[1] for row in page.rows}


def test_the_status_page_follows_each_part_and_puts_faults_first(clinic):
    admin = console(clinic, "admin")
    page = admin.get("/console/admin/status")
    for part in ("Store", "Twilio account", "Mail", "EHR", "Sending"):
        assert states(page)[part] == "OK", part

    halt_sending(clinic.clinic, "The account is suspended.")
    clinic.mailbox.stop()
    page = admin.get("/console/admin/status")
    assert (states(page)["Sending"], states(page)["Mail"]) == ("Fault", "Fault")
    assert page.rows[0][1] == "Fault" and page.rows[-1][1] == "OK"
    assert "suspended" in page.follow("the alert about the halt").text


def test_parked_jobs_are_retried_singly_or_all_at_once(clinic):
    queue, now = clinic.store.jobs, clinic.clinic.now()
    for patient in ("ann", "bo"):
        clinic.add_patient(patient)
    for job in queue.due([jobs.PLANNING], now, 3)[jobs.PLANNING]:
        queue.claim(job, now)
        queue.park(job, "Plan the texts", "It kept failing.", now)

    page = console(clinic, "admin").get("/console/admin/status").submit("Retry Plan the texts")
    assert queue.count_parked() == 2 and "1 job will be tried again" in page.text
    page.submit("Retry all 2")
    assert (queue.count_parked(), queue.backlog(jobs.PLANNING, now)) == (0, 3)


def test_a_connected_ehr_has_its_own_section(open_clinic_with):
    clinic = open_clinic_with(fhir_url="https://ehr.example.org/fhir")
    page = console(clinic, "admin").get("/console/admin/status")
    assert states(page)["EHR"] == "Warning" and "Visits last pulled Never" in page.text
