"""Small questionnaires and answers for tests."""

from hypothesis import strategies as st

from flows.assessing import assess
from flows.catalog import build_questionnaire, builtin_questionnaire
from scoring.items import Item


def sketch(items, **rest):
    """Data for a questionnaire with these items, and a stand-in English wording."""
    words = {}
    for item in items:
        count = len(Item.model_validate({"id": "x", "options": item.get("options", [])}).options)
        words[item["id"]] = {"text": "How is it?", "labels": [*"ABCDEFGH"[:count]]}
    wordings = {"en": {"items": words}}
    return {"id": "sketch", "title": "Sketch", "items": items, "wordings": wordings, **rest}


def questionnaire_of(items, **rest):
    return build_questionnaire(sketch(items, **rest), source="sketch.yaml")


def numbered(prefix, *answers, start=1):
    return {f"{prefix}{number}": answer for number, answer in enumerate(answers, start)}


def assessed(name, answers, language="en", **rest):
    id, _, part = name.partition(":")
    return assess(builtin_questionnaire(id), part or None, answers, language=language, **rest)


def answers_to(questionnaire):
    """Any mix of answered, skipped and absent items."""

    def answer_to(item):
        position = st.integers(1, len(item.options) or 1)
        return (
            st.none()
            | {
                "choice": position,
                "choices": st.lists(position, min_size=1, unique=True).filter(item.accepts),
                "text": st.just("own words"),
            }[item.kind]
        )

    return st.fixed_dictionaries(
        {}, optional={one.id: answer_to(one) for one in questionnaire.items}
    )


BEST_MEDS = numbered("q", 2, 2, 1, 4, 1, 2, 2, 2, 2, 2, 2, 2)


# A REDCap data dictionary of two forms.
DICTIONARY = """\
Variable / Field Name,Form Name,Field Type,Field Label,"Choices, Calculations, OR Slider Labels"
record_id,mood,text,Record ID,
low,mood,radio,How often did you feel low this week?,"0, Never | 1, Some days | 2, Most days"
harm,mood,radio,Did you think of hurting yourself?,"0, Never | 1, Some days | 2, Most days"
photo,mood,file,Add a photo,
rested,sleep,yesno,Did you sleep well last night?,
"""
