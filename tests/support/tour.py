"""Uses every feature of `previsit run`, with people and secrets that are easy to search for."""

import base64
import json
import re
import socket
import subprocess
from datetime import UTC, date, datetime, timedelta
from typing import NamedTuple
from urllib.parse import urljoin, urlsplit

import requests

from tests.support import fhir
from tests.support.console import Visitor
from tests.support.ehr import outcome
from tests.support.processes import BIN
from tests.support.valkey import wait_until
from tests.support.webform import EVERY_KIND, texted_link


class Person(NamedTuple):
    id: str
    first_name: str
    last_name: str
    phone: str
    born: date
    medicine: str


PEOPLE = BY_COMMAND, BY_UPLOAD, BY_API, BY_EHR = (
    Person("MRN-74KQ1", "Zenobia", "Quillfeather", "+13035550161", date(1947, 3, 14), "warfarin"),
    Person(
        "MRN-74KQ2", "Evaristo", "Ibáñez-Oquendo", "+14155550162", date(1952, 11, 23), "sertraline"
    ),
    Person("MRN-74KQ3", "Philippa", "Throckmorton", "+16175550163", date(1939, 7, 19), "clozapine"),
    Person(
        "MRN-74KQ4", "Leopoldine", "Vandersloot", "+17735550164", date(1961, 5, 27), "tacrolimus"
    ),
)
STRANGER, CLINICIAN = "+18085550165", "+19075550166"
CAREGIVER = {"name": "Bartholomew Inglenook", "phone": "+15035550167", "consent": True}
PREFERRED_NAME = "Pippinella"
CLINICIAN_NAME, STAFF_MAIL = "Dr. Featherstonehaugh", "wilhelmina@example.org"
# Each is in one thing that a person typed.
TYPED = {
    "unclear": "marzipan",
    "by text": "gooseberries",
    "by form": "harpsichord",
    "danger": "lighthouse",
    "stranger": "periwinkle",
    "to patient": "carousel",
    "note": "thimbleful",
}
VISIT = "VISIT-93XW"
PASSWORD, WRONG_PASSWORD = "juniper kettle meadow", "almost the right words"
SECRETS = {
    "twilio": "twilio-token-of-the-tour",
    "mail": "mail-password-of-the-tour",
    "ehr": "ehr-token-of-the-tour",
    "webhook": base64.b64encode(b"webhook secret of the tour").decode(),
    "webhook path": "hook-path-of-the-tour",
}
_MOST_PAGES_OF_A_KIND = 4


class Tour:
    """Gathers Previsit's `.addresses`, page `.titles` and `.secrets`, and commands' `.errors`."""

    def __init__(self, folder, environment, twilio, mailbox, ehr, receiver):
        self.folder, self.environment = folder, environment
        self.twilio, self.mailbox, self.ehr, self.receiver = twilio, mailbox, ehr, receiver
        self.url = environment["PREVISIT_URL"]
        self.addresses, self.titles, self.errors = set(), {}, ""
        self.secrets = [*SECRETS.values(), PASSWORD, WRONG_PASSWORD]
        self.token = self.command("token", "create", "tour").split()[-1]
        self.password_link = self.command("user", "add", STAFF_MAIL, "--role", "admin").split()[-1]
        self.secrets += [self.token, self.password_link.rpartition("/")[2]]

    def take(self):
        self._sign_in()
        self._add_people()
        self._run_a_campaign()
        self._answer_in_words()
        self._raise_danger()
        self._fail_outside()
        self._send_nonsense()
        self.twilio.text(BY_COMMAND.phone, "STOP")
        assert self.api("GET", f"patients/{BY_COMMAND.id}")["opted_out"]
        self._merge_a_second_record()
        self._open_every_page()
        self._take_data_out()
        self.twilio.settle()
        sent = [text.body for text in self.twilio.messages]
        sent += [f"{mail.text} {mail.html}" for mail in self.mailbox.messages]
        self.addresses |= {*re.findall(r"http://[^\s\"<]+", " ".join(sent))}
        self.addresses |= {call.url for call in self.twilio.calls}
        self.secrets += re.findall(r"/[rs]/([\w-]{20,})", " ".join(self.addresses))

    def command(self, *words):
        run = subprocess.run(
            [BIN / "previsit", *words],
            cwd=self.folder,
            env=self.environment,
            capture_output=True,
            text=True,
        )
        assert run.returncode == 0, run.stdout + run.stderr
        self.errors += run.stderr
        return run.stdout

    def request(self, method, path, **options):
        headers = {"Authorization": f"Bearer {self.token}"}
        return requests.request(method, f"{self.url}{path}", headers=headers, **options)

    def api(self, method, path, **body):
        response = self.request(method, f"/api/v1/{path}", json=body or None)
        assert response.ok, response.text
        return response.json() if response.content else None

    def _visitor(self):
        def note(response, **_):
            self.addresses.add(response.headers.get("Location", ""))
            self.secrets += response.cookies.values()

        visitor = Visitor(self.url)
        visitor.http.hooks["response"].append(note)
        return visitor

    def _sign_in(self):
        self.admin = self._visitor()
        page = self.admin.get(self.password_link)
        boxes = [box["name"] for box in page.html.select("[type=password]")]
        page.submit("Save and sign in", **dict.fromkeys(boxes, PASSWORD))
        page = self._visitor().get("/console/login")
        page.submit("Sign in", None, email=STAFF_MAIL, password=WRONG_PASSWORD)
        page.follow("I forgot").submit("Send me a link", email=STAFF_MAIL)
        (mail,) = wait_until(lambda: self.mailbox.messages, "the password link")
        self.secrets.append(re.search(r"/password/(\w+)", mail.text)[1])

    def _add_people(self):
        contact = {"email": "lee@example.org", "phone": CLINICIAN, "channels": ["email", "text"]}
        self.api("PUT", "clinicians/lee", name=CLINICIAN_NAME, **contact)
        (self.folder / "roster.csv").write_bytes(_roster(BY_COMMAND))
        self.command("roster", "import", "roster.csv")
        files = {"file": (f"{BY_UPLOAD.last_name}.csv", _roster(BY_UPLOAD))}
        path = self.admin.get("/console/rosters").submit("Upload", files=files).path
        for button in ("Check the rows", "Import"):
            wait_until(lambda words=button: words in str(self.admin.get(path).all("main button")))
            self.admin.get(path).submit(button)
        wait_until(lambda: "Imported" in self.admin.get(path).heading, "the import")
        self.api("PUT", f"patients/{BY_API.id}", **_details(BY_API))
        self.ehr.put(
            fhir.patient(
                identifier=[{"system": fhir.MRN, "value": BY_EHR.id}],
                name=[{"family": BY_EHR.last_name, "given": [BY_EHR.first_name]}],
                telecom=[fhir.mobile(BY_EHR.phone)],
                birthDate=BY_EHR.born.isoformat(),
            ),
            fhir.appointment(start=_in(days=10)),
            fhir.prescription("m1", BY_EHR.medicine),
        )
        self.command("ehr", "sync")
        self.api("PUT", f"patients/{BY_EHR.id}", **_details(BY_EHR))
        (self.folder / "kinds.yaml").write_text(json.dumps({"format": 1, **EVERY_KIND}))
        self.command("questionnaire", "import", "kinds.yaml")

    def _run_a_campaign(self):
        self.api("PUT", "campaigns/all", name="All", kind="previsit", questionnaires=["meds"])
        self.api("PUT", f"appointments/{VISIT}", patient=BY_COMMAND.id, starts_at=_in(days=2))
        self._wait_for_text(BY_COMMAND.phone, BY_COMMAND.first_name)
        self._text(BY_COMMAND, BY_COMMAND.born.isoformat(), f"{TYPED['unclear']}?", *[1] * 12)
        self.api("PUT", f"appointments/{VISIT}", patient=BY_COMMAND.id, starts_at=_in(hours=5))
        self._wait_for_text(BY_COMMAND.phone, "to confirm")
        self._text(BY_COMMAND, "C", "Is there parking?")
        self._wait_for_text(CLINICIAN, "/r/")

    def _answer_in_words(self):
        self._invite(BY_UPLOAD, "kinds")
        self._text(BY_UPLOAD, BY_UPLOAD.born.year, 1, 1, 7, f"I live on {TYPED['by text']}")
        self._invite(BY_API, "kinds", mode="link")
        page = self._visitor().get(texted_link(self.twilio.received(BY_API.phone)[-1]))
        page = page.submit("Start", answer=BY_API.born.year)
        for answer in (1, 2, 8, f"I play the {TYPED['by form']}"):
            page = page.submit(page.all("main button")[0], answer=answer)
        assert page.heading == "Thank you"

    def _raise_danger(self):
        self._text(BY_API, f"I have chest pain at the {TYPED['danger']}")
        self.twilio.text(STRANGER, f"Is this the {TYPED['stranger']} shop?", pictures=1)
        self._wait_for_text(CLINICIAN, "URGENT")
        self.twilio.text(CLINICIAN, "OK")
        (alert,) = self.api("GET", f"alerts?patient={BY_API.id}")["items"]
        self.api("POST", f"alerts/{alert['id']}/resolve", note=f"Gave a {TYPED['note']}")
        (task,) = self.api("GET", f"tasks?patient={BY_COMMAND.id}")["items"]
        task = self.admin.get(f"/console/inbox/{task['id']}")
        task.submit("Send", body=f"We are behind the {TYPED['to patient']}.")
        self._wait_for_text(BY_COMMAND.phone, TYPED["to patient"])

    def _fail_outside(self):
        """Each service fails once, and where it can, quotes the patient in its error."""
        quoted = json.dumps(_details(BY_EHR))
        refusal, status = outcome(500)
        refusal["issue"][0]["diagnostics"] = quoted
        ehr_faults, hook_faults = [(refusal, status)], [(500, "text/plain", quoted)]
        self.twilio.faults.script("server_error", phone=BY_EHR.phone)
        self._invite(BY_EHR, "meds")
        self.ehr.before = lambda request: ehr_faults.pop() if ehr_faults else None
        self.receiver.answer = lambda post: hook_faults.pop() if hook_faults else (204, "", "")
        mails = len(self.mailbox.messages)
        self.mailbox.refuse(1)
        self._text(BY_EHR, BY_EHR.born.year, *[1] * 12)
        wait_until(lambda: len(self.mailbox.messages) > mails, "the mail's second try")
        wait_until(lambda: self.ehr.all("QuestionnaireResponse"), "the EHR's second try")
        wait_until(lambda: not hook_faults, "an event")
        assert not ehr_faults
        self.twilio.faults.refuse(21211, phone=BY_UPLOAD.phone)
        survey = self.api("POST", "surveys", patient=BY_UPLOAD.id, questionnaires=["tsqm"])["id"]
        wait_until(lambda: self.api("GET", f"surveys/{survey}")["status"] == "undeliverable")

    def _send_nonsense(self):
        name, details = BY_API.last_name, _details(BY_API)
        for method, path, options in (
            ("PUT", f"/api/v1/patients/{BY_API.id}", {"data": json.dumps(details)[:-1]}),
            ("PUT", f"/api/v1/patients/{BY_API.id}", {"json": details | {"birth_date": name}}),
            ("GET", f"/api/v1/messages?cursor={name}&patient={BY_API.id}", {}),
            ("GET", f"/{name}?token={self.token}", {}),
            ("GET", f"/s/{name}", {}),
            ("POST", "/twilio/sms", {"data": {"From": BY_API.phone, "Body": name}}),
            ("POST", "/console/login", {"data": {"email": STAFF_MAIL, "password": PASSWORD}}),
        ):
            assert 400 <= self.request(method, path, **options).status_code < 500, path
        for nonsense in (f"{name} {self.token}", f"GET /{name} HTTP/1.1\r\n{self.token}"):
            with socket.create_connection(("127.0.0.1", urlsplit(self.url).port)) as connection:
                connection.sendall(f"{nonsense}\r\n\r\n".encode())
                assert b" 400 " in connection.recv(100)
        files = {"file": ("broken.xlsx", b"PK\x03\x04" + _roster(BY_API))}
        self.admin.get("/console/rosters").submit("Upload", None, files=files)

    def _merge_a_second_record(self):
        more = {"phone": None, "preferred_name": PREFERRED_NAME, "caregiver": CAREGIVER}
        self.api("PUT", "patients/second", **_details(BY_API) | more)
        page = self.admin.get("/console/search").submit("Find", q=BY_API.id)
        page = page.follow("Merge with another").submit("Search", q=CAREGIVER["phone"])
        page = page.follow("Compare")
        self.titles[page.path] = str(page.html.title).encode()
        page = page.submit("Merge the records", same="yes")
        page.follow("They said no to texts").submit("Record their no")

    def _open_every_page(self):
        for typed in (BY_API.last_name, BY_UPLOAD.phone, BY_EHR.id):
            self.admin.get("/console/search").submit("Find", q=typed)
        waiting, seen, kinds = [f"{self.url}/console"], set(), []
        while waiting:
            page = self.admin.get(waiting.pop(0), status=None)
            assert page.status < 500, page.path
            for element in page.html.select("a, link, script, form, button, [data-live]"):
                for name in {"href", "src", "action", "formaction", "data-live"} & {*element.attrs}:
                    address = urljoin(page.response.url, element[name]).partition("#")[0]
                    # Links that start a call or an e-mail never reach a server.
                    if address in seen or not address.startswith("http"):
                        continue
                    seen.add(address)
                    kind = re.sub(r"[0-9a-f]{8,}|=[^&]*|(?<=questionnaires/)[^/]+", "", address)
                    is_page = element.name == "a" and address.startswith(f"{self.url}/console")
                    if is_page and kinds.count(kind) < _MOST_PAGES_OF_A_KIND:
                        kinds.append(kind)
                        waiting.append(address)
            self.titles[page.path] = str(page.html.title).encode()
        self.addresses |= seen

    def _take_data_out(self):
        for name in ("patients", "appointments", "surveys", "alerts", "messages", "tasks"):
            self.addresses.add(f"?cursor={self.api('GET', f'{name}?limit=1')['next']}")
        assert TYPED["by text"] in self.command("export", "--questionnaire", "kinds")
        assert TYPED["by form"] in str(self.api("GET", f"patients/{BY_API.id}/export"))
        self.command("backup", "clinic.backup")

    def _invite(self, person, questionnaire, **fields):
        self.api("POST", "surveys", patient=person.id, questionnaires=[questionnaire], **fields)
        self._wait_for_text(person.phone, person.first_name)

    def _text(self, person, *replies):
        for reply in replies:
            self.twilio.text(person.phone, str(reply))

    def _wait_for_text(self, phone, words):
        wait_until(lambda: words in " ".join(self.twilio.received(phone)), f"a text with {words}")


def _in(**time):
    return (datetime.now(UTC) + timedelta(**time)).isoformat(timespec="seconds")


def _roster(person):
    header = "MRN,First name,Last name,Mobile,Date of birth,Medications,OK to text"
    return f"{header}\n{','.join(map(str, person))},yes\n".encode()


def _details(person):
    return {
        "first_name": person.first_name,
        "last_name": person.last_name,
        "phone": person.phone,
        "consent": True,
        "birth_date": person.born.isoformat(),
        "medications": [{"name": person.medicine}],
    }
