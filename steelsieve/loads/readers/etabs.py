"""Reads an ETABS export."""

from dataclasses import replace

import polars as pl

from steelsieve.loads.fields import LENGTH
from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.geometry import Model
from steelsieve.loads.readers import csi
from steelsieve.loads.readers.axes import make_model
from steelsieve.loads.readers.book import Book, flag, looked_up, number, text
from steelsieve.loads.readers.imported import STEP, Context, Import
from steelsieve.loads.readers.statics import misfits
from steelsieve.loads.readers.titles import ETABS, KINDS, Etabs
from steelsieve.tables import Columns, Field, Table, has_field

_ADVICE = "Run the analysis, and export the Element Forces or Design Forces of beams, columns and braces."
# Labels repeat on every storey, so members are known by their unique names.
_NAME = text("Unique Name")
_STORY, _LABEL = Field("Story"), Field("Label", aliases=KINDS)
_LENGTH = number("Length", of=LENGTH, optional=True)


def read(book: Book, context: Context) -> Import:
    _name_members(book)
    remarks: list[str] = []
    forces = _read_forces(book, remarks)
    named = csi.named_by_forces(forces).with_columns(
        # A column's stations stop under the beam at its top, which nothing in its table shows.
        station_length=pl.when(~pl.col("is_column")).then("station_length")
    )
    frames = pl.concat(
        book.read(titles, member=_NAME, start=text("UniquePtI"), end=text("UniquePtJ"), length=_LENGTH)
        .with_columns(is_column=kind == "Column", is_beam=kind == "Beam")
        for titles, kind in zip(Etabs.CONNECTIVITY, KINDS, strict=True)
    )  # fmt: skip
    frames = book.keyed(frames, "member")
    members = csi.merged(named, frames, *_assignments(book))
    properties = book.lookup(
        Etabs.PROPERTIES,
        "section",
        model_section=text("Name"),
        material=text("Material", optional=True),
        shape=text("Shape", optional=True),
        **csi.PROPERTIES,
    )
    materials = book.lookup(
        Etabs.MATERIALS, "material", material=text("Material", "Name"), type=text("Type", optional=True)
    )
    members = looked_up(members, properties, materials).with_columns(
        null_line=pl.col("model_section") == csi.NULL_LINE,
        not_steel=pl.any_horizontal(pl.col("shape", "type").str.contains(csi.NOT_STEEL)),
        model_label=pl.concat_str("story", "label", separator="\t"),
    )
    definitions = csi.read_definitions(book, Etabs.COMBINATIONS)
    return Import(
        ETABS,
        csi.SIGNS,
        _ADVICE,
        members,
        forces,
        csi.case_kinds(forces, definitions),
        definitions,
        _read_model(book, frames, members),
        clear_length=True,
        remarks=remarks,
    )


def _name_members(book: Book) -> None:
    """Older tables have no unique names. They take those of other tables, or else `B1@Level 2`."""
    name = _NAME.field()

    def labels(table: Table) -> pl.DataFrame:
        columns = Columns(table, (_STORY, _LABEL, name), book.faults)
        place = pl.concat_str(columns.text("Label"), columns.text("Story"), separator="@")
        return pl.select(place=place, name=columns.text(name.name))

    of_frames = [table for table in book.tables if not (table.title or "").lower().startswith("joint")]
    labelled = [table for table in of_frames if has_field(table, _STORY) and has_field(table, _LABEL)]
    if nameless := [table for table in labelled if not has_field(table, name)]:
        known = pl.concat(map(labels, labelled)).drop_nulls().unique("place")
        for table in nameless:
            names = looked_up(labels(table).drop("name"), known).select(pl.coalesce("name", "place"))
            named = replace(table, frame=table.frame.with_columns(names.to_series().alias(name.name)))
            book.tables = [named if each is table else each for each in book.tables]


def _read_forces(book: Book, remarks: list[str]) -> pl.DataFrame:
    parts = [csi.read_forces(book, book.titled(Etabs.FORCES_OF_NO_KIND), _NAME).with_columns(is_column=None)]
    for kind, titles, design_titles in zip(KINDS, Etabs.FORCES, Etabs.DESIGN_FORCES, strict=True):
        rows = csi.read_forces(book, book.titled(titles), _NAME)
        design = _design_forces(book, book.titled(design_titles), rows, remarks)
        parts.append(pl.concat([rows, design]).with_columns(is_column=kind == "Column"))
    return csi.without_modes(pl.concat(parts, how="vertical_relaxed"), remarks)


def _design_forces(
    book: Book, tables: list[Table], elements: pl.DataFrame, remarks: list[str]
) -> pl.DataFrame:
    """ETABS numbers the sign permutations of a combination that has a spectrum: `-1`, `-2`..."""
    if not tables:
        return elements.clear()
    rows = csi.read_forces(book, tables, _NAME).with_columns(
        type=pl.lit("Combination"), mode=False, stem=pl.col("case").str.replace(r"-\d+$", "")
    )
    fresh = rows.join(elements, on=["member", "case"], how="anti", maintain_order="left")
    if fresh.height < rows.height:
        remarks.append("Design Forces that repeat Element Forces were skipped.")
    # A permutation is not in equilibrium, so its shape is not that of any real diagram.
    unreal = fresh.join(misfits(fresh), on=["member", "case"], how="semi").select("member", "stem").unique()
    fresh = fresh.join(
        unreal.with_columns(unreal=True), on=["member", "stem"], how="left", maintain_order="left"
    )
    permuted = pl.col("unreal") & (pl.col("stem") != pl.col("case"))
    return fresh.with_columns(pl.col("step").fill_null(pl.when(permuted).then(pl.lit(STEP)))).drop(
        "stem", "unreal"
    )


def _assignments(book: Book) -> list[pl.DataFrame]:
    place = {"story": text("Story", optional=True), "label": text("Label", optional=True)}
    section = text("Section Property", "Analysis Section", optional=True)
    angle = number("Angle", "Axis Angle", optional=True)
    summary = book.read(
        Etabs.SUMMARY,
        member=_NAME,
        length=_LENGTH,
        model_section=text("Analysis Section", optional=True),
        angle=angle,
        **place,
    )
    return [
        book.keyed(book.read(Etabs.SECTIONS, member=_NAME, model_section=section, **place), "member"),
        book.keyed(summary, "member"),
        book.lookup(Etabs.LOCAL_AXES, "member", member=_NAME, angle=angle._replace(optional=False)),
    ]


def _read_model(book: Book, frames: pl.DataFrame, members: pl.DataFrame) -> Model | None:
    if frames.is_empty():
        return None
    places = {axis: number(axis, of=LENGTH) for axis in AXES}
    fixities = {f"fixed_{axis}": flag(f"U{axis}") for axis in AXES}
    points = looked_up(
        book.lookup(Etabs.POINTS, "point", point=_NAME, **places),
        book.lookup(Etabs.RESTRAINTS, "point", point=_NAME, **fixities),
        book.lookup(Etabs.SPRINGS, "point", point=_NAME).with_columns(sprung=True),
    )
    releases = csi.read_releases(book, Etabs.RELEASES, _NAME)
    return make_model(book, looked_up(frames, releases, members.select("member", "angle")), points)
