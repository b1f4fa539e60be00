"""Uses pages over HTTP as a browser with no JavaScript would, and checks each one that it loads."""

from collections import Counter
from urllib.parse import urljoin, urlsplit

import requests
from bs4 import BeautifulSoup

from bot.access.audit import AuditEntry
from bot.access.sessions import start_session
from bot.access.users import NewUser, add_user, edit_user, find_user
from bot.console.visitor import COOKIE
from bot.records.patients import Patient
from bot.texting.line_change import change_line
from bot.texting.patient_news import report_news
from tests.support.clinic import JOE, MARIA

PASSWORD = "maple lantern river"
CAST = {"admin": "Ada Okafor", "coordinator": "Cora Diaz", "clinician": "Dr. Lee"}
SUSAN = {"name": "Susan Hale", "phone": "+12025550150", "relationship": "daughter", "consent": True}


def staff(clinic, role, email=None, password=None, **details):
    """The user `<role>@example.org`, added if new. The clinician is linked to Dr. Lee."""
    from bot.access.passwords import hash_new_password
    from bot.records.clinicians import Clinician

    email = email or f"{role}@example.org"
    if role == "clinician" and clinic.store.has(Clinician, "lee"):
        details.setdefault("clinician", "lee")
    user = find_user(clinic.clinic, email) or add_user(
        clinic.clinic, NewUser(**{"name": CAST[role], **details}, email=email, role=role)
    )
    if password:
        hashed = hash_new_password(password, email)
        user = edit_user(clinic.clinic, user.id, lambda u: setattr(u, "password_hash", hashed))
    return user


def console(clinic, role=None, **details):
    """A visitor who is signed in with this role, or nobody."""
    visitor = Visitor(clinic.url)
    if role:
        visitor.user = staff(clinic, role, **details)
        ticket = start_session(clinic.clinic, visitor.user)
        visitor.http.cookies.set(
            COOKIE, ticket, domain=urlsplit(clinic.url).hostname, path="/console"
        )
    return visitor


def page_of(clinic, patient="maria"):
    return f"/console/patients/{clinic.store.ref(Patient, patient)}"


def acts_about(clinic, patient):
    return [a.what for e in clinic.store.each(AuditEntry, "patient", (patient,)) for a in e.acts]


def doubt_marias_opt_out(clinic):
    """A number that never gave her year of birth sends STOP, and is then corrected."""
    clinic.invite()
    clinic.text("STOP")
    clinic.add_patient(phone=JOE)
    clinic.work()


def hear_of_a_death(clinic, kind, *patients, work=True):
    """Raises a `death` or `whose_death` task on Maria's phone, whatever the reader makes of it."""

    def hear(change):
        heard = change.hear("She passed away last week", change.now, 0)
        report_news(change, patients, "died" if kind == "death" else "may_have_died")
        return change.give_task(kind, "A text speaks of a death. Read it.", heard)

    task = change_line(clinic.clinic, MARIA, hear)
    if work:
        clinic.work()
    return f"/console/inbox/{task.id}"


class Visitor:
    def __init__(self, url):
        self.url, self.user, self.http = url, None, requests.Session()
        self.http.trust_env = False
        self.http.headers["Connection"] = "close"

    def get(self, path, status=200, **options):
        return self.request("GET", path, status, **options)

    def post(self, path, status=200, files=None, **data):
        """With a valid CSRF token. `Page.submit` is closer to what a person does."""
        page = self.get("/console/account" if self.user else "/console/login")
        token = page.html.select_one("[name=csrf_token]")["value"]
        return self.request("POST", path, status, data={"csrf_token": token, **data}, files=files)

    def request(self, method, path, status=200, **options):
        page = Page(self, self.http.request(method, urljoin(self.url, path), **options))
        assert status in (None, page.status), f"{page.status} from {path}: {page.text[:500]}"
        return page


class Page:
    def __init__(self, visitor, response):
        self.visitor, self.response, self.status = visitor, response, response.status_code
        self.path = urlsplit(response.url).path
        is_html = response.headers.get("Content-Type", "").startswith("text/html")
        self.html = BeautifulSoup(response.text if is_html else "", "html.parser")
        if self.html.html and not response.is_redirect:
            check_page(self.html)

    @property
    def text(self):
        return words_of(self.html.main or self.html)

    @property
    def heading(self):
        return words_of(self.html.h1)

    @property
    def errors(self):
        return self.all(".error-summary li")

    @property
    def rows(self):
        return [[words_of(c) for c in row.select("th, td")] for row in self.html.select("tbody tr")]

    def all(self, selector):
        return [words_of(element) for element in self.html.select(selector)]

    def follow(self, words, status=200):
        address = self._named("a[href]", words)["href"]
        return self.visitor.get(urljoin(self.response.url, address), status)

    def submit(self, button, status=200, files=None, **changes):
        """Presses the button, with the form's fields as they stand but for `changes`."""
        pressed = self._named("form button", button)
        form = pressed.find_parent("form")
        names = {control.get("name") for control in form.select("input, select, textarea")}
        assert names >= changes.keys(), f"The form has no {changes.keys() - names}"
        data = _values_of(form) | changes
        if pressed.get("name"):
            data[pressed["name"]] = pressed.get("value", "")
        address = urljoin(self.response.url, pressed.get("formaction") or form["action"])
        if form.get("method") == "post":
            return self.visitor.request("POST", address, status, data=data, files=files)
        return self.visitor.get(address, status, params=data)

    def _named(self, selector, words):
        elements = [*self.html.select(f"main {selector}"), *self.html.select(selector)]
        exact = [element for element in elements if words_of(element) == words]
        found = exact or [element for element in elements if words in words_of(element)]
        assert found, f"No '{words}' among {[words_of(element) for element in elements]}"
        return found[0]


def words_of(element):
    return " ".join(element.get_text(" ").split())


def check_page(html):
    assert html.html.get("lang")
    assert len(html.select("h1")) == 1, "A page has one h1"
    assert words_of(html.h1) and words_of(html.title).strip("– ")
    ids = Counter(element["id"] for element in html.select("[id]"))
    assert not [name for name, times in ids.items() if times > 1], f"Repeated ids: {ids}"
    assert not html.select("style, [style], script:not([src])"), "The CSP forbids inline code"
    for element in html.find_all():
        assert not any(name.startswith("on") for name in element.attrs), element
        for name in element.get("aria-describedby", "").split():
            assert name in ids, f"Nothing has the id {name}"
    for element in html.select("[src], link[href]"):
        assert not urlsplit(element.get("src") or element["href"]).netloc, element
    for anchor in html.select("a[href^='#']"):
        assert anchor["href"][1:] in ids, anchor
    labelled = {label.get("for") for label in html.select("label[for]")}
    for control in html.select("input:not([type=hidden]), select, textarea"):
        named = control.get("aria-label") or control.get("aria-labelledby")
        assert named or control.get("id") in labelled or control.find_parent("label"), control
    for form in html.select("form"):
        assert form.get("action"), form
        if form.get("method") == "post" and form["action"].startswith("/console"):
            assert form.select("[name=csrf_token]"), form


def _values_of(form):
    values = {}
    for control in form.select("input[name], select[name], textarea[name]"):
        kind = control.get("type")
        if kind == "file" or (kind in ("radio", "checkbox") and not control.has_attr("checked")):
            continue
        if control.name == "select":
            value = (control.select_one("[selected]") or control.option)["value"]
        else:
            value = control.get_text() if control.name == "textarea" else control.get("value", "")
        values.setdefault(control["name"], []).append(value)
    return values
