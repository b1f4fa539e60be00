"""Codes from an authenticator app (TOTP), as a second step after the password."""

import hmac

from bot.access.logging_in import count_try
from bot.access.users import User, edit_user
from bot.base.errors import Invalid
from bot.context import Clinic

_STEP_SECONDS = 30


def offer_secret(clinic: Clinic, user: User) -> str:
    """The same one until it is confirmed, so that reloading the page spoils no scan."""
    import pyotp

    secret = user.offered_totp_secret or pyotp.random_base32()
    edit_user(clinic, user.id, lambda stored: setattr(stored, "offered_totp_secret", secret))
    return secret


def app_address(clinic: Clinic, user: User, secret: str) -> str:
    """What the QR code holds."""
    import pyotp

    issuer = f"Previsit {clinic.profile.name}".replace(":", " ")
    return pyotp.TOTP(secret).provisioning_uri(name=user.email, issuer_name=issuer)


def turn_on(clinic: Clinic, user_id: str, code: str, session_key: str) -> None:
    """Other sessions never gave a code, so they end."""

    def edit(user: User) -> None:
        user.totp_secret, user.offered_totp_secret = user.offered_totp_secret, None
        user.last_totp_step = 0
        _use_code(clinic, user, code)
        user.sessions = {key: kept for key, kept in user.sessions.items() if key == session_key}

    edit_user(clinic, user_id, edit)


def turn_off(clinic: Clinic, user_id: str) -> None:
    edit_user(clinic, user_id, lambda user: setattr(user, "totp_secret", None))


def check_code(clinic: Clinic, user_id: str, code: str) -> User:
    count_try(clinic, user_id)
    return edit_user(clinic, user_id, lambda user: _use_code(clinic, user, code))


def _use_code(clinic: Clinic, user: User, code: str) -> None:
    """Allows for a clock that is one step out. No code works twice."""
    import pyotp

    typed, present = "".join(code.split()).encode(), int(clinic.now().timestamp()) // _STEP_SECONDS
    for step in range(max(present - 1, user.last_totp_step + 1), present + 2):
        if user.totp_secret and hmac.compare_digest(
            pyotp.HOTP(user.totp_secret).at(step).encode(), typed
        ):
            user.last_totp_step = step
            return
    raise Invalid("code", "That code is not right, or was used already. Try the next one.")
