"""Every kind of report in Chromium, at the width of an A4 page, and printed."""

import html
import json
import re
import shutil
import subprocess

import numpy as np
import pytest
from qgis.core import QgsApplication

from gridwell.plugin.translation import install_translation
from gridwell.tests.processing.planning_cases import plan, village
from gridwell.tests.processing.report_cases import CURRENCY, NAMES, SCENARIO, every_report, lead_of, table_under, words

needs_chromium = pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium")
COSTED = ("electrify", "polenetwork", "gridextension", "distancelimited", "fixedcharge")
# A report may run no script, so a page around the reports measures them.
MEASURE = """<script>onload = () => {
  const faults = {};
  for (const frame of document.querySelectorAll("iframe")) {
    const page = frame.contentDocument, width = page.documentElement.clientWidth, found = [];
    for (const each of page.querySelectorAll("body :not(svg *)"))
      if (each.getBoundingClientRect().right > width + 1 || each.scrollWidth > each.clientWidth + 2 && each.clientWidth)
        found.push("too wide: " + each.tagName + " " + each.textContent.slice(0, 40));
    for (const text of page.querySelectorAll("svg text")) {
      const own = text.getBoundingClientRect(), box = text.closest("svg").getBoundingClientRect();
      if (own.left < box.left - 1 || own.right > box.right + 1 || own.top < box.top - 2 || own.bottom > box.bottom + 2)
        found.push("cut: " + text.textContent);
    }
    if (page.querySelector("b, script") || !page.querySelector("h1")) found.push("markup");
    faults[frame.id] = found;
  }
  document.body.textContent = JSON.stringify(faults);
}</script>"""


def chromium(folder, *arguments):
    offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
    command = ["chromium", "--headless", "--no-sandbox", f"--user-data-dir={folder / 'profile'}", *offline, *arguments]
    return subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True, timeout=120).stdout


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    """In French, whose texts are the longest."""
    install_translation("fr")
    try:
        return every_report(tmp_path_factory.mktemp("reports"))
    finally:
        install_translation("en")


def test_no_kind_of_report_is_left_out(reports):
    algorithms = QgsApplication.processingRegistry().providerById("gridwell").algorithms()
    assert set(reports) == {each.name() for each in algorithms if each.parameterDefinition("REPORT")}


def test_users_text_stays_text_and_costs_carry_the_currency(reports):
    for name, report in reports.items():
        assert "<b>" not in report, name
        assert lead_of(report), name
        assert re.search(r"le \d+ [a-zéû]+ 20\d\d\.", report), name
    for name in (*COSTED, "supply", "compare", "sensitivity", "aggregationerror"):
        before_settings = words(reports[name].partition("Paramètres utilisés")[0])
        assert re.search(rf"\d {re.escape(CURRENCY)}", before_settings), name
        assert not re.search(r"<th>Coût( total| unitaire)?</th>", reports[name]), name
    assert SCENARIO in words(reports["electrify"])
    assert all(name in words(reports["sensitivity"]) for name in NAMES[:-1])


@needs_chromium
def test_nothing_is_cut_at_the_width_of_a_page(reports, tmp_path):
    printed = {name: html.escape(report.replace("@media print", "@media all")) for name, report in reports.items()}
    frames = (
        f'<iframe id="{name}" style="width: 180mm" scrolling="no" srcdoc="{page}"></iframe>'
        for name, page in printed.items()
    )
    (tmp_path / "all.html").write_text(f'<meta charset="utf-8">{MEASURE}<body>{"".join(frames)}', encoding="utf-8")
    faults = json.loads(html.unescape(re.search(r"<body>(.*)</body>", chromium(tmp_path, "--dump-dom", "all.html"))[1]))
    assert faults == {name: [] for name in reports}


@needs_chromium
@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")
def test_on_paper_the_map_is_on_the_first_page_and_headers_repeat(tmp_path):
    homes = village([(300 * east, 300 * north) for east, north in np.ndindex(11, 11)])
    report = plan("setcover", homes, REPORT=tmp_path / "report.html").report
    chromium(tmp_path, "--no-pdf-header-footer", "--print-to-pdf=report.pdf", "report.html")
    assert re.search(rb"/MediaBox \[0 0 59[45][.\d]* 84[12]", (tmp_path / "report.pdf").read_bytes())
    text = subprocess.check_output(["pdftotext", "-layout", "report.pdf", "-"], cwd=tmp_path, text=True)
    pages = text.split("\f")[:-1]
    assert "Build 121 new facilities" in pages[0] and "Served by a new facility" in pages[0]
    with_sites = [page for page in pages if re.search(r"New facility +1 +2\.", page)]
    assert len(with_sites) >= 3 and all("Longitude" in page for page in with_sites)
    headings = set(re.findall(r"<h2>(.*?)</h2>", report))
    for page in pages:
        lines = [line.strip() for line in page.splitlines() if line.strip()]
        assert not headings & set(lines[-2:])


def test_a_sized_plan_leads_with_its_sizes_and_a_sweep_has_no_empty_column(reports):
    assert lead_of(reports["supply"]).startswith("Pour chaque ménage")
    assert lead_of(reports["supply"]).count(CURRENCY) == 2
    rows = table_under(reports["sensitivity"], "Résultats pour chaque valeur")
    assert all(any(char.isdigit() for char in cell) for row in rows for cell in row.values())
