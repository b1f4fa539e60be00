import pyotp
import pytest

from bot.access import logging_in
from bot.access.logging_in import TRIES_FOR_AN_ACCOUNT
from bot.access.users import find_user, set_disabled
from bot.console.signing_in import client_address
from bot.console.visitor import COOKIE
from bot.console.visitor import sign_in as let_in
from bot.http.browsers import see_other
from tests.support.console import PASSWORD, console, staff

EMAIL = "admin@example.org"


@pytest.fixture
def ada(clinic):
    return staff(clinic, "admin", password=PASSWORD)


def sign_in(clinic, email=EMAIL, password=PASSWORD, status=200, at="/console/login", via=None):
    visitor = console(clinic)
    if via:
        visitor.http.headers["X-Forwarded-For"] = via
    return visitor.get(at).submit("Sign in", status, email=email, password=password)


def is_in(visitor):
    return visitor.get("/console/account").path == "/console/account"


def code(clinic, secret):
    return pyotp.TOTP(secret).at(clinic.clinic.now())


def test_signing_in_leads_to_the_page_that_was_wanted(clinic, ada):
    page = sign_in(clinic, " Admin@Example.org ", at="/console/admin/audit?x=1")
    assert page.response.url == f"{clinic.url}/console/admin/audit?x=1"
    assert ada.password_hash.startswith("$argon2id$")


def test_signing_in_never_leads_to_another_site(clinic, ada):
    visitor = sign_in(clinic).visitor
    for wanted in [
        "https://example.org",
        "//example.org",
        "/\\example.org",
        "/console/..//example.org",
        "/console/%2e%2e//example.org",
        "/console@example.org",
        "/console\r\nSet-Cookie: a=b",
    ]:
        page = visitor.get("/console/login", 303, params={"next": wanted}, allow_redirects=False)
        assert page.response.headers["Location"] == "/console"


def test_a_refusal_reveals_no_account(clinic, ada):
    set_disabled(clinic.clinic, staff(clinic, "clinician", password=PASSWORD).id, True)
    staff(clinic, "coordinator")
    tries = [
        (EMAIL, "not her password"),
        ("nobody@example.org", PASSWORD),
        ("clinician@example.org", PASSWORD),
        ("coordinator@example.org", ""),
    ]
    assert len({sign_in(clinic, *one, status=422).text for one in tries}) == 1


@pytest.mark.parametrize("email", [EMAIL, "nobody@example.org"])
def test_guessing_at_an_account_is_stopped_for_a_while(clinic, ada, email):
    page = console(clinic).get("/console/login")
    for _ in range(TRIES_FOR_AN_ACCOUNT):
        assert "not right" in page.submit("Sign in", 422, email=email, password="guess").text
    assert "Too many tries" in sign_in(clinic, email, status=422).text
    clinic.clock.shift(15 * 60)
    assert sign_in(clinic).path == "/console"


def test_only_failures_count_against_an_address(clinic, ada, monkeypatch):
    monkeypatch.setattr(logging_in, "FAILURES_FROM_AN_ADDRESS", 2)
    for _ in range(3):
        sign_in(clinic, via="192.0.2.7")
    for name in "ab":
        sign_in(clinic, f"{name}@example.org", status=422, via="192.0.2.7")
    assert "Too many tries" in sign_in(clinic, status=422, via="192.0.2.7").text
    assert sign_in(clinic, via="192.0.2.8").path == "/console"


def test_only_a_private_proxy_is_believed_about_the_address(clinic):
    # These are only read, as text in a made-up request.
    for peer, forwarded, expected in [
        ("10.0.0.1", "1.2.3.4, 5.6.7.8, 10.0.0.2", "5.6.7.8"),
        ("5.6.7.8", "1.2.3.4", "5.6.7.8"),
        ("::ffff:10.0.0.1", "nonsense", "10.0.0.1"),
        ("2a00:1:2:3:4::5", "", "2a00:1:2:3::/64"),
    ]:
        options = {"environ_base": {"REMOTE_ADDR": peer}, "headers": {"X-Forwarded-For": forwarded}}
        with clinic.app.test_request_context(**options):
            assert client_address() == expected


def test_signing_in_and_out_each_end_the_cookie_before(clinic, ada):
    visitor, copy = console(clinic), console(clinic)
    form = visitor.get("/console/login")
    before = visitor.http.cookies[COOKIE]
    home = form.submit("Sign in", email=EMAIL, password=PASSWORD)
    assert visitor.http.cookies[COOKIE] != before
    copy.http.cookies.update(visitor.http.cookies.copy())
    assert is_in(copy)
    assert "You have signed out" in home.submit("Sign out").text
    assert not is_in(copy)


def test_polling_does_not_keep_an_idle_session_alive(clinic):
    visitor = console(clinic, "clinician")
    clinic.clock.shift(29 * 60)
    assert is_in(visitor)
    clinic.clock.shift(29 * 60)
    visitor.get("/console/banner")
    clinic.clock.shift(2 * 60)
    visitor.get("/console/banner", 401)
    assert not is_in(visitor)


def test_a_busy_session_ends_after_twelve_hours(open_clinic_with):
    clinic = open_clinic_with(session_idle="8h")
    visitor = console(clinic, "clinician")
    clinic.clock.shift(7 * 3600)
    assert is_in(visitor)
    clinic.clock.shift(5 * 3600)
    assert not is_in(visitor)


def test_a_new_password_ends_every_other_session(clinic, ada):
    here, elsewhere = console(clinic, "admin"), console(clinic, "admin")
    page = here.get("/console/account")
    new = "otra contraseña más larga"
    assert page.submit("Change password", 422, present="no", password=new).errors == [
        "Your password now: That is not your password."
    ]
    for weak in ("short", "Password12345", "aaaabbbbaaaabbbb", EMAIL):
        assert page.submit("Change password", 422, present=PASSWORD, password=weak).errors
    assert "is changed" in page.submit("Change password", present=PASSWORD, password=new).text
    assert is_in(here) and not is_in(elsewhere)
    sign_in(clinic, status=422)
    sign_in(clinic, password="otra contrasen\u0303a ma\u0301s larga")


def turn_on_two_step(clinic):
    page = console(clinic, "admin").get("/console/account").follow("Turn it on")
    secret = page.all("#secret")[0].replace(" ", "")
    page.submit("Turn it on", 422, code="000000", present=PASSWORD)
    page.submit("Turn it on", 422, code=code(clinic, secret), present="wrong")
    assert find_user(clinic.clinic, EMAIL).totp_secret is None
    page.submit("Turn it on", code=code(clinic, secret), present=PASSWORD)
    return secret


def test_two_step_asks_for_a_code_that_was_never_used(clinic, ada):
    earlier = console(clinic, "admin")
    secret = turn_on_two_step(clinic)
    assert not is_in(earlier)
    page = sign_in(clinic, at="/console/admin/users")
    assert page.heading == "Enter your code" and not is_in(page.visitor)
    page.submit("Sign in", 422, code=code(clinic, secret))
    clinic.clock.shift(30)
    fresh = code(clinic, secret)
    assert page.submit("Sign in", code=f"{fresh[:3]} {fresh[3:]}").heading == "Users"
    sign_in(clinic).submit("Sign in", 422, code=fresh)

    off = page.visitor.get("/console/account").follow("Turn it off")
    off.submit("Turn it off", 422, present="wrong")
    off.submit("Turn it off", present=PASSWORD)
    assert sign_in(clinic).path == "/console"


def test_the_right_password_buys_no_more_guesses_at_the_code(clinic, ada):
    secret = turn_on_two_step(clinic)
    clinic.clock.shift(30)
    page = sign_in(clinic)
    for _ in range(TRIES_FOR_AN_ACCOUNT - 2):
        page.submit("Sign in", 422, code="٠٠٠")
    assert "Too many" in sign_in(clinic).submit("Sign in", 422, code=code(clinic, secret)).text


def test_a_reset_by_e_mail_does_not_get_past_two_step(clinic, ada):
    turn_on_two_step(clinic)
    ask_for_reset(clinic)
    page = console(clinic).get(mailed_links(clinic)[0]).submit("Save", password="three new words")
    assert page.heading == "Enter your code" and not is_in(page.visitor)


def ask_for_reset(clinic, email=EMAIL):
    page = console(clinic).get("/console/login").follow("I forgot")
    page = page.submit("Send me a link", email=email)
    clinic.work()
    return page


def mailed_links(clinic):
    words = [word for mail in clinic.mailbox.messages for word in mail.text.split()]
    return [word for word in words if "/console/password/" in word]


def test_a_mailed_link_works_once_and_ends_other_sessions(clinic, ada):
    earlier = console(clinic, "admin")
    assert ask_for_reset(clinic, "nobody@example.org").text == ask_for_reset(clinic).text
    [link] = mailed_links(clinic)
    console(clinic).get(link)
    assert is_in(earlier)
    assert console(clinic).get(link).submit("Save", password="three new words").path == "/console"
    assert not is_in(earlier)
    assert console(clinic).get(link, 404).heading == "This link no longer works"


def test_mailed_links_are_few_and_last_an_hour(clinic, ada):
    for _ in range(5):
        ask_for_reset(clinic)
    assert len(mailed_links(clinic)) == 3
    clinic.clock.shift(3600)
    console(clinic).get(mailed_links(clinic)[-1], 404)


def test_without_mail_the_page_says_whom_to_ask(open_clinic_with):
    assert "Ask an admin" in console(open_clinic_with(smtp_url=None)).get("/console/forgot").text


def test_another_route_can_let_a_user_in(open_clinic_with):
    clinic = open_clinic_with()
    user = staff(clinic, "coordinator")
    clinic.app.add_url_rule("/enter", "enter", lambda: let_in(see_other("/console/account"), user))
    assert "coordinator@example.org" in console(clinic).get("/enter").text
