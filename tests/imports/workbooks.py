"""Small workbooks for tests."""

import zipfile
from xml.sax.saxutils import escape

import xlsxwriter

_ODS = (
    '<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" '
    'xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" '
    'xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><office:body><office:spreadsheet>'
    "{}</office:spreadsheet></office:body></office:document-content>"
)


def xlsx(path, sheets, finish=None):
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
        if finish:
            finish(book, sheet)
    return path


def ods_cell(value, repeat=1):
    start = f'<table:table-cell table:number-columns-repeated="{repeat}"'
    if value is None:
        return f"{start}/>"
    kind = "string" if isinstance(value, str) else f'float" office:value="{value}'
    text = f"<text:p>{escape(str(value))}</text:p>"
    return f'{start} office:value-type="{kind}">{text}</table:table-cell>'


def ods_row(cells, repeat=1):
    return f'<table:table-row table:number-rows-repeated="{repeat}">{cells}</table:table-row>'


def ods(path, sheets, more=""):
    """Takes rows, or sheets by name. LibreOffice writes empty cells up to a sheet's edges too."""
    ending = more + ods_row(ods_cell(None, 1024), 1_000_000)
    body = "".join(
        f'<table:table table:name="{name}">'
        + "".join(ods_row("".join(map(ods_cell, row)) + ods_cell(None, 1000)) for row in rows)
        + f"{ending}</table:table>"
        for name, rows in (sheets if isinstance(sheets, dict) else {"Rooms": sheets}).items()
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", _ODS.format(body))
    return path
