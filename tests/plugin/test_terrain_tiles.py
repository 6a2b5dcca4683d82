"""terraintiles, read back by an independent decoder and compared with the source."""

import json
import subprocess
from pathlib import Path

import numpy as np
import pytest
from matplotlib.tri import LinearTriInterpolator, Triangulation
from osgeo import gdal

from harness import BUILD, SHARED, cross, needs_shared
from inputs import UTM, centres, hills, point_layer, projected, raster, scattered

DECODER = BUILD / "node/node_modules/@here/quantized-mesh-decoder"
CESIUM = BUILD / "node/node_modules/@cesium/engine"
LAST = 32767
AXES = np.array([6378137, 6378137, 6356752.314245179])


class Tile:
    def __init__(self, address, decoded):
        zoom, *place = address
        self.side = 180 / 2 ** zoom
        self.corner = np.array(place) * self.side - (180, 90)
        self.decoded, self.header = decoded, decoded["header"]
        u, v, h = np.reshape(decoded["vertexData"], (3, -1))
        low, high = self.header["minHeight"], self.header["maxHeight"]
        self.uv, self.z = np.column_stack([u, v]), low + h * (high - low) / LAST
        self.triangles = np.reshape(decoded["triangleIndices"], (-1, 3))

    def edge(self, name):
        """Place and height of each vertex that the tile lists there."""
        along = int(name in ("west", "east"))
        return sorted((self.uv[i, along], self.z[i]) for i in self.decoded[name + "Indices"])

    def errors_at(self, samples):
        uv = (samples[:, :2] - self.corner) / self.side * LAST
        inside = ((uv >= 0) & (uv <= LAST)).all(1)
        if not inside.any():
            return inside, np.empty(0)
        surface = LinearTriInterpolator(Triangulation(*self.uv.T, self.triangles), self.z)
        return inside, np.abs(surface(*uv[inside].T).filled(np.inf) - samples[inside, 2])

    def point(self, name):
        return np.array([self.header[name + axis] for axis in "XYZ"])

    def assert_is_valid(self):
        a, b, c = np.moveaxis(self.uv[self.triangles], 1, 0)
        assert cross(b - a, c - a).min() > 0 and cross(b - a, c - a).sum() == 2 * LAST ** 2
        for name, axis, value in ("west", 0, 0), ("south", 1, 0), ("east", 0, LAST), \
                ("north", 1, LAST):
            assert sorted(self.decoded[name + "Indices"]) == \
                list(np.flatnonzero(self.uv[:, axis] == value))

        lon, lat = np.radians(self.corner + self.uv / LAST * self.side).T
        up = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
        points = up * AXES ** 2 / np.linalg.norm(up * AXES, axis=1)[:, None] + up * self.z[:, None]
        reach = np.linalg.norm(points - self.point("boundingSphereCenter"), axis=1).max()
        assert reach == pytest.approx(self.header["boundingSphereRadius"], abs=1e-3)
        # Every vertex can see the horizon point, or that would vanish before the tile does.
        if self.side < 90:
            unit, beacon = points / AXES, self.point("horizonOcclusionPoint")
            sight = beacon - unit
            share = (-(unit * sight).sum(1) / (sight ** 2).sum(1)).clip(0, 1)
            lowest = np.linalg.norm(unit + share[:, None] * sight, axis=1)
            assert (lowest >= np.minimum(1, np.linalg.norm(unit, axis=1)) - 1e-9).all()


def decode(folder):
    """The layer's description, and its tiles by (zoom, x, y)."""
    assert DECODER.is_dir(), "scripts/test installs the decoder"
    layer = json.loads((folder / "layer.json").read_text(encoding="utf-8"))
    addresses = [(zoom, x, y) for zoom, ranges in enumerate(layer["available"]) for r in ranges
                 for x in range(r["startX"], r["endX"] + 1)
                 for y in range(r["startY"], r["endY"] + 1)]
    paths = [folder / layer["tiles"][0].format(z=z, x=x, y=y) for z, x, y in addresses]
    assert sorted(paths) == sorted(folder.glob("*/*/*"))
    lines = subprocess.check_output(["node", Path(__file__).with_name("decode_terrain.cjs"),
                                     DECODER, *paths]).splitlines()
    return layer, {address: Tile(address, json.loads(line))
                   for address, line in zip(addresses, lines)}


def checked_pyramid(run, samples, every_sample=True, **parameters):
    """Runs terraintiles and checks every tile, edge and sample (in degrees) at every zoom."""
    outcome = run("terraintiles", OUTPUT=run.folder / "terrain", **parameters)
    layer, tiles = decode(run.folder / "terrain")
    assert len(tiles) == outcome["TILES"] and {(0, 0, 0), (0, 1, 0)} <= set(tiles)
    samples = samples[np.isfinite(samples[:, 2])]
    errors = np.full((layer["maxzoom"] + 1, len(samples)), np.nan)
    for (zoom, x, y), tile in tiles.items():
        tile.assert_is_valid()
        assert zoom == 0 or (zoom - 1, x // 2, y // 2) in tiles
        assert zoom == 0 or {(zoom, x ^ 1, y), (zoom, x, y ^ 1)} <= set(tiles)
        if east := tiles.get((zoom, (x + 1) % 2 ** (zoom + 1), y)):
            assert tile.edge("east") == east.edge("west")
        if north := tiles.get((zoom, x, y + 1)):
            assert tile.edge("north") == north.edge("south")
        inside, found = tile.errors_at(samples)
        errors[zoom, inside] = np.fmax(errors[zoom, inside], found)
    assert outcome["MAX_ERROR"] >= errors[-1].max() - 1e-4
    assert outcome["MAX_ERROR"] <= errors[-1].max() + 1e-4 or not every_sample
    allowed = parameters["TOLERANCE"] * 2.0 ** np.arange(layer["maxzoom"], -1, -1)
    return outcome, layer, tiles, errors / allowed[:, None]


def seen_in_cesium(folder, places):
    """The heights at those degrees, by the zoom that the viewer has reached."""
    assert CESIUM.is_dir(), "scripts/test installs CesiumJS"
    return np.array(json.loads(subprocess.check_output(
        ["node", Path(__file__).with_name("sample_terrain.mjs"), CESIUM, folder],
        input=json.dumps(places[:, :2].tolist()), text=True)), float)


@pytest.mark.parametrize("west, north, turn, base", [(11.22, 47.84, 0.4, 2000),
                                                     (179.97, 0.03, 0, -900),
                                                     (-45.0, -22.5, 0, 2000)])
def test_cesium_shows_no_ground_beyond_the_data(run, tmp_path, west, north, turn, base):
    heights = base + hills(60, 60)
    heights[:35, 20:45] = np.nan
    cell = 1 / 1024
    east, south = cell * np.cos(turn), cell * np.sin(turn)
    place = (west, east, south, north, south, -east)
    samples = centres(heights, place)
    samples = samples[np.isfinite(samples[:, 2])]

    def on_globe(points):
        return np.column_stack([(points[:, 0] + 180) % 360 - 180, points[:, 1:]])

    _, _, tiles, shares = checked_pyramid(
        run, on_globe(samples), TOLERANCE=1, MAX_ZOOM=12,
        INPUT=raster(tmp_path / "dem.tif", heights, place, "EPSG:4326"))
    assert shares[-1].max() <= 1

    random = np.random.default_rng(1)
    around = samples[:, :2].mean(0) + random.uniform(-1, 1, (3000, 2)) \
        * random.choice([0.05, 0.2, 2], (3000, 1))
    gap = np.array([np.abs(samples[:, :2] - point).max(1).min() for point in around])
    borders = np.array([tile.corner + np.multiply(uv, tile.side) for tile in tiles.values()
                        for share in np.linspace(0.05, 0.95, 10) for uv in ((0, share), (share, 0))
                        if tile.side < 90])
    places = [around, samples[:, :2], borders - 1e-10, borders + 1e-10]
    beyond, on_data, before, after = np.split(
        seen_in_cesium(run.folder / "terrain", on_globe(np.vstack(places))),
        np.cumsum([len(each) for each in places[:-1]]), axis=1)
    for zoom, seen in enumerate(beyond):
        far = gap > max(7 * cell, 8 * 180 / 2 ** zoom / LAST)
        assert np.abs(seen[far]).max() < 0.01, zoom
    assert np.abs(on_data[-1] - samples[:, 2]).max() <= 1.001
    assert np.abs(before[-1] - after[-1]).max() < 0.01


def test_a_void_wider_than_a_tile_has_tiles_of_every_zoom(run, tmp_path):
    heights = np.full((60, 60), 700.0)
    heights[3:-3, 3:-3] = np.nan
    place = (10, 0.001, 0, 47, 0, -0.001)
    _, _, tiles, _ = checked_pyramid(
        run, centres(heights, place), TOLERANCE=1, MAX_ZOOM=14,
        INPUT=raster(tmp_path / "dem.tif", heights, place, "EPSG:4326"))
    middle = tiles[14, int(190.03 / 180 * 2 ** 14), int(136.97 / 180 * 2 ** 14)]
    assert middle.z == pytest.approx(700)


def test_a_projected_raster_with_nodata_is_within_the_tolerance_at_every_zoom(run, tmp_path):
    heights = 1500 + hills(90, 120)
    heights[30:50, 40:75] = heights[:20, :25] = np.nan
    outcome, layer, tiles, shares = checked_pyramid(
        run, projected(centres(heights), UTM, "EPSG:4326"), TOLERANCE=0.25, MAX_ZOOM=16,
        INPUT=raster(tmp_path / "dem.tif", heights))
    assert shares.max() <= 1 and outcome.warnings == ""
    # The coarser zooms make use of their larger tolerance.
    assert (shares[-6:].max(1) > 0.8).all()
    assert sum(zoom == 16 for zoom, _, _ in tiles) > 12
    assert (layer["format"], layer["scheme"], layer["projection"]) == \
        ("quantized-mesh-1.0", "tms", "EPSG:4326")
    assert "ellipsoid" in outcome.notes
    void = projected(centres(np.full((90, 120), 1560.0))[[40 * 120 + 57]], UTM, "EPSG:4326")
    assert max(tile.errors_at(void)[1].max(initial=0)
               for address, tile in tiles.items() if address[0] == 16) < 60


def test_walls_in_feet_across_the_antimeridian(run, tmp_path):
    row, column = np.indices((41, 61))
    feet = 100.0 * ((row // 7 + column // 9) % 2) - 30
    # Cell centres lie exactly on the equator and on 180 degrees.
    place = (180 - 30.5 / 1024, 1 / 1024, 0, 20.5 / 1024, 0, -1 / 1024)
    samples = centres(feet * 0.3048 + 47, place)
    samples[:, 0] -= 360 * (samples[:, 0] > 180)
    _, layer, _, shares = checked_pyramid(
        run, samples, TOLERANCE=0.5, Z_FACTOR=0.3048, Z_OFFSET=47,
        INPUT=raster(tmp_path / "dem.tif", feet, place, "EPSG:4326"))
    assert shares.max() <= 1
    assert layer["maxzoom"] == 10 and len(layer["available"][10]) == 2


def test_a_tile_of_more_than_65536_vertices(run, tmp_path):
    heights = np.indices((258, 258)).sum(0) % 2 * 0.45
    place = (10.001, 0.001, 0, 47.5, 0, -0.001)
    _, _, tiles, shares = checked_pyramid(
        run, centres(heights, place), TOLERANCE=0.2, MAX_ZOOM=8,
        INPUT=raster(tmp_path / "dem.tif", heights, place, "EPSG:4326"))
    assert max(len(tile.z) for tile in tiles.values()) > 65536
    assert shares.max() <= 1


def test_what_the_lattice_cannot_hold_is_counted(run, tmp_path):
    outcome, _, _, shares = checked_pyramid(
        run, projected(centres(hills()), UTM, "EPSG:4326"), TOLERANCE=0.5, MAX_ZOOM=5,
        INPUT=raster(tmp_path / "dem.tif", hills()))
    assert outcome["OVER_TOLERANCE"] == (shares[-1] > 1).sum() > 0
    assert "At zoom 5" in outcome.warnings


@pytest.mark.parametrize("count", [4, 3000])
def test_points_are_kept_and_the_ground_between_them_is_theirs(run, count):
    plan = np.random.default_rng(2).uniform(0, 1000, (count, 2))
    plan[:3] = (0, 0), (1000, 0), (0, 1000)
    plan = plan[plan.sum(1) <= 1000]

    def on_slope(xy):
        return np.column_stack([xy + (500000, 5000000), 800 + xy @ (0.1, -0.05)])

    points = on_slope(plan)
    points[3::7, 2] += 2
    outcome, _, _, shares = checked_pyramid(run, projected(points, UTM, "EPSG:4326"),
                                            every_sample=False, TOLERANCE=0.25,
                                            INPUT=point_layer(points))
    assert shares.max() <= 1 and outcome.warnings == ""
    within, beyond = (projected(on_slope(np.random.default_rng(3).uniform(*span, (200, 2))), UTM,
                                "EPSG:4326") for span in ((50, 450), (600, 1000)))
    seen = seen_in_cesium(run.folder / "terrain", np.vstack([within, beyond]))[-1]
    assert np.abs(seen[:200] - within[:, 2]).max() < 2.5
    assert np.abs(seen[200:]).max() < 0.01


def test_an_extent_takes_some_of_the_points(run):
    points = scattered()
    (west, south), (east, north) = points[:, :2].min(0), np.median(points[:, :2], 0)
    inside = (points[:, :2] <= (east, north)).all(1)
    _, layer, _, shares = checked_pyramid(
        run, projected(points[inside], UTM, "EPSG:4326"), every_sample=False, TOLERANCE=0.5,
        INPUT=point_layer(points), EXTENT=f"{west - 1},{east},{south - 1},{north}")
    assert shares.max() <= 1
    assert layer["bounds"][2:] == pytest.approx(
        projected(points[inside], UTM, "EPSG:4326")[:, :2].max(0), abs=1e-6)


def test_a_raster_too_large_to_hold_keeps_every_promise(run, tmp_path):
    row, column = np.indices((1490, 1600))
    heights = 900 + 80 * np.sin(row / 90) * np.cos(column / 70)
    spikes = np.random.default_rng(4).random(heights.shape) < 1e-4
    heights[spikes] += 30
    heights[600:800, 500:900] = heights[:300, :200] = np.nan
    heights = heights.astype(np.float32)
    place = (-0.002, 1 / 2048, 0, 0.73, 0, -1 / 2048)
    # No vertex is near a spike unless every cell was looked at.
    samples = centres(heights, place)[(spikes | (row % 7 + column % 11 == 0)).ravel()]
    dem = raster(tmp_path / "dem.tif", heights, place, "EPSG:4326")
    outcome, _, _, shares = checked_pyramid(run, samples, every_sample=False, TOLERANCE=4,
                                            MAX_ZOOM=7, INPUT=dem)
    assert shares[-3:].max() <= 1 and outcome["OVER_TOLERANCE"] == 0


def test_refusals(run, tmp_path):
    dem, bare = raster(tmp_path / "dem.tif", hills()), raster(tmp_path / "a.tif", hills(), crs=None)
    on_a_line = centres(hills())[:5]
    for given, cause in [(dict(INPUT=bare), "has no CRS"),
                         (dict(INPUT=bare, CRS="EPSG:4326"), "no place on the globe"),
                         (dict(INPUT=point_layer(on_a_line)), "on one line"),
                         (dict(INPUT=dem, TOLERANCE=0), "Allow at least 0.00390625"),
                         (dict(INPUT=dem, MAX_ZOOM=22), "from 0 to 18"),
                         (dict(INPUT=dem, Z_FACTOR=0), "cannot be 0")]:
        assert cause in run.refusal("terraintiles", OUTPUT=tmp_path / "terrain", **given)


@needs_shared
def test_real_data_with_a_ragged_outline(run):
    path = SHARED / "data/tirol_dtm_5m_clipped.tif"
    data = gdal.Open(str(path))
    band = data.GetRasterBand(1)
    heights = np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray(), np.nan)
    samples = projected(centres(heights, data.GetGeoTransform()), data.GetProjection(), "EPSG:4326")
    assert checked_pyramid(run, samples, INPUT=path, TOLERANCE=2)[3].max() <= 1
