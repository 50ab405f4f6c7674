"""A job's sections and members, as the seismic kernels read them."""

import weakref

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.capacities import as_plates
from steelsieve.catalog.grades import with_strengths
from steelsieve.checks.job import Job
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.loads.seismic.profiles import Seismic, places

_REFERENCE_THICKNESS = 16.0  # Table 12.4, note 1
_CLASS_8_8 = 640.0  # MPa, which the catalogue holds down to the standard's 450
_SINGLY_SYMMETRIC = [shapes.CHANNEL, shapes.MONO_I, shapes.TEE, shapes.DOUBLE_ANGLE]
_made: dict[int, np.ndarray] = {}  # by the identity of a catalogue's frame, for as long as that lives
c = pl.col


def seismic_of(job: Job) -> Seismic:
    found: Seismic = job.load_set.provisions["seismic"]
    return found


def profiles_of(job: Job) -> np.ndarray:
    return np.asarray(seismic_of(job).profiles[places(job.load_set)])


def standings_of(job: Job) -> np.ndarray:
    return np.asarray(seismic_of(job).standings[places(job.load_set)])


def section_records(catalogue: pl.DataFrame) -> np.ndarray:
    """A SECTION for each row."""
    if id(catalogue) not in _made:
        _made[id(catalogue)] = _section_records(catalogue)
        weakref.finalize(catalogue, _made.pop, id(catalogue), None)
    return _made[id(catalogue)]


def _section_records(catalogue: pl.DataFrame) -> np.ndarray:
    rolled = as_plates(catalogue.filter(~c("cold_formed")))
    thickness = pl.lit(_REFERENCE_THICKNESS)
    reference = with_strengths(rolled.select("product", "grade", tf=thickness, tw=thickness))["fy"]
    angle = c("shape") == shapes.ANGLE
    fields = rolled.select(
        "form",
        *r.CATALOGUE_FIELDS.split(),
        symmetry=pl.when(angle)
        .then((c("d") == c("b")).cast(pl.Int64))
        .otherwise(2 - c("shape").is_in(_SINGLY_SYMMETRIC).cast(pl.Int64)),
        Msy=pl.min_horizontal("Msy_toes", "Msy_web"),
        r_least=pl.min_horizontal("rx", "ry"),
        reference_fy=pl.when(c("grade") == "8.8")
        .then(_CLASS_8_8)
        .otherwise(pl.coalesce(reference, pl.max_horizontal("fy", "fyw"))),
    )
    records, where = np.zeros(catalogue.height, r.SECTION), ~catalogue["cold_formed"].to_numpy()
    records["form"] = r.NOT_HOT_ROLLED
    for column in fields:
        records[column.name][where] = column.to_numpy()
    return records


def details_of(job: Job, member_of: np.ndarray, rows: np.ndarray, profiles: np.ndarray) -> np.ndarray:
    """A DETAIL for each pair of a member and a catalogue row."""
    from steelsieve.kernels.nzs3404.seismic.details import detail_pairs

    details = blank_details(len(rows))
    member_of, rows = np.array(member_of, np.int64), np.array(rows, np.int64)
    detail_pairs(
        section_records(job.catalogue.frame), rows, profiles, job.load_set.records, member_of, details
    )
    return details


def blank_details(count: int) -> np.ndarray:
    details = np.zeros(count, r.DETAIL)
    for name in r.DETAIL.names or ():
        details[name] = np.nan if details[name].dtype == float else False
    return details
