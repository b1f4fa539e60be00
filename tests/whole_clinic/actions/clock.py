"""Time passing, with the worker or without, and Twilio being busy."""

from tests.whole_clinic.actions.choices import action, one_of, only_if
from tests.whole_clinic.checks.liveness import Liveness
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.records import Outage
from tests.whole_clinic.model.terms import DAY, HOUR, MINUTE


class Time:
    @action(20)
    def work(self):
        """Runs what is due. No other action does, so that work is left pending across changes."""
        self.runs += 1
        if self.liveness:
            self.liveness.catch_up()
        self.run_jobs()
        texts = self.safety.look(planned=self.liveness is not None)
        self.safety.look_at_rest()
        if self.liveness:
            self.liveness.after_work(texts)

    def run_jobs(self):
        if self.model.now >= self.model.outage.end:
            self.clinic.twilio.faults.clear()
        self.run_worker()

    @action(10, minutes=one_of(0.1, 1, 1, 10, 45))
    def wait_a_little(self, minutes):
        self.wait(minutes / 60)

    @action(22, hours=one_of(2, 4.5, 4.5, 7, 11, 11, 16, 24, 50))
    def wait(self, hours):
        self.work()
        self.liveness = Liveness(self.model, self.seen)
        self.clinic.wait(hours=hours)
        self.liveness = None

    @action(2, hours=one_of(0.5, 3, 12, 30))
    def lose_the_worker(self, hours):
        self.clinic.clock.shift(hours * HOUR)

    @action(4, minutes=one_of(5, 20, 20, 20, 180))
    def overload_twilio(self, minutes):
        now = self.model.now
        # Tries add up, so short outages in a row would count as a long one.
        only_if(now > self.model.outage.end + DAY)
        self.model.outage = Outage(now, now + minutes * MINUTE)
        self.clinic.twilio.faults.refuse(20429, http_status=429, times=None)

    def wind_down(self):
        """Pauses every campaign and lets all run out. After that, no job may be left."""
        for campaign in self.model.campaigns.values():
            if campaign.active:
                self.pause(campaign.id)
        self.wait(hours=24)
        while unended := [survey for survey in self.model.unended() if not survey.campaign]:
            self.cancel_survey(unended[0].patient.id)
        self.wait(hours=9 * 24)
        before = self.runs
        self.wait(hours=30 * 24)
        # Waiting runs the worker twice at its start, and once at its end.
        require(self.runs - before == 3, "with no campaign active, the worker comes to rest")
