"""The data-quality page, in Portuguese and on a phone."""

import re
from contextlib import chdir
from itertools import pairwise

import pandas as pd
import pytest

from aedesflow.core.wording import LANGUAGES, Wording
from aedesflow.files.sources import resolve
from aedesflow.intake.traps.page import quality_page
from aedesflow.intake.traps.reading import read_traps
from aedesflow.settings.loading import make_study
from browser import check_everywhere, lightness, opened

FOLDER = "secretaria-municipal-de-saude/vigilancia-ambiental/armadilhas/exportacoes-semanais"


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    """From an export with no zeros and a repeated row, a correction, and seven hidden files."""
    folder = tmp_path_factory.mktemp("quality")
    (folder / FOLDER).mkdir(parents=True)
    days = pd.date_range("2023-01-03", periods=14, freq="7D").strftime("%d/%m/%Y")
    visits = [(f"A{n}", "Centro", day, 1 + n % 3) for day in days for n in range(12)]
    rows = pd.DataFrame(visits, columns=["Armadilha", "Bairro", "Data", "Quantidade"])
    rows.loc[5, "Data"] = "<b>ontem</b>"
    pd.concat([rows, rows[:1]]).to_csv(folder / FOLDER / "2023-04-08.csv", index=False)
    corrected = rows[-1:].assign(Quantidade=2, Bairro="Sul")
    corrected.to_csv(folder / FOLDER / "2023-04-15.csv", index=False)
    for number in range(7):
        rows.to_csv(folder / FOLDER / f".{number}.csv")
    study = make_study({"study": "s", "traps": {"files": FOLDER, "not_inspected": ["2023-W07"]}})
    with chdir(folder):
        intake = read_traps(resolve(FOLDER, "s"), study.get("traps"))
    (folder / "quality.html").write_text(quality_page(intake, "Cidade", Wording("pt")))
    return folder / "quality.html"


@pytest.mark.slow
def test_it_is_wholly_portuguese(written):
    text = re.sub(r"<style>.*?</style>|<[^>]*>", " ", written.read_text(), flags=re.DOTALL)
    for words in (
        "de 1 jan 2023 a 2 abr 2023",
        "Da SE 01/2023 à SE 14/2023",
        "2023-04-15.csv, linha 2 traz 2, bairro Sul em vez de 3, bairro Centro",
        ".4.csv e mais 2",
        "/02/2023",
        "uma linha por vistoria",
        "&lt;b&gt;ontem",
    ):
        assert words in text
    assert not re.search(r"\b(rows?|has|and|more|date|count|area|trap|the|of)\b", text)
    assert not re.search(r"\d{4}-W\d|\d{4}-\d\d-\d\d(?!\.csv)", text)


@pytest.mark.slow
def test_it_can_be_read_on_a_phone_and_in_the_dark(written):
    with opened(written) as page:
        lines = "(all) => all.map((each) => each.getClientRects().length)"
        assert page.eval_on_selector_all(".reading .file strong", lines) == [1, 1]
        heights = [cell.bounding_box()["height"] for cell in page.locator(".examples .file").all()]
        assert heights and max(heights) < 32
        for ticks in page.locator(".ticks").all():
            labels = [each.bounding_box() for each in ticks.locator("span:visible").all()]
            assert len(labels) == 3 and all(box["height"] > 14 for box in labels)
            assert all(a["x"] + a["width"] < b["x"] for a, b in pairwise(labels))
        page.emulate_media(color_scheme="dark")
        assert lightness(page) < 0.2
        check_everywhere(page)


def test_no_portuguese_sentence_calls_a_site_a_farm():
    texts = (path.read_text(encoding="utf-8") for path in (LANGUAGES / "pt").glob("*.yaml"))
    assert not re.search("sítio", "".join(texts), re.IGNORECASE)
