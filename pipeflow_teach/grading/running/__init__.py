"""Runs students' notebooks in confined processes, whose only product is plain data.

In the grader, `local` or `cluster` gives each job to a `worker`, which keeps the time and reads a
`transcript`. Its `launcher` talks to a `template`, which the `loader` starts, and which forks a
`child` for each notebook. The child enters its `confinement`, and runs the cells in a `session`.
"""

from pipeflow_teach.grading.running.cluster import run_on_cluster
from pipeflow_teach.grading.running.guarantees import Protection, Protections, protections
from pipeflow_teach.grading.running.jobs import Incident, Job, Limits, Runner, RunResult, Trouble
from pipeflow_teach.grading.running.local import local_workers, run_locally

__all__ = [
    "Incident",
    "Job",
    "Limits",
    "Protection",
    "Protections",
    "RunResult",
    "Runner",
    "Trouble",
    "local_workers",
    "protections",
    "run_locally",
    "run_on_cluster",
]
