import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.base.phones import parse_phone
from flows.errors import Refused


@pytest.mark.parametrize(
    "text",
    [
        "(202) 555-0142",
        "2025550142.0",
        "+1 202 555 0142",
        "1-202-555-0142",
        "202.555.0142",
        "12025550142",
        "2.025550142E+09",
        "2,025,550,142",
        "'+12025550142",
        "202‑555–0142",
        "２０２５５５０１４２",
        "tel:+12025550142",
        "\u202a202 555 0142\u202c",
        "Cell: 202-555-0142",
        "202-555-0142 (M)",
        "001 202 555 0142",
    ],
)
def test_spellings_of_one_number(text):
    assert parse_phone(text, "US") == "+12025550142"


@pytest.mark.parametrize(
    ("text", "country", "number"),
    [
        ("+1 555 555 0100", "US", "+15555550100"),
        ("416 555 0123", "US", "+14165550123"),
        ("020 7946 0123", "GB", "+442079460123"),
        ("+44 (0)20 7946 0123", "US", "+442079460123"),
        ("+1 202 555 0142", "GB", "+12025550142"),
    ],
)
def test_countries(text, country, number):
    assert parse_phone(text, country) == number


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2.02556E+09", "Excel rounded"),
        ("2,02556E+09", "Excel rounded"),
        ("555-0142", "no area code"),
        ("202-555-014", "too few digits"),
        ("202-555-01422", "wrong number of digits"),
        ("123-456-7890", "No such phone number"),
        ("202-555-0142 x12", "extension"),
        ("202-555-0142 / 202-555-0143", "more than one"),
        ("202-555-0142 (daughter)", "not a phone number"),
        ("", "no phone number"),
    ],
)
def test_refusals_name_the_cause_and_not_the_number(text, cause):
    with pytest.raises(Refused, match=cause) as refusal:
        parse_phone(text, "US")
    assert "555" not in str(refusal.value)


@given(
    st.text(max_size=20) | st.from_regex(r"[+(]?[0-9]{3}[-) .E+]{0,2}[0-9]{5,9}", fullmatch=True)
)
def test_a_number_is_refused_or_is_e164_that_reads_as_itself(text):
    try:
        number = parse_phone(text, "US")
    except Refused:
        return
    assert re.fullmatch(r"\+[1-9][0-9]{5,16}", number)
    assert parse_phone(number, "GB") == number


@pytest.mark.parametrize(
    ("text", "country"),
    [("+52 1 55 5555 0142", "US"), ("011 52 1 55 5555 0142", "US"), ("5215555550142", "MX")],
)
def test_mexicos_1_is_dropped(text, country):
    assert parse_phone(text, country) == "+525555550142"
