"""Reads a SAF (Structural Analysis Format) workbook."""

import numpy as np
import polars as pl

from steelsieve.loads.cases import COMBINED, SEISMIC, UNFACTORED
from steelsieve.loads.fields import FORCE, LENGTH, MOMENT
from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.readers import axes, nodal
from steelsieve.loads.readers.book import Book, looked_up, number, text
from steelsieve.loads.readers.imported import STEP, TERMS, Context, Definitions, Import, in_schema
from steelsieve.loads.readers.titles import Saf
from steelsieve.loads.wording import some_of
from steelsieve.tables import Field, Quantity, has_field, normalise
from steelsieve.tables.exports import SAF

_ADVICE = "Export the results too: the sheet ResultInternalForce1D."
_NAME = text("Name")
_VERTICAL = {normalise(f"{axis} vertical"): axis for axis in "XYZ"}


def read(book: Book, context: Context) -> Import:
    remarks: list[str] = []
    places = {axis: number(f"Coordinate {axis}", of=LENGTH) for axis in AXES}
    points = book.lookup(Saf.POINTS, "node", point=_NAME, **places)
    frames = axes.with_places(book, _read_frames(book), points)
    definitions = _read_definitions(book)
    forces = _read_forces(book, definitions.envelopes, remarks)
    nodal.refuse_strangers(book, forces, frames)
    cases = book.read(Saf.CASES, case=_NAME, type=text("Load type", optional=True))
    definitions.earthquake = set(cases.filter(pl.col("type").str.contains("(?i)seism"))["case"])
    kinds = {
        case: COMBINED if combined else SEISMIC if case in definitions.earthquake else UNFACTORED
        for case, combined in forces.select("case", "combined").unique().iter_rows()
    }
    found = Import(
        SAF, "compression is negative N", _ADVICE, _with_sections(book, frames), forces, kinds, definitions
    )
    found.remarks, found.signs_in_doubt = remarks, "Export it again, or map its forces with a TOML file."
    found.self_weight = set(cases.filter(pl.col("type").str.contains("(?i)self"))["case"])
    vertical = _read_settings(book, context)
    if frames.height and not book.faults:
        points = looked_up(points, _read_supports(book))
        found.model = axes.oriented_model(book, _with_releases(book, frames), _webs(frames), points, vertical)
    return found


def _read_settings(book: Book, context: Context) -> str:
    """The vertical axis."""
    rows = book.read(
        Saf.MODEL, item=text("item", optional=True), value=text("value", optional=True)
    ).drop_nulls()
    given = {normalise(item): value for item, value in rows.select("item", "value").iter_rows()}
    source = book.tables[0].source if rows.is_empty() else rows["source"][0]
    if (section_axes := given.get("lcsofcrosssection", "ZYX")).upper() != "ZYX":
        problem = f"its cross-sections have the axes {section_axes}, and only ZYX is read."
        book.faults.add(source, problem, "Export it with `LCS of cross-section` as ZYX.")
    up = given.get("globalcoordinatesystem", "Z vertical")
    if (vertical := context.options.vertical or _VERTICAL.get(normalise(up))) is None:
        book.faults.add(source, f"its coordinate system is {up}.", "Export it with X, Y or Z pointing up.")
    return (vertical or "Z").upper()


def _read_frames(book: Book) -> pl.DataFrame:
    rows = book.read(
        Saf.MEMBERS,
        member=_NAME,
        section=text("Cross section"),
        nodes=text("Nodes"),
        segments=text("Segments", optional=True),
        varying=text("Arbitrary definition", optional=True),
        lcs=text("LCS"),
        angle=number("LCS Rotation", optional=True),
        **{f"lcs_{axis}": number(f"Coordinate {axis}", of=LENGTH) for axis in AXES},
    )
    nodes = pl.col("nodes").str.split(";")
    return book.keyed(rows, "member").with_columns(
        start=nodes.list.first().str.strip_chars(),
        end=nodes.list.last().str.strip_chars(),
        curved=(nodes.list.len() > 2) | (pl.col("segments").str.to_lowercase() != "line").fill_null(False),
    )


def _with_sections(book: Book, frames: pl.DataFrame) -> pl.DataFrame:
    sections = book.lookup(
        Saf.SECTIONS,
        "cross-section",
        section=_NAME,
        made_of=text("Material"),
        profile=text("Profile", optional=True),
        area=number("A", of=Quantity.AREA, optional=True),
        i_major=number("Iy", of=Quantity.INERTIA, optional=True),
        i_minor=number("Iz", of=Quantity.INERTIA, optional=True),
    )
    materials = book.lookup(
        Saf.MATERIALS, "material", made_of=_NAME, type=text("Type"), quality=text("Quality", optional=True)
    )
    return looked_up(frames, sections, materials).with_columns(
        model_section=pl.coalesce("profile", "section"),
        material=pl.coalesce("quality", "made_of"),
        not_steel=pl.col("type").str.to_lowercase() != "steel",
        section_doubt=pl.when(pl.col("varying").is_not_null()).then(pl.lit("its section varies along it")),
    )


def _webs(frames: pl.DataFrame) -> np.ndarray:
    """Local z. LCS says whether y or z is given, and whether by a vector or a point."""
    lcs, along = frames["lcs"].str.to_lowercase(), axes.directions(frames)
    by_point, gives_y = (
        found.to_numpy()[:, None] for found in (lcs.str.contains("point"), lcs.str.starts_with("y"))
    )
    given = axes.square_to(along, axes.vectors(frames, "lcs_") - by_point * axes.vectors(frames, "from_"))
    webs = axes.rolled(along, np.where(gives_y, np.cross(along, given), given), frames["angle"])
    # A curved member is not checked, so any direction will do.
    return np.where(frames["curved"].to_numpy()[:, None], np.nan_to_num(webs), webs)


def _with_releases(book: Book, frames: pl.DataFrame) -> pl.DataFrame:
    freedoms = ("ux", "uy", "uz", "fiy", "fiz")
    rows = book.read(
        Saf.RELEASES,
        member=text("Member"),
        position=text("Position"),
        **{name: text(name) for name in freedoms},
    )
    position = pl.col("position").str.to_lowercase()
    released = (
        rows.filter(pl.any_horizontal(pl.col(freedoms).str.to_lowercase() != "rigid"))
        .group_by("member")
        .agg(released_start=(position != "end").any(), released_end=(position != "begin").any())
    )
    return looked_up(frames, released).with_columns(
        pl.col("released_start", "released_end") | pl.col("curved")
    )


def _read_supports(book: Book) -> pl.DataFrame:
    """Those at nodes. A support part way along a member is left out, which holds it less."""
    rows = book.read(
        Saf.SUPPORTS, point=text("Node", optional=True), **{axis: text(f"u{axis}") for axis in AXES}
    )
    kinds = [pl.col(axis).str.to_lowercase() for axis in AXES]
    return rows.drop_nulls("point").group_by("point").agg(
        **{name: (kind == "rigid").any() for name, kind in zip(axes.FIXED, kinds, strict=True)},
        sprung=pl.any_horizontal(~kind.is_in(["rigid", "free"]) for kind in kinds).any(),
    )  # fmt: skip


def _read_definitions(book: Book) -> Definitions:
    """A row for each combination, with three columns for each term."""
    tables, count = book.titled(Saf.COMBINATIONS), 0
    while any(has_field(table, Field(f"Load Case name {count + 1}")) for table in tables):
        count += 1
    words = {name.lower(): text(name, optional=True) for name in ("Category", "Type")}
    rows = book.read_from(tables, {"combination": _NAME, **words})
    terms = [
        book.read(
            Saf.COMBINATIONS,
            combination=_NAME,
            case=text(f"Load Case name {place}", optional=True),
            factor=number(f"Load Factor {place}", optional=True),
            multiplier=number(f"Multiplier {place}", optional=True),
        ).with_columns(pl.col("factor").fill_null(1.0) * pl.col("multiplier").fill_null(1.0))
        for place in range(1, count + 1)
    ]
    category, kind = (pl.col(name).fill_null("").str.to_lowercase() for name in words)
    return Definitions(
        pl.concat(in_schema(each, TERMS) for each in [pl.DataFrame(), *terms])
        .drop_nulls()
        .unique(maintain_order=True),
        not_sums=set(rows.filter(kind != "linear")["combination"]),
        envelopes=set(rows.filter((kind == "envelope") | category.str.contains("national"))["combination"]),
        service=set(rows.filter(category.str.starts_with("sls"))["combination"]),
    )


def _read_forces(book: Book, envelopes: set[str], remarks: list[str]) -> pl.DataFrame:
    rows = book.read(
        Saf.FORCES,
        member=text("Member", optional=True),
        rib=text("Member Rib", optional=True),
        result_for=text("Result for"),
        **{name: text(f"Load {name}", optional=True) for name in ("case", "combination")},
        key=text("Combination key", optional=True),
        x=number("Section at", of=LENGTH),
        **{name: number(name, of=FORCE) for name in ("N", "Vy", "Vz")},
        **{name: number(name, of=MOMENT) for name in ("Mx", "My", "Mz")},
    )
    of_rib = pl.col("member").is_null() & pl.col("rib").is_not_null()
    if len(ribs := rows.filter(of_rib)["rib"].unique(maintain_order=True)):
        remarks.append(f"Ribs of slabs were skipped: {some_of(ribs)}.")
    combined = pl.col("result_for").str.contains("(?i)comb")
    rows = rows.filter(~of_rib).with_columns(
        case=pl.when(combined).then("combination").otherwise("case"), combined=combined
    )
    unnamed = pl.any_horizontal(pl.col("member", "case").is_null())
    book.refuse(rows.filter(unnamed), "these forces have no member or no case.", "Export the results again.")
    several = pl.col("key").n_unique().over("member", "case") > 1
    return rows.filter(~unnamed).with_columns(
        # The rows of an envelope come from several combinations.
        step=pl.when(several | pl.col("case").is_in(list(envelopes))).then(pl.lit(STEP)),
        compression=-pl.col("N"),
        mx="My",
        vy="Vz",
        # Local y is opposite to our side, which is along × web.
        my=-pl.col("Mz"),
        vx=-pl.col("Vy"),
        torque="Mx",
    )
