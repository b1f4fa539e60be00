"""Only a line's methods change a line, and only the engine changes a conversation."""

import ast

import pytest

from bot.records.lines import Line
from flows.conversation import Conversation
from tests.support.releases import ROOT

CHANGERS = {"append", "clear", "extend", "insert", "pop", "remove", "setdefault", "sort", "update"}
FIELDS = {"line": set(Line.model_fields), "conversation": set(Conversation.model_fields)}


def changes(source, owner):
    """Lists the lines that change a field of something that is called `owner`."""
    found = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(getattr(node, "ctx", None), ast.Store | ast.Del):
            target = node.value if isinstance(node, ast.Subscript) else node
        elif isinstance(node, ast.Call) and getattr(node.func, "attr", None) in CHANGERS:
            target = node.func.value
        else:
            continue
        if isinstance(target, ast.Attribute) and target.attr in FIELDS[owner]:
            name = getattr(target.value, "id", None) or getattr(target.value, "attr", "")
            found += [node.lineno] if name.endswith(owner) else []
    return found


@pytest.mark.parametrize("owner", FIELDS)
def test_nothing_in_bot_changes_a_field_from_outside(owner):
    offenders = [
        f"{path.relative_to(ROOT)}:{line}"
        for path in (ROOT / "bot").rglob("*.py")
        for line in changes(path.read_text(), owner)
    ]
    assert offenders == []


@pytest.mark.parametrize(
    ("owner", "source"),
    [
        ("line", "change.line.quiet_until = now"),
        ("line", "a, old_line.survey = 1, None"),
        ("line", "line.idle_replies += 1"),
        ("line", "del line.tasks[kind]"),
        ("line", "line.waiting.append(each)"),
        ("conversation", "survey.conversation.paused = True"),
    ],
)
def test_an_offender_is_found(owner, source):
    assert changes(source, owner) == [1]
