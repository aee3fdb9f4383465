"""Writes the workbooks beside it with openpyxl, and saves some again with LibreOffice.

The tests read the saved files, so this is needed only to change them. It needs Debian's
python3-openpyxl and libreoffice-calc.
"""

import datetime
import pathlib
import subprocess
import tempfile

import openpyxl

FOLDER = pathlib.Path(__file__).parent
CARGO = [("Salmon", 120.5, 900), ("Tiles", 1250, 1200.75), ("Thé vert", 0.3, 45), ("Соль", 25, 4)]


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def plain():
    return workbook([("Name", "Weight", "Value"), *CARGO])


def planner():
    """A cover sheet, a title, a blank column, formulas, formats, dates and totals."""
    book = workbook([("Arrivals",), ("Prepared on Monday",)])
    book.active.title = "Cover"
    sheet = book.create_sheet("Cargo")
    sheet["B1"] = "Week 12"
    sheet.merge_cells("B1:G1")
    sheet.append(())
    sheet.append((None, "Item", "SKU", None, "Mass", "Price", "Arrives"))
    for number, (name, weight, value) in enumerate(CARGO, 1):
        day = datetime.date(2024, 3, number)
        sheet.append((None, name, number, None, weight, f"={value * 2}/2", day))
        row = sheet[sheet.max_row]
        row[2].number_format = "0000"
        row[4].number_format = '#,##0.0 "kg"'
        row[5].number_format = '#,##0.00 [$€-407]'
    sheet["E5"] = 1.25
    sheet["E5"].number_format = '0.00 "t"'
    sheet["E6"] = "=0.1+0.2"
    sheet.append((None, "Total", None, None, "=SUM(E4:E7)", "=SUM(F4:F7)"))
    return book


def two_lists():
    book = plain()
    book.active.title = "North"
    south = book.create_sheet("South")
    for row in [("Name", "Weight", "Value"), ("Sand", 25, 4)]:
        south.append(row)
    return book


def slips():
    rows = [("Date", datetime.date(2024, 5, 1), 3), ("Error", 2, "=1/0"), ("Good", 1, 2)]
    return workbook([("Name", "Weight", "Value"), *rows])


def save_with_libreoffice(books):
    with tempfile.TemporaryDirectory() as scratch:
        for name, book in books.items():
            book.save(f"{scratch}/libreoffice-{name}.xlsx")
        options = [f"-env:UserInstallation=file://{scratch}/profile", "--headless"]
        sources = sorted(pathlib.Path(scratch).glob("*.xlsx"))
        subprocess.run(
            ["soffice", *options, "--convert-to", "xlsx", "--outdir", FOLDER, *sources], check=True
        )


plain().save(FOLDER / "openpyxl-plain.xlsx")
planner().save(FOLDER / "openpyxl-formulas.xlsx")
two_lists().save(FOLDER / "openpyxl-two-lists.xlsx")
save_with_libreoffice({"plain": plain(), "planner": planner(), "slips": slips()})
