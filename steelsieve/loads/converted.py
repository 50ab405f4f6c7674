"""The `model_` columns, in which `convert` keeps what the analysis model showed of each member."""

import polars as pl

from steelsieve.catalog import grade_from_material
from steelsieve.loads.export import Export
from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.geometry import Model
from steelsieve.loads.members import MemberTable
from steelsieve.tables import Columns, Faults, Field

FORMAT = "v1"
SIDES = ("start", "end")
FACTS = Field("model_facts")
FIELDS = (FACTS, *map(Field, ("model_section", "model_material", "model_start", "model_end")))
OTHER_MATERIAL = "not-steel"
_NUMBER = r"(-?[0-9.]+(?:e[+-]?[0-9]+)?)"
# A node, its place in mm, and any words.
_END = rf"^(.+) at {_NUMBER} {_NUMBER} {_NUMBER}((?: [a-z-]+)*)$"
_WORDS = {"column": "is_column", "clear-length": "clear_length", "lacks-cases": "lacks_cases"}
_END_WORDS = {f"fixed-{axis}": f"fixed_{axis}" for axis in AXES} | {
    "spring": "sprung",
    "released": "released",
}


def _words(words: dict[str, str]) -> list[pl.Expr]:
    return [pl.when(column).then(pl.lit(word)) for word, column in words.items()]


def model_cells(members: pl.DataFrame, model: Model | None) -> pl.DataFrame:
    """`member` and the `model_` columns. Members that are not steel follow, as they hold those that are."""
    rows = members.select("member", "model_section", "material", "material_grade", *_WORDS.values())
    geometry: dict[str, pl.Expr] = dict.fromkeys(("model_start", "model_end"), pl.lit(None, pl.String))
    extra: list[pl.Expr] = []
    if model is not None:
        rows = rows.join(model.frames, on="member", how="full", coalesce=True, maintain_order="left_right")
        rows = rows.with_columns(is_column=pl.coalesce("is_column_right", "is_column"))
        for side in SIDES:
            ends = rows.select(point=side, released=f"released_{side}")
            ends = ends.join(model.points, on="point", how="left", maintain_order="left")
            place = pl.format("{} at {} {} {}", "point", *(pl.col(axis).round(4) for axis in AXES))
            cell = pl.concat_str(place, *_words(_END_WORDS), separator=" ", ignore_nulls=True).replace(
                "", None
            )
            geometry[f"model_{side}"] = pl.lit(ends.select(cell).to_series())
        angle = pl.col("angle").round(6)
        extra = [
            *_words({"beam": "is_beam"}),
            pl.when(~pl.col("is_steel")).then(pl.lit(OTHER_MATERIAL)),
            pl.when(angle != 0).then(pl.format("angle={}", angle)),
            pl.when(pl.lit(model.supports_known)).then(pl.lit("supports")),
        ]
    return rows.select(
        "member",
        "model_section",
        model_material=pl.coalesce("material_grade", "material"),
        **geometry,
        model_facts=pl.concat_str(pl.lit(FORMAT), *_words(_WORDS), *extra, separator=" ", ignore_nulls=True),
    )


def _has(text: pl.Expr, word: str) -> pl.Expr:
    return text.str.contains(rf"(?:^| ){word}(?: |$)").fill_null(False)


def _read_cells(table: MemberTable) -> pl.DataFrame:
    """Row for row with the table."""
    columns: Columns = table.columns
    rows = pl.DataFrame([columns.text(field.name) for field in FIELDS]).with_columns(table.cells["member"])
    facts, remedy = pl.col(FACTS.name), "Leave the model_ columns as they were written, or run convert again."
    unknown = rows.select(~facts.str.contains(rf"^{FORMAT}(?: |$)")).to_series()
    columns.reject(FACTS.name, unknown, f"{{value}} is not of format {FORMAT}.", remedy)
    for side in SIDES:
        name = f"model_{side}"
        parts = pl.col(name).str.extract_groups(_END).struct.rename_fields(["point", *AXES, "words"]).struct
        place = [parts.field(axis).cast(pl.Float64, strict=False) for axis in AXES]
        rows = rows.with_columns(
            parts.field("point").alias(side),
            *(each.alias(f"{axis}_{side}") for axis, each in zip(AXES, place, strict=True)),
            *(
                _has(parts.field("words"), word).alias(f"{column}_{side}")
                for word, column in _END_WORDS.items()
            ),
        )
        sound = pl.all_horizontal(each.abs() < 1e12 for each in place).fill_null(False)
        broken = rows.select(pl.col(name).is_not_null() & ~sound).to_series()
        columns.reject(name, broken, "{value} is not a node and its place.", remedy)
        rows = rows.with_columns(pl.when(sound).then(side))
    return rows.with_columns(
        *(_has(facts, word).alias(column) for word, column in (_WORDS | {"beam": "is_beam"}).items()),
        exported=pl.when(facts.is_not_null()).then(True),
        is_steel=~_has(facts, OTHER_MATERIAL),
        supports=_has(facts, "supports"),
        angle=facts.str.extract(rf"angle={_NUMBER}").cast(pl.Float64, strict=False).fill_null(0.0),
    )


def read_converted(tables: list[MemberTable], beside_an_export: bool, faults: Faults) -> Export:
    """Beside an export, which has the model as it is now, they are just the user's tables."""
    read = [_read_cells(table) for table in tables]
    for table, rows in zip(tables, read, strict=True):
        table.cells = table.cells.with_columns(pl.when(rows["is_steel"]).then("member"))
        if beside_an_export:
            continue
        grades = {name: grade_from_material(name) for name in rows["model_material"].drop_nulls().unique()}
        table.cells = table.cells.with_columns(
            *rows.select("exported", "model_section", *_WORDS.values(), material="model_material"),
            material_grade=rows["model_material"].replace_strict(
                grades, default=None, return_dtype=pl.String
            ),
        )
        if "parts" in table.cells:  # of members that are joined already
            table.cells = table.cells.with_columns(
                model_parts=pl.when("exported").then("parts"),
                parts=pl.when(pl.col("exported").is_null()).then("parts"),
            )
    return Export() if beside_an_export else Export(members=tables, model=_model(pl.concat(read), faults))


def _model(rows: pl.DataFrame, faults: Faults) -> Model | None:
    frames = rows.drop_nulls(["member", *SIDES]).unique("member", keep="last", maintain_order=True)
    names = (*AXES, *(column for column in _END_WORDS.values() if column != "released"))
    points = pl.concat(
        frames.select(point=side, **{name: f"{name}_{side}" for name in names}) for side in SIDES
    )
    points = points.unique(maintain_order=True)
    if len(twice := points.filter(pl.col("point").is_duplicated())["point"]):
        problem = f"The model_ columns give node {twice[0]} in two ways."
        faults.add("", problem, "Run each model on its own, with those columns as they were written.")
        return None
    return (
        Model(frames.select(Model.FRAME_COLUMNS), points, frames["supports"].any()) if frames.height else None
    )
