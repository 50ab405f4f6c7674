"""Design capacities of the hot-rolled sections whose shape or holes change them."""

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, shapes
from steelsieve.checks.detailed.screening import pack_sections
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.capacities import CAPACITIES, detailed_capacities
from steelsieve.kernels.nzs3404.detailed.connections import CONCENTRIC
from steelsieve.kernels.records import MAJOR, MEMBER, MINOR

_CELLS = ("kt", "bolt_hole_count", "flange_hole_count", "bolt_hole_diameter", "connector_spacing")


def _run(catalogue: Catalogue, queries: pl.DataFrame) -> np.ndarray:
    members, details, found = (np.zeros(queries.height, kind) for kind in (MEMBER, r.DETAIL, CAPACITIES))
    members["le"] = queries.select(pl.col("lex", "ley").fill_null(0.0)).to_numpy()
    for name, blank in (("lez", np.nan), ("leb", 0.0), ("alpha_m", 1.0)):
        members[name] = queries[name].fill_null(blank).to_numpy()
    for name in _CELLS:
        details[name] = queries[name].fill_null(np.nan).to_numpy()
    details["end_connection"], details["compression"] = CONCENTRIC, 1.0
    sections = pack_sections(catalogue.frame, queries["row"].to_numpy())
    detailed_capacities(sections, members, details, np.zeros(1, r.LANE), found)
    return found


def _notes() -> list[pl.Expr]:
    shape = pl.col("shape")
    eccentric = shape.is_in(shapes.ONE_FLANGE)
    return [
        pl.when(eccentric & pl.col("kt").is_null()).then(pl.lit("for concentric load and kte = 1")),
        pl.when(eccentric & pl.col("kt").is_not_null()).then(pl.lit("in compression, for concentric load")),
        *(
            pl.when(
                (pl.col(f"Nc{axis}") < pl.col(f"flexural_{axis}")) & pl.col(f"le{axis}").is_not_null()
            ).then(
                pl.format(
                    f"twist governs φNc{axis} (commentary C6.3.3), and flexure alone gives {{}} kN",
                    (pl.col(f"flexural_{axis}") / 1000).round(1),
                )
            )
            for axis in "xy"
        ),
        pl.when(shape.is_in(shapes.BUILT_UP) & pl.col("connector_spacing").is_null()).then(
            pl.lit("connectors, lacing or battens taken as far apart as 6.4 and 6.5 allow")
        ),
        pl.when(shape == shapes.BATTENED).then(pl.lit("only `check` covers bending between battens (6.4.1)")),
        pl.when("too_far_apart").then(
            pl.lit("the components are joined too far apart to act as one (6.4, 6.5)")
        ),
    ]


def capacities_in_detail(catalogue: Catalogue, queries: pl.DataFrame) -> pl.DataFrame:
    found = _run(catalogue, queries)
    columns = {name: PHI * found[name] for name in ("Ns", "Nt", "Msx", "Msy", "Mbx")}
    for name, axis in (("x", MAJOR), ("y", MINOR)):
        columns |= {
            f"Nc{name}": PHI * found["Nc"][:, axis],
            f"flexural_{name}": PHI * found["flexural"][:, axis],
        }
    frame = queries.hstack(catalogue.frame.select("shape", Vv=PHI * pl.col("Vvy"))[queries["row"]])
    frame = frame.with_columns(**columns, too_far_apart=found["too_far_apart"].copy())
    return frame.select(
        "Ns",
        pl.when(~pl.col("too_far_apart")).then(pl.col("Ncx", "Ncy")),
        *("Nt", "Msx", "Msy", "Mbx", "Vv"),
        more_notes=pl.concat_str(_notes(), separator="; ", ignore_nulls=True).replace("", None),
    )
