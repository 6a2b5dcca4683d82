"""Makes the files and layers that the tests read."""

import json
import struct
import zipfile

import numpy as np
from osgeo import gdal, gdal_array, osr
from qgis.core import QgsFeature, QgsGeometry, QgsVectorFileWriter, QgsVectorLayer

gdal.UseExceptions()
UTM = "EPSG:32633"
NORTH_UP = (500000, 10, 0, 5000000, 0, -10)


def hills(rows=20, columns=30):
    row, column = np.indices((rows, columns))
    return 60 + 30 * np.sin(column / 5) * np.cos(row / 4) + 0.3 * column


def scattered(count=200, seed=1):
    """x, y, z over a square from 0 to 100, corners included."""
    xy = np.vstack([[(0, 0), (100, 0), (100, 100), (0, 100)],
                    np.random.default_rng(seed).uniform(1, 99, (count - 4, 2))])
    return np.column_stack([xy, 50 + 10 * np.sin(xy[:, 0] / 15) * np.cos(xy[:, 1] / 20)])


def reference(crs):
    system = osr.SpatialReference()
    system.SetFromUserInput(crs)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def projected(points, source, target):
    points = np.array(points, float)
    transform = osr.CoordinateTransformation(reference(source), reference(target))
    points[:, :2] = np.array(transform.TransformPoints(points[:, :2].tolist()))[:, :2]
    return points


def centres(heights, transform=NORTH_UP):
    """The samples of a raster: x, y, z rows."""
    row, column = np.indices(heights.shape).reshape(2, -1) + 0.5
    g = transform
    return np.column_stack([g[0] + column * g[1] + row * g[2], g[3] + column * g[4] + row * g[5],
                            heights.ravel()])


def raster(path, cells, transform=NORTH_UP, crs=UTM, nodata=None, scale=None, mask=None,
           options=()):
    """A GeoTIFF of one array, or of several stacked as bands. `scale` is (scale, offset)."""
    bands = cells.reshape(-1, *cells.shape[-2:])
    data = gdal.GetDriverByName("GTiff").Create(
        str(path), bands.shape[2], bands.shape[1], len(bands),
        gdal_array.NumericTypeCodeToGDALTypeCode(cells.dtype), list(options))
    if transform:
        data.SetGeoTransform(transform)
    if crs:
        data.SetSpatialRef(reference(crs))
    for number, values in enumerate(bands, 1):
        band = data.GetRasterBand(number)
        band.WriteArray(values)
        if nodata is not None:
            band.SetNoDataValue(nodata)
        if scale:
            band.SetScale(scale[0])
            band.SetOffset(scale[1])
    if mask is not None:
        data.CreateMaskBand(gdal.GMF_PER_DATASET)
        data.GetRasterBand(1).GetMaskBand().WriteArray(mask.astype("u1") * 255)
    return path


def coordinates(points):
    return ", ".join(" ".join(repr(float(v)) for v in point) for point in points)


def layer(kind, shapes, crs=UTM, field=None, values=()):
    """A memory layer of WKT shapes. `field` is a name and a type, such as "h:double"."""
    source = f"{kind}?crs={crs}" + (f"&field={field}" if field else "")
    made = QgsVectorLayer(source, kind, "memory")
    features = []
    for i, wkt in enumerate(shapes):
        feature = QgsFeature(made.fields())
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        if field:
            feature.setAttributes([values[i]])
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    return made


def point_layer(points, **options):
    kind = "PointZ" if len(points[0]) == 3 else "Point"
    return layer(kind, [f"{kind} ({coordinates([point])})" for point in points], **options)


def geopackage(path, source):
    QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), source.transformContext(),
                                              QgsVectorFileWriter.SaveVectorOptions())
    return path


def text(path, points, header=None):
    rows = [",".join(repr(float(v)) for v in point) for point in points]
    path.write_text("\n".join([header] * bool(header) + rows) + "\n", encoding="utf-8")
    return path


def las(path, points, classes, epsg=32633, compressed=False, returns=None, more_keys=()):
    """LAS 1.2, point format 0, in thousandths. `returns` has each point's (number, count), and
    `more_keys` has GeoTIFF keys as (key, value)."""
    entries = [(1024, 1), (3072, epsg), *more_keys]
    keys = struct.pack("<4H", 1, 1, 0, len(entries)) + b"".join(
        struct.pack("<4H", key, 0, 1, value) for key, value in entries)
    record = struct.pack("<H16sHH32s", 0, b"LASF_Projection", 34735, len(keys), b"") + keys
    limits = np.column_stack([points.max(0), points.min(0)]).ravel()
    header = struct.pack("<4s20x2B68xHIIBHI20x12d", b"LASF", 1, 2, 227, 227 + len(record), 1,
                         128 * compressed, 20, len(points), *[0.001] * 3, 0, 0, 0, *limits)
    body = b"".join(struct.pack("<3i2xBB4x", *point, number | count << 3, code)
                    for point, code, (number, count) in zip(
                        np.rint(points * 1000).astype(int), classes,
                        returns or [(0, 0)] * len(points)))
    path.write_bytes(header + record + body)
    return path


def copc(path, points, classes):
    """COPC over 0 to 128, in thousandths. LAZ leaves the first point of a chunk uncompressed, so
    with one point in each node of the octree no compressor is needed."""
    def record(user, number, data):
        return struct.pack("<H16sHH32s", 0, user, number, len(data), b"") + data

    nodes = {}
    for point, code in zip(points, classes):
        keys = ((level, *(point // (128 / 2 ** level)).astype(int)) for level in range(20))
        nodes[next(key for key in keys if key not in nodes)] = struct.pack(
            "<3i2xBxB13xI36x", *np.rint(point * 1000).astype(int), 0x11, code, 1)
    records = (record(b"laszip encoded", 22204, struct.pack("<HHBBHIIqqHHHH", 3, 0, 3, 4, 3, 0,
                                                            2 ** 32 - 1, -1, -1, 1, 10, 30, 3))
               + record(b"LASF_Projection", 2112, reference(UTM).ExportToWkt().encode() + b"\0"))
    start = 375 + 54 + 160 + len(records)
    body = struct.pack("<q", -1) + b"".join(nodes.values())
    page = b"".join(struct.pack("<4iQii", *key, start + 8 + 70 * i, 70, 1)
                    for i, key in enumerate(nodes))
    end = start + len(body)
    info = record(b"copc", 1, struct.pack("<5d2Q104x", 64, 64, 64, 64, 1, end + 60, len(page)))
    limits = np.column_stack([points.max(0), points.min(0)]).ravel()
    header = struct.pack("<4s2xH16x2B68xHIIBH24x12d8xQIQ120x", b"LASF", 16, 1, 4, 375, start, 3,
                         128 + 6, 30, *[0.001] * 3, 0, 0, 0, *limits, end, 1, len(points))
    path.write_bytes(header + info + records + body
                     + struct.pack("<H16sHQ32s", 0, b"copc", 1000, len(page), b"") + page)
    return path


def ept(folder, points, classes, **more):
    """An Entwine point tile set over 0 to 128, in thousandths, with two levels. Further attributes
    of one byte are given by name."""
    nodes = {}
    for i, (point, code) in enumerate(zip(points, classes)):
        node = "1-%d-%d-%d" % tuple(point // 64) if i % 3 else "0-0-0-0"
        nodes.setdefault(node, []).append(
            struct.pack("<3iB", *np.rint(point * 1000).astype(int), code)
            + bytes(values[i] for values in more.values()))
    for name in "ept-data", "ept-hierarchy":
        (folder / name).mkdir()
    for node, records in nodes.items():
        (folder / "ept-data" / f"{node}.bin").write_bytes(b"".join(records))
    (folder / "ept-hierarchy/0-0-0-0.json").write_text(
        json.dumps({node: len(records) for node, records in nodes.items()}))
    schema = [dict(name=axis, type="signed", size=4, scale=0.001, offset=0) for axis in "XYZ"]
    (folder / "ept.json").write_text(json.dumps(dict(
        bounds=[0, 0, 0, 128, 128, 128], boundsConforming=[*points.min(0), *points.max(0)],
        dataType="binary", hierarchyType="json", points=len(points), span=128, version="1.0.0",
        schema=schema + [dict(name=name, type="unsigned", size=1)
                         for name in ("Classification", *more)],
        srs=dict(wkt=reference(UTM).ExportToWkt()))))
    return folder / "ept.json"


def lattice(heights, transform=NORTH_UP):
    """The centres of a raster's cells, and two counter-clockwise triangles between each four."""
    rows, columns = heights.shape
    n = np.arange(rows * columns).reshape(rows, columns)[:-1, :-1].ravel()
    return centres(heights, transform), np.vstack([
        np.column_stack([n, n + columns, n + 1]),
        np.column_stack([n + 1, n + columns, n + columns + 1])])


def two_dm(points, triangles):
    return "".join(["MESH2D\n",
                    *(f"E3T {i} {a} {b} {c} 1\n" for i, (a, b, c) in enumerate(triangles + 1, 1)),
                    *(f"ND {i} {x} {y} {z}\n" for i, (x, y, z) in enumerate(points, 1))])


def ascii_grid(cells, missing="-9999", column=0):
    """The text of an ESRI grid that lies where NORTH_UP does, or so many columns further east."""
    rows = [" ".join(missing if np.isnan(z) else f"{z:g}" for z in row) for row in cells]
    return "\n".join([f"ncols {cells.shape[1]}", f"nrows {len(cells)}",
                      f"xllcorner {500000 + 10 * column}", f"yllcorner {5000000 - 10 * len(cells)}",
                      "cellsize 10", "NODATA_value -9999", *rows, ""])


def tile(path, cells, row, column, **options):
    return raster(path, cells, (500000 + 10 * column, 10, 0, 5000000 - 10 * row, 0, -10), **options)


def written(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def archive(path, members):
    """A ZIP. Each member's name maps to its text, its bytes or a file."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as made:
        for name, content in members.items():
            made.writestr(name, content.read_bytes() if hasattr(content, "stem") else content)
    return path


def netcdf(path, variables, **attributes):
    """A classic netCDF file. Each variable is (names of dimensions, array, attributes)."""
    def padded(data):
        return data + bytes(-len(data) % 4)

    def name(word):
        return struct.pack(">i", len(word)) + padded(word.encode())

    def stored(values):
        values = np.asarray(values)
        kind = values.dtype.str[1:].replace("i8", "i4")
        return dict(i1=1, i2=3, i4=4, f4=5, f8=6)[kind], padded(values.astype(">" + kind).tobytes())

    def attribute(key, value):
        if isinstance(value, str):
            return name(key) + struct.pack(">i", 2) + name(value)
        kind, data = stored(value)
        return name(key) + struct.pack(">2i", kind, np.size(value)) + data

    def listed(tag, items):
        return struct.pack(">2i", tag * bool(items), len(items)) + b"".join(items)

    sizes = {key: size for keys, values, _ in variables.values()
             for key, size in zip(keys.split(), np.shape(values))}

    def header(start):
        entries = []
        for key, (keys, values, own) in variables.items():
            kind, data = stored(values)
            ids = [list(sizes).index(each) for each in keys.split()]
            entries.append(name(key) + struct.pack(f">{len(ids) + 1}i", len(ids), *ids)
                           + listed(12, [attribute(*pair) for pair in own.items()])
                           + struct.pack(">3i", kind, len(data), start))
            start += len(data)
        return (b"CDF\1" + bytes(4)
                + listed(10, [name(key) + struct.pack(">i", size) for key, size in sizes.items()])
                + listed(12, [attribute(*pair) for pair in attributes.items()])
                + listed(11, entries))

    return written(path, header(len(header(0)))
                   + b"".join(stored(values)[1] for _, values, _ in variables.values()))


def ugrid(path, points, faces, **more):
    """A mesh without heights. Further variables, or others in their place, are as for netcdf()."""
    return netcdf(path, {
        "mesh2d": ("", 0, dict(cf_role="mesh_topology", topology_dimension=2,
                               node_coordinates="x y", face_node_connectivity="corners",
                               face_dimension="face")),
        "x": ("node", points[:, 0], {}), "y": ("node", points[:, 1], {}),
        "corners": ("face corner", faces, dict(cf_role="face_node_connectivity")), **more})
