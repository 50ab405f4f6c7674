import shlex

import polars as pl
import pytest
from report_page import small_job as job
from report_page.small_job import cells, choose, chosen, listed


@pytest.fixture(scope="module")
def reports(write_report):
    return {
        command: write_report(command, *job.tables(), catalog=job.CATALOG)
        for command in ("size", "check", "screen")
    }


def figure(value, digits):
    return "–" if value is None else f"{value:,.{digits}f}"


@pytest.mark.parametrize(("command", "failure"), [("size", "no_section"), ("check", "fail")])
def test_the_figures_are_those_of_the_results(reports, visit, command, failure):
    results, path = reports[command]
    page = visit(path)
    assert set(results["status"]) == {"pass", "not_covered", failure}
    expected = [
        [
            *(row[name] or "–" for name in ("member", "group", "section", "grade")),
            figure(row["mass_kg"], 1),
            figure(row["utilisation"], 3),
            row["status"].replace("_", " "),
            row["check"] or "–",
        ]
        for row in results.iter_rows(named=True)
    ]
    assert sorted(cells(page, "#schedule")) == sorted(expected)
    assert page.text_content("#total b") == f"{results['mass_kg'].sum() / 1000:.2f} t"
    failing = results.filter(pl.col("status") != "pass")["member"]
    assert {row[0] for row in cells(page, "#failures")} == set(failing)
    assert listed(page)[0] == chosen(page) == "overloaded"
    counts = page.locator("#histogram [data-count]").evaluate_all(
        "bars => bars.map(bar => +bar.dataset.count)"
    )
    assert sum(counts) == results["utilisation"].count()
    assert page.locator("#comparison").count() == (command == "size")


def test_screen_shows_each_members_lightest_pass_among_all_its_candidates(reports, visit):
    results, path = reports["screen"]
    page = visit(path)
    lightest = results.filter(status="pass").unique("member", keep="first")
    shown = {row[0]: row[2] for row in cells(page, "#schedule") if row[6] == "pass"}
    assert shown == dict(lightest.select("member", "section").iter_rows())
    choose(page, "B10")
    own = results.filter(member="B10")
    assert page.locator("#candidates .marks > *").count() == own.height
    assert page.locator("#candidates .marks .passes").count() == own.filter(status="pass").height
    assert (
        page.locator("#candidates .marks .breaks-rule").count() == own.filter(check="depth limit").height > 0
    )
    page.locator("#candidates .ring").hover(force=True)
    best = lightest.filter(member="B10").row(0, named=True)
    assert best["section"] in page.text_content("#tooltip")
    assert f"utilisation {best['utilisation']:.3f}" in page.text_content("#tooltip")


def test_before_and_after_compares_only_members_with_both(reports, visit):
    results, path = reports["size"]
    sized = results.drop_nulls("mass_kg")
    before = reports["check"][0].join(sized, on="member", how="semi")["mass_kg"].sum()
    totals = [row[1] for row in cells(visit(path), "#totals")]
    assert totals == [f"{mass / 1000:.2f} t" for mass in (before, sized["mass_kg"].sum())]


def test_sorting_filtering_and_the_keyboard(reports, visit):
    results, path = reports["check"]
    page = visit(path)
    for descending in (True, False):
        page.click("[data-column=utilisation] button")
        ranked = results.sort("utilisation", descending=descending, nulls_last=True)
        assert listed(page) == ranked["member"].to_list()
    page.click("[data-column=member] button")
    assert listed(page).index("B10") == listed(page).index("B2") + 1

    page.fill("#filter-text", "OVERLO")
    assert listed(page) == ["overloaded"]
    page.click("#clear-filters")
    page.select_option("#filter-status", "not_covered")
    assert listed(page) == ["swaying", "unloaded"]
    page.locator("#groups button", has_text=job.GROUP).click()
    assert set(listed(page)) == {job.SCRIPT, job.QUOTED}

    page.focus("#clear-filters")
    page.keyboard.press("Enter")
    page.focus("#schedule tr[tabindex='0']")
    for key, place in (("Home", 0), ("ArrowDown", 1), ("End", -1)):
        page.keyboard.press(key)
        assert chosen(page) == listed(page)[place]


def test_each_note_lists_as_many_members_as_it_counts(reports, visit):
    page = visit(reports["size"][1])
    notes = cells(page, "#notes")
    assert any(text.startswith("no candidate passes") for _, text in notes)
    for number, (count, text) in enumerate(notes):
        page.dispatch_event(f"[data-note='{number}']", "click")
        assert len(listed(page)) == int(count), text


def test_a_member_shows_its_section_diagram_and_segments(reports, visit):
    page = visit(reports["check"][1])
    choose(page, "B2")
    box = page.locator("#section .steel").evaluate("path => [path.getBBox().width, path.getBBox().height]")
    assert box == pytest.approx([165, 304])
    assert page.locator("#moments .peak").all_text_contents() == ["90.0"]  # wL²/8
    assert page.locator("#moments > svg .lateral").count() == 2
    assert [row[1:5] for row in cells(page, "#segments")] == [
        ["0.00", "2.00", "PL", "80.0"],
        ["2.00", "4.00", "LL", "90.0"],
        ["4.00", "6.00", "LP", "80.0"],
    ]
    choose(page, "unloaded")
    assert "no forces" in page.text_content("#member-notes")
    assert page.locator("#moments").count() == 0


@pytest.mark.parametrize("command", ["size", "check", "screen"])
def test_names_stay_text_everywhere(reports, visit, command):
    page = visit(reports[command][1])
    page.focus("#schedule tr[tabindex='0']")
    for member in listed(page):
        assert chosen(page) == member
        page.keyboard.press("ArrowDown")
    choose(page, "=1+1")
    assert job.SECTION in page.text_content("#member dl")
    assert job.CASE in page.text_content("#member dl")
    choose(page, job.SCRIPT)
    page.click("#open-sheet")
    page.wait_for_selector("dialog[open] .sheet")
    assert job.SCRIPT in page.text_content("#sheet-body")
    assert page.locator("img, #report i, #report script, dialog script").count() == 0


def test_a_member_without_a_sheet_gives_a_command_that_a_shell_reads(reports, visit):
    page = visit(reports["check"][1])
    choose(page, job.QUOTED)
    assert page.locator("#open-sheet").count() == 0
    words = shlex.split(page.text_content("#explain"))
    assert words[:2] == ["steelsieve", "explain"]
    assert words[-5:] == [f"--member={job.QUOTED}", "--section", "310UB40.4", "--grade", "300"]


def test_nothing_spills_from_a_narrow_screen(reports, visit):
    page = visit(reports["size"][1], width=380)
    assert page.evaluate("document.documentElement.scrollWidth") == 380


@pytest.mark.parametrize(
    ("forces", "status", "curves"),
    [
        ({"mx_knm": [1e9]}, "no section", 1),
        ({"tension_kn": [100.0]}, "pass", 0),
        ({"mx_knm": [0.0]}, "pass", None),
        ({"mx_knm": [20.0, -30.0]}, "pass", 2),
    ],
)
def test_a_lone_member_without_stations(write_report, visit, forces, status, curves):
    table = pl.DataFrame({"member": "B1", "length_m": 4.0, "case": "ULS"} | forces)
    page = visit(write_report("size", table)[1])
    assert page.text_content("#member .status") == status
    assert page.locator("#moments").count() == (curves is not None)
    assert page.locator("#moments .moment").count() == (curves or 0)
