"""The questionnaires that a survey or a campaign can name."""

from pydantic import BaseModel, Field

from bot.api.operations import Call, Listed, Paging, operation
from bot.store.store import BadCursor
from flows.questionnaire import Questionnaire


class QuestionnaireOutline(BaseModel):
    id: str
    title: str
    version: str
    credit: str | None
    languages: list[str]
    parts: list[str] = Field(description="Each can be sent alone, as id:part.")
    scales: list[str]


class QuestionView(BaseModel):
    id: str
    kind: str
    part: str | None
    text: dict[str, str] = Field(description="By language.")
    options: dict[str, list[str]] = Field(description="By language. Answers count them from 1.")


class QuestionnaireView(QuestionnaireOutline):
    items: list[QuestionView]


def _outline(questionnaire: Questionnaire) -> QuestionnaireOutline:
    return QuestionnaireOutline(
        id=questionnaire.id,
        title=questionnaire.title,
        version=questionnaire.version,
        credit=questionnaire.credit,
        languages=list(questionnaire.wordings),
        parts=list(questionnaire.parts),
        scales=list(questionnaire.scales_by_id),
    )


@operation("GET", "/questionnaires")
def list_questionnaires(call: Call, query: Paging) -> Listed[QuestionnaireOutline]:
    library = call.clinic.library
    ids = library.ids()
    if query.cursor and query.cursor not in ids:
        raise BadCursor
    rest = ids[ids.index(query.cursor) :] if query.cursor else ids
    outlines = [_outline(library.find(id)) for id in rest[: query.limit]]
    return Listed(items=outlines, next=next(iter(rest[query.limit :]), None))


@operation("GET", "/questionnaires/<id>")
def get_questionnaire(call: Call, id: str) -> QuestionnaireView:
    questionnaire = call.clinic.library.find(id)
    wordings = questionnaire.wordings.items()
    items = [
        QuestionView(
            id=item.id,
            kind=item.kind,
            part=item.part,
            text={language: words.items[item.id].text for language, words in wordings},
            options={language: [*words.items[item.id].labels] for language, words in wordings},
        )
        for item in questionnaire.items
    ]
    return QuestionnaireView(**_outline(questionnaire).model_dump(), items=items)
