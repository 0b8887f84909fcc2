"""gridwell:sensitivity"""

from __future__ import annotations

from typing import Any

from .framework import parameters as p
from .framework.base import GridwellAlgorithm, Group
from .framework.job import Job
from .framework.opened_plan import OpenedPlan, plan_parameter
from .framework.run_record import framed_report
from .framework.sweeping import sweep_plan
from .present.comparison.reports import sweep_sections
from .solvers.messages import tr
from .write.comparison_tables import place_table, sweep_table


class Sensitivity(GridwellAlgorithm):
    key = "sensitivity"
    toolbox_group = Group.COMPARE

    def displayName(self) -> str:
        return tr("Vary one number of a plan")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a saved plan again at several values of one number, and shows which sites are always chosen."),
            tr(
                "It needs only the plan file, which holds the inputs and the other settings. Each value takes about "
                "as long as the plan did."
            ),
        ]

    def search_words(self) -> str:
        return tr("sensitivity, what if, sweep, robust, price, uncertainty, plan file")

    def definitions(self) -> list[Any]:
        parameter_help = tr(
            "Its name, such as CABLE_COST, MAX_DISTANCE or COUNT, or its label in the dialog. "
            "Run with this empty to see the list for your plan."
        )
        values_help = tr("Numbers with commas between them, such as 2,4,8. Distances are in metres.")
        place_help = tr(
            "Sites of different runs count as one place within this distance. Automatic: only the very same site "
            "where sites are listed, and otherwise a fifth of a typical facility's reach."
        )
        sites_help = tr("Each place where a facility is chosen, with the share of the values at which it is.")
        return [
            plan_parameter(),
            p.text("PARAMETER", tr("Number to vary"), parameter_help),
            p.text("VALUES", tr("Values to try"), values_help),
            p.advanced(p.metres("SAME_PLACE", tr("Distance for one place (0 for automatic)"), place_help, 0)),
            *(each for each in p.solver_settings() if each.name() == "THREADS"),
            p.stored_currency(),
            p.sink("TABLE", tr("Results at each value"), tr("A table with one row per value."), p.TABLE),
            p.sink("SITES", tr("Chosen sites"), sites_help),
            p.report(),
            p.number_output("ALWAYS_COUNT", tr("Number of places chosen at every value")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        plan = OpenedPlan.of(job)
        sweep = sweep_plan(job, plan)
        job.outputs.write_table("TABLE", sweep_table(sweep))
        job.outputs.write_table("SITES", place_table(sweep))
        if job.outputs.wants("REPORT"):
            job.outputs.write_text("REPORT", framed_report(job, plan.stored.name, sweep_sections(sweep)))
        return {"ALWAYS_COUNT": int((sweep.shares == 1).sum())}
