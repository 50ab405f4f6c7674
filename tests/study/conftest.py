import pytest

import steelsieve


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a study from its text, with semicolons for line ends."""
    monkeypatch.chdir(tmp_path)

    def run(text, **options):
        (tmp_path / "sweep.toml").write_text(text.replace(";", "\n"), encoding="utf-8")
        return steelsieve.study("sweep.toml", **options)

    return run
