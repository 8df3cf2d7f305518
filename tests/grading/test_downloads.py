"""Each LMS's download is recognised, and every file in it is accounted for."""

import os

import pytest

from pipeflow_teach import InputError
from pipeflow_teach.grading import marking
from pipeflow_teach.problems.marking import mark_variant
from tests.grading.helpers import RIGHT_1A, WRONG_1A, as_bytes, short, zipped

LAYOUTS = {
    "canvas": ("raoasha_11_901_hw1.ipynb", "libo_12_902_hw1-1.ipynb", "raoasha_11", "libo_12"),
    "canvas, anonymous": (
        *("anon_aB3xZ_901_hw1.ipynb", "anon_Q7_902_hw1.ipynb"),
        *("anon_aB3xZ", "anon_Q7"),
    ),
    "moodle": (
        "Asha Rao_41_assignsubmission_file/hw1.ipynb",
        "Bo Li_42_assignsubmission_file_/hw1.ipynb",
        *("Asha Rao_41", "Bo Li_42"),
    ),
    "moodle, flat and blind": (
        "Participant_41_assignsubmission_file_hw1.ipynb",
        "Participant_42_assignsubmission_file_hw_1_2_x.ipynb",
        *("Participant_41", "Participant_42"),
    ),
    "blackboard": (
        "HW_1_a_rao_attempt_2026-10-05-21-00-03_hw1.ipynb",
        "HW_1_bli_attempt_2026-10-05-21-00-04_hw1.ipynb",
        *("a_rao", "bli"),
    ),
    "nbgrader": ("submitted/arao/hw1/hw1.ipynb", "submitted/bli/hw1/hw1.ipynb", "arao", "bli"),
    "anything else": ("a/b/c/Zoë's.ipynb", "final FINAL.ipynb", "", ""),
    "dates, which are not Canvas's": ("hw_2027_01_15.ipynb", "hw_2027_01_16.ipynb", "", ""),
    "numbers, which are not Canvas's": ("me_2027_17_hw.ipynb", "me_2027_18_hw.ipynb", "", ""),
}


@pytest.mark.parametrize("unpacked", [False, True])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_download_is_recognised_without_a_flag(desk, layout, unpacked):
    first, second, *uploaders = LAYOUTS[layout]
    files = {first: short("a1"), second: short("b2", WRONG_1A)}
    if unpacked:
        for name, content in files.items():
            desk.put(f"download/{name}", content)
        desk.run("grade", "download")
    else:
        desk.grade(files)
    found = [(row["student"], row["uploader"], row["score"], row["flags"]) for row in desk.rows()]
    assert found == [("a1", uploaders[0], "1", ""), ("b2", uploaders[1], "0", "")]


def test_every_file_is_graded_replaced_or_set_aside_with_a_reason(desk):
    def name(login, day, rest):
        return f"HW1_{login}_attempt_2026-10-0{day}-21-00-03{rest}"

    files = {
        name("asha", 4, "_hw.ipynb"): (short("a1", WRONG_1A), "replaced"),
        name("asha", 5, "_hw.ipynb"): (short("a1"), "graded"),
        name("asha", 5, ".txt"): ("Name: Asha", "set aside"),
        name("bo", 5, "_hw.pdf"): ("%PDF-1.7", "set aside"),
        name("cy", 5, "_hw.ipynb"): (as_bytes(short("c3"))[:-40], "set aside"),
        "__MACOSX/._hw.ipynb": (b"\0\5\x16\7", "set aside"),
        ".ipynb_checkpoints/hw-checkpoint.ipynb": (short("a1", "pass"), "set aside"),
    }
    inner = name("di", 5, "_mine.zip")
    desk.grade({n: c for n, (c, _) in files.items()} | {inner: zipped({"x/hw.ipynb": short("d4")})})
    expected = {n: fate for n, (_, fate) in files.items()} | {f"{inner}/x/hw.ipynb": "graded"}
    assert desk.fates() == expected
    assert all(row["reason"] for row in desk.rows("files.csv") if row["fate"] != "graded")
    assert desk.column("score", by="uploader") == {"asha": "1", "bo": "", "cy": "", "di": "1"}
    flags = desk.column("flags", by="uploader")
    assert flags["asha"] == "" and "not a notebook" in flags["bo"] and "cut short" in flags["cy"]
    assert set(desk.column("assignment").values()) == {"laminar_flow"}


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "empty"),
        (b"%PDF-1.7", "PDF"),
        ("<!DOCTYPE html>", "web page"),
        ("print(1)", "not in the notebook format"),
        ('{"cells": [{"source": "x",, }], "a": 1}', "damaged at line 1"),
        ('{"a": 1}', "no cells"),
        ('{"cells": ' + "[" * 100_000, "nested too deeply"),
        ({"cells": [{"cell_type": "code", "source": "1 + 1"}]}, "never calls start"),
        (short("b2", call='"laminar", {!r}'), "'laminar', which this course does not have"),
        (as_bytes(short("a1"))[:-30], "cut short"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 20 else "",
)
def test_an_unreadable_file_gets_a_row_with_the_reason_and_no_mark(desk, content, reason):
    desk.grade({"good.ipynb": short("a1"), "bad.ipynb": content})
    rows = {row["file"].partition("/")[2]: row for row in desk.rows()}
    assert rows["bad.ipynb"]["score"] == "" and reason in rows["bad.ipynb"]["flags"]
    assert (desk.column("score")["a1"], rows["good.ipynb"]["flags"]) == ("1", "")


def test_a_later_download_brings_resubmissions_whatever_the_order_of_grading(desk):
    desk.grade({"rao_11_950_hw-1.ipynb": short("a1")}, name="second.zip")
    desk.grade({"rao_11_901_hw.ipynb": short("a1", WRONG_1A)}, name="first.zip")
    assert [(row["score"], row["flags"]) for row in desk.rows()] == [("1", "")]


def test_a_file_that_changes_in_place_counts_as_it_now_is(desk):
    for cell, score in (RIGHT_1A, "1"), (WRONG_1A, "0"), (RIGHT_1A, "1"):
        desk.grade({"Asha_41_assignsubmission_file/hw.ipynb": short("a1", cell)})
        assert [(row["score"], row["flags"]) for row in desk.rows()] == [(score, "")]


def test_a_mended_file_leaves_no_old_row_or_page(desk):
    for content in "{", short("your-id"), short("a1"):
        desk.grade({"hw.ipynb": content})
    assert desk.column("score") == {"a1": "1"}
    assert [page.name for page in desk.course.glob("feedback/*/*")] == ["a1.html"]


def test_another_students_file_of_the_same_name_loses_nobody(desk):
    for student in "a1", "b2":
        desk.grade({"hw.ipynb": short(student)})
    assert desk.column("score") == {"a1": "1", "b2": "1"}


@pytest.mark.parametrize("later", [short("a1", "pass"), "{"], ids=["blank", "damaged"])
def test_a_useless_later_file_does_not_cost_the_marks(desk, later):
    desk.grade({"rao_11_901_hw.ipynb": short("a1"), "rao_11_902_extra.ipynb": later})
    (row,) = desk.rows()
    assert row["score"] == "1" and row["flags"].startswith("several files")


def test_two_loose_files_with_one_id_are_flagged_and_the_instructor_can_choose(desk):
    os.utime(desk.put("in/z.ipynb", short("a1")), (1e9, 1e9))
    desk.put("in/a.ipynb", short("A1 ", WRONG_1A))
    desk.run("grade", "in")
    (row,) = desk.rows()
    assert (row["score"], row["flags"]) == (
        "0",
        "several files: a.ipynb was graded, and not z.ipynb",
    )
    desk.settings('set_aside = ["a.ipynb", "typo.ipynb"]')
    assert "'typo.ipynb'" in desk.run("regrade")
    assert [(row["score"], row["flags"]) for row in desk.rows()] == [("1", "")]


def test_a_blackboard_login_that_looks_like_part_of_the_title_is_found_by_the_roster(desk):
    files = {"HW_a_rao_attempt_2026-10-05-21-00-03_hw.ipynb": short("your-id")}
    desk.grade(files, "--roster", desk.put("roster.csv", "Username\na_rao"))
    assert desk.column("score") == {"a_rao": "1"}


def test_two_blackboard_assignments_in_one_download_keep_their_logins(desk):
    weeks = {"HW_1": "laminar_flow", "HW_2": "regimes"}
    files = {
        f"{title}_{login}_attempt_2026-10-05-21-00-03_hw.ipynb": short(
            login, call=f'"{name}", {{!r}}'
        )
        for title, name in weeks.items()
        for login in ("a_rao", "bli")
    }
    desk.grade(files, "--roster", desk.put("roster.csv", "Username\na_rao\nbli"))
    assert [(row["assignment"], row["uploader"]) for row in desk.rows()] == [
        (name, login) for name in weeks.values() for login in ("a_rao", "bli")
    ]
    assert not any("roster" in row["flags"] for row in desk.rows())


def test_last_weeks_notebook_uploaded_again_does_not_touch_last_weeks_marks(desk):
    desk.grade({"rao_11_901_hw.ipynb": short("a1")}, name="last_week.zip")
    files = {f"x_{n}_95{n}_hw.ipynb": short(f"s{n}", call='"regimes", {!r}') for n in (1, 2, 3)}
    desk.grade(files | {"rao_LATE_11_960_hw.ipynb": short("a1", WRONG_1A)})
    last, this = (row for row in desk.rows() if row["student"] == "a1")
    assert (last["assignment"], last["score"], last["flags"]) == ("laminar_flow", "1", "")
    assert this["score"] == "" and "it is for laminar_flow" in this["flags"]


def test_a_fault_in_marking_one_notebook_does_not_stop_the_class(desk, monkeypatch):
    def fails_for_one(variant, answers, **options):
        return mark_variant(variant, answers, **options) if "1b" not in answers else 1 / 0

    monkeypatch.setattr(marking, "mark_variant", fails_for_one)
    desk.grade({"a.ipynb": short("a1"), "b.ipynb": short("b2", 'hw.answer("1b", 1)')})
    assert desk.column("score") == {"a1": "1", "b2": ""}
    assert "ZeroDivisionError" in desk.column("flags")["b2"]


def test_grading_the_folder_that_holds_the_course_leaves_the_course_out(desk):
    desk.put("hw.ipynb", short("a1"))
    desk.put("course/handouts/x/y/x.ipynb", short("your-id"))
    for _ in range(2):
        desk.run("grade", ".")
    assert len(desk.rows("files.csv")) == 1


def test_a_path_that_does_not_exist_is_refused_before_anything_is_made(desk):
    with pytest.raises(InputError, match=r"nowhere\.zip"):
        desk.run("grade", "nowhere.zip")
    assert not desk.course.exists()


def test_a_download_with_no_notebook_in_it_is_an_error(desk):
    with pytest.raises(InputError, match="no notebook"):
        desk.grade({"notes.pdf": "%PDF"})


def test_a_canvas_user_who_mends_their_id_and_resends_has_one_row(desk):
    files = {"rao_11_901_hw.ipynb": short("a7"), "rao_LATE_11_905_final.ipynb": short("a1")}
    desk.grade(files | {"li_12_902_hw.ipynb": short("b7"), "li_12_906_hw-1.ipynb": short("b2")})
    assert desk.column("uploader") == {"a1": "rao_11", "b2": "li_12"}


def test_a_whole_nbgrader_course_gives_only_its_submissions(desk):
    for folder in "submitted/a1/hw1", "autograded/a1/hw1", "release/hw1", "source/hw1":
        desk.put(f"me201/{folder}/hw1.ipynb", short("your-id" if "a1" not in folder else "a1"))
    desk.run("grade", "me201")
    assert desk.column("flags") == {"a1": ""}
    assert sorted(desk.fates().values()) == ["graded", *["set aside"] * 3]


@pytest.mark.parametrize(("content", "words"), [(zipped({}), "is empty"), (b"PK", "not a zip")])
def test_a_download_that_cannot_be_opened_is_an_error_and_leaves_no_row(desk, content, words):
    with pytest.raises(InputError, match=words):
        desk.run("grade", desk.put("bad.zip", content))
    desk.grade({"a.ipynb": short("a1")})
    assert desk.column("score") == {"a1": "1"}
