import shutil
import warnings

import pytest

import steelsieve

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="package")
def tab():
    """One tab serves every test, as a new one takes most of a second."""
    chromium = shutil.which("chromium")
    if chromium is None:
        pytest.skip("there is no chromium on PATH")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=_QUIET)
        yield launched.new_page()
        launched.close()


@pytest.fixture(scope="package")
def write_report(tmp_path_factory):
    """Runs a command. Gives its results and the path of its report."""

    def write(command, *tables, **options):
        path = tmp_path_factory.mktemp("report") / "report.html"
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)
            return getattr(steelsieve, command)(*tables, report=path, **options), path

    return write


@pytest.fixture
def visit(tab):
    """Opens a report. The test fails if the page logs anything, raises, shows an alert or asks for a file."""
    reports, requests, complaints = [], [], []
    listeners = {
        "console": lambda message: complaints.append(message.text),
        "pageerror": lambda error: complaints.append(error.stack),
        "dialog": lambda dialog: (complaints.append(dialog.message), dialog.dismiss()),
        "request": lambda request: requests.append(request.url),
    }

    def open_page(path, width=1366):
        reports.append(path.as_uri())
        tab.set_viewport_size({"width": width, "height": 900})
        tab.goto(path.as_uri())
        tab.wait_for_selector("body[data-ready]")
        return tab

    for event, listener in listeners.items():
        tab.on(event, listener)
    yield open_page
    for event, listener in listeners.items():
        tab.remove_listener(event, listener)
    assert complaints == []
    assert requests == reports
