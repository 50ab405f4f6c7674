"""Studies in Optuna's journal storage, which outlast a kill and take several processes at once."""

import hashlib
import json
import os
import uuid
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
import optuna
from optuna.distributions import BaseDistribution, CategoricalDistribution, FloatDistribution
from optuna.storages import JournalStorage
from optuna.storages.journal import JournalFileBackend, JournalFileOpenLock
from optuna.trial import TrialState, create_trial

from steelsieve._machine import release
from steelsieve.optimise.sampling import Scores
from steelsieve.tables import InputError, check_output

FORMAT_VERSION = 1
SAMPLED, POLISHED = "optuna", "local search"  # a trial's `stage`
_RECORD, _RUN = "steelsieve", "run "  # keys of a study's attributes
_RELEASE = "steelsieve version"
_OF_RELEASE = {_RELEASE, "sections"}  # parts of a problem that a corrected check could change
_OPENING = b'{"op_code":'
_STALE_LOCK = 10  # seconds. A lock is held for one write, so one that lasts was left by a kill.


class Journal:
    """One file holds the studies of one problem. `identity` describes that problem, part by part."""

    def __init__(self, path: str, identity: Mapping[str, str]) -> None:
        problem = {_RELEASE: release(), **identity}
        self.record = {"format_version": FORMAT_VERSION, "problem": problem}
        # In each study's name, which is written in one step, so that a race cannot mix two problems.
        self.mark = hashlib.sha256(json.dumps(self.record, sort_keys=True).encode()).hexdigest()[:12]
        check_output(path, extensions=(Path(path).suffix.lower(),))
        file = Path(path).resolve()
        lock = JournalFileOpenLock(str(file), _STALE_LOCK)
        try:
            _mend(file, lock)
            self.storage = JournalStorage(JournalFileBackend(str(file), lock))
        except (ValueError, KeyError, TypeError, AssertionError, OSError):
            problem_text = "this is not an Optuna journal, or it is damaged."
            raise InputError.single(path, problem_text, "Name a new file for --storage.") from None
        self.earlier = defaultdict[str, list[str]](list)  # by name: the studies of other releases
        for study in self.storage.get_all_studies():
            name, _, mark = study.study_name.rpartition(" ")
            if mark == self.mark:
                continue
            if difference := _difference(study.user_attrs.get(_RECORD), problem):
                remedy = "Undo the change to resume it, or name a new file for --storage."
                raise InputError.single(path, difference, remedy)
            self.earlier[name].append(study.study_name)


def _mend(file: Path, lock: JournalFileOpenLock) -> None:
    """Drop a last line that a kill cut short, as the next one would run on from it."""
    content = file.read_bytes() if file.exists() else b""
    if not (content.startswith(_OPENING) or _OPENING.startswith(content)):
        raise ValueError("not a journal")
    if content and not content.endswith(b"\n"):
        lock.acquire()
        try:
            os.truncate(file, file.read_bytes().rfind(b"\n") + 1)
        finally:
            lock.release()


def _difference(record: object, problem: Mapping[str, str]) -> str | None:
    if not isinstance(record, dict):
        return "it holds a study of another problem."
    if record.get("format_version") != FORMAT_VERSION:
        return f"its format is version {record.get('format_version')}, and only {FORMAT_VERSION} can be read."
    before = record["problem"]
    changed = {part for part in {*before, *problem} if before.get(part) != problem.get(part)}
    if _RELEASE in changed and not (changed := changed - _OF_RELEASE):
        return None
    return f"the problem has changed since this study began, in its {', '.join(sorted(changed))}."


class Page:
    """One study of a journal. Its parameters are the choices themselves, for optuna-dashboard to show."""

    def __init__(
        self,
        journal: Journal,
        name: str,
        axes: Mapping[str, Sequence[float] | Sequence[str]],
        aims: tuple[str, ...],
        constraints: tuple[str, ...],
    ) -> None:
        self._axes, self._aims, self._constraints = axes, aims, constraints
        self._space = {axis: _distribution(choices) for axis, choices in axes.items()}
        self._study = optuna.create_study(
            storage=journal.storage,
            study_name=f"{name} {journal.mark}",
            directions=["minimize"] * len(aims),
            sampler=optuna.samplers.RandomSampler(),
            load_if_exists=True,
        )
        self._study.set_user_attr(_RECORD, journal.record)
        # Every process sees the journal in one order, so each run gets a number of its own.
        token = _RUN + uuid.uuid4().hex[:12]
        self._study.set_user_attr(token, "joined")
        self.run = [key for key in self._study.user_attrs if key.startswith(_RUN)].index(token)
        self._read = set[int]()
        self._earlier = [
            optuna.load_study(study_name=each, storage=journal.storage) for each in journal.earlier[name]
        ]

    def inherited(self) -> set[tuple[int, ...]]:
        """The points that other releases sampled, but not their scores: a check may have been corrected."""
        tried = (trial for study in self._earlier for trial in study.get_trials(deepcopy=False))
        return {
            self._point(trial)
            for trial in tried
            if trial.user_attrs.get("stage") == SAMPLED
            and all(trial.params.get(axis) in choices for axis, choices in self._axes.items())
        }

    def _point(self, trial: optuna.trial.FrozenTrial) -> tuple[int, ...]:
        return tuple(choices.index(trial.params[axis]) for axis, choices in self._axes.items())

    def _finished(self) -> list[optuna.trial.FrozenTrial]:
        return self._study.get_trials(deepcopy=False, states=(TrialState.COMPLETE, TrialState.PRUNED))

    def read_new(self) -> tuple[np.ndarray, Scores]:
        """The sampled trials of other runs that have not been read yet."""
        trials = [
            trial
            for trial in self._finished()
            if trial.number not in self._read
            and trial.user_attrs.get("stage") == SAMPLED
            and trial.user_attrs["run"] != self.run
        ]
        self._read.update(trial.number for trial in trials)
        points = list(map(self._point, trials))
        values = [trial.values for trial in trials]
        violations = [[trial.constraints[name] for name in self._constraints] for trial in trials]
        return np.array(points, np.int64).reshape(-1, len(self._axes)), Scores(
            np.reshape(values, (-1, len(self._aims))), np.reshape(violations, (-1, len(self._constraints)))
        )

    def write(self, points: np.ndarray, scores: Scores, stage: str) -> None:
        there = [] if stage == SAMPLED else [trial.params for trial in self._finished()]
        for point, values, violations in zip(
            points.tolist(), *(each.tolist() for each in scores), strict=True
        ):
            params = {axis: self._axes[axis][index] for axis, index in zip(self._axes, point, strict=True)}
            if params not in there:
                trial = create_trial(
                    # optuna-dashboard ignores constraints, and would show a light failure as the best trial.
                    state=TrialState.COMPLETE if max(violations) <= 0 else TrialState.PRUNED,
                    values=values,
                    params=params,
                    distributions=self._space,
                    constraints=dict(zip(self._constraints, violations, strict=True)),
                    user_attrs={"stage": stage, "run": self.run},
                )
                self._study.add_trial(trial)


def _distribution(choices: Sequence[float] | Sequence[str]) -> BaseDistribution:
    if isinstance(choices[0], str):
        return CategoricalDistribution(choices)
    return FloatDistribution(float(min(choices)), float(max(choices)))
