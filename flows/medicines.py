"""Which of a patient's medicines a question names."""

from collections.abc import Sequence

from pydantic import BaseModel, ConfigDict

from scoring.items import Item


class Medicine(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)

    name: str
    as_needed: bool = False


def medicine_for(item: Item, medicines: Sequence[Medicine], subject: str | None) -> str | None:
    """`subject` is the medicine that the survey or its campaign is about."""
    if item.medicine is None:
        return None
    if item.medicine == "subject" and subject and subject.strip():
        return subject.strip()
    # A list from the medical record can name one medicine twice.
    daily: dict[str, str] = {}
    for medicine in medicines:
        if not medicine.as_needed and (name := medicine.name.strip()):
            daily.setdefault(name.casefold(), name)
    names = list(daily.values())
    if item.medicine == "second_daily" and len(names) > 1:
        return names[1]
    return names[0] if names else None
