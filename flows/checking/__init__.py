"""Checks that a well-shaped questionnaire makes sense, before any patient meets it."""

from flows.checking.structure import structure_faults
from flows.checking.wording import wording_faults
from flows.faults import Fault
from flows.questionnaire import Questionnaire


def faults_in(questionnaire: Questionnaire) -> list[Fault]:
    return [*structure_faults(questionnaire), *wording_faults(questionnaire)]
