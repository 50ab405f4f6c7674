"""Seeded synthetic load sets whose shears and moments agree, as an analysis would give them."""

from pathlib import Path

import numpy as np
import polars as pl

STATIONS = 9
CANDIDATES = "UB UC WB WC"


def load_set(members: int, cases: int, beam_share: float, seed: int = 1) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Members and forces. Beams carry uniform load and end moments; the rest are biaxial beam-columns."""
    random = np.random.default_rng(seed)
    is_beam = random.random(members) < beam_share
    length = np.round(np.where(is_beam, random.uniform(5, 12, members), random.uniform(3, 5, members)), 2)
    restraints = random.choice(["continuous", "every 2", "none"], members)
    names = pl.Series("member", [f"M{number}" for number in range(members)])
    table = pl.DataFrame(
        {
            "member": names,
            "length_m": length,
            "candidates": CANDIDATES,
            "top_restraints_m": np.where(is_beam, restraints, "none"),
        }
    )

    def by_case(low: float, high: float) -> np.ndarray:
        return random.uniform(low, high, (members, cases, 1))

    def by_member(values: np.ndarray) -> np.ndarray:
        return values[:, None, None]

    L, beam, t = by_member(length), by_member(is_beam), np.linspace(0, 1, STATIONS)
    # Sizes spread evenly in logarithm, so that the answers range over the catalogue.
    weight = by_member(np.exp(random.uniform(np.log(0.1), 0, members)))
    w = beam * 60 * weight * by_case(-0.3, 1)
    x = L * t
    forces = {
        "x_m": x,
        "compression_kn": weight * np.where(beam, 30, 5000) * by_case(0.1, 1) * (1 - 0.01 * t),
    }
    for moment, shear, size, load in (
        ("mx_knm", "vy_kn", 250, w),
        ("my_knm", "vx_kn", np.where(beam, 2, 80), 0),
    ):
        start, end = weight * size * by_case(-1, 1), weight * size * by_case(-1, 1)
        forces[moment] = start + (end - start) * t + load * x * (L - x) / 2
        forces[shear] = (end - start) / L + load * (L / 2 - x)
    case_names = pl.Series("case", [f"ULS{number}" for number in range(cases)])
    return table, pl.DataFrame(
        {
            "member": names.gather(np.repeat(np.arange(members), cases * STATIONS)),
            "case": case_names.gather(np.tile(np.repeat(np.arange(cases), STATIONS), members)),
            **{
                name: np.broadcast_to(values, (members, cases, STATIONS)).ravel()
                for name, values in forces.items()
            },
        }
    )


def write_building(folder: Path) -> tuple[Path, Path]:
    """20,000 members by 100 cases by 9 stations, 60% of them beams."""
    paths = folder / "members.parquet", folder / "forces.parquet"
    for table, path in zip(load_set(20_000, 100, beam_share=0.6), paths, strict=True):
        table.write_parquet(path)
    return paths


def write_tenfold(folder: Path) -> None:
    """Ten such buildings as one load set, with their forces in a folder."""
    (folder / "forces").mkdir()
    tables = []
    for number in range(10):
        members, forces = (
            table.with_columns(member=f"B{number}-" + pl.col("member"))
            for table in load_set(20_000, 100, beam_share=0.6, seed=number + 1)
        )
        forces.write_parquet(folder / "forces" / f"{number}.parquet")
        tables.append(members)
    pl.concat(tables).write_parquet(folder / "members.parquet")


def write_shuffled(folder: Path) -> None:
    forces = pl.read_parquet(folder / "forces.parquet")
    forces.sample(fraction=1.0, shuffle=True, seed=1).write_parquet(folder / "shuffled.parquet")
