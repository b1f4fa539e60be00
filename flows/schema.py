"""The JSON Schema of a questionnaire's file."""

from typing import Any

from flows.questionnaire import Questionnaire


def questionnaire_schema() -> dict[str, Any]:
    schema = Questionnaire.model_json_schema()
    # A file must state its format, and may leave its wordings to the files beside it.
    schema["required"] = ["format", *(key for key in schema["required"] if key != "wordings")]
    schema["description"] = "A Previsit questionnaire. A language's own file is a Wording."
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
