from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import optuna
import pytest
from optimise.problems import GIRDER, beam, run, spans, write
from optuna.storages import JournalStorage
from optuna.storages.journal import JournalFileBackend

import steelsieve
from steelsieve.optimise import journal


def studies():
    """As optuna-dashboard opens them."""
    storage = JournalStorage(JournalFileBackend("study.log"))
    return [
        optuna.load_study(study_name=name, storage=storage) for name in optuna.get_all_study_names(storage)
    ]


def sampled():
    (study,) = studies()
    return [trial.params for trial in study.trials if trial.user_attrs["stage"] == "optuna"]


@pytest.fixture
def stored():
    beam(80)
    return steelsieve.optimise(write(GIRDER), storage="study.log", trials=12)


def test_a_study_holds_the_real_sizes_and_the_winner(stored):
    (study,) = studies()
    assert study.best_value == pytest.approx(stored["mass_kg"].item(), abs=1e-3)
    assert study.best_value == min(trial.value for trial in study.trials if trial.state.name == "COMPLETE")
    assert study.best_params["d_mm"] == stored["d_mm"].item()
    assert study.user_attrs["steelsieve"]["format_version"] == 1
    assert stored.equals(steelsieve.optimise("problem.toml", search="optuna", trials=12))


def test_it_resumes_after_a_kill_without_repeating_itself(stored, monkeypatch):
    first = sampled()
    lines = Path("study.log").read_bytes().splitlines(keepends=True)
    Path("study.log").write_bytes(b"".join(lines[:8]) + lines[8][:40])  # five trials and part of a sixth
    Path("study.log.lock").touch()
    monkeypatch.setattr(journal, "_STALE_LOCK", 0.1)
    write("# Comments and seeds may change.\n" + GIRDER)
    with pytest.warns(UserWarning, match="grace_period"):
        resumed = steelsieve.optimise("problem.toml", storage="study.log", trials=12)
    assert (len(sampled()), sampled()[:5]) == (12, first[:5])
    assert sampled()[5:] not in (first[5:], first[:7], first[1:8])
    assert "resumed" in resumed["notes"].item()


def test_runs_at_once_share_one_budget():
    beam(80)
    write(GIRDER)
    with ThreadPoolExecutor(2) as pool:
        found = list(
            pool.map(lambda _: steelsieve.optimise("problem.toml", storage="study.log", trials=64), range(2))
        )
    assert [each["status"].item() for each in found] == ["pass", "pass"]
    assert 64 <= len(sampled()) <= 96  # a batch may be under way when the budget is reached
    assert len({tuple(each.values()) for each in sampled()}) > 32


def test_a_changed_problem_is_refused(stored, capsys):
    before = Path("study.log").read_bytes()
    for change, flags, part in (
        (lambda: None, "--limit 0.9", "limit"),
        (lambda: None, "--minimise depth", "aims"),
        (lambda: write(GIRDER.replace("max = 900", "max = 1000")), "", "section"),
        (lambda: (write(GIRDER), beam(81)), "", "load set"),
    ):
        change()
        assert run(f"optimise problem.toml --storage study.log {flags}") == 2
        assert f"has changed since this study began, in its {part}." in capsys.readouterr().err
    assert Path("study.log").read_bytes() == before


def test_another_file_is_not_taken_for_a_journal(capsys):
    beam(80)
    Path("notes.txt").write_text("no newline")
    assert run(f"optimise {write(GIRDER)} --storage notes.txt") == 2
    assert "not an Optuna journal" in capsys.readouterr().err
    assert Path("notes.txt").read_text() == "no newline"
    assert run("optimise problem.toml --storage absent/study.log") == 2


def test_size_keeps_a_study_for_each_group():
    table = spans([10, 20, 30], 6.0, group=["a", "a", None])
    first, again = (steelsieve.size(table, storage="study.log", trials=8) for _ in range(2))
    assert [len(study.trials) for study in studies()] == [8, 8]
    assert first["section"].equals(again["section"])
