"""From a folder of LAZ tiles to a mesh, beside the time that LASzip takes just to decode them."""
import struct

import numpy as np

from cases import bilinear
from tables import heading, row

SIDE = 500
LEGACY = np.dtype([("xyz", "<i4", 3), ("intensity", "<u2"), ("returns", "u1"), ("class", "u1"),
                   ("angle", "i1"), ("user", "u1"), ("source", "<u2"), ("time", "<f8")])
EXTENDED = np.dtype([("xyz", "<i4", 3), ("intensity", "<u2"), ("returns", "u1"), ("flags", "u1"),
                     ("class", "u1"), ("user", "u1"), ("angle", "<i2"), ("source", "<u2"),
                     ("time", "<f8")])


def _las(records, point_format):
    """A LAS 1.4 file, in centimetres."""
    header = bytearray(b"LASF".ljust(375, b"\0"))
    ends = np.column_stack([records["xyz"].max(0), records["xyz"].min(0)]) / 100
    struct.pack_into("<BB", header, 24, 1, 4)
    struct.pack_into("<HIIBH", header, 94, 375, 375, 0, point_format, records.itemsize)
    struct.pack_into("<12d", header, 131, *[0.01] * 3, 0, 0, 0, *ends.ravel())
    struct.pack_into("<Q", header, 247, len(records))
    return bytes(header) + records.tobytes()


def _scan(terrain, corner, point_format, ground_share, random):
    """Ten points a square metre in zigzag lines, with 3 cm of noise, and trees over the rest."""
    per_line = round(SIDE * 10 ** 0.5)
    line, step = np.divmod(np.arange(per_line ** 2), per_line)
    across = np.where(line % 2, per_line - 1 - step, step)
    x, y = (np.clip((index + random.normal(0, 0.2, len(line))) * SIDE / per_line + start, 0, 999)
            for index, start in zip((across, line), corner))
    is_ground = random.random(len(x)) < ground_share
    z = bilinear(terrain, x, y) + np.where(is_ground, random.normal(0, 0.03, len(x)),
                                           random.uniform(1, 25, len(x)))
    records = np.zeros(len(x), EXTENDED if point_format == 6 else LEGACY)
    records["xyz"] = np.round(np.column_stack([x + 500_000, y + 100_000, z]) * 100)
    records["intensity"] = random.normal(np.where(is_ground, 900, 400), 60).clip(0)
    records["returns"] = 1 + (16 if point_format == 6 else 8) * np.where(is_ground, 1, 2)
    records["class"] = np.where(is_ground, 2, 5)
    records["angle"] = (across / per_line - 0.5) * (6000 if point_format == 6 else 36)
    records["time"] = 3e8 + np.arange(len(x)) * 2.5e-6
    return records


def survey(store, run, point_format, ground_share):
    """Four tiles over Slovenia's ground, with ten million points in all."""
    def write(folder):
        folder.mkdir(exist_ok=True)
        random, plain = np.random.default_rng(1), folder / "plain.las"
        for corner in (0, 0), (SIDE, 0), (0, SIDE), (SIDE, SIDE):
            records = _scan(store.cells("slovenia"), corner, point_format, ground_share, random)
            plain.write_bytes(_las(records, point_format))
            run.laszip("compress", plain, folder / "{}_{}.laz".format(*corner))
        plain.unlink()
    return store.kept(f"survey-{point_format}-{ground_share}", write)


def laz(store, run):
    """Greedy from LAZ files, beside LASzip's decoding of them."""
    idle = run.qgis_process("greedy", 5, INPUT=store.layer(9), TOLERANCE=0)
    heading(f"Ten million points of LAZ at 0.25, less the {idle['seconds']:.2f} s of a run on nine "
            "points", "Point format", "Ground", "Triangles", "LASzip, s", "Seconds",
            "Times LASzip's", "CPU time, times LASzip's")
    for point_format, ground_share in (1, 0.4), (6, 0.4), (6, 1):
        folder = survey(store, run, point_format, ground_share)
        decodings = [run.laszip("decode", *folder.iterdir()) for _ in range(3)]
        peer, peer_cpu = (min(each[key] for each in decodings) for key in ("seconds", "cpu"))
        ours = run.qgis_process("greedy", INPUT=folder, TOLERANCE=0.25, CRS="EPSG:3794")
        seconds = ours["seconds"] - idle["seconds"]
        row(point_format, f"{ground_share:.0%}", ours["TRIANGLES"], peer, seconds,
            f"{seconds / peer:.2f}×", f"{(ours['cpu'] - idle['cpu']) / peer_cpu:.2f}×")
