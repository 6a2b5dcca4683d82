"""The table, the polygons, the difference and the report of a volume."""

import base64
import csv
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsMeshLayer
from qgis.PyQt.QtGui import QImage

from harness import BUILD, Mesh, qgis_process
from inputs import UTM, hills, raster, text
from volumes import areas, box, landxml_slab, rows_of, slab

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "of:=1+1", "<b>&amp;%1</b>"]


@pytest.fixture
def lots():
    return areas(**{name: box(10 + 20 * i, -30, 25 + 20 * i, -10)
                    for i, name in enumerate(FORMULAS)})


@pytest.fixture
def measure(run, tmp_path):
    return lambda **parameters: run("volume", SURFACE=slab(tmp_path / "slab.tif", 1), LEVEL=3,
                                    **parameters)


def test_text_stays_text_in_a_csv_table(measure, lots, tmp_path):
    measure(AREAS=lots, TABLE=tmp_path / "table.csv")
    with open(tmp_path / "table.csv", newline="", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [row["name"] for row in rows] == ["'" + name for name in FORMULAS[:4]] + FORMULAS[4:]
    assert [float(row["net"]) for row in rows] == approx([-600] * 6)
    measure(AREAS=areas("-x:string", a=box(9, -30, 25, -9)), TABLE=tmp_path / "heading.csv")
    assert (tmp_path / "heading.csv").read_text().startswith("'-x,")


def test_a_csv_table_tells_spreadsheets_that_it_is_utf_8(measure, tmp_path):
    found = measure(AREAS=areas(Länsi=box(9, -30, 25, -9)), TABLE=tmp_path / "table.csv")
    assert (tmp_path / "table.csv").read_text(encoding="utf-8").startswith("\ufeffname,")
    assert rows_of(found, "TABLE")[0]["name"] == "Länsi"


@pytest.mark.parametrize("name, sheet, formula",
                         [("table.xlsx", "xl/worksheets/sheet1.xml", b"<f>"),
                          ("table.ods", "content.xml", b"table:formula")])
def test_text_stays_text_in_a_spreadsheet(measure, lots, tmp_path, name, sheet, formula):
    found = measure(AREAS=lots, TABLE=tmp_path / name)
    assert formula not in zipfile.ZipFile(tmp_path / name).read(sheet)
    assert [row["name"] for row in rows_of(found, "TABLE")][:4] == FORMULAS[:4]


@pytest.mark.parametrize("field, kept, cut", [("CUT", "CUT", "cut_2"), ("fid", "fid_2", "cut"),
                                              ("geom", "geom_2", "cut")])
def test_a_field_with_the_name_of_a_column_is_kept(measure, tmp_path, field, kept, cut):
    found = measure(AREAS=areas(field + ":string", clay=box(10, -30, 25, -10)),
                    TABLE=tmp_path / "table.gpkg")
    [row] = rows_of(found, "TABLE")
    assert (row[kept], row[cut], row["geometry"].area()) == ("clay", approx(600), approx(300))
    assert ("cut_2" in found.warnings) == (cut == "cut_2")


def test_without_areas_the_table_has_one_row(measure, tmp_path):
    found = measure(TABLE=tmp_path / "table.gpkg")
    [row] = rows_of(found, "TABLE")
    assert (row["cut"], row["coverage"], row["balance"]) == approx((found["CUT"], 1, 2))


@pytest.mark.parametrize("depth", [0, 5])
def test_the_polygons_are_valid_and_add_up(run, tmp_path, depth):
    found = run("volume", SURFACE=raster(tmp_path / "dem.tif", np.round(hills())), LEVEL=60,
                DEPTH=depth, FILL_FACTOR=2, POLYGONS=tmp_path / "polygons.gpkg",
                AREAS=areas(west=box(0, -200, 140, 0), east=box(140, -200, 300, 0)))
    rows = rows_of(found, "POLYGONS")
    assert {(row["area_no"], row["area_name"]) for row in rows} == {(1, "west"), (2, "east")}
    for kind in ("cut", "fill"):
        assert sum(row["volume"] for row in rows if row["kind"] == kind) == \
            approx(found[kind.upper()])
    for row in rows:
        assert row["geometry"].isGeosValid()
        assert row["geometry"].area() == approx(row["plan_area"], abs=1)


def test_the_difference_is_red_and_blue_about_zero(run, tmp_path):
    found = run("volume", SURFACE=raster(tmp_path / "dem.tif", hills()), LEVEL=70,
                DIFFERENCE=tmp_path / "difference.nc")
    mesh = Mesh(found["DIFFERENCE"])
    assert (mesh.crs.authid(), mesh.area) == (UTM, approx(found["AREA"]))
    assert mesh.vertices[:, 2].max() == approx(hills().max() - 70)
    loaded = QgsMeshLayer(found["DIFFERENCE"], "difference", "mdal")
    details = found.context.layerToLoadOnCompletionDetails(found["DIFFERENCE"])
    details.postProcessor().postProcessLayer(loaded, found.context, None)
    settings = loaded.rendererSettings()
    shader = settings.scalarSettings(settings.activeScalarDatasetGroup()).colorRampShader()
    low, middle, high = shader.colorRampItemList()
    assert (low.value, middle.value, middle.color.name()) == (-high.value, 0, "#ffffff")
    assert low.color.blue() > low.color.red() and high.color.red() > high.color.blue()


def test_the_report_stands_alone_and_keeps_names_as_text(run, lots, tmp_path):
    lots.setName("<i>lots</i>")
    tin = run(INPUT=raster(tmp_path / "dem.tif", hills()), TOLERANCE=1, GUARANTEE=2)["OUTPUT"]
    found = run("volume", SURFACE=tin, LEVEL=80, AREAS=lots, REPORT=tmp_path / "report.html")
    page = ElementTree.parse(found["REPORT"]).getroot()
    assert not {each.tag for each in page.iter()} & {"script", "link", "b", "i"}
    cells = [[cell.text for cell in row] for row in page.find(".//table[@class='areas']")]
    assert [row[0][2:] for row in cells[1:-1]] == FORMULAS
    assert cells[0][1:5] == ["Cut (m³)", "Fill (m³)", "Net (m³)", "± (m³)"]
    assert [float(cell.replace(",", "")) for cell in cells[-1][1:6]] == \
        approx([found[name] for name in ("CUT", "FILL", "NET", "BOUND", "AREA")], abs=0.005)
    words = " ".join(page.itertext())
    assert all(each in words for each in ("<i>lots</i>", "UTM zone 33N", "at most", "Method"))

    picture = QImage.fromData(base64.b64decode(page.find(".//image").get("href").split(",")[1]))
    colours = [picture.pixelColor(x, picture.height() // 2) for x in range(picture.width())]
    redness = [colour.red() - colour.blue() for colour in colours]
    assert min(redness) < -50 and max(redness) > 50


def test_a_report_in_feet_has_cubic_yards_too(run, measure, tmp_path):
    pad = landxml_slab(tmp_path / "pad.xml", 30, 3, '<Imperial linearUnit="USSurveyFoot"/>')
    page = tmp_path / "report.html"
    run("volume", SURFACE=pad, LEVEL=0, REPORT=page)
    assert "Cut 0.00, fill 100.00, net 100.00" in page.read_text(encoding="utf-8")
    measure(REPORT=page)
    assert "yards" not in page.read_text(encoding="utf-8")


def test_the_example_model_goes_from_a_survey_and_a_design_to_the_report(tmp_path):
    survey = text(tmp_path / "survey.csv",
                  [(1, -5, -5, 1), (2, -5, 60, 1), (3, 60, 60, 1), (4, 60, -5, 1)])
    design = landxml_slab(tmp_path / "design.xml", 20, 3, '<Metric linearUnit="meter"/>')
    done = qgis_process("run", BUILD / "qgis-plugins/tinsmith/models/survey_to_volumes.model3",
                        SURVEY=survey, DESIGN=design, COLUMNS="PNEZ", CUT_FACTOR=1, FILL_FACTOR=1.1,
                        **{"volume:Report": tmp_path / "report.html"})
    assert done.returncode == 0, done.stderr
    assert "880.00 m³" in (tmp_path / "report.html").read_text(encoding="utf-8")
