"""A program written against a release keeps working. Additions are free; nothing may be lost."""

import os
import subprocess
import sys
import tomllib
from copy import deepcopy
from dataclasses import dataclass
from enum import StrEnum
from types import ModuleType

import click
import pytest
from click.testing import CliRunner
from flask import Flask
from pydantic import BaseModel

from tests.fixtures import make_release
from tests.support.offers import Offer, api_offers
from tests.support.releases import (
    KINDS,
    ORDERS,
    RECORDS,
    ROOT,
    api_breaks,
    command_breaks,
    find,
    of_kind,
    parameter_breaks,
    python_breaks,
    read_record,
    route_breaks,
    seal_of,
    setting_breaks,
)


@pytest.fixture(params=RECORDS, ids=lambda file: file.stem)
def record(request):
    return request.param


@pytest.fixture
def offers(record):
    return read_record(record)


def assert_none(breaks):
    breaks = list(breaks)
    assert not breaks, "\n".join([f"{len(breaks)} released things no longer work:", *breaks])


def python(*arguments):
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=300)


def parsed(*lines):
    return [Offer.parse(line) for line in lines]


def test_the_first_release_is_on_record():
    assert "release-9d6790d" in [file.stem for file in RECORDS]


def test_a_record_is_as_it_was_written(record, offers):
    # A rename across the whole tree would otherwise rewrite the promise along with the code.
    assert seal_of(offers) in record.read_text(encoding="utf-8").splitlines()[:2]
    assert {offer.kind for offer in offers} <= KINDS


def test_a_release_is_recorded_only_once(record):
    before = record.read_bytes()
    result = CliRunner().invoke(make_release.main, [record.stem.removeprefix("release-")])
    assert result.exit_code == 1
    assert "recorded only once" in result.output
    assert record.read_bytes() == before


@pytest.mark.parametrize("order", ORDERS)
def test_every_python_name_works_in_any_order_of_import(order):
    done = python("-m", "tests.support.releases", order)
    assert_none((done.stderr.splitlines() or ["The check died."]) if done.returncode else [])


def test_every_module_and_name_can_be_had_by_from_import(offers):
    modules = [offer.name for offer in of_kind(offers, "module") if "." in offer.name]
    lines = ["from {0} import {2}".format(*name.rpartition(".")) for name in modules]
    for offer in of_kind(offers, "function", "class"):
        module, _, name = offer.name.partition(":")
        if "." not in name and not hasattr(find(module), "__path__"):
            lines.append(f"from {module} import *; {name}")
    script = "import sys\nfor line in sys.stdin: exec(line, {})"
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=ROOT,
        input="\n".join(lines),
        text=True,
        capture_output=True,
    )
    assert done.returncode == 0, done.stderr


def test_every_command_takes_its_arguments_and_flags(offers):
    scripts = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["scripts"]
    assert_none(command_breaks(offers, find(scripts["previsit"])))


def test_the_package_runs_as_the_command():
    done = python("-m", "bot", "--help")
    assert done.returncode == 0, done.stderr
    assert "roster" in done.stdout


@pytest.mark.parametrize("source", ["environment", ".env"])
def test_every_setting_is_read(offers, source, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    for name in {offer.name for offer in of_kind(offers, "setting")} & os.environ.keys():
        monkeypatch.delenv(name)

    def load_with(variables):
        with monkeypatch.context() as patch:
            if source == ".env":
                (tmp_path / ".env").write_text("\n".join(map("=".join, variables.items())))
            else:
                for name, value in variables.items():
                    patch.setenv(name, value)
            return find("bot.settings:load_settings")()

    assert_none(setting_breaks(offers, load_with))


def test_every_route_answers(offers, open_clinic_with):
    assert_none(route_breaks(offers, open_clinic_with().app))


def test_the_api_keeps_its_parameters_and_fields(offers, open_clinic_with):
    assert_none(api_breaks(offers, open_clinic_with().get("openapi.json")))


@pytest.mark.parametrize(
    ("recorded", "current", "breaks"),
    [
        ("a b=", "a b= c= * d=", []),
        ("a * b", "a b=", []),
        ("a /", "renamed", []),
        ("* a b", "* b new|a", []),
        ("* a", "* b=", ["no longer takes the keyword a"]),
        ("a", "a b", ["now requires b"]),
        ("a=", "a", ["now requires a"]),
        ("a", "a /", ["no longer takes the keyword a"]),
        ("a", "* a", ["no longer takes a in position 1"]),
        ("a b=", "a c= b=", ["no longer takes b in position 2"]),
        ("* a", "**more", ["no longer takes the keyword a"]),
        ("**more", "", ["no longer takes any number of keywords"]),
        ("*rest", "a= *rest", ["has a new parameter before its *arguments"]),
    ],
)
def test_parameters_may_only_grow(recorded, current, breaks):
    assert list(parameter_breaks(recorded.split(), current.split())) == breaks


def test_broken_names_are_listed_and_a_proxy_is_not(monkeypatch):
    class Visit(BaseModel):
        patient: str
        room: str

    class Status(StrEnum):
        OPEN = "opened"

    @dataclass(frozen=True)
    class Line:
        phone: str

        def is_open(self): ...

    served = {
        "kept": lambda patient, language="en": None,
        "renamed": lambda person=None: None,
        "stricter": lambda patient, language: None,
        "Visit": Visit,
        "Status": Status,
        "Line": Line,
        "Late": KeyError,
    }
    proxy = ModuleType("sample")
    proxy.__getattr__ = lambda name: served.get(name) or getattr(object(), name)
    monkeypatch.setitem(sys.modules, "sample", proxy)
    offers = parsed(
        "module\tsample",
        "function\tsample:kept\tpatient",
        "function\tsample:dropped\tpatient",
        "function\tsample:renamed\tpatient=",
        "function\tsample:stricter\tpatient",
        "class\tsample:Late\tbuiltins:ValueError",
        "field\tsample:Line.phone\twritable",
        "property\tsample:Line.is_open",
        "method\tsample:Line.close",
        "member\tsample:Status.OPEN\t'open'",
        "constructor\tsample:Visit\t* patient",
        "field\tsample:Visit.patient",
        "field\tsample:Visit.reply",
        "module\tsample_moved",
        "value\tsample_moved:LIMIT",
    )
    assert [words.partition(" (")[0] for words in python_breaks(offers)] == [
        "sample.Late is no longer a subclass of builtins.ValueError",
        "sample.Line.close is gone",
        "sample.Line.is_open is now a method",
        "sample.Line.phone can no longer be assigned",
        "sample.Status.OPEN was 'open', and is now 'opened'",
        "sample.Visit now requires room",
        "sample.Visit.reply is gone",
        "sample.dropped is gone",
        "sample.renamed no longer takes the keyword patient",
        "sample.stricter now requires language",
        "sample_moved is gone",
    ]


def test_broken_commands_are_listed():
    parameters = [
        click.Argument(["file"]),
        click.Option(["--role"], type=click.Choice(["admin"])),
        click.Option(["--site"], required=True),
    ]
    main = click.Group(
        commands=[click.Command("add", params=parameters)],
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    offers = parsed(
        "command\tprevisit add\tfile=",
        "option\tprevisit add --json\tflag optional",
        "option\tprevisit add --role\tvalue required choice=admin choice=clinician",
        "command\tprevisit list",
    )
    assert list(command_breaks(offers, main)) == [
        "previsit add now requires argument 1",
        "previsit add --json is gone",
        "previsit add --role no longer accepts clinician",
        "previsit add --site is new and required",
        "previsit list is gone",
    ]


def test_a_setting_that_is_ignored_is_listed():
    offers = parsed("setting\tPORT\tport 251", "setting\tPREVISIT_PORT\tport 251")
    assert list(setting_breaks(offers, find("bot.settings:settings_from"))) == [
        "PREVISIT_PORT is no longer read into port"
    ]


def test_broken_routes_are_listed():
    app = Flask(__name__)
    app.add_url_rule("/visits/<renamed>", "visit", lambda renamed: ("No such visit", 404))
    offers = parsed(
        "route\tGET /visits/<>", "route\tPUT /visits/<>", "route\tGET /visits/new", "route\tGET /"
    )
    assert list(route_breaks(offers, app)) == [
        "PUT /visits/<> is gone: it answers 405",
        "GET /visits/new is gone: /visits/<renamed> answers in its place",
        "GET / is gone: it answers 404",
    ]


def test_broken_api_fields_are_listed():
    body = {"content": {"application/json": {"schema": {"$ref": "#/components/schemas/Visit"}}}}
    before = {
        "servers": [{"url": "/api"}],
        "paths": {"/visits/{id}": {"put": {"requestBody": body, "responses": {"200": body}}}},
        "components": {"schemas": {"Visit": {"properties": {"patient": {}, "type": {}}}}},
    }
    after = deepcopy(before)
    place = {"properties": {"name": {}}, "required": ["name"]}
    after["components"]["schemas"]["Visit"] = {
        "properties": {"patient": {}, "room": {}, "place": place},
        "required": ["patient", "room"],
    }
    assert list(api_breaks(list(api_offers(before)), after)) == [
        "PUT /api/visits/<>: the request field patient is now required",
        "PUT /api/visits/<>: the request field type is gone",
        "PUT /api/visits/<>: the response field type is gone",
        "PUT /api/visits/<>: the request field room is new and required",
    ]
