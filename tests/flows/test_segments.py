import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from flows.segments import count_segments, encoding_of, straighten


def test_agrees_with_twilios_calculator(cases):
    for case in json.loads((cases / "segments.json").read_text(encoding="utf-8")):
        found = encoding_of(case["text"]), count_segments(case["text"])
        assert found == (case["encoding"], case["segments"]), case["text"]


@pytest.mark.parametrize(
    ("text", "encoding", "segments"),
    [
        ("", "GSM-7", 1),
        ("ñ" * 160, "GSM-7", 1),
        ("b" * 161, "GSM-7", 2),
        ("b" * 307, "GSM-7", 3),
        ("b" * 159 + "~", "GSM-7", 2),
        ("b" * 152 + "|" + "b" * 152, "GSM-7", 3),
        ("í" * 70, "UCS-2", 1),
        ("í" * 134, "UCS-2", 2),
        ("í" * 135, "UCS-2", 3),
        ("b" * 66 + "💊" + "b" * 66, "UCS-2", 3),
        ("b" * 66 + "n\u0303" + "b" * 66, "UCS-2", 3),
        ("b" + "\u0303" * 200, "UCS-2", 3),
    ],
    ids=lambda value: str(value)[:5],
)
def test_segments_never_split_a_character(text, encoding, segments):
    assert (encoding_of(text), count_segments(text)) == (encoding, segments)


def test_straighten_keeps_accents_and_drops_what_costs_for_nothing():
    odd = "“Jose\u0301’s”\u00a0dose – 9:00\u202fAM…\x00\u200b\r\n`Sí`"
    assert straighten(odd) == "\"José's\" dose - 9:00 AM...\n'Sí'"


@given(st.text())
def test_any_text_is_straightened_once_and_counted(text):
    assert straighten(straighten(text)) == straighten(text)
    assert count_segments(text) >= max(1, len(text) / 160)
