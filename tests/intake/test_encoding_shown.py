import pytest

from aedesflow.core.wording import Wording
from aedesflow.intake.traps.page import quality_page


@pytest.mark.parametrize(("language", "key"), [("en", "key encoding"), ("pt", "chave encoding")])
def test_the_quality_page_gives_each_files_encoding(language, key, read_files, tmp_path):
    files = []
    for week, (name, encoding) in enumerate(
        [("Glória", "cp1252"), ("Açaí", "utf-8"), ("中西區", "big5")]
    ):
        path = tmp_path / f"{week}.csv"
        row = f"T{week},{name},2021-01-{13 + 7 * week},1"
        path.write_text(f"trap,site,date,count\n{row}\n", encoding=encoding)
        files.append({"path": str(path)})
    files[-1]["encoding"] = "big5"
    intake = read_files(files)
    assert intake.inspections["site"].tolist() == ["Glória", "Açaí", "中西區"]
    assert [file["encoding"] for file in intake.quality["files"]] == ["cp1252", "utf-8", "big5"]
    page = quality_page(intake, "test", Wording(language))
    assert all(text in page for text in ("<td>cp1252</td>", "<td>big5</td>", key, "{path: "))
