"""Meshes ever larger mosaics of an SRTM tile, up to a billion cells, under a cap on memory.

    PYTHONPATH=scripts python3 tests/bench/billion.py DATA build/bench [TOLERANCE]
"""
import json
import os
import resource
import subprocess
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal

from cases import Store

CAP = 2 * 10 ** 9
QGIS_PROCESS = Path(__file__).resolve().parents[2] / "scripts/qgis-process"


def mosaic(store: Store, repeats: int) -> Path:
    """A VRT of the large grid, mirrored so that it has no walls, so many times each way."""
    block = store.folder / "mirrored.tif"
    if not block.exists():
        cells = store.cells("large")[:4000, :4000]
        made = gdal.GetDriverByName("GTiff").Create(str(block), 8000, 8000, 1, gdal.GDT_Float32,
                                                    ["TILED=YES"])
        made.GetRasterBand(1).WriteArray(np.pad(cells, (0, 4000), "symmetric"))
        made.FlushCache()
    size = 'xSize="8000" ySize="8000"'
    sources = "".join(
        f'<SimpleSource><SourceFilename relativeToVRT="1">{block.name}</SourceFilename>'
        f'<SrcRect xOff="0" yOff="0" {size}/><DstRect xOff="{8000 * x}" yOff="{8000 * y}" {size}/>'
        '</SimpleSource>' for y in range(repeats) for x in range(repeats))
    path = store.folder / f"mosaic-{repeats}.vrt"
    path.write_text(f'<VRTDataset rasterXSize="{8000 * repeats}" rasterYSize="{8000 * repeats}">'
                    '<SRS>EPSG:32618</SRS><GeoTransform>300000,6,0,5000000,0,-6</GeoTransform>'
                    f'<VRTRasterBand dataType="Float32" band="1">{sources}</VRTRasterBand>'
                    '</VRTDataset>')
    return path


def capped_greedy(source: Path, samples: int, tolerance: str, output: Path) -> str:
    """Meshes the source, and returns the figures as a row of a table."""
    process = subprocess.Popen(
        [QGIS_PROCESS, "--json", "run", "tinsmith:greedy", "--", f"TOLERANCE={tolerance}",
         f"INPUT={source}", f"OUTPUT={output}"],
        stdout=subprocess.PIPE,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (CAP, CAP)))
    assert process.stdout
    printed = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit("qgis_process failed")
    results = json.loads(printed)["results"]
    seconds = usage.ru_utime + usage.ru_stime
    return (f"| {samples:,} | {results['TRIANGLES']:,} | {results['MAX_ERROR']:.4f} "
            f"| {seconds:.1f} s | {seconds / samples * 1e9:.1f} ns "
            f"| {usage.ru_maxrss * 1024 / 1e6:.0f} MB |")


def main() -> None:
    store = Store(Path(sys.argv[1]), Path(sys.argv[2]))
    tolerance = sys.argv[3] if len(sys.argv) > 3 else "20"
    print("| Cells | Triangles | Largest error | CPU time | CPU time a cell | Peak memory |")
    print("|---|---|---|---|---|---|")
    for repeats in 2, 3, 4:
        print(capped_greedy(mosaic(store, repeats), (8000 * repeats) ** 2, tolerance,
                            store.folder / f"mosaic-{repeats}.nc"), flush=True)


if __name__ == "__main__":
    main()
