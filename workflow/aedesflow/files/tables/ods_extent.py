"""How far an ods workbook's cells reach. Loading one that reaches too far aborts the process."""

import zipfile
from xml.parsers import expat

from aedesflow.errors import UserError
from aedesflow.files.tables import limits
from aedesflow.files.tables.grid import damaged


def check_extent(name: str, archive: zipfile.ZipFile) -> None:
    earlier_cells = rows = columns = height = width = 0
    sheet = ""

    def opened(tag: str, attributes: dict[str, str]) -> None:
        nonlocal earlier_cells, rows, columns, height, width, sheet
        if tag == "table:table":
            earlier_cells += height * width
            sheet, rows, height, width = attributes.get("table:name", ""), 0, 0, 0
        elif tag == "table:table-row":
            rows, columns = rows + int(attributes.get("table:number-rows-repeated", 1)), 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            columns += int(attributes.get("table:number-columns-repeated", 1))
            if any("value" in key or "formula" in key for key in attributes):
                height, width = rows, max(width, columns)
                if earlier_cells + height * width > limits.ODS_CELLS:
                    raise UserError(
                        f"{name} [{sheet}] has a cell in row {rows:,}, column {columns:,}, which "
                        f"takes it past the limit of {limits.ODS_CELLS:,} cells in an ods file. "
                        "Delete any stray cell, or save it as xlsx or CSV."
                    )

    parser = expat.ParserCreate()
    parser.StartElementHandler = opened
    try:
        with archive.open("content.xml") as content:
            parser.ParseFile(content)
    except (expat.ExpatError, ValueError):
        raise damaged(name) from None
