"""Counts what a kill interrupts, and what went wrong by the end of the chaos run."""

from collections import Counter

from tests.chaos.robots import CAMPAIGN, kind_of
from tests.support.service import ON_CALL_PHONE


def count_under_way(service, robots):
    """Work that has been asked for, and has not yet reached the phone or the clinician."""
    counts = Counter()
    for robot in robots:
        got = {kind_of(text) for text in service.twilio.received(robot.phone)}
        booked = robot.has_visit and robot.arrived
        counts["invitations"] += booked and "invitation" not in got
        counts["reminders"] += booked and "reminder" not in got
        counts["reminder replies"] += "C" in robot.said and "confirmation" not in got
    dangers = sum(robot.danger in robot.said for robot in robots)
    texts = set(service.twilio.received(ON_CALL_PHONE))
    mails = {mail.message_id for mail in service.mailbox.messages if "URGENT" in mail.subject}
    counts["urgent alerts"] = dangers - min(len(texts), len(mails))
    return counts


def count_faults(service, api, robots):
    """Each count should be 0. Prints the texts of every phone that adds to one."""
    mail = [f"{one.subject} {one.text}" for one in service.mailbox.messages]
    pages = service.twilio.received(ON_CALL_PHONE)
    tally = Counter()
    for robot in robots:
        got = Counter(kind_of(text) for text in service.twilio.received(robot.phone))
        faults = (
            _survey_faults(api, robot, got, mail)
            | _visit_faults(api, robot, got)
            | _danger_faults(api, robot, got, mail, pages)
        )
        tally.update({name: int(count) for name, count in faults.items()})
        if any(faults.values()):
            print(f"\n{robot.patient}: {[name for name in faults if faults[name]]}")
            for text in service.twilio.thread(robot.phone):
                print(f"  {text.at:%X.%f} {text.direction} {text.status}: {text.body[:70]!r}")
    return dict(tally) | {
        "funnel counts wrong": _funnel_faults(api, robots),
        "jobs parked": len(api.items("parked-jobs")),
    }


def _survey_faults(api, robot, got, mail):
    surveys = api.items(f"surveys?patient={robot.patient}")
    stored = surveys[0]["results"].get("meds", {}).get("answers", {}) if surveys else {}
    once = ["invitation", *robot.answers, "thanks"]
    once += ["reminder"] * robot.has_visit + ["confirmation"] * robot.confirms
    wanted = Counter([*once, *filter(None, [robot.repeated])])
    extra = got - wanted
    if robot.danger:
        del extra["emergency"]
    return {
        "answers lost": sum(stored.get(q) != answer for q, answer in robot.answers.items()),
        "texts twice": sum(count for kind, count in extra.items() if kind in wanted),
        "stray texts": sum(count for kind, count in extra.items() if kind not in wanted),
        "surveys stuck": [one["status"] for one in surveys] != ["completed"] or bool(wanted - got),
        "summaries missing": not _any_named(surveys, mail),
    }


def _visit_faults(api, robot, got):
    if not robot.has_visit:
        return {}
    reply = api.call("GET", f"appointments/{robot.patient}")["reply"]
    return {
        "visits not invited once": got["invitation"] != 1,
        "visits not reminded once": got["reminder"] != 1,
        "reminder replies lost": reply != ("confirmed" if robot.confirms else None),
    }


def _danger_faults(api, robot, got, mail, pages):
    """A text or e-mail about danger may go twice by design, so only its loss counts."""
    alerts = api.items(f"alerts?patient={robot.patient}")
    urgent = [alert for alert in alerts if alert["severity"] == "urgent"]
    in_danger = robot.danger is not None
    return {
        "emergency replies missing": in_danger and not got["emergency"],
        "urgent alerts not raised once": len(urgent) != in_danger,
        "urgent texts missing": in_danger and not _any_named(urgent, pages),
        "urgent e-mails missing": in_danger and not _any_named(urgent, mail),
    }


def _funnel_faults(api, robots):
    funnel = api.call("GET", f"campaigns/{CAMPAIGN}/funnel")
    visits = sum(robot.has_visit for robot in robots)
    passed = ["planned", "invited", "delivered", "started", "completed"]
    left = ["opted_out", "not_reached", "under_way", "expired", "cancelled", "unverified"]
    expected = dict.fromkeys(passed, visits) | dict.fromkeys(left, 0) | {"drop_outs": []}
    wrong = {name: funnel[name] for name in expected if funnel[name] != expected[name]}
    if wrong:
        print(f"\nThe funnel of {visits} visits has {wrong}")
    return len(wrong)


def _any_named(records, messages):
    return any(f"Ref {one['reference']}" in text for one in records for text in messages)
