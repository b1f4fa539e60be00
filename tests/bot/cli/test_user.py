import pytest
from click.testing import CliRunner

from bot.access.users import find_user
from bot.cli import main
from tests.support.clinic import SECRET_KEY
from tests.support.console import PASSWORD, console


@pytest.fixture
def user(clinic, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    environment = {
        "REDIS_URL": clinic.settings.redis_url,
        "PREVISIT_SECRET_KEY": SECRET_KEY,
        "PREVISIT_URL": clinic.url,
    }
    return lambda line: CliRunner().invoke(main, f"user {line}", env=environment)


def test_adding_asks_nothing_and_prints_a_link_that_works(clinic, user):
    added = user("add lee@example.org --role clinician --name 'Dr. Lee' --clinician lee")
    page = console(clinic).get(added.stdout.strip()).submit("Save", password=PASSWORD)
    assert page.all(".menu-user p") == ["Dr. Lee Clinician"]

    link = user("reset LEE@example.org --two-step-off").stdout.strip()
    assert console(clinic).get(link).heading == "Choose your password"
    clinic.clock.shift(3 * 86_400)
    console(clinic).get(link, 404)

    user("disable lee@example.org")
    assert find_user(clinic.clinic, "lee@example.org").disabled
    assert user("list").stdout.split()[-2:] == ["(lee@example.org)", "disabled"]


def test_a_refusal_says_why(user):
    assert user("add ada@example.org --role admin").exit_code == 0
    for line, reason in [
        ("add ada@example.org --role admin", "already a user"),
        ("add ada --role admin", "name@example.org"),
        ("add sam@example.org --role admin --name ' '", "--name"),
        ("add sam@example.org --role clinician --clinician roy", "no clinician"),
        ("reset sam@example.org", "no user"),
    ]:
        result = user(line)
        assert result.exit_code == 1 and reason in result.stderr, line
