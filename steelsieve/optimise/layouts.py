"""`connect`: the lightest layout that passes, by an exact sweep or by Optuna."""

import numpy as np

from steelsieve.checks.connections.job import ConnectionJob
from steelsieve.checks.connections.results import Connected, conclude
from steelsieve.checks.connections.tasks import Bench, measure, narrowed, pose
from steelsieve.kernels.joints.modes import RULES, STRIDE
from steelsieve.kernels.joints.records import AXES, LIGHTEST, MEASURE, STRONGEST, TASK
from steelsieve.loads.options import AUTO, EXACT, OPTUNA
from steelsieve.optimise.batch.crews import Crew, in_order
from steelsieve.optimise.batch.spread import pieces
from steelsieve.optimise.sampling import Best, Scores, minimise

NONE = "none"  # the whole layout was given
MOST_EXACT = 2e10  # layouts times load cases, of which a sweep skips all but a few in 10,000


def connect(job: ConnectionJob, search: str = AUTO, seed: int = 0, crew: Crew | None = None) -> Connected:
    count, solved = job.connections.height, 0
    measured, layouts = np.zeros(count, TASK), np.full((count, len(AXES)), np.nan)
    searches = np.full(count, None)
    for name in job.connections.filter("solvable")["model"].unique(maintain_order=True):
        problems = pose(job, name)
        if crew is None:
            chosen, used = choose(problems.bench, problems.tasks, search, seed)
        else:
            lists = [(problems.tasks[some], search, seed) for some in pieces(crew, len(problems.tasks))]
            chosen, used = map(
                np.concatenate, zip(*in_order(crew, _choose, problems.bench, lists), strict=True)
            )
        measured[problems.numbers], layouts[problems.numbers] = measure(job, problems, chosen)
        searches[problems.numbers], solved = used[problems.task_of], solved + len(chosen)
    return conclude(job, measured, layouts, searches.tolist(), solved)


def _choose(bench: Bench, some: tuple[np.ndarray, str, int], threads: int) -> tuple[np.ndarray, np.ndarray]:
    return choose(bench._replace(threads=threads), *some)


def choose(bench: Bench, tasks: np.ndarray, search: str, seed: int) -> tuple[np.ndarray, np.ndarray]:
    """Each task's choice on each axis, and the search that made it."""
    size = tasks["count"].prod(axis=1, dtype=float)
    large = size * (tasks["end_load"] - tasks["first_load"]) > MOST_EXACT
    used = np.where(size == 1, NONE, np.where(large & (search == AUTO) | (search == OPTUNA), OPTUNA, EXACT))
    chosen = np.zeros((len(tasks), len(AXES)), np.int64)
    for number in np.flatnonzero(used == OPTUNA):
        best = sample(bench, tasks[number : number + 1], seed)
        if best.point is None:  # only a whole sweep can say what is in the way
            used[number] = EXACT
        else:
            chosen[number] = best.point
    chosen[used == EXACT] = sweep(bench, tasks[used == EXACT])
    return chosen, used


def sweep(bench: Bench, tasks: np.ndarray) -> np.ndarray:
    """The lightest passing layout; the first in order among equals.

    Where none passes, the limit is raised to the least utilisation that any layout has. Where none even
    keeps the rules, the rule that stopped the layout that got furthest is waived.
    """
    stuck = np.flatnonzero(~bench.run(tasks)["found"])
    for _ in range(RULES + 1):
        if not len(stuck):
            break
        strongest = tasks[stuck]
        strongest["aim"], strongest["limit"] = STRONGEST, np.inf
        kept = bench.run(strongest)["found"]
        tasks["limit"][stuck[kept]] = strongest["best"][kept]
        tasks["waived"][stuck[~kept]] |= 1 << (strongest["obstacle"][~kept].clip(0) % STRIDE)
        tasks[stuck] = bench.run(tasks[stuck])
        stuck = stuck[~tasks["found"][stuck]]
    return np.asarray(tasks["chosen"])


def sample(bench: Bench, task: np.ndarray, seed: int) -> Best:
    def evaluate(points: np.ndarray) -> Scores:
        tried = bench.run(narrowed(task, points, 1, MEASURE))
        over = np.log(tried["utilisation"].clip(1e-9) / tried["limit"])
        return Scores(tried["mass"], np.column_stack([over, (tried["broken"] != 0) + tried["shortfall"]]))

    def best_within(low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, float] | None:
        box = bench.run(narrowed(task, low[None], high - low + 1, LIGHTEST))[0]
        return (low + box["chosen"], float(box["mass"])) if box["found"] else None

    sizes = dict(zip(AXES, task["count"][0].tolist(), strict=True))
    return minimise(sizes, evaluate, seed, best_within=best_within)
