"""A summary as plain text: whole for e-mail and the medical record, and short for a phone."""

from collections.abc import Iterable

from bot.alerts.summary.model import Summary
from bot.alerts.summary.parts import SummaryScore, Written
from bot.alerts.summary.points import Point

_LONGEST_BRIEF = 220


def summary_text(summary: Summary) -> str:
    """All that the summary holds. Pass `summary.minimal()` to leave out who it is."""
    patient = summary.patient.in_words if summary.patient else None
    shown, folded = summary.shown_and_folded
    told = [_point(point, summary) for point in shown]
    about = [*summary.cautions, summary.progress, patient, ". ".join(summary.particulars)]
    head = [summary.title, *told[:1], *about]
    answers = [f"{a.question}\n  {a.answer}" for a in summary.other_answers]
    blocks = [
        "\n".join(filter(None, head)),
        _section("Then", told[1:]),
        _section("Scores with no threshold", map(_score, summary.unjudged_scores)),
        _section("Answers that no rule judged", answers if summary.unjudged else ()),
        summary.withheld_note,
        _section("Other flags", (_folded(point) for point in folded if point.severity)),
        _section("Also reported", (_folded(point) for point in folded if not point.severity)),
        _section("Next steps", summary.next_steps),
        _section("Other scores" if shown else "Scores", map(_score, summary.judged_scores)),
        _section("Answers", () if summary.unjudged else answers),
        "\n".join(summary.footnotes),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def summary_in_brief(summary: Summary) -> list[str]:
    """The worst news and the scores, as far as a text has room. Never who, or what they typed."""
    points = summary.without_words().points
    texts = [point.text for point in points if point.severity or point is points[0]]
    texts += [f"{s.name}: {s.in_words}" for s in summary.other_scores]
    lines: list[str] = []
    for text in texts:
        if lines and sum(map(len, lines)) + len(text) > _LONGEST_BRIEF:
            return [*lines, f"and {len(texts) - len(lines)} more"]
        lines.append(text[:_LONGEST_BRIEF])
    return lines


def _section(title: str, entries: Iterable[str]) -> str:
    body = "\n".join(f"- {entry}" for entry in entries)
    return body and f"{title}\n{body}"


def _point(point: Point, summary: Summary) -> str:
    if point.kind == "words" and summary.shows_words:
        return "\n  ".join([f"{summary.words_heading}:", *map(_quote, summary.wrote)])
    change = point.score and point.score.change
    lines = [
        "[URGENT] " * (point.severity == "urgent") + point.text,
        change.in_words if change else None,
        point.ask and f"Ask: {point.ask}",
    ]
    return "\n  ".join(filter(None, lines))


def _quote(written: Written) -> str:
    return f'"{" ".join(written.text.split())}" ({written.context})'


def _folded(point: Point) -> str:
    return _score(point.score) if point.score else point.marked


def _score(score: SummaryScore) -> str:
    verdict = f" ({score.verdict})" if score.verdict else ""
    change = score.change.in_words if score.change else None
    return "\n  ".join(
        filter(None, [f"{score.name}: {score.in_words}{verdict}", change, score.guide])
    )
