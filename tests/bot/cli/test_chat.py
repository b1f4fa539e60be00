import pytest
from click.testing import CliRunner

from bot.cli import main


@pytest.fixture
def chat(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, replies=(), **environment):
        environment = {"PREVISIT_DATA_DIR": str(tmp_path / "data"), "REDIS_URL": None} | environment
        typed = "".join(f"{reply}\n" for reply in replies)
        return CliRunner().invoke(main, ["chat", *arguments], input=typed, env=environment)

    return run


def test_it_ends_with_the_scores_and_makes_no_store(chat, tmp_path):
    result = chat("meds", replies=[1, 1, 2, 1, 4, 1, *[2] * 7])
    assert result.exit_code == 0
    assert "total: 11" in result.stdout
    assert not (tmp_path / "data").exists()


def test_it_speaks_spanish_and_scores_what_there_is_when_input_ends(chat):
    result = chat(
        "rand36:mental_health", "--language", "es", "--born", "1958", replies=[58, 6, 6, 1]
    )
    assert "año de nacimiento" in result.stdout
    assert "partial" in result.stdout and "mental_health: 100" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["nothing"], "no questionnaire 'nothing'"), (["meds", "--language", "xx"], "'xx'")],
)
def test_a_refusal_names_its_cause(chat, arguments, cause):
    result = chat(*arguments)
    assert result.exit_code == 1 and cause in result.stderr
