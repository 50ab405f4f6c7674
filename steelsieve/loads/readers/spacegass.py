"""Reads a SPACE GASS text file."""

import re

import numpy as np
import polars as pl

from steelsieve.loads.cases import COMBINED, SEISMIC, UNFACTORED
from steelsieve.loads.fields import FORCE, LENGTH, MOMENT
from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.readers import axes, nodal
from steelsieve.loads.readers.book import ORIGIN, Book, Wanted, looked_up, number, text
from steelsieve.loads.readers.case_kinds import holding, numbered_names, rename_cases
from steelsieve.loads.readers.imported import (
    FORCES,
    MAX,
    STEP,
    TERMS,
    Context,
    Definitions,
    Import,
    in_schema,
)
from steelsieve.loads.readers.spacegass_groups import listed_numbers, read_groups
from steelsieve.loads.wording import some_of
from steelsieve.tables import Quantity
from steelsieve.tables.exports import SPACE_GASS

_ADVICE = "Analyse the job, and export a text file that includes the member intermediate forces."
_ACTIONS = {
    "case": text("case"),
    "member": text("member"),
    **{ours: number(name, of=FORCE) for ours, name in (("compression", "N"), ("vy", "Vy"), ("vx", "Vz"))},
    **{ours: number(name, of=MOMENT) for ours, name in (("torque", "T"), ("my", "My"), ("mx", "Mz"))},
}
_RELEASED = r"(?i)^.{0,2}[^F]|^.{4,5}[^F]"  # in any way but twist, the fourth letter
_LIBRARY_PREFIXES = {r"^L-([CZ]\d)": "${1}", r"^S-([CZ]\d)": "Stramit ${1}"}


def _block(book: Book, title: str, /, **wanted: Wanted) -> pl.DataFrame:
    return book.read([f"{SPACE_GASS} {title}"], **wanted)


def _latest(book: Book, title: str, what: str, /, **wanted: Wanted) -> pl.DataFrame:
    """Within one file, a later row replaces an earlier one."""
    rows = _block(book, title, **wanted)
    return book.keyed(rows.unique([rows.columns[0], "table"], keep="last", maintain_order=True), what)


def read(book: Book, context: Context) -> Import:
    remarks: list[str] = []
    points = _read_points(book)
    frames = _latest(
        book,
        "MEMBERS",
        "member",
        member=text("member"),
        start=text("node_a"),
        end=text("node_b"),
        angle=number("angle", optional=True),
        **{
            name: text(name, optional=True)
            for name in ("toward_node", "toward_axis", "section_no", "material_no", "fixity_a", "fixity_b")
        },
    ).with_columns(
        released_start=pl.col("fixity_a").str.contains(_RELEASED),
        released_end=pl.col("fixity_b").str.contains(_RELEASED),
    )
    frames = axes.with_places(book, frames, points)
    forces = _read_forces(book, frames, remarks)
    groups, high_strength = read_groups(book, frames, remarks)
    members = _with_sections(book, frames, high_strength, remarks)
    found = Import(
        SPACE_GASS, "compression is positive", _ADVICE, members, forces, groups=groups, remarks=remarks
    )
    found.clear_length = not _block(book, "OFFSETS", member=text("member")).is_empty()
    _read_cases(book, found)
    if frames.height and not book.faults:
        along = axes.directions(frames)
        webs = _webs(frames, points, along)
        weights = _block(
            book, "SELFWEIGHT", **{axis: number(f"{axis}_gravity", optional=True) for axis in AXES}
        )
        vertical, why = axes.find_vertical(
            context.options.vertical, weights, along, axes.named_axes(frames["toward_axis"])
        )
        remarks.append(f"{vertical} is taken as up, {why}.")
        found.model = axes.oriented_model(book, frames, webs, points, vertical)
    return found


def _read_points(book: Book) -> pl.DataFrame:
    places = {axis: number(axis, of=LENGTH, optional=axis == "z") for axis in AXES}
    nodes = _latest(book, "NODES", "node", point=text("node"), **places).drop(ORIGIN)
    held = _latest(
        book,
        "RESTRAINTS",
        "node",
        point=text("node"),
        code=text("code"),
        general=text("general", optional=True),
    )
    # A general restraint is that of every node without its own.
    general = held.filter(pl.col("general").str.to_uppercase() == "Y")["code"].last()
    code = pl.col("code").fill_null(pl.lit(general, pl.String)).str.to_uppercase()
    return looked_up(nodes, held.select("point", "code")).with_columns(
        pl.col("z").fill_null(0.0),
        **{name: code.str.slice(place, 1) == "F" for place, name in enumerate(axes.FIXED)},
        sprung=code.str.head(3).str.contains("[^FR]"),
    )


def _webs(frames: pl.DataFrame, points: pl.DataFrame, along: np.ndarray) -> np.ndarray:
    """Local y: toward a node or an axis if one is named; else toward Y, or with local z along Z."""
    usual = axes.square_to(along, np.broadcast_to(axes.UNIT["Y"], along.shape))
    usual = np.where(np.isnan(usual), np.cross(axes.UNIT["Z"], along), usual)
    webs = axes.rolled(along, usual, frames["angle"])
    for toward in (axes.named_axes(frames["toward_axis"]), axes.toward_nodes(frames, "toward_node", points)):
        pointed = axes.square_to(along, toward)
        webs = np.where(np.isnan(pointed), webs, pointed)
    return webs


def _read_forces(book: Book, frames: pl.DataFrame, remarks: list[str]) -> pl.DataFrame:
    """The file has our signs."""
    along = _block(
        book, "MEMBER INTERMEDIATE FORCES AND MOMENTS", **_ACTIONS, x=number("distance", of=LENGTH)
    )
    ends = _block(book, "MEMBER FORCES AND MOMENTS", **_ACTIONS, node=text("node"))
    ends = ends.join(along, on=["member", "case"], how="anti", maintain_order="left")
    if ends.height:
        remarks.append(nodal.ends_only_remark("Export the intermediate forces for the true diagrams."))
    forces = pl.concat(in_schema(rows, FORCES) for rows in (along, nodal.at_nodes(book, ends, frames)))
    nodal.refuse_strangers(book, forces, frames)
    return forces


def _with_sections(book: Book, frames: pl.DataFrame, high: pl.Series, remarks: list[str]) -> pl.DataFrame:
    sections = _latest(
        book,
        "SECTIONS",
        "section",
        section_no=text("section_no"),
        model_section=text("name", optional=True),
        area=number("A", of=Quantity.AREA, optional=True),
        i_major=number("Iz", of=Quantity.INERTIA, optional=True),
        i_minor=number("Iy", of=Quantity.INERTIA, optional=True),
        **{name: number(name, of=Quantity.STRESS, optional=True) for name in ("fy", "fy_high")},
    ).drop(ORIGIN)
    for prefix, ours in _LIBRARY_PREFIXES.items():
        sections = sections.with_columns(pl.col("model_section").str.replace(prefix, ours))
    materials = _latest(
        book,
        "MATERIALS",
        "material",
        material_no=text("material_no"),
        E=number("E", of=Quantity.STRESS, optional=True),
    ).drop(ORIGIN)
    members = looked_up(frames, sections, materials)
    if len(unknown := members.filter(pl.col("E").is_null())["member"]):
        remarks.append(
            f"The export has no material for these members, which are taken as steel: {some_of(unknown)}."
        )
    stronger = pl.col("member").is_in(high.implode()) & (pl.col("fy_high") > 0)
    return members.with_columns(
        not_steel=nodal.not_steel(pl.col("E")),
        fy=pl.when(stronger).then("fy_high").when(pl.col("fy") > 0).then("fy"),
    )


def _read_cases(book: Book, found: Import) -> None:
    terms = _block(
        book, "COMBINATIONS", combination=text("combination"), case=text("case"), factor=number("factor")
    )
    terms = in_schema(terms.unique(["combination", "case"], keep="last", maintain_order=True), TERMS)
    spectral = set(_block(book, "SPECTRAL", case=text("case"))["case"])
    defined = found.definitions = Definitions(terms, earthquake=spectral)
    combinations = set(terms["combination"])
    found.kinds = {
        case: COMBINED if case in combinations else SEISMIC if case in spectral else UNFACTORED
        for case in found.forces["case"].unique()
    }
    states: dict[bool, set[str]] = {True: set(), False: set()}
    groups = _block(
        book, "LOAD CASE GROUPS", name=text("name", optional=True), cases=text("cases", optional=True)
    )
    for name, cases in groups.select("name", "cases").drop_nulls().iter_rows():
        if state := re.search(r"(?i)\b(?:(sls|serviceability)|uls|ultimate|strength)\b", name):
            ranges = listed_numbers(cases) or []
            within = (c for c in combinations if c.isdecimal() and any(int(c) in span for span in ranges))
            states[state[1] is not None and not re.search("(?i)uls|ult|strength", name)].update(within)
    defined.service = states[True] - states[False]
    if spectral:
        _envelope_spectra(found, spectral)
    titles = _latest(book, "TITLES", "case", case=text("case"), title=text("title", optional=True))
    rename_cases(found, numbered_names(titles))


def _envelope_spectra(found: Import, spectral: set[str]) -> None:
    """How these are signed is not known, so neither is their shape."""
    bare, within = (
        pl.col("case").is_in(list(cases)) for cases in (spectral, holding(found.definitions, spectral))
    )
    actions = pl.col("compression", "mx", "my", "vy", "vx", "torque")
    found.forces = found.forces.with_columns(
        pl.when(bare).then(actions.abs()).otherwise(actions),
        step=pl.when(bare).then(pl.lit(MAX)).when(within).then(pl.lit(STEP)),
    )
    found.remarks.append(
        "Spectral cases act in both directions. A combination that holds one is taken with the signs that it "
        "has, so the export must have one for each direction."
    )
