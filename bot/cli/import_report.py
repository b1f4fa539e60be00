"""What `previsit roster import` prints."""

from collections.abc import Iterator, Sequence

from bot.rosters.importer import ImportReport


def report_lines(report: ImportReport, notes: Sequence[str]) -> Iterator[str]:
    problems = [str(problem) for problem in report.problems]
    if unlisted := report.problem_count - len(problems):
        problems.append(f"And {unlisted:,} more. `previsit roster check` lists them all.")
    for title, lines in (("Notes", [*notes, *_notes(report)]), ("Problems", problems)):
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


def _notes(report: ImportReport) -> Iterator[str]:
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
