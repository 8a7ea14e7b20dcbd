"""Python runs this as it starts each process of a fault test, so Grader itself needs no hook.

A problem's title says what its solver does. A file in the folder that FAULTS names arms a fault for
one use, by whichever process takes it first.
"""

import os
import signal
import sys
import time
from pathlib import Path

from grader.problems import Variant

FOLDER = Path(os.environ["FAULTS"])


def _take(fault):
    try:
        (FOLDER / fault).rename(FOLDER / f"{fault}.{os.getpid()}")
    except FileNotFoundError:
        return None
    return FOLDER / f"{fault}.{os.getpid()}"


def _die():
    os.kill(os.getpid(), signal.SIGKILL)


def _references(variant, real=Variant.references):
    if variant.problem.title == "Raises":
        raise ZeroDivisionError("no pivot")
    if variant.problem.title == "Dies":
        _die()
    taken = _take("stall")
    while taken and taken.exists():
        time.sleep(0.02)
    return real(variant)


Variant.references = _references

if "serve" in sys.orig_argv or "grader.service.wsgi:app" in sys.orig_argv:
    from grader.service.queue import Broker

    def _publish(broker, task, *message, real=Broker.publish):
        if task.name == "grader.grade_submission" and _take("die-before-publishing"):
            _die()
        real(broker, task, *message)

    Broker.publish = _publish
