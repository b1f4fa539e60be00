"""What a worker does with an uploaded roster. Each stage can be run again from its start."""

from collections.abc import Callable

from bot.base.tables import sheet_names
from bot.clinic.uploads import discard_upload, uploaded_file
from bot.context import Clinic
from bot.records import jobs
from bot.rosters import FIELDS, Roster, open_roster
from bot.rosters.importer import import_roster
from bot.rosters.table import RosterTable
from bot.rosters.uploads.forecast import forecast_of
from bot.rosters.uploads.layouts import recall_layout
from bot.rosters.uploads.records import WORKING, Column, RosterUpload, Stage
from bot.rosters.uploads.steps import Overtaken, stage_after_columns
from bot.store import StoreUnavailable, Unreadable
from bot.store.transaction import Transaction
from flows.errors import Refused

_SAMPLES = 3
_LONGEST_SAMPLE = 60
_SHARE_BEFORE_FORECAST = 0.8


def work_on_roster(clinic: Clinic, upload_id: str) -> None:
    upload = clinic.store.get(RosterUpload, upload_id)
    if upload is None:
        return
    try:
        if upload.stage in WORKING:
            stage = _attempt(clinic, upload)
            _save(clinic, upload, stage)
    except Overtaken:
        return
    if upload.stage in ("imported", "failed"):
        discard_upload(clinic, upload_id)


def _attempt(clinic: Clinic, upload: RosterUpload) -> Stage:
    try:
        return _WORK[upload.stage](clinic, upload)
    except (StoreUnavailable, Unreadable, Overtaken):
        raise
    except Refused as refusal:
        upload.failure = str(refusal)
        return "failed"


def _read(clinic: Clinic, upload: RosterUpload) -> Stage:
    with uploaded_file(clinic, upload.id) as path:
        upload.sheets, table = list(sheet_names(path)), RosterTable(path, upload.sheet, {})
    upload.sheet, upload.columns = table.sheet, []
    for at, header in enumerate(table.headers):
        values = dict.fromkeys(row.cells[at][:_LONGEST_SAMPLE] for row in table.sample)
        upload.columns.append(Column(header=header, samples=[*filter(None, values)][:_SAMPLES]))
    upload.matches = {field: table.headers[at] for field, at in table.columns.items()}
    if not (recalled := recall_layout(clinic.store, table.headers)):
        return "columns"
    # A column that is new since last time may hold consent, or a "do not text".
    found = {f: h for f, h in upload.matches.items() if h not in recalled.matches.values()}
    # Staff have not refused a field that they were never offered.
    unseen = {f: h for f, h in upload.matches.items() if f in recalled.not_offered}
    taken = set(recalled.matches.values()) - {recalled.matches.get("opt_out")}
    unseen = {field: header for field, header in unseen.items() if header not in taken}
    chosen = {f: h for f, h in recalled.matches.items() if h not in unseen.values()}
    upload.matches = (chosen if recalled.is_same else found | chosen) | unseen
    upload.date_order = recalled.date_order
    return stage_after_columns(upload) if recalled.is_same and not unseen else "columns"


def _check(clinic: Clinic, upload: RosterUpload) -> Stage:
    roster, progress = _open(clinic, upload), _progress(clinic, upload, _SHARE_BEFORE_FORECAST)
    report = import_roster(
        clinic, roster, upload.uploaded_by, dry_run=True, needs_phones=False, progress=progress
    )
    upload.report, upload.notes = report, roster.notes
    upload.forecast = forecast_of(clinic, roster, {problem.row for problem in report.problems})
    return "review"


def _import(clinic: Clinic, upload: RosterUpload) -> Stage:
    upload.resumed |= upload.progress > 0
    roster, progress = _open(clinic, upload), _progress(clinic, upload)
    # So that a second try can tell that there was a first.
    progress(0.01)
    upload.report = import_roster(
        clinic,
        roster,
        upload.consent_stated_by or upload.confirmed_by or upload.uploaded_by,
        # Only if the person who confirmed was shown them.
        skip_problems=bool(upload.report and upload.report.problem_count),
        needs_phones=False,
        cancel_absent=upload.cancel_absent,
        progress=progress,
    )
    if not upload.report.stored:
        raise Refused("Some rows have problems that they did not have when they were checked.")
    upload.columns, upload.forecast = [], None
    return "imported"


_WORK: dict[Stage, Callable[[Clinic, RosterUpload], Stage]] = {
    "reading": _read,
    "checking": _check,
    "importing": _import,
}


def _open(clinic: Clinic, upload: RosterUpload) -> Roster:
    with uploaded_file(clinic, upload.id) as path:
        return open_roster(
            path,
            country=clinic.settings.country,
            timezone=clinic.profile.timezone,
            matches={field: upload.matches.get(field) for field in FIELDS},
            consent=upload.consent_stated_by is not None,
            sheet=upload.sheet,
            date_order=upload.date_order,
        )


def _progress(clinic: Clinic, upload: RosterUpload, share: float = 1) -> Callable[[float], None]:
    def note(done: float) -> None:
        upload.progress, upload.moved_at = done * share, clinic.now()
        _save(clinic, upload)

    return note


def _save(clinic: Clinic, upload: RosterUpload, stage: Stage | None = None) -> None:
    """Stores the upload, at a new stage if one is given.

    Stops the work if the roster was discarded meanwhile, or another worker finished it.
    """
    turn = upload.turn
    if stage:
        upload.move_to(stage, clinic.now())

    def work(transaction: Transaction) -> None:
        stored = transaction.get(RosterUpload, upload.id)
        if stored is None or stored.turn != turn:
            raise Overtaken
        transaction.put(upload)
        if stage in WORKING:
            transaction.schedule(jobs.WORK_ON_ROSTER, upload, clinic.now())

    clinic.store.change(work)
