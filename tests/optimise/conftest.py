import pytest


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def pytest_collection_modifyitems(items):
    for item in items:
        if "optimise" in item.path.parts:
            item.add_marker(pytest.mark.filterwarnings("ignore:.*(taken as zero|two choices):UserWarning"))
