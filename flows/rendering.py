"""An item as the text that a patient reads, and as the question that a reply is read against."""

import unicodedata
from functools import cache
from pathlib import Path

from flows.plain_yaml import read_yaml
from flows.questionnaire import Item, Prompts, Questionnaire
from flows.reading import Question
from flows.segments import count_segments, encoding_of, straighten

_LANGUAGES = Path(__file__).parent / "languages"


def question_text(
    questionnaire: Questionnaire,
    item: Item,
    language: str,
    *,
    position: int,
    total: int,
    medicine: str | None,
    introduce: bool,
) -> str:
    intros, question = question_words(questionnaire, item, language, position, medicine)
    labels = questionnaire.wording(language).items[item.id].labels
    lines: list[str | None] = [*(intros if introduce else ()), f"{position}/{total} {question}"]
    lines += [f"{number} {label}" for number, label in enumerate(labels, 1)]
    lines.append(how_to_answer(questionnaire, item, language))
    text = straighten("\n".join(filter(None, lines)))
    return _name_medicine(text, medicine) if medicine else text


def question_words(
    questionnaire: Questionnaire, item: Item, language: str, position: int, medicine: str | None
) -> tuple[list[str], str]:
    """What is said once before the item, and the question. Either may still hold {medicine}."""
    wording = questionnaire.wording(language)
    words = wording.items[item.id]
    opens = item.id == questionnaire.items[0].id or (position == 1 and not item.follow_up)
    intros = [intro for intro in (wording.intro if opens else None, words.intro) if intro]
    return intros, words.text if medicine else words.text_without_medicine or words.text


def how_to_answer(questionnaire: Questionnaire, item: Item, language: str) -> str | None:
    """The closing line of a question. Numbered options with one choice need none."""
    if not (name := prompt_name(item)):
        return None
    own = getattr(questionnaire.wording(language).prompts, name)
    prompt: str = own or getattr(builtin_prompts(questionnaire.language_for(language)), name)
    return prompt.replace("{minimum}", str(item.minimum)).replace("{maximum}", str(item.maximum))


def prompt_name(item: Item) -> str | None:
    if item.kind == "number":
        bounds = (item.minimum is not None) + 2 * (item.maximum is not None)
        return ("number", "number_from", "number_up_to", "number_between")[bounds]
    return None if item.kind == "choice" else item.kind


@cache
def builtin_prompts(language: str) -> Prompts:
    """A language's usual ways to say how to answer, or the English ones."""
    files = {file.parent.name: file for file in _LANGUAGES.glob("*/prompts.yaml")}
    return Prompts.model_validate(read_yaml(files.get(language.partition("-")[0], files["en"])))


def question_for_reading(questionnaire: Questionnaire, item: Item, language: str) -> Question:
    words = questionnaire.wording(language).items[item.id]
    return Question(
        kind=item.kind,
        labels=words.labels,
        synonyms=words.synonyms,
        exclusive=frozenset(n for n, option in enumerate(item.options, 1) if option.exclusive),
        minimum=item.minimum,
        maximum=item.maximum,
        whole=item.whole,
        text=words.text_without_medicine or words.text,
    )


def _name_medicine(text: str, medicine: str) -> str:
    name = " ".join(straighten(medicine).split())
    named = text.replace("{medicine}", name)
    if encoding_of(name) == "GSM-7" or count_segments(named) <= 2:
        return named
    # One accent, as in "losartán", halves the room in every segment of a long question.
    letters = unicodedata.normalize("NFD", name.replace("®", "").replace("™", ""))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    cheaper = text.replace("{medicine}", plain)
    return cheaper if encoding_of(cheaper) == "GSM-7" else named
