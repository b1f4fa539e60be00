"""Staff, patients and time act in any order, and the clinic keeps its rules.

PREVISIT_WALK_SEED is the first seed, PREVISIT_WALKS how many follow from it, and
PREVISIT_WALK_STEPS the length of each. With PREVISIT_WALK_SHRINK=1, a failure's steps are cut down.
"""

import logging
import os
from collections import Counter
from random import Random

from tests.whole_clinic.checks.rules import Broken
from tests.whole_clinic.walk import as_code, cut_down, new_walk

FIRST_SEED = int(os.environ.get("PREVISIT_WALK_SEED", 1))
WALKS = int(os.environ.get("PREVISIT_WALKS", 16))
STEPS = int(os.environ.get("PREVISIT_WALK_STEPS", 150))
SHRINK = os.environ.get("PREVISIT_WALK_SHRINK") == "1"

MUST_HAPPEN = (
    "previsit invitation",
    "once invitation",
    "recurring invitation",
    "by hand",
    "invitation to a shared phone",
    "invitation refused by Twilio",
    "survey sent again",
    "questionnaires changed after the invitation",
    "nudge",
    "reminder",
    "text from staff",
    "completion",
    "unverified",
    "year of another patient",
    "birth date corrected in a survey",
    "expiry",
    "summary",
    "danger",
    "unread sentence",
    "opt-out",
    # Who a patient is, and who reads their texts.
    "patient with no phone",
    "text to a caregiver",
    "caregiver who has not agreed",
    "caregiver changed",
    "caregiver removed",
    "text to a parent",
    "text with a preferred name",
    "answer from somebody else",
    "merge",
    "merge that brings a no or a death",
    "danger from a shared phone",
    "danger from a former number",
    # A no.
    "no given to staff",
    "no lifted by staff",
    "stop that follows a patient",
    "stop from a former number",
    "stop in doubt",
    "stop was theirs",
    "stop was not theirs",
    "START lifts a no",
    "START on a shared phone",
    # A death.
    "death by staff",
    "death by api",
    "death by roster",
    "death by text",
    "death in doubt",
    "death was theirs",
    "death was not theirs",
    "relative's death",
    "death undone",
    # Invariant 11, and those who must still get their texts.
    "stale roster after a correction",
    "stale roster after a death",
    "stale roster after a no",
    "stale API call after a correction",
    "stale API call after a death",
    "stale API call after a no",
    "text to the family of one who died",
    "text to the family of one who said no",
    "text after a doubt was settled",
    # Reminders.
    "reminder of several visits",
    "reminder on the clinic's clock",
    "reminder on the patient's clock",
    "C to a reminder",
    "R to a reminder",
    "yes to a reminder",
    "Please cancel my appointment to a reminder",
    "reply for both visits",
    "change of mind",
    "told of a move",
    "told of a cancellation",
)


def walk_from(valkey, seed):
    """Returns what happened in the walk. A failure gains the steps that led to it."""
    with new_walk(valkey, seed) as walk:
        try:
            walk.wander(Random(seed), STEPS)
        except Exception as error:
            failure, steps = error, walk.steps
        else:
            return walk.seen
    if SHRINK and isinstance(failure, Broken):
        steps = cut_down(valkey, seed, steps, failure.rule)
    failure.add_note(as_code(seed, steps))
    raise failure


def test_the_clinic_keeps_its_rules_whatever_happens(valkey, caplog):
    # Thousands of request lines would bury a failure's steps.
    caplog.set_level(logging.WARNING, logger="werkzeug")
    seen = Counter()
    for seed in range(FIRST_SEED, FIRST_SEED + WALKS):
        seen += walk_from(valkey, seed)
    print(f"Seeds from {FIRST_SEED}: {dict(seen.most_common())}")
    # One short walk, as when a failure is looked into, cannot reach everything.
    if WALKS * STEPS >= 2000:
        assert [thing for thing in MUST_HAPPEN if not seen[thing]] == []
