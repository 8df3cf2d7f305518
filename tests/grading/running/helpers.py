import time

import psutil
import pytest

from pipeflow_teach.grading.running import Job, protections
from pipeflow_teach.grading.running.leftovers import is_alive

needs_confinement = pytest.mark.skipif(
    bool(protections().missing), reason="this system does not offer full confinement"
)

START = """
import os, subprocess, sys, time
import pipeflow_teach as pf
from pipeflow_teach.workbook.recording import record
def tell(value):
    record("told", value=value)
hw = pf.start("laminar_flow", student="me23b017")
"""


def job(*cells, key="notebook", **fields):
    """A notebook whose cell 0 starts an assignment, and defines `tell` to send the test a value."""
    return Job(key, (START, *cells), **fields)


def one_at_a_time(runner):
    def run(*cells, **fields):
        (result,) = runner.run([job(*cells, **fields)])
        return result

    return run


def told(result):
    return [event["value"] for event in result.events if event.get("event") == "told"]


def answers(result):
    events = [event for event in result.events if event.get("event") == "answer"]
    return {event["label"]: event["answer"].get("value") for event in events}


def troubles(result):
    return [(incident.cell, incident.kind) for incident in result.incidents]


def eventually(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return found


def is_running(pid):
    try:
        return is_alive(psutil.Process(pid))
    except psutil.NoSuchProcess:
        return False
