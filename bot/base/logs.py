"""Logs: one JSON object a line on standard error, with no patient data and no secret.

Write `log.warning("job parked", extra={"kind": kind, "tries": 5})`. The message must be a
literal. Numbers are logged as they are, but text only under one of the names in `_LABELS`.
An exception is logged as its type and code locations, since its message can quote anything.
"""

import json
import logging
import re
import sys
import threading
import traceback
from datetime import UTC, datetime
from enum import Enum
from pathlib import Path
from types import TracebackType

# Fields that hold our own words or ids. Never add one for something that a person chose.
_LABELS = {"alert", "channel", "child", "job", "kind", "outcome", "route", "survey", "task"}
_LABEL = re.compile(r"[A-Za-z0-9][\w.:-]{0,79}", re.ASCII)
_PHONE = re.compile(r"(?<![A-Za-z0-9])[0-9]{10,}(?![A-Za-z0-9])")
_HIDDEN = "[hidden]"
_CHATTY = ("apscheduler", "asyncio", "mail.log", "twilio", "urllib3", "werkzeug")
_OUR_CODE = f"{Path(__file__).parents[1]}/"
_STANDARD_FIELDS = {*vars(logging.makeLogRecord({})), "message", "asctime"}

log = logging.getLogger(__name__)


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry: dict[str, object] = {
            "at": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "pid": record.process,
        }
        # By file, not by logger: Flask logs a request's path under the application's name.
        if record.pathname.startswith(_OUR_CODE):
            entry["event"] = _event(record)
            for name, value in vars(record).items():
                if name not in _STANDARD_FIELDS:
                    entry.setdefault(name, _label(value) if name in _LABELS else _safe(value))
        else:
            entry["event"] = "message from a library"
            entry["where"] = _place(record.pathname, record.lineno, record.funcName)
        if record.exc_info and record.exc_info[1]:
            entry["errors"] = _errors(record.exc_info[1])
        return json.dumps(entry)


class _Handler(logging.StreamHandler):  # type: ignore[type-arg]
    def handleError(self, record: logging.LogRecord) -> None:
        """Stays silent: the standard one prints the record's raw message and arguments."""


def configure_logs(level: str = "info") -> None:
    """Sends all logging, warnings and uncaught exceptions of this process through the formatter."""
    handler = _Handler(sys.stderr)
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger("bot").setLevel(level.upper())
    for name in _CHATTY:
        logging.getLogger(name).setLevel(logging.ERROR)
    logging.captureWarnings(True)
    sys.excepthook = _log_uncaught
    threading.excepthook = lambda it: _log_uncaught(it.exc_type, it.exc_value, it.exc_traceback)
    sys.unraisablehook = lambda it: _log_uncaught(it.exc_type, it.exc_value, it.exc_traceback)


def _log_uncaught(
    kind: type[BaseException], error: BaseException | None, _: TracebackType | None
) -> None:
    if kind is not SystemExit:
        log.error("uncaught exception", exc_info=error)


def _event(record: logging.LogRecord) -> str:
    if not isinstance(record.msg, str):
        return str(_safe(record.msg))
    if not isinstance(record.args, tuple) or not record.args:
        return record.msg
    try:
        return record.msg % tuple(map(_safe, record.args))
    except (TypeError, ValueError):
        return record.msg


def _safe(value: object) -> object:
    if isinstance(value, Enum):
        return value.name.lower()
    if isinstance(value, BaseException):
        return type(value).__name__
    return value if value is None or isinstance(value, int | float) else _HIDDEN


def _label(value: object) -> object:
    if isinstance(value, str) and _LABEL.fullmatch(value) and not _PHONE.search(value):
        return value
    return _safe(value)


def _errors(error: BaseException | None) -> list[dict[str, object]]:
    """Describes the exception, then what caused it, and so on."""
    errors: list[dict[str, object]] = []
    while error and len(errors) < 5:
        places = [
            _place(frame.f_code.co_filename, line, frame.f_code.co_name)
            for frame, line in traceback.walk_tb(error.__traceback__)
        ]
        errors.append({"type": type(error).__qualname__, "where": places[-20:]})
        if isinstance(error, OSError) and isinstance(error.errno, int):
            errors[-1]["errno"] = error.errno
        error = error.__cause__ or error.__context__
    return errors


def _place(file: str, line: int, function: str) -> str:
    return f"{'/'.join(Path(file).parts[-3:])}:{line} {function}"
