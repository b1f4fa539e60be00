"""Whole replies, each sent to a conversation that stands at its question."""

import csv
from collections import defaultdict
from pathlib import Path

import pytest

from tests.support.outcomes import outcome

# In an open survey, START does just what REPEAT does.
SEEN_AS = {"start": "repeat"}


def table_rows(text):
    """Rows of "item language outcome: reply | reply", where \\n stands for a line break."""
    for line in text.splitlines():
        if line and not line.startswith("#"):
            heading, replies = line.split(": ", 1)
            item, language, expected = heading.split()
            for reply in replies.split(" | "):
                yield item, language, reply.replace("\\n", "\n"), expected


def _rows_by_question():
    rows = defaultdict(list)
    for table in sorted((Path(__file__).parent / "replies").glob("*.txt")):
        for item, language, reply, expected in table_rows(table.read_text(encoding="utf-8")):
            rows[table.stem, item, language].append((reply, expected))
    return rows


ROWS = _rows_by_question()


@pytest.mark.parametrize(("table", "item", "language"), ROWS)
def test_each_reply_is_read_as_labelled(table, item, language):
    expected = {reply: SEEN_AS.get(label, label) for reply, label in ROWS[table, item, language]}
    assert {reply: outcome(item, language, reply) for reply in expected} == expected


def test_outside_samples(cases):
    with (cases / "replies.tsv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    read = [
        outcome(row["item"], row["language"], row["reply"].replace("\\n", "\n")) for row in rows
    ]
    # The samples do not tell a wrong year from an unclear one: both are asked again.
    assert ["ask" if one == "wrong" else one for one in read] == [row["expect"] for row in rows]


@pytest.mark.parametrize("language", ["en", "es"])
def test_opt_outs_and_danger_count_whatever_the_question_and_language(language):
    serious = {
        reply: expected
        for (_, item, _), rows in ROWS.items()
        for reply, expected in rows
        if expected in ("stop", "urgent") and item != "identity"
    }
    for item in ("identity", "comment", "medication-review.b3"):
        assert {reply: outcome(item, language, reply) for reply in serious} == serious


def test_a_closing_mark_changes_no_answer():
    for (table, item, language), rows in ROWS.items():
        if table == "answers":
            closed = {f"{reply}.": expected for reply, expected in rows if reply[-1].isalpha()}
            assert {reply: outcome(item, language, reply) for reply in closed} == closed
