"""A summary as plain text: whole for e-mail and the medical record, and short for a phone."""

from collections.abc import Iterable, Iterator

from bot.alerts.summary.model import Summary, SummaryFinding, SummaryScore

_LONGEST_BRIEF = 220


def summary_text(summary: Summary) -> str:
    """All that the summary holds. Pass `summary.minimal()` to leave out who it is."""
    patient = summary.patient.in_words if summary.patient else None
    head = [summary.title, summary.progress, patient, ". ".join(summary.particulars)]
    flagged = [
        *map(_finding, summary.leading_findings),
        *map(_score, summary.flagged_scores),
        *map(_finding, summary.flagged_findings),
    ]
    scores = [*map(_score, summary.other_scores)]
    groups = summary.other_findings_by_group.values()
    answers = [f"- {a.question}\n  {a.answer}" for a in summary.answers]
    blocks = [
        "\n".join(filter(None, head)),
        _section("Flags", flagged) or _section("Scores", scores),
        _section("Also reported", (_finding(f) for group in groups for f in group)),
        _section("Next steps", (f"- {step}" for step in summary.next_steps)),
        _section("Other scores", scores if flagged else ()),
        _section("Answers", answers),
        summary.withheld_note,
        "\n".join(summary.footnotes),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def summary_in_brief(summary: Summary) -> list[str]:
    """The worst news and the scores, as far as a text has room. Never who it is."""
    lines: list[str] = []
    points = list(_points(summary))
    for point in points:
        if lines and sum(map(len, lines)) + len(point) > _LONGEST_BRIEF:
            return [*lines, f"and {len(points) - len(lines)} more"]
        lines.append(point[:_LONGEST_BRIEF])
    return lines


def _points(summary: Summary) -> Iterator[str]:
    yield from (finding.text for finding in summary.leading_findings)
    yield from (f"{s.name}: {s.in_words} ({s.verdict})" for s in summary.flagged_scores)
    yield from (finding.text for finding in summary.flagged_findings)
    yield from (f"{s.name}: {s.in_words}" for s in summary.other_scores)


def _section(title: str, entries: Iterable[str]) -> str:
    body = "\n".join(entries)
    return body and f"{title}\n{body}"


def _score(score: SummaryScore) -> str:
    verdict = f" [{score.verdict.upper()}]" if score.verdict else ""
    lines = [
        f"- {score.name}: {score.in_words}{verdict}",
        score.change.in_words if score.change else None,
        score.guide,
        score.ask and f"Ask: {score.ask}",
    ]
    return "\n  ".join(filter(None, lines))


def _finding(finding: SummaryFinding) -> str:
    label = "[URGENT] " if finding.severity == "urgent" else ""
    if finding.group and not finding.severity:
        label = f"{finding.group}: "
    lines = [
        f"- {label}{finding.in_words}",
        finding.comment and f'Patient: "{" ".join(finding.comment.split())}"',
        finding.ask and f"Ask: {finding.ask}",
    ]
    return "\n  ".join(filter(None, lines))
