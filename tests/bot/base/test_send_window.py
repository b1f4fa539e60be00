from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.base.send_window import SendWindow
from flows.errors import Refused

NEW_YORK = "America/New_York"
DAYTIME = SendWindow.parse("09:00-20:00")
MINUTE = timedelta(minutes=1)
time = datetime.fromisoformat


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("9-20", "09:00-20:00"),
        (" 8.30 – 19:45 ", "08:30-19:45"),
        ("09:00-00:00", "09:00-24:00"),
        ("22:00-06:00", "22:00-06:00"),
    ],
)
def test_reads_windows(text, meaning):
    assert str(SendWindow.parse(text)) == meaning


@pytest.mark.parametrize(
    "text",
    ["", "09:00", "09:00-09:00", "09:00-24:01", "09:60-20:00", "9-5", "9:00-5:00", "9am-5pm"],
)
def test_refuses_a_window_that_is_unclear(text):
    with pytest.raises(Refused, match="24-hour clock"):
        SendWindow.parse(text)


def test_the_start_is_inside_and_the_end_is_not():
    clocks = ["08:59:59", "09:00:00", "19:59:59", "20:00:00"]
    opens = [DAYTIME.is_open(time(f"2027-01-11T{clock}-05:00"), NEW_YORK) for clock in clocks]
    assert opens == [False, True, True, False]


def test_the_night_that_the_clocks_go_forward():
    evening = time("2027-03-13T21:00-05:00")
    assert DAYTIME.next_open(evening, NEW_YORK).isoformat() == "2027-03-14T13:00:00+00:00"
    assert DAYTIME.closes(evening, NEW_YORK) == time("2027-03-14T20:00-04:00")
    assert DAYTIME.last_open(evening, NEW_YORK) == time("2027-03-13T19:59-05:00")


def test_an_opening_in_the_skipped_hour_comes_with_the_jump():
    opens = SendWindow.parse("02:30-08:00").next_open(time("2027-03-14T01:00-05:00"), NEW_YORK)
    assert opens == time("2027-03-14T03:00-04:00")


def test_a_window_that_is_always_open_never_closes():
    always, at = SendWindow.parse("00:00-24:00"), time("2027-01-11T03:00:07Z")
    assert always.next_open(at, NEW_YORK) == always.last_open(at, NEW_YORK) == at
    assert always.closes(at, NEW_YORK) is None


def test_a_time_without_a_zone_is_a_mistake():
    with pytest.raises(ValueError, match="zone"):
        DAYTIME.is_open(time("2027-01-11T10:00"), NEW_YORK)


CLOCK_CHANGES = [
    (NEW_YORK, "2027-03-14T07:00Z"),
    (NEW_YORK, "2026-11-01T06:00Z"),
    ("America/Santiago", "2026-04-05T03:00Z"),
    ("America/Santiago", "2026-09-06T04:00Z"),
    ("America/Havana", "2026-11-01T05:00Z"),
    ("Australia/Lord_Howe", "2026-10-03T15:30Z"),
]
EDGES = [0, 30, 60, 90, 120, 135, 180, 540, 1200, 1380, 1410]


@pytest.mark.parametrize(("zone", "change"), CLOCK_CHANGES)
@given(st.lists(st.sampled_from(EDGES), min_size=2, max_size=2, unique=True), st.integers(-30, 30))
def test_agrees_with_watching_the_clock(zone, change, edges, quarters):
    window, quarter = SendWindow(edges[0], edges[1] or 1440), 15 * MINUTE
    at = time(change).astimezone(UTC) + quarters * quarter

    def watch(moment, step, until_open):
        while window.is_open(moment, zone) != until_open:
            moment += step
        return moment

    opens = watch(at, quarter, until_open=True)
    assert window.next_open(at, zone) == opens
    assert window.closes(at, zone) == watch(opens, quarter, until_open=False)
    last = at if opens == at else watch(at - MINUTE, -quarter, until_open=True)
    assert window.last_open(at, zone) == last


@pytest.mark.parametrize(
    ("window", "start", "hours", "end"),
    [
        ("09:00-20:00", "08T10:00", 1, "08T11:00"),
        ("09:00-20:00", "08T19:30", 1, "09T09:30"),
        ("09:00-20:00", "08T19:00", 1, "09T09:00"),
        ("09:00-20:00", "08T03:00", 23, "10T10:00"),
        ("00:00-24:00", "08T23:30", 1, "09T00:30"),
    ],
)
def test_a_wait_counts_only_open_time(window, start, hours, end):
    start, end = (datetime.fromisoformat(f"2027-02-{at}Z") for at in (start, end))
    assert SendWindow.parse(window).after(start, timedelta(hours=hours), "UTC") == end
