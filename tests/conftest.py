from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from outside import Agreement

# Seeded, so that a run can be repeated; no deadline, as a first call compiles.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    beside = Path(__file__).resolve().parents[2] / "shared"
    parser.addoption("--reference", type=Path, default=beside, help="the folder of reference material")


@pytest.fixture
def agree(request):
    agreement = Agreement()
    request.node.user_properties.append(("agreement", agreement.differences))
    return agreement


@pytest.fixture(scope="session")
def shared(pytestconfig):
    """The folder of reference material beside the checkout. Tests that need it skip without it."""
    folder = pytestconfig.getoption("reference")
    if not folder.is_dir():
        pytest.skip("the reference material is not beside the checkout")
    return folder


# Two workers would each compile the same kernels, so folders that share kernels share a worker.
_WORKER_BY_FOLDER = {
    **dict.fromkeys(
        ("loads", "kernels", "detailed", "cli", "fire", "fatigue", "composite", "seismic", "mixes"),
        "hot-rolled",
    ),
    **dict.fromkeys(
        ("cold_formed", "effective", "finite_strip", "connections", "catalog", "tables"), "other"
    ),
}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        item.add_marker(pytest.mark.xdist_group(_WORKER_BY_FOLDER.get(item.path.parent.name, item.path.stem)))
