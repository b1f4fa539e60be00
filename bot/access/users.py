"""The people who sign in to the console."""

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import ClassVar, Literal, get_args

from pydantic import BaseModel, Field

from bot.base.errors import Invalid, NotAllowed, NotFound
from bot.context import Clinic
from bot.records.clinicians import Clinician
from bot.records.fields import Email, Id, Name
from bot.store.records import Listing, Record
from bot.store.transaction import Transaction

Role = Literal["clinician", "coordinator", "admin"]
ROLES: tuple[Role, ...] = get_args(Role)
USER_ID_LENGTH = 20
# All users share a shard, so that one commit can make sure that an admin remains.
USERS_SHARD = "0"


class Session(BaseModel):
    started_at: datetime
    active_at: datetime
    # The password was right, and the authenticator's code is still to come.
    awaiting_code: bool = False
    # Messages for the next page. They can name a patient, so they stay out of cookies.
    flashes: list[str] = Field(default_factory=list)


class UserDetails(BaseModel):
    name: Name
    role: Role
    # The id of the clinician whose visits and alerts are this user's own.
    clinician: Id | None = None


class NewUser(UserDetails):
    email: Email


class User(NewUser, Record):
    KIND: ClassVar[str] = "user"
    OWN_ID: ClassVar[bool] = True

    created_at: datetime
    signed_in_at: datetime | None = None
    disabled: bool = False
    password_hash: str | None = None

    totp_secret: str | None = None
    # Shown for setting up, and not yet confirmed with a code.
    offered_totp_secret: str | None = None
    last_totp_step: int = 0

    # Each under a keyed hash of its secret. A link maps to the time that it ends.
    sessions: dict[str, Session] = Field(default_factory=dict)
    password_links: dict[str, datetime] = Field(default_factory=dict)

    @property
    def actor(self) -> str:
        """How the audit log and the consent history name them."""
        return self.email if self.name == self.email else f"{self.name} ({self.email})"

    @property
    def is_active_admin(self) -> bool:
        return self.role == "admin" and not self.disabled

    def listings(self) -> Iterable[Listing]:
        yield Listing("all")
        if self.is_active_admin:
            yield Listing("admins")


def user_id_for(clinic: Clinic, email: str) -> str:
    return USERS_SHARD + clinic.store.sealer.digest("user", email.strip().lower())[1:]


def find_user(clinic: Clinic, email: str) -> User | None:
    return clinic.store.get(User, user_id_for(clinic, email))


def list_users(clinic: Clinic) -> list[User]:
    return sorted(clinic.store.each(User), key=lambda user: (user.disabled, user.name.casefold()))


def has_admin(clinic: Clinic) -> bool:
    return clinic.store.count(User, "admins") > 0


def add_user(clinic: Clinic, details: NewUser) -> User:
    """They have no password until they open a link from `password_link`."""
    _check_clinician(clinic, details)
    return clinic.store.change(lambda transaction: put_new_user(clinic, transaction, details))


def put_new_user(clinic: Clinic, transaction: Transaction, details: NewUser) -> User:
    user = User(
        id=user_id_for(clinic, details.email), created_at=clinic.now(), **details.model_dump()
    )
    if transaction.get(User, user.id):
        raise Invalid("email", "There is already a user with this e-mail address.")
    transaction.put(user)
    return user


def change_user(clinic: Clinic, user_id: str, details: UserDetails) -> User:
    _check_clinician(clinic, details)

    def edit(user: User) -> None:
        user.name, user.role, user.clinician = details.name, details.role, details.clinician

    return edit_user(clinic, user_id, edit)


def set_disabled(clinic: Clinic, user_id: str, disabled: bool) -> User:
    def edit(user: User) -> None:
        user.disabled = disabled
        if disabled:
            user.sessions, user.password_links = {}, {}

    return edit_user(clinic, user_id, edit)


def edit_user(clinic: Clinic, user_id: str, edit: Callable[[User], object]) -> User:
    """Refuses a change that would leave the clinic with no admin."""

    def work(transaction: Transaction) -> User:
        user = transaction.get(User, user_id)
        if user is None:
            raise NotFound("There is no such user.")
        was_admin = user.is_active_admin
        edit(user)
        if was_admin and not user.is_active_admin:
            listed = [admin.id for admin in clinic.store.each(User, "admins")]
            admins = transaction.get_many(User, listed).values()
            if not any(admin.is_active_admin and admin.password_hash for admin in admins):
                raise NotAllowed("This is the last admin who can sign in. Add another one first.")
        transaction.put(user)
        return user

    return clinic.store.change(work)


def _check_clinician(clinic: Clinic, details: UserDetails) -> None:
    if details.clinician and not clinic.store.has(Clinician, details.clinician):
        raise Invalid("clinician", f"There is no clinician with the id '{details.clinician}'.")
