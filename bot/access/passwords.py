"""Passwords, hashed with Argon2id."""

import string
import threading
import unicodedata
from functools import cache
from typing import TYPE_CHECKING

from bot.base.errors import Invalid

if TYPE_CHECKING:
    from argon2 import PasswordHasher

SHORTEST_PASSWORD = 12
_LONGEST_PASSWORD = 200
_FEWEST_DIFFERENT_CHARACTERS = 5
_OBVIOUS = ("password", "previsit", "qwertyuiop", "abcdefghij")
# A hash borrows 46 MB, so a burst of log-ins takes turns.
_one_at_a_time = threading.Lock()


def hash_new_password(password: str, email: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= _LONGEST_PASSWORD:
        raise Invalid("password", f"Use {SHORTEST_PASSWORD} to {_LONGEST_PASSWORD} characters.")
    own_part = password.lower()
    for obvious in (email.lower(), *_OBVIOUS):
        own_part = own_part.replace(obvious, "")
    if len(set(own_part) - set(string.digits)) < _FEWEST_DIFFERENT_CHARACTERS:
        raise Invalid("password", "That is too easy to guess. Try three unrelated words.")
    with _one_at_a_time:
        return _hasher().hash(_normal(password))


def is_right_password(password: str, password_hash: str | None) -> bool:
    """Takes as long without a hash as with one, so that its time reveals no account."""
    from argon2.exceptions import VerificationError

    with _one_at_a_time:
        if password_hash is None:
            _hasher().hash(_normal(password))
            return False
        try:
            return _hasher().verify(password_hash, _normal(password))
        except VerificationError:
            return False


def _normal(password: str) -> str:
    """Keyboards differ in how they write an accented letter."""
    return unicodedata.normalize("NFKC", password)


@cache
def _hasher() -> "PasswordHasher":
    from argon2 import PasswordHasher

    # One of OWASP's settings. glibc gives a block this large straight back to the system.
    return PasswordHasher(time_cost=1, memory_cost=47_104, parallelism=1)
