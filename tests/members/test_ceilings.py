"""The scan skips a case whose ceiling shows that it cannot govern. No result may depend on that."""

from random import Random

import numpy as np
import polars as pl
import pytest
from members.twin.population import random_members
from members.twin.tables import combinations_table, forces_table, members_table

from steelsieve.checks.batches import Workspace, failing_verdicts
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.checks.tiles import pack_tiles
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.ceilings import find_ceilings
from steelsieve.kernels.nzs3404.scan import begin_scan
from steelsieve.kernels.nzs3404.screening import screen_members
from steelsieve.kernels.verdicts import SUMMARY
from steelsieve.loads.options import LoadOptions

CASE_RULES = t.AXIAL_EXHAUSTED | t.OVER_AMPLIFIED


class Screened:
    """Random members under 13 combinations, three of them repeats, against every plain shape."""

    def __init__(self, catalogue):
        rng, members = Random(1), random_members(catalogue.frame, 150, "ABC", "ceilings")
        ultimate = [{case: rng.uniform(-1.2, 1.5) for case in rng.sample("ABC", 2)} for _ in range(10)]
        table = members_table(members).drop("section", "grade", "deflection_limit")
        table = table.with_columns(candidates=pl.lit("UB UC PFC CHS RHS"))
        tables = [table, forces_table(members), combinations_table(ultimate + ultimate[:3], [])]
        load = prepare(tables, LoadOptions(), RunOptions(), given_sections=False).load_set
        packed = pack_tiles(catalogue.frame, load.selections)
        self.space, self.offer = Workspace(load, packed.tiles), packed.candidates[:1]
        self.batch = self.space.reduce(load.records, np.zeros(len(members), SUMMARY))
        self.together = self.screen(self.batch)
        self.spans = [slice(each.first_demand, each.end_demand) for each in self.batch.summaries]
        count = self.spans[-1].stop
        owners = np.repeat(np.arange(len(members)), [span.stop - span.start for span in self.spans])
        singles = self.batch.summaries[owners]
        singles["first_demand"], singles["end_demand"] = np.arange(count), np.arange(count) + 1
        self.alone = self.screen(self.batch._replace(members=load.records[owners], summaries=singles))

    def screen(self, batch):
        verdicts = failing_verdicts((len(batch.members), self.offer["count"][0]))
        offers = self.offer.repeat(len(batch.members))
        screen_members(self.space.tiles, offers, batch, self.space.bounds, verdicts.ravel())
        return verdicts

    def ceilings(self, member, tile):
        span = self.spans[member]
        with np.errstate(all="ignore"):
            begin_scan(tile, self.batch, member)
            summary, leb = self.batch.summaries[member], self.batch.members[member].leb
            find_ceilings(tile, summary, leb, self.batch.demands[span], self.space.bounds)
        return self.space.bounds[: span.stop - span.start]


@pytest.fixture(scope="module")
def screened(catalogue):
    return Screened(catalogue)


def test_the_verdict_is_that_of_the_worst_case_checked_alone(screened):
    for together, span in zip(screened.together, screened.spans, strict=True):
        alone, sections = screened.alone[span], np.arange(len(together))
        # Of those that tie, a member check comes before one at a station, and then the earlier case.
        at_station = alone["check"] >= t.FIRST_STATION_CHECK
        worst = alone[np.lexsort((at_station, -alone["utilisation"]), axis=0)[0], sections]
        for field in ("utilisation", "check", "combination", "x"):
            np.testing.assert_array_equal(together[field], worst[field])
        first_to_break = alone[(alone["rules"] & CASE_RULES != 0).argmax(axis=0), sections]
        assert (together["rules"] == np.bitwise_or.reduce(alone["rules"])).all()
        assert (together["rules_combination"] == first_to_break["rules_combination"]).all()
    assert set(np.unique(screened.together["rules"] & CASE_RULES)) == {0, 16, 32, 48}


def test_no_ratio_is_above_its_ceiling(screened):
    for member, span in enumerate(screened.spans[:80]):
        number = member % (len(screened.space.tiles) - 1)
        bounds = screened.ceilings(member, screened.space.tiles[number])
        alone = screened.alone[span, 8 * number : 8 * number + 8]
        assert (alone["utilisation"] <= bounds["ceiling"]).all()
        assert not (alone["rules"] & CASE_RULES & ~bounds["rules"]).any()


@pytest.mark.parametrize("name", ["J", "Iw", "ry", "per_Msx", "per_Msy_web", "per_Vvx", "per_Nt"])
def test_a_property_that_is_not_a_number_skips_nothing(screened, name):
    tile = screened.space.tiles[:1].copy()
    tile[name] = np.nan
    member = np.flatnonzero(screened.batch.members["le"].min(axis=1) > 0)[0]
    assert np.isnan(screened.ceilings(member, tile[0])["ceiling"]).all()
