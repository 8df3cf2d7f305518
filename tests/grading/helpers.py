"""Made-up submissions, and an instructor's desk at which to grade them."""

import csv
import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path

from typer.testing import CliRunner

from pipeflow_teach import bank
from pipeflow_teach.cli import application
from pipeflow_teach.workbook.recording import MIME

EXAMPLES = Path(__file__).parents[2] / "examples"
FULL = "22"  # of 24, since two marks wait for a marker
PIPEFLOW = (sys.executable, "-m", "pipeflow_teach")
RIGHT_1A = 'hw.answer("1a", hw.question(1).u_max / 2)'
WRONG_1A = 'hw.answer("1a", hw.question(1).u_max)'


def code(source, outputs=()):
    cell = {"cell_type": "code", "source": source, "metadata": {}, "execution_count": None}
    return cell | {"outputs": list(outputs)}


def short(student, *cells, saved=(), call='"laminar_flow", student={!r}'):
    """A notebook that earns one mark, unless it is given other cells."""
    start = f"from pipeflow_teach import start\nhw = start({call.format(student)})"
    outputs = [{"output_type": "display_data", "data": {MIME: event}} for event in saved]
    every = [code(start, outputs), *map(code, cells or [RIGHT_1A])]
    return {"cells": every, "metadata": {}, "nbformat": 4, "nbformat_minor": 4}


def correct(student):
    text = (EXAMPLES / "class" / "all_right.ipynb").read_text(encoding="utf-8")
    return json.loads(text.replace("me27b001", student))


def saved_answer(student, label, value):
    identity = {"assignment": "laminar_flow", "student": student, "handout": ""}
    answer = {"type": "number", "value": value}
    return {"event": "answer", "format": 1, **identity, "label": label, "answer": answer}


def givens(student, question):
    paper = bank.assignments()["laminar_flow"].paper(student)
    return paper.questions[question - 1].printed_values


def as_bytes(content):
    text = json.dumps(content, ensure_ascii=False) if isinstance(content, dict) else content
    return text.encode() if isinstance(text, str) else text


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), as_bytes(content), zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def read_csv(path, encoding="utf-8"):
    with path.open(encoding=encoding, newline="") as file:
        return list(csv.DictReader(file))


def write_csv(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


class Desk:
    """A working folder. `ran` holds every job that was sent to be run."""

    def __init__(self, folder):
        self.folder, self.course, self.ran = folder, folder / "course", []
        self.is_loading = False

    def put(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(as_bytes(content))
        return path

    def run(self, *arguments):
        result = CliRunner().invoke(application(), map(str, arguments), catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.output

    def grade(self, files, *options, name="download.zip"):
        self.put(name, zipped(files))
        return self.run("grade", name, *options)

    def spawn(self, *arguments):
        """The real command, in a process of its own."""
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        return subprocess.Popen([*PIPEFLOW, *map(str, arguments)], cwd=self.folder, **pipes)

    def settings(self, text):
        self.put("course/course.toml", text)

    def rows(self, name="grades.csv"):
        return read_csv(self.course / name)

    def column(self, name, by="student"):
        return {row[by]: row[name] for row in self.rows()}

    def fates(self):
        return {row["file"].partition("/")[2]: row["fate"] for row in self.rows("files.csv")}

    def page(self, student):
        return (self.course / self.column("feedback")[student]).read_text(encoding="utf-8")

    def enter(self, question, marks, name="sheet.csv"):
        """Fill a fresh sheet from {student: mark or (mark, comment)}, and enter it."""
        return self.run("enter", self.filled_sheet(question, marks, name))

    def filled_sheet(self, question, marks, name="sheet.csv"):
        path = self.folder / name
        path.unlink(missing_ok=True)
        self.run("sheet", "laminar_flow", "--question", question, "--output", path)
        rows = read_csv(path, "utf-8-sig")
        for row in rows:
            if (value := marks.get(row["student"])) is not None:
                row["mark"], row["comment"] = value if isinstance(value, tuple) else (value, "")
        write_csv(path, rows)
        return path
