"""Sessions live in their user's record, so one read tells who is there and what they may do."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta

from bot.access.tickets import claimed_user, new_ticket, ticket_key
from bot.access.users import Session, User, edit_user
from bot.context import Clinic

LONGEST_SESSION = timedelta(hours=12)
_WAIT_FOR_CODE = timedelta(minutes=10)
_MOST_SESSIONS = 20
# Activity is noted this many times in an idle period, which saves a write on most pages.
_NOTES_PER_IDLE_PERIOD = 60


@dataclass(frozen=True)
class SignedIn:
    user: User
    key: str

    @property
    def session(self) -> Session:
        return self.user.sessions[self.key]


def start_session(clinic: Clinic, user: User, *, awaiting_code: bool = False) -> str:
    """Returns the ticket for the cookie. The caller has made sure who this is."""
    ticket, now = new_ticket(user.id), clinic.now()
    session = Session(started_at=now, active_at=now, awaiting_code=awaiting_code)

    def edit(stored: User) -> None:
        if stored.password_hash != user.password_hash:
            return  # The password changed while the old one was being checked.
        live = [pair for pair in stored.sessions.items() if _is_live(clinic, pair[1])]
        live.sort(key=lambda pair: pair[1].active_at)
        stored.sessions = dict([*live[1 - _MOST_SESSIONS :], (ticket_key(clinic, ticket), session)])
        if not awaiting_code:
            stored.signed_in_at = now

    edit_user(clinic, user.id, edit)
    return ticket


def find_session(clinic: Clinic, ticket: str) -> SignedIn | None:
    user, key = claimed_user(clinic, ticket), ticket_key(clinic, ticket)
    if user and key in user.sessions and _is_live(clinic, user.sessions[key]):
        return SignedIn(user, key)
    return None


def keep_alive(clinic: Clinic, signed_in: SignedIn) -> None:
    now = clinic.now()
    if now - signed_in.session.active_at > clinic.settings.session_idle / _NOTES_PER_IDLE_PERIOD:
        edit_session(clinic, signed_in, lambda session: setattr(session, "active_at", now))


def edit_session(clinic: Clinic, signed_in: SignedIn, edit: Callable[[Session], object]) -> None:
    def if_still_open(user: User) -> None:
        if session := user.sessions.get(signed_in.key):
            edit(session)

    edit_user(clinic, signed_in.user.id, if_still_open)


def end_session(clinic: Clinic, signed_in: SignedIn) -> None:
    edit_user(clinic, signed_in.user.id, lambda user: user.sessions.pop(signed_in.key, None))


def _is_live(clinic: Clinic, session: Session) -> bool:
    now = clinic.now()
    longest = _WAIT_FOR_CODE if session.awaiting_code else LONGEST_SESSION
    return (
        now - session.active_at < clinic.settings.session_idle
        and now - session.started_at < longest
    )
