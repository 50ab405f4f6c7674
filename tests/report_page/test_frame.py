"""The drawing of the frame, from a synthetic export."""

import pytest
from loads.synthetic_etabs import at, girder
from report_page.small_job import choose, chosen

PICTURE = "canvas => new Promise(done => requestAnimationFrame(() => done(canvas.toDataURL())))"


@pytest.fixture(scope="module")
def report(write_report, tmp_path_factory):
    """Three pieces of one 8 m span along X, with joints at 2 m and 5 m, and a beam 2 m below them."""
    model = girder()
    model.support(at(0, z=1), at(8, z=1))
    model.add("below", at(0, z=1), at(8, z=1))
    return write_report("check", model.write(tmp_path_factory.mktemp("model") / "model.xlsx"))[1]


def click_in_elevation(page, x_m, z_m):
    """The view is centred on the model, which fills its width but for a margin."""
    canvas = page.locator("#frame canvas")
    canvas.evaluate(PICTURE)
    box = canvas.bounding_box()
    scale = (box["width"] - 50) / 8
    canvas.click(position={"x": 25 + scale * x_m, "y": box["height"] / 2 + 7 - scale * (z_m - 2)})
    return chosen(page)


def test_a_click_chooses_the_member_there_if_its_level_is_shown(report, visit):
    page = visit(report)
    page.get_by_role("button", name="X–Z").click()
    for x_m, z_m, member in ((1, 3, "G1"), (3, 3, "G2"), (4, 1, "below"), (7, 3, "G3")):
        assert click_in_elevation(page, x_m, z_m) == member
    page.select_option("#level", label="2.0 m")
    assert click_in_elevation(page, 4, 1) == "G3"
    assert click_in_elevation(page, 1, 3) == "G1"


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
