"""What was read from an export, as our own members, forces and combinations tables."""

from collections.abc import Iterable

import polars as pl

from steelsieve.loads.case_names import sounds_like_earthquake
from steelsieve.loads.cases import COMBINED, COMBINED_SEISMIC, SEISMIC, UNFACTORED
from steelsieve.loads.converted import model_cells
from steelsieve.loads.export import FACTS
from steelsieve.loads.fields import MEMBER_FIELDS
from steelsieve.loads.forces import CASE_TYPE, ForceTable
from steelsieve.loads.members import Members
from steelsieve.loads.proposed_restraints import apply_proposals
from steelsieve.loads.restraint_text import CONTINUOUS, EVERY, NONE
from steelsieve.loads.runs import FLANGES
from steelsieve.loads.sources import Sources
from steelsieve.loads.wording import some_of

# Those of the second list are written only if a member has one.
_TO_FILL_IN = (
    "length_m section grade candidates group ends top_restraints_m bottom_restraints_m load_height lex_m "
    "ley_m deflection_limit sway".split()
)
_IF_GIVEN = ["leb_m", "axes", "delta_s", "lambda_c"]
_FORCES = {
    "x_m": ("x", 1e3),
    "compression_kn": ("compression", 1e3),
    "mx_knm": ("Mx", 1e6),
    "my_knm": ("My", 1e6),
    "vy_kn": ("Vy", 1e3),
    "vx_kn": ("Vx", 1e3),
    "torsion_knm": ("torsion", 1e6),
}
_DECIMALS = 9  # far below anything that is checked, and it spares the reader 1e-31


def members_table(found: Sources, members: Members, remarks: list[str]) -> pl.DataFrame:
    frame = apply_proposals(members.frame)
    frame = frame.with_columns(
        pl.lit(None, kind).alias(name) for name, kind in FACTS.items() if name not in frame
    )
    for where, remark in (
        (pl.col("length").is_null(), "The export gives no length for these members, so check length_m"),
        (
            pl.col("section_doubt").is_not_null(),
            "These members' sections are not the catalogue's, so are left blank",
        ),
        (pl.col("restraints_proposed"), "Confirm the restraints that are proposed for"),
    ):
        if len(names := frame.filter(where)["member"]):
            remarks.append(f"{remark}: {some_of(names)}.")
    frame = frame.with_columns(
        *(
            _typed_restraints(frame[f"{flange}_restraints"]).alias(f"{flange}_restraints_m")
            for flange in FLANGES
        ),
        (pl.col("lex", "ley", "leb") / 1e3).round(_DECIMALS).name.suffix("_m"),
        length_m=(pl.coalesce("length", "station_length") / 1e3).round(_DECIMALS),
        section=pl.when(pl.col("section_doubt").is_null()).then("section"),
        deflection_limit=pl.col("deflection_limit")
        .cast(pl.String)
        .str.strip_suffix(".0")
        .replace("0", "none"),
        parts="model_parts" if "model_parts" in frame else None,
    )
    headers = _TO_FILL_IN + [name for name in (*_IF_GIVEN, "parts") if frame[name].is_not_null().any()]
    kept = {header.removesuffix("_m") for header in _TO_FILL_IN + _IF_GIVEN}
    others = (field.name for field in MEMBER_FIELDS if field.name not in kept and field.name in frame)
    if dropped := [name for name in others if frame[name].is_not_null().any()]:
        remarks.append(
            f"These columns of yours were not copied, so give their table again: {', '.join(dropped)}."
        )
    if not frame["exported"].any():
        return frame.select("member", *headers)
    of_model = model_cells(frame.filter("exported"), found.export.model)
    return frame.select("member", *headers).join(
        of_model, on="member", how="full", coalesce=True, maintain_order="left_right"
    )


def _typed_restraints(cells: pl.Series) -> pl.Series:
    """As a user would type them, in metres."""

    def typed(word: str) -> str:
        if word in (CONTINUOUS, NONE):
            return "continuous" if word == CONTINUOUS else "none"
        distance = f"{float(word.removeprefix(EVERY)[:-1]) / 1e3:.6f}".rstrip("0").rstrip(".")
        return f"{'every ' * word.startswith(EVERY)}{distance}{word[-1]}"

    texts = {cell: " ".join(map(typed, cell.split())) for cell in cells.drop_nulls().unique()}
    return cells.replace(texts)


def _as_factored(kinds: dict[str, str], cases: Iterable[str]) -> dict[str, str]:
    """Each case as a design action. Any combination may hold an earthquake case that stands beside it."""
    shaken = {COMBINED_SEISMIC, SEISMIC}
    if any(
        kind == SEISMIC or (kind == UNFACTORED and sounds_like_earthquake(case))
        for case, kind in kinds.items()
    ):
        shaken.add(COMBINED)
    return {case: COMBINED_SEISMIC if kinds.get(case) in shaken else COMBINED for case in cases}


def forces_table(tables: list[ForceTable], *, factored: bool) -> pl.DataFrame:
    rows = pl.concat(table.rows(table.fragments) for table in tables)
    kinds = {case: kind for table in tables for case, kind in table.kinds.items()}
    if factored:
        kinds = _as_factored(kinds, rows["case"].unique())
    frame = rows.select(
        "member",
        "case",
        pl.col("case").replace_strict(kinds, default=None, return_dtype=pl.String).alias(CASE_TYPE.name),
        step=pl.when("enveloped").then(pl.lit("Max")),
        **{
            header: (pl.col(name) / scale).round(_DECIMALS).replace(-0.0, 0.0)
            for header, (name, scale) in _FORCES.items()
        },
    ).with_columns(pl.when(~rows["stationless"]).then("x_m"))
    return frame if rows["enveloped"].any() else frame.drop("step")
