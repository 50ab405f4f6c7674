"""The joints table, which says which members meet."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.loads.cell_readers import within, word
from steelsieve.loads.members import Members
from steelsieve.loads.seismic.inputs import JOINT
from steelsieve.tables import Columns, Faults, Field, Quantity, Table, near_names

_FIELDS = (
    *(JOINT, *map(Field, ("member", "end", "axis"))),
    *(Field(name, Quantity.LENGTH) for name in ("level", "slab", "rib")),
    Field("fc", Quantity.STRESS),
)
_HEADERS = ("joint", "member", "end", "level_m", "axis", "slab_mm", "rib_mm", "fc_mpa")
_LIMITS = {
    "level": ((-1e6, 1e6), "a level", "Give it in metres, above any datum."),
    "slab": ((0.0, 1000.0), "a slab's thickness", "Give 0 to 1000 mm, with 0 for an isolated slab."),
    "rib": ((0.0, 1000.0), "a rib's thickness", "Give 0 to 1000 mm."),
    "fc": ((10.0, 100.0), "a concrete strength", "Give 10 to 100 MPa."),
}
_LEVEL_TOLERANCE = 1.0  # mm
c = pl.col


class Frames(NamedTuple):
    """The members that joints name, in the order of the members table. Pairs are by end."""

    places: np.ndarray  # in the members table as it was read
    joints: np.ndarray  # pairs of indices into `names`
    names: list[str]
    levels: np.ndarray  # by joint
    axis: np.ndarray  # of the columns, that the member's frame bends
    slab: np.ndarray  # pairs; these three are NaN if not given
    rib: np.ndarray
    fc: np.ndarray
    frame: np.ndarray  # a number shared by all the members that are joined, however remotely
    stack: np.ndarray  # likewise, for columns joined end to end; -1 for other members

    def upper(self) -> np.ndarray:
        """The joint at each member's higher end."""
        rises = self.levels[self.joints[:, 1]] >= self.levels[self.joints[:, 0]]
        return np.where(rises, self.joints[:, 1], self.joints[:, 0])

    def lower(self) -> np.ndarray:
        return np.asarray(self.joints.sum(axis=1) - self.upper())

    def at_joint(self, members: np.ndarray) -> np.ndarray:
        """By joint: whether one of these members ends there."""
        return np.bincount(self.joints[members].ravel(), minlength=len(self.names)) > 0


def _components(pairs: np.ndarray, count: int) -> np.ndarray:
    """For each pair of joints, a number that it shares with the pairs connected to it."""
    label = np.arange(count)
    while (label[pairs[:, 0]] != label[pairs[:, 1]]).any():
        np.minimum.at(label, label[pairs], label[pairs].min(axis=1, keepdims=True))
        while (label != label[label]).any():
            label = label[label]
    return np.unique(label[pairs[:, 0]], return_inverse=True)[1]


def _read_rows(table: Table, members: Members, faults: Faults) -> tuple[Columns, pl.DataFrame]:
    columns, known = Columns(table, _FIELDS, faults), members.frame["member"]
    for header in columns.unmatched:
        if header.casefold() not in ("notes", "note", "comment"):
            remedy = f"{near_names(header, _HEADERS)}Use {', '.join(_HEADERS)}."
            faults.add(table.source, "this is not a column of a joints table.", remedy, column=header)
    rows = pl.DataFrame(
        {
            "joint": columns.text("joint"),
            "member": columns.text("member"),
            "end": word(columns, "end", {"start": "start", "end": "end"}),
            "axis": word(columns, "axis", {"x": "x", "y": "y"}),
            **{name: within(columns, name, *limits) for name, limits in _LIMITS.items()},
        }
    )
    columns.reject("joint", rows["joint"].is_null(), "the joint has no name.", "Name it on every row.")
    columns.reject(
        "member",
        ~rows["member"].is_in(known.implode()).fill_null(False),
        "the joint names no member of the members table: there is no member {value}.",
        lambda name: f"{near_names(name, known)}Correct the name, or add the member.",
    )
    if "end" not in columns:
        faults.add(table.source, "it has no `end` column.", "Say which end meets the joint: start or end.")
    else:
        columns.reject("end", columns.text("end").is_null(), "the end is blank.", "Give start or end.")
    return columns, rows


def _check_rows(tables: list[Columns], rows: pl.DataFrame) -> None:
    def reject(name: str, where: pl.Expr, problem: str, remedy: str) -> None:
        bad = rows.select("table", bad=where.fill_null(False))
        for number, columns in enumerate(tables):
            columns.reject(
                name if name in columns else "member", bad.filter(table=number)["bad"], problem, remedy
            )

    again = ~pl.struct("member", "end").is_first_distinct()
    reject("member", again, "this end of {value} is at an earlier joint too.", "Keep one row.")
    alone = pl.len().over("member") == 1
    reject(
        "member", alone, "only one end of {value} is at a joint.", "Add a row for the other, even at a base."
    )
    looped = (c("joint").n_unique().over("member") == 1) & ~alone & ~again
    reject("member", looped, "both ends of {value} are at one joint.", "Correct one of them.")
    level = c("level").drop_nulls().first().over("joint")
    reject(
        "level", (c("level") - level).abs() > _LEVEL_TOLERANCE, "the joint has another level.", "Keep one."
    )
    first = c("joint").is_first_distinct()
    reject("joint", level.is_null() & first, "{value} has no level.", "Give level_m on one of its rows.")
    rise = level.max().over("member") - level.min().over("member")
    steep = rise > c("length") * 1.5  # a member's length may stop at the faces of its supports
    reject("member", steep, "the joints of {value} are too far apart for its length.", "Check their levels.")
    flat = c("role").is_in(["column", "brace"]) & (rise < _LEVEL_TOLERANCE) & ~alone & ~looped
    reject("member", flat, "{value} has both ends at one level.", "Check the levels, or its role.")
    axis = c("axis").drop_nulls().first().over("member")
    reject("axis", c("axis") != axis, "the member has another axis at its other end.", "Keep one.")
    slab = c("slab").fill_null(c("slab").max().over("joint"))
    thick = c("rib") > slab.fill_null(0.0)
    reject("rib", thick, "a rib of {value} is thicker than the slab.", "Give slab_mm, the overall thickness.")


def read_frames(tables: list[Table], members: Members, faults: Faults) -> Frames | None:
    """None if there are no joints, or they have faults."""
    before = len(faults)
    read = [_read_rows(table, members, faults) for table in tables]
    if len(faults) > before or not any(rows.height for _, rows in read):
        return None
    rows = pl.concat([rows.with_columns(table=number) for number, (_, rows) in enumerate(read)])
    rows = rows.join(
        members.frame.select("member", "index", "length", "role"), on="member", maintain_order="left"
    )
    _check_rows([columns for columns, _ in read], rows)
    if len(faults) > before:
        return None
    rows = rows.with_columns(
        *(c(name).fill_null(c(name).max().over("joint")) for name in ("slab", "rib", "fc", "level")),
        number=c("joint").rank("dense").cast(pl.Int64) - 1,
        axis=c("axis").eq_missing("y").any().over("member").cast(pl.Int64),
    ).sort("index", c("end") == "end")
    by_joint = rows.unique("number").sort("number")

    def pairs(values: pl.Series) -> np.ndarray:
        return values.to_numpy().reshape(-1, 2).copy()

    joints, column = pairs(rows["number"]), pairs(rows["role"].eq_missing("column"))[:, 0]
    stack = np.full(len(joints), -1)
    stack[column] = _components(joints[column], by_joint.height)
    return Frames(
        pairs(rows["index"].cast(pl.Int64))[:, 0],
        joints,
        by_joint["joint"].to_list(),
        by_joint["level"].to_numpy(),
        pairs(rows["axis"])[:, 0],
        pairs(rows["slab"]),
        pairs(pl.select(pl.min_horizontal(rows["rib"], rows["slab"])).to_series()),
        pairs(rows["fc"]),
        _components(joints, by_joint.height),
        stack,
    )
