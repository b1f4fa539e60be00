"""Setting a password: by a one-time link, or by giving the present one."""

from datetime import timedelta

from bot.access.logging_in import check_own_password, forget_tries
from bot.access.passwords import hash_new_password
from bot.access.tickets import claimed_user, new_ticket, ticket_key
from bot.access.users import User, edit_user, find_user
from bot.base.errors import NotAllowed, NotFound
from bot.context import Clinic
from bot.records import jobs

LINK_DAYS = 3
_MAILED_LINK_LASTS = timedelta(hours=1)
_MAILS_AN_HOUR = 3
_MOST_LINKS = 5
_RESET_MAIL = """Someone asked to reset your password for Previsit at {clinic}.

To choose a new one, open this link within an hour. It works once.

{link}

If it was not you, ignore this e-mail. Your password stays as it is.
"""


class LinkEnded(NotFound):
    def __init__(self) -> None:
        super().__init__("This link has been used or is too old.")


def password_link(clinic: Clinic, user_id: str, lasts: timedelta = timedelta(LINK_DAYS)) -> str:
    """The present password works until the link is used."""
    ticket = new_ticket(user_id)

    def edit(user: User) -> None:
        if user.disabled:
            raise NotAllowed("This user is disabled. Enable them first.")
        links = sorted(user.password_links.items(), key=lambda link: link[1])[1 - _MOST_LINKS :]
        user.password_links = dict([*links, (ticket_key(clinic, ticket), clinic.now() + lasts)])

    edit_user(clinic, user_id, edit)
    return f"{clinic.settings.url}/console/password/{ticket}"


def owner_of_link(clinic: Clinic, ticket: str) -> User:
    """Looking does not use the link up: mail scanners open links."""
    user = claimed_user(clinic, ticket)
    if user is None or not _holds(clinic, user, ticket):
        raise LinkEnded
    return user


def set_password(clinic: Clinic, ticket: str, password: str) -> User:
    owner = owner_of_link(clinic, ticket)
    password_hash = hash_new_password(password, owner.email)

    def edit(user: User) -> None:
        if not _holds(clinic, user, ticket):
            raise LinkEnded
        _replace_password(user, password_hash)

    user = edit_user(clinic, owner.id, edit)
    forget_tries(clinic, user.id)
    return user


def change_password(clinic: Clinic, user: User, present: str, password: str) -> User:
    check_own_password(clinic, user, present)
    password_hash = hash_new_password(password, user.email)
    return edit_user(clinic, user.id, lambda stored: _replace_password(stored, password_hash))


def ask_for_reset(clinic: Clinic, email: str) -> None:
    """The worker sends the mail, so that a slow mail server does not reveal an account."""
    now = clinic.now()
    asked = clinic.store.meters.hit(f"reset {email.strip().lower()}", now, timedelta(hours=1))
    if (user := find_user(clinic, email)) and asked <= _MAILS_AN_HOUR:
        clinic.store.change(lambda transaction: transaction.schedule(jobs.MAIL_RESET, user, now))


def mail_reset(clinic: Clinic, user_id: str) -> None:
    from bot.channels.email import send_mail

    user = clinic.store.get(User, user_id)
    if user is None or user.disabled:
        return
    link = password_link(clinic, user.id, _MAILED_LINK_LASTS)
    send_mail(
        clinic.settings,
        to=user.email,
        subject="Reset your Previsit password",
        text=_RESET_MAIL.format(clinic=clinic.profile.name, link=link),
        message_id=f"reset-{clinic.store.sealer.digest('reset mail', link)}",
    )


def _holds(clinic: Clinic, user: User, ticket: str) -> bool:
    ends_at = user.password_links.get(ticket_key(clinic, ticket))
    return ends_at is not None and clinic.now() < ends_at


def _replace_password(user: User, password_hash: str) -> None:
    user.password_hash, user.sessions, user.password_links = password_hash, {}, {}
