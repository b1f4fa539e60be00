"""Who may call the API and /metrics, and how often."""

from flask import request

from bot.access.tokens import ApiToken, find_token
from bot.context import Clinic
from bot.store.metrics import record_failure
from bot.upkeep.limits import count_failed_authentication, count_request
from flows.errors import Refused


class NoValidToken(Refused):
    pass


def callers_token(clinic: Clinic) -> ApiToken:
    scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
    token = find_token(clinic, secret.strip()) if scheme.lower() == "bearer" else None
    if token is None:
        record_failure(clinic.store, "authentication")
        count_failed_authentication(clinic, request.remote_addr or "")
        raise NoValidToken("Send a valid token, as Authorization: Bearer TOKEN.")
    count_request(clinic, token.id)
    return token
