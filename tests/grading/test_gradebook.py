"""Nothing is lost, and nothing is done twice."""

import shutil
import sqlite3
import time
from contextlib import closing
from pathlib import Path

import pytest

from pipeflow_teach import InputError
from pipeflow_teach.grading.course import open_course
from tests.grading.helpers import RIGHT_1A, WRONG_1A, read_csv, short, zipped

VERSION_1 = Path(__file__).parents[1] / "fixtures" / "course_v1"
CLASS = {
    f"s{n}_{n}_9{n}_hw.ipynb": short(f"s{n:02}", WRONG_1A if n % 3 else RIGHT_1A) for n in range(24)
}
MARKS = {f"s{n:02}": "0" if n % 3 else "1" for n in range(24)}
OWN = """
from pipeflow_teach.problems import Assignment, Function, Number, Problem, Step, between

area = Problem(
    "bore_area", title="A bore", lecture=1, statement="A pipe has a bore of {D}.",
    givens={"D": between(20, 400, 5, "mm")},
    parts=[
        Number("Find its area.", working=[Step("A = pi * D**2 / KEY", "m²")]),
        Function("Write the laminar f.", key="f = 64 / Re", variables={"Re": (10, 2000)}),
    ],
)
week = Assignment("week_1", title="Week 1", problems=[area])
"""


def test_unchanged_files_are_not_run_twice_under_any_name(desk):
    desk.grade({"a.ipynb": short("a1")})
    output = desk.grade({"renamed.ipynb": short("a1"), "b.ipynb": short("b2")}, name="again.zip")
    assert len(desk.ran) == 2 and "unchanged: 1 notebook" in output
    assert desk.column("flags") == {"a1": "", "b2": ""}
    desk.run("grade", "download.zip", "--rerun")
    assert len(desk.ran) == 3


def test_what_is_typeset_while_workers_load_changes_no_page(desk):
    misleading = "# start('regimes', student='b2')", "# start('nothing', student='b2')"
    files = {f"{n}.ipynb": short(f"s{n}") for n in range(3)}
    for notebook, remark in zip(files.values(), misleading, strict=False):
        notebook["cells"].insert(0, {"cell_type": "code", "source": remark})
    pages = []
    for desk.is_loading in False, True:
        shutil.rmtree(desk.course, ignore_errors=True)
        desk.grade(files)
        pages.append([desk.page(f"s{n}") for n in range(3)])
    assert pages[0] == pages[1] and len(set(pages[0])) == 3


def test_only_a_notebook_that_hit_a_limit_is_run_again_under_a_new_one(desk):
    desk.put("in/a.ipynb", short("a1", "import time; time.sleep(3); " + RIGHT_1A))
    desk.put("in/b.ipynb", short("b2"))
    desk.spawn("grade", "in", "--cell-timeout", 1, "--jobs", 1).communicate()
    assert desk.column("score")["a1"] == "0" and "after 1 s" in desk.column("flags")["a1"]
    desk.run("grade", "in", "--cell-timeout", 1)
    assert not desk.ran
    desk.run("grade", "in", "--cell-timeout", 5)
    assert len(desk.ran) == 1 and desk.column("score") == {"a1": "1", "b2": "1"}


def test_a_regrade_after_a_new_tolerance_runs_nothing_and_shows_who_moved(desk):
    near = 'hw.answer("1a", 1.04 * hw.question(1).u_max / 2)'
    desk.grade({"a.ipynb": short("a1", near), "b.ipynb": short("b2")})
    (desk.folder / "download.zip").unlink()
    desk.settings("[assignments.laminar_flow]\ntolerance_percent = { 1a = 5 }")
    assert "Marks that moved (1):\n  a1: 0 to 1 (1a)\n" in desk.run("regrade")
    assert [(row["student"], row["after"]) for row in desk.rows("moved.csv")] == [("a1", "1")]
    assert len(desk.ran) == 2
    assert "Nobody's marks moved" in desk.run("regrade")


def test_a_fix_to_an_instructors_own_key_needs_only_a_regrade(desk):
    desk.put("course/problems/week.py", OWN.replace("KEY", "2"))
    desk.run("check")
    desk.run("handout", "week_1", "--label", "x")
    cells = 'hw.answer("1a", 0.7854 * hw.question(1).D ** 2)', 'hw.answer("1b", lambda Re: 64 / Re)'
    desk.grade({"a.ipynb": short("a1", *cells, call='"week_1", {!r}, handout="x"')})
    assert [(row["score"], row["flags"]) for row in desk.rows()] == [("1", "")]
    assert "D**2" not in repr(desk.ran[0].files) and "64 / Re" not in repr(desk.ran[0].files)
    desk.put("course/problems/week.py", OWN.replace("KEY", "4"))
    assert "a1: 1 to 2 (1a)" in desk.run("regrade")
    assert len(desk.ran) == 1 and "<mn>4</mn></mrow></mfrac>" in desk.page("a1")
    desk.put("course/problems/week.py", OWN.replace("KEY", "4").replace("m²", "cm²"))
    with pytest.raises(InputError, match="Since week_1 was handed out"):
        desk.run("regrade")


def test_a_grader_killed_at_each_stage_carries_on_to_the_same_marks(desk):
    desk.put("class.zip", zipped(CLASS))
    log = desk.course / "gradebook.sqlite-wal"
    for has_reached in (
        (desk.course / "gradebook.sqlite").exists,
        lambda: log.exists() and log.stat().st_size > 300_000,
        lambda: any(desk.course.glob("feedback/*/*.html")),
    ):
        with desk.spawn("grade", "class.zip", "--jobs", 1) as grader:
            while not has_reached() and grader.poll() is None:
                time.sleep(0.002)
            grader.kill()
    desk.run("grade", "class.zip")
    assert desk.column("score") == MARKS and not desk.ran
    assert len(list(desk.course.glob("feedback/*/*"))) == len(CLASS)


def test_two_graders_at_once_take_turns(desk):
    names = list(CLASS)
    for half, chosen in ("a.zip", names[:14]), ("b.zip", names[10:]):
        desk.put(half, zipped({name: CLASS[name] for name in chosen}))
    with open_course(desk.course, create=True):
        graders = [desk.spawn("grade", half, "--jobs", 1) for half in ("a.zip", "b.zip")]
        assert all("Waiting" in grader.stdout.readline() for grader in graders)
    outputs = sorted(grader.communicate()[0].lstrip() for grader in graders)
    assert [output[:6] for output in outputs] == ["Ran 10", "Ran 14"]
    assert desk.column("score") == MARKS
    with closing(sqlite3.connect(desk.course / "gradebook.sqlite")) as book:
        assert book.execute("PRAGMA integrity_check").fetchone() == ("ok",)


@pytest.mark.parametrize(
    ("pragma", "words"), [("user_version = 2", "newer"), ("application_id = 1", "not a gradebook")]
)
def test_a_database_that_is_not_ours_to_read_is_left_alone(desk, pragma, words):
    desk.grade({"a.ipynb": short("a1")})
    with closing(sqlite3.connect(path := desk.course / "gradebook.sqlite")) as book:
        book.execute(f"PRAGMA {pragma}")
    before = path.read_bytes()
    with pytest.raises(InputError, match=words):
        desk.run("regrade")
    assert path.read_bytes() == before


def test_a_damaged_or_absent_gradebook_is_reported(desk):
    with pytest.raises(InputError, match="has no gradebook"):
        desk.run("regrade")
    desk.put("course/gradebook.sqlite", "not a database" * 100)
    with pytest.raises(InputError, match="restore it"):
        desk.run("regrade")


def test_a_version_1_gradebook_opens_and_marks_the_same(desk):
    shutil.copytree(VERSION_1, desk.course)
    assert "Nobody's marks moved" in desk.run("regrade")
    # v1a: 22 and a written 1.5. v1b: 21, an override of 0.5, a written 2, and a day late at 2.4.
    assert desk.column("score") == {"v1a": "23.5", "v1b": "21.1", "v1c": ""}
    assert "Right idea, wrong convention." in desk.page("v1b")
    assert [row["part"] for row in desk.rows("changes.csv")] == ["7b", "7b", "2b"]


def test_a_version_1_marking_sheet_is_still_read(desk):
    shutil.copytree(VERSION_1, desk.course)
    assert read_csv(desk.course / "sheet.csv")[0]["mark"] == "0"
    assert "v1a (Asha Example): 23.5 to 22.5 (1a)" in desk.run("enter", desk.course / "sheet.csv")


def test_a_version_1_notebook_runs_and_marks_the_same(desk):
    desk.run("grade", VERSION_1 / "submitted.ipynb")
    assert [(row["student"], row["score"], row["flags"]) for row in desk.rows()] == [
        ("v1b", "21", "")
    ]
