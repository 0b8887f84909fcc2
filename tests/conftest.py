"""Fixtures for every test folder."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from gridwell.tests.qgis_profile import CHECKOUT

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


def pytest_addoption(parser):
    parser.addoption("--seeds", choices=("all", "even", "odd"), default="all", help="of the tests that take a seed")


def pytest_collection_modifyitems(config, items):
    """Two runs side by side can share out the random cases. Each test still runs in both, and each case in one."""
    other_parity = {"all": None, "even": 1, "odd": 0}[config.getoption("seeds")]
    seeded = [item for item in items if hasattr(item, "callspec") and "seed" in item.callspec.params]
    left_out = [item for item in seeded if item.callspec.params["seed"] % 2 == other_parity]
    config.hook.pytest_deselected(items=left_out)
    items[:] = [item for item in items if item not in left_out]


@pytest.fixture(scope="session")
def shared_data():
    """The folder of real and benchmark data, which is not part of the repository."""
    folder = Path(os.environ.get("GRIDWELL_DATA", CHECKOUT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip(f"the benchmark data is not at {folder}; set GRIDWELL_DATA to its folder")
    return folder


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """The working tree, committed to a new repository, so that installs see edits that are not committed yet."""
    folder = tmp_path_factory.mktemp("repository") / "any-name"
    shutil.copytree(
        CHECKOUT,
        folder,
        ignore=shutil.ignore_patterns(".git", "__pycache__", ".*_cache", ".hypothesis", "build", "dist"),
    )
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "Working tree"]):
        subprocess.run(["git", *arguments], cwd=folder, check=True, capture_output=True)
    return folder


@pytest.fixture(scope="session")
def plugin_zip(repository):
    subprocess.run(["make", "zip"], cwd=repository, check=True, capture_output=True)
    (archive,) = (repository / "dist").glob("*.zip")
    return archive
