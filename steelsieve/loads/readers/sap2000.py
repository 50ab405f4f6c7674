"""Reads a SAP2000 export."""

import polars as pl

from steelsieve.loads.fields import LENGTH
from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.readers import csi
from steelsieve.loads.readers.axes import make_model, with_places
from steelsieve.loads.readers.book import Book, flag, looked_up, number, text
from steelsieve.loads.readers.imported import Context, Import
from steelsieve.loads.readers.titles import SAP2000, Sap
from steelsieve.loads.wording import some_of

_ADVICE = "Run the analysis, export the table Element Forces - Frames, and give that file too."
_FRAME, _JOINT = text("Frame"), text("Joint")


def read(book: Book, context: Context) -> Import:
    remarks: list[str] = []
    forces = csi.without_modes(csi.read_forces(book, book.titled(Sap.FORCES), _FRAME), remarks)
    frames = book.read(
        Sap.CONNECTIVITY,
        member=_FRAME,
        start=text("JointI"),
        end=text("JointJ"),
        curved=flag("IsCurved"),
        length=number("Length", of=LENGTH, optional=True),
    )
    frames, points, model = book.keyed(frames, "frame"), _read_points(book), None
    if frames.height:
        strangers = forces.join(frames, on="member", how="anti").unique(
            "member", keep="first", maintain_order=True
        )
        book.refuse(
            strangers, "the model has no frame {member}.", "Give the model that these forces are from."
        )
    if frames.height and points.height:
        frames = with_places(book, frames, points)
        model = make_model(book, _with_axes_and_releases(book, frames, remarks), points)
    members = csi.merged(csi.named_by_forces(forces), frames, _read_sections(book))
    definitions = csi.read_definitions(book, Sap.COMBINATIONS)
    kinds = csi.case_kinds(forces, definitions)
    return Import(
        SAP2000,
        csi.SIGNS,
        _ADVICE,
        members,
        forces,
        kinds,
        definitions,
        model,
        clear_length=True,
        remarks=remarks,
    )


def _read_sections(book: Book) -> pl.DataFrame:
    assigned = book.read(
        Sap.SECTIONS, member=_FRAME, model_section=text("AnalSect"), own=text("MatProp", optional=True)
    )
    properties = book.lookup(
        Sap.PROPERTIES,
        "section",
        model_section=text("SectionName"),
        material=text("Material", optional=True),
        **csi.PROPERTIES,
    )
    materials = book.lookup(
        Sap.MATERIALS, "material", material=text("Material"), type=text("Type", optional=True)
    )
    own = pl.when(pl.col("own").str.to_lowercase() != "default").then("own")
    rows = looked_up(book.keyed(assigned, "frame"), properties).with_columns(
        material=own.fill_null(pl.col("material"))
    )
    return looked_up(rows, materials).with_columns(
        null_line=pl.col("model_section") == csi.NULL_LINE,
        not_steel=pl.col("type").str.contains(csi.NOT_STEEL),
    )


def _read_points(book: Book) -> pl.DataFrame:
    headers = {"x": "XorR", "y": "Y", "z": "Z"}
    rows = book.read(
        Sap.POINTS,
        point=_JOINT,
        system=text("CoordSys", optional=True),
        type=text("CoordType", optional=True),
        **{axis: number(f"Global{axis}", of=LENGTH, optional=True) for axis in AXES},
        **{f"own_{axis}": number(header, of=LENGTH, optional=True) for axis, header in headers.items()},
    )
    is_global = pl.all_horizontal(
        pl.col(name).str.to_lowercase().fill_null(usual) == usual
        for name, usual in (("system", "global"), ("type", "cartesian"))
    )
    rows = rows.with_columns(pl.coalesce(axis, pl.when(is_global).then(f"own_{axis}")) for axis in AXES)
    book.refuse(
        rows.filter(pl.any_horizontal(pl.col(*AXES).is_null())),
        "joint {point} has no global coordinates.",
        "Export Joint Coordinates with GlobalX, GlobalY and GlobalZ.",
    )
    fixities = {f"fixed_{axis}": flag(f"U{place}") for place, axis in enumerate(AXES, start=1)}
    return looked_up(
        book.keyed(rows, "joint").select("point", *AXES),
        book.lookup(Sap.RESTRAINTS, "joint", point=_JOINT, **fixities),
        book.lookup(Sap.SPRINGS, "joint", point=_JOINT).with_columns(sprung=True),
    )


def _with_axes_and_releases(book: Book, frames: pl.DataFrame, remarks: list[str]) -> pl.DataFrame:
    axes = book.lookup(
        Sap.LOCAL_AXES, "frame", member=_FRAME, angle=number("Angle"), advanced=flag("AdvanceAxes")
    )
    frames = looked_up(frames, axes, csi.read_releases(book, Sap.RELEASES, _FRAME))
    if len(advanced := frames.filter("advanced")["member"]):
        remarks.append(
            "Advanced local axes are not read, so these members are not joined to others in line, and what "
            f"holds them sideways may be misjudged: {some_of(advanced)}."
        )
    return frames.with_columns(
        pl.col("released_start", "released_end") | pl.col("advanced") | pl.col("curved")
    )
