"""API tokens. Only a keyed hash of each is stored, so a token is shown once."""

import secrets
from datetime import datetime
from typing import ClassVar

from bot.base.errors import Invalid
from bot.context import Clinic
from bot.store.records import Record

_LONGEST_NAME = 100


class ApiToken(Record):
    KIND: ClassVar[str] = "token"
    OWN_ID: ClassVar[bool] = True

    name: str
    created_at: datetime


def create_token(clinic: Clinic, name: str) -> str:
    name = name.strip()
    if not name or len(name) > _LONGEST_NAME or not name.isprintable():
        raise Invalid("name", f"Name the token in 1 to {_LONGEST_NAME} characters, on one line.")
    token = f"pv_{secrets.token_urlsafe(32)}"
    clinic.store.put(ApiToken(id=_id_of(clinic, token), name=name, created_at=clinic.now()))
    return token


def find_token(clinic: Clinic, token: str) -> ApiToken | None:
    return clinic.store.get(ApiToken, _id_of(clinic, token))


def list_tokens(clinic: Clinic) -> list[ApiToken]:
    return sorted(clinic.store.each(ApiToken), key=lambda token: token.created_at)


def revoke_token(clinic: Clinic, token_id: str) -> bool:
    return clinic.store.delete(ApiToken, token_id)


def _id_of(clinic: Clinic, token: str) -> str:
    return clinic.store.sealer.digest("token", token, 16)
