from contextlib import suppress
from datetime import timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import BaseModel, ValidationError

from bot.base.durations import Duration, format_duration, parse_duration
from flows.errors import Refused


class Plan(BaseModel):
    before: Duration


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("30s", 30),
        ("15m", 900),
        (" 4H ", 14_400),
        ("3d", 259_200),
        ("1h30m", 5_400),
        ("1.5h", 5_400),
        ("2 weeks", 1_209_600),
        ("0.5s", 0.5),
        ("0", 0),
    ],
)
def test_reads_lengths_of_time(text, seconds):
    assert parse_duration(text) == timedelta(seconds=seconds)


@pytest.mark.parametrize(
    "text", ["", "15", "-3d", "3 months", "500ms", "h", "1,5h", "1.2.3h", "9999999999w", "1s" * 99]
)
def test_refuses_what_it_would_have_to_guess(text):
    with pytest.raises(Refused, match="length of time"):
        parse_duration(text)


@given(st.timedeltas(min_value=timedelta(0), max_value=timedelta(days=3650)))
def test_reads_back_what_it_writes(duration):
    assert parse_duration(format_duration(duration)) == duration


@given(st.text("0123456789.smhdw -"))
def test_any_text_is_read_or_refused(text):
    with suppress(Refused):
        assert parse_duration(text) >= timedelta(0)


def test_a_model_reads_and_writes_the_short_form():
    plan = Plan.model_validate_json('{"before": "72h"}')
    assert plan == Plan(before=timedelta(days=3))
    assert plan.model_dump_json() == '{"before":"3d"}'


@pytest.mark.parametrize("value", [3, "soon", None, timedelta(days=-1)])
def test_a_model_names_the_field_at_fault(value):
    with pytest.raises(ValidationError, match="before"):
        Plan(before=value)
