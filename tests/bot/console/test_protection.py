"""What every page gets without asking: headers, CSRF, limits and error pages."""

import pytest

from bot.context import open_clinic
from bot.web import create_app
from tests.support.console import console
from tests.support.valkey import Valkey


def test_pages_are_not_cached_and_run_only_our_code(clinic):
    admin = console(clinic, "admin")
    for path in ("/", "/console/admin/users", "/console/nowhere", "/s/nothing"):
        headers = admin.get(path, None).response.headers
        policy = headers["Content-Security-Policy"]
        assert headers["Cache-Control"] == "no-store"
        assert "default-src 'none'" in policy and "frame-ancestors 'self'" in policy
        assert "unsafe" not in policy


@pytest.mark.parametrize(
    ("settings", "headers", "is_secure"),
    [
        ({}, {}, False),
        ({}, {"X-Forwarded-Proto": "https"}, True),
        ({"url": "https://previsit.example.org"}, {}, True),
    ],
)
def test_the_cookie_is_secure_under_https(open_clinic_with, settings, headers, is_secure):
    page = console(open_clinic_with(**settings)).get("/console/login", headers=headers)
    cookie = page.response.headers["Set-Cookie"]
    assert "HttpOnly" in cookie and "SameSite=Lax" in cookie
    assert ("Secure" in cookie) == is_secure
    assert ("Strict-Transport-Security" in page.response.headers) == is_secure


def test_a_form_counts_only_from_its_own_session_and_site(clinic):
    admin, other = console(clinic, "admin"), console(clinic, "admin")
    page = admin.get("/console/admin/tokens")
    theirs = other.get("/console/account").html.select_one("[name=csrf_token]")["value"]
    for token in ("", "é", theirs):
        page.submit("Create token", 400, name="Forged", csrf_token=token)
    admin.http.headers["Sec-Fetch-Site"] = "cross-site"
    page.submit("Create token", 400, name="Forged")
    assert "Forged" not in other.get("/console/admin/tokens").text


def test_webhooks_and_the_api_pass_through_no_hook_of_the_console(clinic):
    for hooks in (clinic.app.before_request_funcs, clinic.app.after_request_funcs):
        assert not any(hooks.get(scope) for scope in (None, "twilio", "api"))
    assert "Set-Cookie" not in clinic.request("GET", "patients").headers


def test_errors_have_pages_in_plain_words(clinic):
    admin = console(clinic, "admin")
    assert admin.get("/console/nowhere", 404).heading == "Page not found"
    assert admin.get("/nowhere", 404).heading == "Page not found"
    assert admin.get("/console/admin/users/nobody", 404).heading == "Page not found"
    assert admin.get("/console/admin/audit?cursor=%00", 404).heading == "Page not found"
    too_large = admin.post("/console/admin/tokens", 413, name="x" * 450_000)
    assert too_large.heading == "That is too large"
    forbidden = console(clinic, "clinician").get("/console/admin/users", 403)
    assert forbidden.heading == "You cannot open this page"


def test_with_the_store_unavailable_staff_and_patients_are_told_so(clinic, tmp_path):
    with Valkey(tmp_path) as valkey:
        stranded = open_clinic(clinic.settings.model_copy(update={"redis_url": valkey.url}))
        client = create_app(stranded).test_client()
        link = f"/s/{'0' * 10}{stranded.store.sealer.digest('link', '0' * 10)}"
    client.set_cookie("previsit_session", "0" * 52)
    for path in ("/console", "/console/login", "/console/nowhere", link):
        response = client.get(path)
        assert response.status_code == 503 and "minute" in response.text
    stranded.close()


def test_the_banner_counts_urgent_alerts_until_someone_takes_them_on(clinic):
    lee = console(clinic, "clinician")
    assert not lee.get("/console/account").all(".banner")
    clinic.text("I have chest pain")
    assert "1 urgent alert" in lee.get("/console/account").all(".banner")[0]
    assert "Tell a clinician" in console(clinic, "coordinator").get("/console/banner").text
    clinic.api("POST", f"alerts/{clinic.items('alerts')[0]['id']}/acknowledge")
    assert not lee.get("/console/banner").all(".banner")


@pytest.mark.parametrize("role", ["clinician", "coordinator", "admin"])
def test_every_entry_in_a_menu_opens(clinic, role):
    visitor = console(clinic, role)
    entries = visitor.get("/").html.select("nav.menu a")
    assert entries
    for entry in entries:
        assert visitor.get(entry["href"]).all("nav.menu [aria-current]") == [entry.get_text()]
