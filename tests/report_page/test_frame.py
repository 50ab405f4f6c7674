"""The drawing of the frame, from a synthetic export."""

import pytest
from loads.synthetic_etabs import girder
from report_page.small_job import choose, chosen

PICTURE = "canvas => new Promise(done => requestAnimationFrame(() => done(canvas.toDataURL())))"


@pytest.fixture(scope="module")
def report(write_report, tmp_path_factory):
    """Three pieces of one 8 m span along X, with joints at 2 m and 5 m."""
    return write_report("check", girder().write(tmp_path_factory.mktemp("model") / "model.xlsx"))[1]


def test_a_click_on_the_frame_chooses_the_member_there(report, visit):
    page = visit(report)
    page.get_by_role("button", name="X–Z").click()
    canvas = page.locator("#frame canvas")
    box = canvas.bounding_box()
    for share, member in ((0.15, "G1"), (0.45, "G2"), (0.8, "G3")):
        canvas.click(position={"x": share * box["width"], "y": box["height"] / 2 + 8})
        assert chosen(page) == member


def test_the_frame_turns_and_zooms(report, visit):
    page = visit(report)
    canvas = page.locator("#frame canvas")
    canvas.hover()
    pictures = [canvas.evaluate(PICTURE)]
    canvas.drag_to(canvas, source_position={"x": 100, "y": 100}, target_position={"x": 180, "y": 120})
    pictures.append(canvas.evaluate(PICTURE))
    for key in ("+", "ArrowLeft"):
        canvas.press(key)
        pictures.append(canvas.evaluate(PICTURE))
    assert len(set(pictures)) == 4


def test_a_piece_is_drawn_within_its_run(report, visit):
    page = visit(report)
    choose(page, "G2")
    assert page.locator("#moments .other-piece").count() == 2
    assert page.locator("#moments .peak").all_text_contents() == ["32.0"]  # wL²/8 of the whole span
