"""Checks that a sentence gets both numbers and reaches a person, and that a thanks does neither."""

from tests.whole_clinic.checks.rules import require


def count_unread(clinic):
    return sum(len(task["messages"]) for task in clinic.items("tasks") if task["kind"] == "unread")


def check_sentence(clinic, reply, unread_before, *, silenced):
    require(count_unread(clinic) == unread_before + 1, "an unread sentence becomes a task")
    if reply or not silenced:
        given = "911" in reply and "988" in reply and "Sorry" not in reply
        require(given, "an unread sentence gets both numbers", reply)


def check_courtesy(clinic, reply, unread_before):
    require(count_unread(clinic) == unread_before, "a courtesy raises no task")
    require("911" not in reply, "a courtesy gets no emergency number", reply)
    require("Sorry" not in reply, "a courtesy gets no apology", reply)
