"""What a person does with an uploaded roster. Each step names the turn that their page showed."""

from collections.abc import Callable
from datetime import timedelta
from typing import get_args

from bot.base.errors import Invalid, NotAllowed, NotFound
from bot.clinic.uploads import KEPT_FOR, Upload, discard_upload
from bot.context import Clinic
from bot.records import jobs
from bot.rosters import FIELDS
from bot.rosters.columns import missing_fields
from bot.rosters.dates import DateOrder
from bot.rosters.uploads.layouts import remember_layout
from bot.rosters.uploads.records import WORKING, RosterUpload, Stage
from bot.store.transaction import Transaction

DATE_ORDERS: tuple[DateOrder, ...] = get_args(DateOrder)
_COUNTS_KEPT_FOR = timedelta(days=90)
CHOOSING: tuple[Stage, ...] = ("columns", "consent", "review")


def take_up_roster(clinic: Clinic, kept: Upload, by: str) -> RosterUpload:
    now = clinic.now()
    upload = RosterUpload(id=kept.id, name=kept.name, uploaded_by=by, uploaded_at=now, moved_at=now)

    def work(transaction: Transaction) -> None:
        transaction.add(upload)
        transaction.schedule(jobs.WORK_ON_ROSTER, upload, now)
        transaction.schedule(jobs.FORGET_ROSTER, upload, now + KEPT_FOR)

    clinic.store.change(work)
    return upload


def choose_sheet(clinic: Clinic, upload_id: str, turn: int, sheet: str) -> None:
    def edit(upload: RosterUpload) -> Stage:
        if sheet not in upload.sheets:
            raise Invalid("sheet", "Choose one of the sheets.")
        upload.sheet, upload.consent_stated_by = sheet, None
        return "reading"

    _step(clinic, upload_id, turn, CHOOSING, edit)


def match_columns(
    clinic: Clinic, upload_id: str, turn: int, matches: dict[str, str], order: DateOrder | None
) -> None:
    """Sets which column holds which field.

    `matches` go from field to header, and are remembered for the next file like this one.
    """
    if missing := missing_fields(dict.fromkeys(matches, 0)):
        wanted = " and ".join(f"“{FIELDS[field]}”" for field in missing)
        raise NotAllowed(f"Choose the column that holds {wanted}.")

    def edit(upload: RosterUpload) -> Stage:
        upload.matches, upload.date_order, upload.consent_stated_by = matches, order, None
        return stage_after_columns(upload)

    upload = _step(clinic, upload_id, turn, CHOOSING, edit)
    remember_layout(clinic.store, upload.headers, matches, order)


def stage_after_columns(upload: RosterUpload) -> Stage:
    return "checking" if "consent" in upload.matches else "consent"


def state_consent(clinic: Clinic, upload_id: str, turn: int, stated_by: str | None) -> None:
    """Records who states that the patients agreed. None: nobody will say so."""

    def edit(upload: RosterUpload) -> Stage:
        upload.consent_stated_by = stated_by
        return "checking"

    _step(clinic, upload_id, turn, ("consent", "review"), edit)


def confirm_roster(
    clinic: Clinic, upload_id: str, turn: int, by: str, *, cancel_absent: bool = False
) -> None:
    """Imports the good rows."""

    def edit(upload: RosterUpload) -> Stage:
        if not upload.report or not upload.report.good_rows:
            raise NotAllowed("No row of this file can be imported.")
        upload.confirmed_by = by
        upload.cancel_absent = cancel_absent and not upload.report.problem_count
        return "importing"

    _step(clinic, upload_id, turn, ("review",), edit)


def abandon_roster(clinic: Clinic, upload_id: str) -> None:
    def work(transaction: Transaction) -> None:
        upload = transaction.get(RosterUpload, upload_id)
        if upload and upload.stage in ("importing", "imported"):
            raise NotAllowed("This roster was confirmed, so it is too late to discard it.")
        if upload:
            transaction.delete(upload)

    clinic.store.change(work)
    discard_upload(clinic, upload_id)


def forget_roster(clinic: Clinic, upload_id: str) -> None:
    """Deletes what is no longer needed of an upload.

    After a day only an import's counts are left, and later nothing.
    """

    def work(transaction: Transaction) -> None:
        upload, now = transaction.get(RosterUpload, upload_id), clinic.now()
        if upload is None:
            return
        ends = upload.uploaded_at + _COUNTS_KEPT_FOR
        if upload.stage == "importing" and now - upload.moved_at < KEPT_FOR:
            transaction.schedule(jobs.FORGET_ROSTER, upload, now + KEPT_FOR)
            return
        if upload.stage != "imported" or not upload.report or now >= ends:
            transaction.delete(upload)
            return
        upload.columns, upload.notes, upload.forecast, upload.matches = [], [], None, {}
        upload.report.problems, upload.report.unknown_clinicians = [], {}
        upload.report.conflicts, upload.report.deaths = [], []
        transaction.put(upload)
        transaction.schedule(jobs.FORGET_ROSTER, upload, ends)

    clinic.store.change(work)


class Overtaken(NotAllowed):
    def __init__(self) -> None:
        super().__init__("This roster has moved on since that page was shown.")


def _step(
    clinic: Clinic,
    upload_id: str,
    turn: int,
    stages: tuple[Stage, ...],
    edit: Callable[[RosterUpload], Stage],
) -> RosterUpload:
    def work(transaction: Transaction) -> RosterUpload:
        upload, now = transaction.get(RosterUpload, upload_id), clinic.now()
        if upload is None:
            raise NotFound("This roster is no longer kept. Upload it again.")
        if upload.turn != turn or upload.stage not in stages:
            raise Overtaken
        upload.move_to(edit(upload), now)
        transaction.put(upload)
        if upload.stage in WORKING:
            transaction.schedule(jobs.WORK_ON_ROSTER, upload, now)
        if upload.stage == "importing" and (file := transaction.get(Upload, upload_id)):
            # Else a roster that is confirmed late could lose its file midway.
            transaction.schedule(jobs.DISCARD_UPLOAD, file, now + KEPT_FOR)
        return upload

    return clinic.store.change(work)
