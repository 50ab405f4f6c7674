"""Compares a model's sections with the catalogue's, by area and second moments."""

import math
from contextlib import suppress
from typing import Any, NamedTuple

import polars as pl

from steelsieve.catalog import Catalogue, UnknownName, grade_from_material, shapes
from steelsieve.loads.readers.imported import Import
from steelsieve.loads.wording import some_of

# Libraries round, and leave out fillets and corners.
AREA_TOLERANCE, INERTIA_TOLERANCE = 0.05, 0.10
_KEYS = ("model_section", "material", "area", "i_major", "i_minor", "fy")


class _Match(NamedTuple):
    material: str | None
    material_grade: str | None
    doubt: str | None = None
    turned: bool = False  # its major axis is the member's minor one
    principal: bool = False  # an angle whose properties are about its principal axes
    compared: bool = False


def match_sections(found: Import, catalogue: Catalogue | None) -> str:
    """Adds `material_grade`, `axes` and any `section_doubt`, and turns forces. Returns what was found."""
    distinct = found.members.select(_KEYS).unique(maintain_order=True)
    matches = pl.DataFrame(
        [_match(row, catalogue) for row in distinct.iter_rows(named=True)],
        {name: pl.Boolean if kind is bool else pl.String for name, kind in _Match.__annotations__.items()},
        orient="row",
    )
    matches = distinct.hstack(matches.rename({"material": "described"}))
    members = found.members.join(matches, on=_KEYS, how="left", nulls_equal=True, maintain_order="left")
    found.members = members.with_columns(
        material="described",
        section_doubt=pl.coalesce("section_doubt", "doubt"),
        axes=pl.when(pl.col("principal") & found.principal_axes).then(pl.lit("principal")),
    )
    steel = found.members.filter(~pl.col("not_steel"))
    if len(turned := steel.filter("turned")["member"]):
        _turn(found, turned)
    compared = steel.filter("compared").unique("model_section")
    agreeing = compared["doubt"].null_count()
    return (
        f"A and I agree with the catalogue in {agreeing} of {compared.height} sections"
        if compared.height
        else ""
    )


def _match(model: dict[str, Any], catalogue: Catalogue | None) -> _Match:
    material, fy = model["material"], model["fy"]
    grade = material and grade_from_material(material)
    if material is None and fy:
        material = f"fy {fy:.0f} MPa"
    ours = None
    if catalogue is not None and model["model_section"]:
        with suppress(UnknownName):
            ours = catalogue.frame.row(catalogue.named(model["model_section"]), named=True)
    if catalogue is None or ours is None:
        return _Match(material, grade)
    if grade is None and fy:
        # The strongest grade that claims no more than the model does; of equals, the usual one.
        grades = catalogue.frame.filter(pl.col("section") == ours["section"], pl.col("fy") <= 1.01 * fy)
        usual = 0.9 * fy <= ours["fy"] <= 1.01 * fy
        grade = ours["grade"] if usual else grades.sort("fy", "listed")["grade"].last()
    return compare_sections(model, ours)._replace(material=material, material_grade=grade)


def _near(value: float | None, ours: float, tolerance: float) -> bool:
    return not value or abs(value / ours - 1.0) <= tolerance


def compare_sections(model: dict[str, Any], ours: dict[str, Any]) -> _Match:
    area, major, minor = model["area"], model["i_major"], model["i_minor"]
    pairs = [(ours["Ix"], ours["Iy"])]
    if ours.get("In"):
        pairs.append((ours["In"], ours["Ip"]))
    if product := ours.get("Ixy"):
        mean, radius = (ours["Ix"] + ours["Iy"]) / 2, math.hypot((ours["Ix"] - ours["Iy"]) / 2, product)
        pairs.append((mean + radius, mean - radius))
    unknown = _Match(None, None, compared=bool(area or major))
    if not _near(area, ours["Ag"], AREA_TOLERANCE):
        return unknown._replace(
            doubt=f"its area is {area:,.0f} mm² in the model, and {ours['Ag']:,.0f} in the catalogue"
        )
    for turned in (False, True):
        for place, pair in enumerate(pairs):
            about = zip((minor, major) if turned else (major, minor), pair, strict=True)
            if all(_near(value, own, INERTIA_TOLERANCE) for value, own in about):
                return unknown._replace(
                    turned=turned, principal=place == 0 and ours["shape"] == shapes.ANGLE and bool(major)
                )
    doubt = (
        f"Ix and Iy are {(major or 0) / 1e6:.3g} and {(minor or 0) / 1e6:.3g} × 10⁶ mm⁴ in the model, "
        f"and {ours['Ix'] / 1e6:.3g} and {ours['Iy'] / 1e6:.3g} in the catalogue"
    )
    return unknown._replace(doubt=doubt)


def _turn(found: Import, members: pl.Series) -> None:
    """A quarter turn about the member's axis, which brings the web to where the side was."""
    turned = pl.col("member").is_in(members.implode())
    swaps = {"mx": pl.col("my"), "my": -pl.col("mx"), "vy": pl.col("vx"), "vx": -pl.col("vy")}
    found.forces = found.forces.with_columns(
        pl.when(turned).then(value).otherwise(name).alias(name) for name, value in swaps.items()
    )
    if found.model is not None:
        found.model = found.model.with_frames(
            found.model.frames.with_columns(pl.col("angle") + 90.0 * turned)
        )
    found.remarks.append(
        "These members' sections lie on their sides in the model, so their forces were turned to the "
        f"sections' own axes: {some_of(members)}."
    )
