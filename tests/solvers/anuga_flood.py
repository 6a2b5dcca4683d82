"""One flood on one mesh. It runs in ANUGA's own Python, and writes its figures beside the mesh."""
import json
import sys
import time
from pathlib import Path

import anuga
import numpy as np


def flood(case: Path) -> dict[str, float]:
    given = np.load(case)
    places, heights = given["vertices"][:, :2].copy(), given["vertices"][:, 2].copy()
    outline = anuga.Mesh(places, given["triangles"])
    # Water falls freely over the southern and eastern edges, which cut the flood plain.
    middles = {side: outline.get_edge_midpoint_coordinate(*side) for side in outline.boundary}
    tags = {side: "exit" if min(y, places[:, 0].max() - x) < 1e-6 else "wall"
            for side, (x, y) in middles.items()}
    domain = anuga.Domain(places, given["triangles"], boundary=tags)
    domain.set_store(False)
    domain.set_quantity("elevation", heights, location="vertices")
    domain.set_quantity("stage", expression=f"elevation + {given['depth']}")
    domain.set_quantity("friction", float(given["manning"]))
    domain.set_boundary({"wall": anuga.Reflective_boundary(domain),
                         "exit": anuga.Dirichlet_boundary([heights.min() - 1, 0, 0])})
    volume = domain.get_water_volume()
    if "inlet" in given:
        anuga.Inlet_operator(domain, given["inlet"].tolist(), Q=float(given["discharge"]))
        volume += float(given["discharge"] * given["duration"])

    steps, start = 0, time.process_time()
    for _ in domain.evolve(yieldstep=10, finaltime=float(given["duration"])):
        steps += domain.number_of_steps
    seconds = time.process_time() - start
    depths = domain.get_quantity("stage").centroid_values - \
        domain.get_quantity("elevation").centroid_values
    return {"seconds": seconds, "steps": steps, "given": volume, "held": domain.get_water_volume(),
            "left": -domain.get_boundary_flux_integral(),
            "flooded": domain.areas[depths > 0.05].sum()}


if __name__ == "__main__":
    Path(sys.argv[1]).with_suffix(".json").write_text(json.dumps(flood(Path(sys.argv[1]))))
