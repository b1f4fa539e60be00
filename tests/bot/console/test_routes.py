"""Walks every route with every role and with nobody, so that none can be left open."""

import re

import pytest

from tests.support.console import console

ADMIN, CLINICIAN, COORDINATOR = {"admin"}, {"admin", "clinician"}, {"admin", "coordinator"}
STAFF = CLINICIAN | COORDINATOR

# Who may open a console route. A line that ends in * stands for all below it; the longest wins.
ROLES = {
    "/console": CLINICIAN,
    "/console/account*": STAFF,
    "/console/admin/*": ADMIN,
    "/console/alerts*": CLINICIAN,
    "/console/banner": STAFF,
    "/console/campaigns*": COORDINATOR,
    "/console/data*": COORDINATOR,
    "/console/inbox*": COORDINATOR,
    "/console/inbox/<ref>/landline": COORDINATOR,
    "/console/logout": STAFF,
    "/console/notifications*": CLINICIAN,
    "/console/patients*": COORDINATOR,
    "/console/patients/<ref>": STAFF,
    "/console/patients/<ref>/answer": COORDINATOR,
    "/console/patients/<ref>/asked-again": COORDINATOR,
    "/console/patients/<ref>/death": COORDINATOR,
    "/console/patients/<ref>/death/undo": ADMIN,
    "/console/patients/<ref>/erase": ADMIN,
    "/console/patients/<ref>/export": ADMIN,
    "/console/patients/<ref>/merge*": COORDINATOR,
    "/console/patients/<ref>/said-no": COORDINATOR,
    "/console/patients/<ref>/transcript": STAFF,
    "/console/patients/<ref>/try-again": COORDINATOR,
    "/console/questionnaires*": COORDINATOR,
    "/console/results/<id>*": STAFF,
    "/console/results/<id>/seen": CLINICIAN,
    "/console/rosters*": COORDINATOR,
    "/console/search": STAFF,
    "/console/unread*": STAFF,
}
# These need no session, API token or signature. Each line is one route, with the reason.
PUBLIC = {
    "/": "redirects to the console",
    "/api/v1/openapi.json": "describes the API",
    "/console/forgot": "asks for a reset by e-mail",
    "/console/password/<ticket>": "a one-time link",
    "/console/setup/<secret>": "the first admin's one-time link",
    "/r/<token>": "the link in a text or e-mail to a clinician, which names no patient",
    "/r/static/<path:filename>": "its style sheets",
    "/s/<token>": "the patient's form, behind its link and the year of birth",
    "/s/form.css": "its style sheet",
    "/console/login": "signing in",
    "/console/login/code": "signing in",
    "/console/static/<name>": "style sheets and scripts",
    "/healthz": "says only that Previsit can serve",
}


def roles_for(route):
    lines = [
        line for line in ROLES if route == line or (line[-1] == "*" and route.startswith(line[:-1]))
    ]
    assert lines, f"Say in ROLES who may open {route}"
    return ROLES[max(lines, key=lambda line: (line == route, len(line)))]


def requests_to(app):
    for rule in app.url_map.iter_rules():
        path = re.sub("<[^>]+>", lambda part: "1" if "int:" in part[0] else "0" * 20, rule.rule)
        for method in sorted(rule.methods - {"HEAD", "OPTIONS"}):
            yield rule.rule, method, path


def outcome(visitor, method, path):
    # A post carries no CSRF token, so it changes nothing: who gets past the role check gets 400.
    page = visitor.request(method, path, status=None, allow_redirects=False)
    sent_to = page.response.headers.get("Location", "")
    sent_home = path == "/console" and page.status == 303
    if page.status in (401, 403) or sent_to.startswith("/console/login") or sent_home:
        return "refused"
    return "let in" if method == "GET" and page.status < 500 else page.status


def faults(clinic, role):
    visitor = console(clinic, role)
    for route, method, path in requests_to(clinic.app):
        if route in PUBLIC:
            continue
        allowed = route.startswith("/console") and role in roles_for(route)
        expected = ("let in" if method == "GET" else 400) if allowed else "refused"
        if (got := outcome(visitor, method, path)) != expected:
            yield f"{method} {route}: {got}, not {expected}"


@pytest.mark.parametrize("role", [None, "clinician", "coordinator", "admin"])
def test_every_route_lets_in_only_those_it_should(clinic, role):
    assert list(faults(clinic, role)) == []


def test_the_walk_finds_a_route_that_was_left_open(open_clinic_with):
    clinic = open_clinic_with()
    clinic.app.add_url_rule("/oops/<id>", "oops", lambda id: ("No such thing", 404))
    assert list(faults(clinic, None)) == ["GET /oops/<id>: let in, not refused"]


def test_the_public_list_names_only_routes_that_exist(clinic):
    assert PUBLIC.keys() <= {route for route, _, _ in requests_to(clinic.app)}
