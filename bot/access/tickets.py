"""What a session's cookie or a one-time link holds: a user's id, then a random secret."""

import secrets

from bot.access.users import USER_ID_LENGTH, User
from bot.context import Clinic


def new_ticket(user_id: str) -> str:
    return user_id + secrets.token_hex(16)


def ticket_key(clinic: Clinic, ticket: str) -> str:
    """Only this is stored, so nothing in the store lets anyone in."""
    return clinic.store.sealer.digest("ticket", ticket, 16)


def claimed_user(clinic: Clinic, ticket: str) -> User | None:
    """The caller must still look for the ticket's key among the user's own."""
    user = clinic.store.get(User, ticket[:USER_ID_LENGTH])
    return None if user is None or user.disabled else user
