"""Counts what a kill interrupts, and what went wrong by the end of the chaos run."""

from collections import Counter
from datetime import timedelta

from tests.chaos.robots import CAMPAIGN, kind_of
from tests.support.service import ON_CALL_PHONE

# An e-mail this close to a kill may have left without the store learning of it.
_AS_IT_DIED = timedelta(seconds=3)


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
    mails = {mail.message_id for mail in service.mailbox.messages if _is_urgent(mail)}
    counts["urgent alerts"] = dangers - min(len(texts), len(mails))
    return counts


class Tally:
    """Each of `counts` should be 0. `evidence` shows the phones and figures that add to one."""

    def __init__(self, service, api, robots, saboteur):
        self._api, self._saboteur = api, saboteur
        self._mail = service.mailbox.messages
        self._pages = service.twilio.received(ON_CALL_PHONE)
        self.counts, self.evidence = Counter(), []
        for robot in robots:
            got = Counter(kind_of(text) for text in service.twilio.received(robot.phone))
            faults = self._survey(robot, got) | self._visit(robot, got) | self._danger(robot, got)
            self.counts.update({name: int(count) for name, count in faults.items()})
            if any(faults.values()):
                self.evidence.append(f"{robot.patient}: {[f for f in faults if faults[f]]}")
                self.evidence += (
                    f"  {text.at:%X.%f} {text.direction} {text.status}: {text.body[:70]!r}"
                    for text in service.twilio.thread(robot.phone)
                )
        self.counts["urgent texts twice"] = self._urgent_texts_twice()
        self.counts["funnel counts wrong"] = self._funnel(sum(r.has_visit for r in robots))
        self.counts["jobs parked"] = len(api.items("parked-jobs"))

    @property
    def faults(self):
        return dict(+self.counts)

    def _survey(self, robot, got):
        surveys = self._api.items("surveys", patient=robot.patient)
        stored = surveys[0]["results"].get("meds", {}).get("answers", {}) if surveys else {}
        once = ["invitation", *robot.answers, "thanks"]
        once += ["reminder"] * robot.has_visit + ["confirmation"] * robot.confirms
        wanted = Counter([*once, *filter(None, [robot.repeated])])
        extra = got - wanted
        if robot.danger:
            del extra["emergency"]
        summaries = [mail for mail in self._mail_about(surveys) if not _is_urgent(mail)]
        return {
            "answers lost": sum(stored.get(q) != answer for q, answer in robot.answers.items()),
            "texts lost": (wanted - got).total(),
            "texts twice": sum(count for kind, count in extra.items() if kind in wanted),
            "stray texts": sum(count for kind, count in extra.items() if kind not in wanted),
            "surveys not completed once": [one["status"] for one in surveys] != ["completed"],
            "summaries missing": not summaries,
            "summaries twice": self._mailed_twice(summaries),
        }

    def _visit(self, robot, got):
        if not robot.has_visit:
            return {}
        reply = robot.arrived and self._api.call("GET", f"appointments/{robot.patient}")["reply"]
        return {
            "visits not invited once": got["invitation"] != 1,
            "visits not reminded once": got["reminder"] != 1,
            "reminder replies lost": reply != ("confirmed" if robot.confirms else None),
        }

    def _danger(self, robot, got):
        alerts = self._api.items("alerts", patient=robot.patient)
        urgent = [alert for alert in alerts if alert["severity"] == "urgent"]
        raised = {"urgent alerts not raised once": len(urgent) != bool(robot.danger)}
        if not robot.danger:
            return raised
        mails = [mail for mail in self._mail_about(urgent) if _is_urgent(mail)]
        return raised | {
            "emergency replies missing": not got["emergency"],
            "emergency replies twice": self._unexcused(got["emergency"] - 1, robot.phone),
            "urgent texts missing": not any(_names(text, urgent) for text in self._pages),
            "urgent e-mails missing": not mails,
            "urgent e-mails twice": self._mailed_twice(mails),
        }

    def _urgent_texts_twice(self):
        urgent = [alert for alert in self._api.items("alerts") if alert["severity"] == "urgent"]
        copies = (sum(_names(text, [alert]) for text in self._pages) for alert in urgent)
        return self._unexcused(sum(count - 1 for count in copies if count), ON_CALL_PHONE)

    def _unexcused(self, doubles, phone):
        """A text about danger may go once more each time that its phone's list cannot be read."""
        return max(0, doubles - self._saboteur.lists_refused.count(phone))

    def _mailed_twice(self, copies):
        """An e-mail may go again, under one Message-ID, if a process died just as it left."""
        kills = self._saboteur.jobs_cut_at
        return len({mail.message_id for mail in copies}) > 1 or any(
            all(abs(mail.at - kill) > _AS_IT_DIED for kill in kills) for mail in copies[:-1]
        )

    def _mail_about(self, records):
        return [mail for mail in self._mail if _names(mail.subject, records)]

    def _funnel(self, visits):
        funnel = self._api.call("GET", f"campaigns/{CAMPAIGN}/funnel")
        passed = ["planned", "invited", "delivered", "started", "completed"]
        left = ["opted_out", "not_reached", "under_way", "expired", "cancelled", "unverified"]
        expected = dict.fromkeys(passed, visits) | dict.fromkeys(left, 0) | {"drop_outs": []}
        wrong = {name: funnel[name] for name in expected if funnel[name] != expected[name]}
        if wrong:
            self.evidence.append(f"The funnel of {visits} visits has {wrong}")
        return len(wrong)


def _is_urgent(mail):
    return "URGENT" in mail.subject


def _names(text, records):
    return any(f"Ref {one['reference']}" in text for one in records)
