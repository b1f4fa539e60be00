"""Checks who someone is, slowly enough that guessing does not pay."""

from datetime import timedelta

from bot.access.audit import record_act
from bot.access.passwords import is_right_password
from bot.access.users import User, find_user, user_id_for
from bot.base.errors import Invalid
from bot.context import Clinic
from flows.errors import Refused

THROTTLE_MINUTES = 15
TRIES_FOR_AN_ACCOUNT = 10
FAILURES_FROM_AN_ADDRESS = 50
_WINDOW = timedelta(minutes=THROTTLE_MINUTES)


class Throttled(Refused):
    def __init__(self) -> None:
        super().__init__(f"Too many tries. Wait {THROTTLE_MINUTES} minutes, then try again.")


def check_password(clinic: Clinic, email: str, password: str, address: str) -> User:
    """An unknown or disabled account is refused just as a wrong password is."""
    meters, from_address = clinic.store.meters, f"log-in from {address}"
    if meters.hits(from_address, clinic.now()) >= FAILURES_FROM_AN_ADDRESS:
        raise Throttled
    count_try(clinic, user_id_for(clinic, email))
    user = find_user(clinic, email)
    stored = user.password_hash if user and not user.disabled else None
    if is_right_password(password, stored) and user:
        return user
    meters.hit(from_address, clinic.now(), _WINDOW)
    # What was typed for an unknown account may be a password in the wrong box.
    record_act(clinic, user.actor if user else "Unknown account", "Failed to sign in")
    raise Refused("The e-mail address or the password is not right.")


def check_own_password(clinic: Clinic, user: User, password: str) -> None:
    """Before a change that someone at an unattended screen must not be able to make."""
    count_try(clinic, user.id)
    if not is_right_password(password, user.password_hash):
        raise Invalid("present", "That is not your password.")
    forget_tries(clinic, user.id)


def count_try(clinic: Clinic, user_id: str) -> None:
    """Counts before the check, so that tries made at the same moment all count."""
    if (
        clinic.store.meters.hit(f"log-in as {user_id}", clinic.now(), _WINDOW)
        > TRIES_FOR_AN_ACCOUNT
    ):
        raise Throttled


def forget_tries(clinic: Clinic, user_id: str) -> None:
    clinic.store.meters.reset(f"log-in as {user_id}")
