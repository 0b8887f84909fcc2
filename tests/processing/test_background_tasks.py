"""Runs on Qt's pool threads, as the toolbox dialog starts them."""

import gc
import os
import threading
import weakref
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QEventLoop, QTimer

from gridwell.algorithms.read.demand import Demand
from gridwell.algorithms.solvers import Plan
from gridwell.tests.processing.planning_cases import HAMLETS, SETTINGS, plan, village
from gridwell.tests.qgis_app import PLAN_LAYERS, Log, rows_of

STATM = Path("/proc/self/statm")


@pytest.fixture(autouse=True)
def no_garbage():
    """A pool thread would otherwise free the QGIS objects that earlier tests left in cycles."""
    gc.collect()


def in_background(*runs, **destinations):
    """Start the runs together, and return their objectives once all have ended."""
    loop, objectives, held = QEventLoop(), {}, []

    def finished(index, log, succeeded, results):
        objectives[index] = results["OBJECTIVE"] if succeeded else log.errors
        if len(objectives) == len(runs):
            loop.quit()

    for index, (name, layer) in enumerate(runs):
        outputs = dict.fromkeys((*PLAN_LAYERS, "REPORT"), "TEMPORARY_OUTPUT")
        parameters = {
            "INPUT": layer,
            "CANDIDATES": layer,
            "TARGET_GAP": 50,
            **SETTINGS[name],
            **outputs,
            **destinations,
        }
        context, log = QgsProcessingContext(), Log()
        context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().algorithmById(f"gridwell:{name}")
        assert algorithm is not None
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
        task.executed.connect(lambda *outcome, index=index, log=log: finished(index, log, *outcome))
        held.append((task, context, log))
        QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(120_000, loop.quit)
    loop.exec()
    QgsApplication.processEvents()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return [objectives[index] for index in range(len(runs))]


def resident_mb():
    gc.collect()
    return int(STATM.read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def alive(kind):
    gc.collect()
    return sum(type(thing) is kind for thing in gc.get_objects())


@pytest.mark.skipif(not STATM.exists(), reason="memory is read from /proc")
def test_twenty_runs_in_a_row_agree_and_leave_nothing_behind():
    layer = village(np.tile(HAMLETS, (40, 1)), "EPSG:3857")
    first = {name: in_background((name, layer)) for name in SETTINGS}
    assert all(isinstance(objective, float) for (objective,) in first.values())
    memory, kept = resident_mb(), (alive(Demand), alive(Plan))
    for name in (list(SETTINGS) * 4)[:20]:
        assert in_background((name, layer)) == first[name]
    assert resident_mb() - memory < 40
    assert (alive(Demand), alive(Plan)) <= kept
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("gridwell")]


def test_files_that_close_on_another_thread_are_whole_run_after_run(tmp_path, monkeypatch):
    monkeypatch.setattr("gridwell.algorithms.write.outputs._LARGE_LAYER", 1)
    files = {name: str(tmp_path / f"{name}.gpkg") for name in PLAN_LAYERS}
    for _ in range(5):
        (objective,) = in_background(("electrify", village()), **files)
        assert sum(row["cost"] for row in rows_of(QgsVectorLayer(files["FACILITIES"]))) == pytest.approx(objective)


def test_a_run_leaves_no_cycle_for_another_thread_to_collect():
    gc.disable()
    try:
        context = weakref.ref(plan("electrify", village(), REPORT="TEMPORARY_OUTPUT").context)
        assert context() is None
    finally:
        gc.enable()


def test_two_runs_at_once_give_what_each_gives_alone():
    runs = ("electrify", village(crs="EPSG:3857")), ("distancelimited", village(HAMLETS * 1.5, "EPSG:32637"))
    alone = [in_background(run)[0] for run in runs]
    assert all(isinstance(objective, float) for objective in alone)
    for _ in range(2):
        assert in_background(*runs) == alone
