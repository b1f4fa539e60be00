"""python -m benchmarks [NAME...]"""

import sys
import tempfile
import time
from importlib import import_module
from pathlib import Path

NAMES = ("start_up", "turns", "memory", "urgent_alert", "growth", "danger_net")

missed = False
for name in sys.argv[1:] or NAMES:
    if name not in NAMES:
        sys.exit(f"Choose from: {', '.join(NAMES)}")
    started = time.monotonic()
    with tempfile.TemporaryDirectory() as folder:
        for figure in import_module(f"benchmarks.{name}").measure(Path(folder)):
            print(figure, flush=True)
            missed |= not figure.met
    print(f"       `{name}` took {time.monotonic() - started:.0f} s", flush=True)
sys.exit(missed)
