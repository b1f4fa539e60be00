"""What `previsit roster import` prints."""

from collections.abc import Iterator, Sequence

from bot.rosters.importer import ImportReport
from bot.rosters.roster import NO_PHONE


def report_lines(report: ImportReport, notes: Sequence[str]) -> Iterator[str]:
    problems = [str(problem) for problem in report.problems]
    if unlisted := report.problem_count - len(problems):
        problems.append(f"And {unlisted:,} more. `previsit roster check` lists them all.")
    deaths = [f"Row {one.row}, {one.name} ({one.patient})" for one in report.deaths]
    for title, lines in (
        ("Notes", [*notes, *_notes(report)]),
        _counted("Deaths, which only an admin can undo", deaths, report.deaths_recorded),
        _counted(
            "The file replaces a correction",
            _conflicts(report, kept=False),
            report.conflicts_replaced,
        ),
        _counted(
            "Ours stands against the file", _conflicts(report, kept=True), report.conflicts_kept
        ),
        ("Problems", problems),
    ):
        if lines:
            yield from (title, *(f"  {line}" for line in lines), "")
    yield "Stored" if report.stored else "Nothing was stored. The good rows would give"
    yield (
        f"  Patients: {report.patients_added:,} new, {report.patients_changed:,} changed, "
        f"{report.patients_unchanged:,} unchanged. "
        f"Without consent: {report.patients_without_consent:,}."
    )
    yield (
        f"  Visits: {report.visits_added:,} new, {report.visits_moved:,} moved, "
        f"{report.visits_cancelled + report.absent_cancelled:,} cancelled, "
        f"{report.visits_changed:,} otherwise changed, {report.visits_unchanged:,} unchanged."
    )


def _counted(title: str, lines: list[str], count: int) -> tuple[str, list[str]]:
    more = [f"And {count - len(lines):,} more."] if count > len(lines) else []
    return f"{title}: {count:,}", lines + more


def _conflicts(report: ImportReport, *, kept: bool) -> list[str]:
    return [
        f'Row {one.row}, {one.name} ({one.patient}), {one.subject}: the file has "{one.in_file}", '
        f'we {"hold" if kept else "held"} "{one.held}" ({one.source}, {one.at:%d %b %Y %H:%M}).'
        for one in report.conflicts
        if one.kept == kept
    ]


def _notes(report: ImportReport) -> Iterator[str]:
    if any(problem.message == NO_PHONE for problem in report.problems):
        yield "With --skip-problems, a patient who has no phone is stored without one."
    if report.patients_without_phone:
        yield f"Patients with no phone, who cannot be texted: {report.patients_without_phone:,}."
    if report.caregivers_without_consent:
        yield (
            "Caregivers with no consent of their own. Neither they nor their patients are texted: "
            f"{report.caregivers_without_consent:,}."
        )
    if report.unknown_clinicians:
        names = "; ".join(sorted(report.unknown_clinicians)[:20])
        yield (
            "These fit no one clinician. Add each with exactly this id, or with this name and "
            f"import again: {names}."
        )
    if report.refusals_kept:
        yield f"Patients whose recorded no stands against your statement: {report.refusals_kept:,}."
    absent = f"Booked visits from {report.first_day} to {report.last_day} that the file lacks"
    if report.absent_cancelled:
        yield f"{absent}, and so count as cancelled: {report.absent_cancelled:,}."
    if report.absent_kept:
        yield (
            f"{absent}: {report.absent_kept:,}. They stay booked. If the file is the whole "
            "schedule for these days, add --cancel-absent."
        )
    if report.absent_maybe_moved:
        yield (
            f"Of those, {report.absent_maybe_moved:,} may have moved to a new time in the file, "
            "which has no visit ids to tell. The patient is reminded of both times."
        )
