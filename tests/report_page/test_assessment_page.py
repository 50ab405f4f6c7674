"""The report of an assessment, in a browser."""

from assessment.existing import BEAM, BRACE, CLIP, COLUMN, table


def test_its_tables_fit_a_window_1000_pixels_wide(tab, write_report):
    members = [BEAM | {"member": "Beam-AB1", "section": "305x165x40UB"}, BRACE, COLUMN | {"mx_knm": 9.0}]
    _, path = write_report("assess", table(members), table([CLIP | {"beam": "Beam-AB1", "moment_knm": 99.0}]))
    tab.set_viewport_size({"width": 1000, "height": 900})
    tab.goto(path.as_uri())
    spare = tab.evaluate(
        "[...document.querySelectorAll('#report .wide')].map(e => e.scrollWidth - e.clientWidth)"
    )
    assert spare == [0, 0, 0]
