// Times delatin on a case, and prints the figures as JSON.
//
//   node delatin_bench.mjs PATH/TO/delatin/index.js CASE TOLERANCE RUNS [OUT]
import {readFileSync, writeFileSync} from "node:fs";
import {pathToFileURL} from "node:url";

const [library, path, tolerance, runs, out] = process.argv.slice(2);
const {default: Delatin} = await import(pathToFileURL(library));
const bytes = Uint8Array.from(readFileSync(path)).buffer;
const [, , columns, rows] = new Float64Array(bytes, 0, 10);
const cells = new Float32Array(bytes, 80);

// Over every cell, as Tinsmith measures it; delatin's own getRMSD() gives a larger figure.
function rmseOf({coords, triangles}) {
    const errors = new Float32Array(cells.length);
    for (let t = 0; t < triangles.length; t += 3) {
        const corners = triangles.slice(t, t + 3);
        const [xs, ys] = [0, 1].map(axis => corners.map(v => coords[2 * v + axis]));
        const zs = corners.map((_, i) => cells[ys[i] * columns + xs[i]]);
        const weight = (i, j, x, y) => (xs[i] - x) * (ys[j] - y) - (ys[i] - y) * (xs[j] - x);
        const area = weight(1, 2, xs[0], ys[0]);
        for (let y = Math.min(...ys); y <= Math.max(...ys); y++)
            for (let x = Math.min(...xs); x <= Math.max(...xs); x++) {
                const a = weight(1, 2, x, y) / area;
                const b = weight(2, 0, x, y) / area;
                const c = weight(0, 1, x, y) / area;
                const cell = y * columns + x;
                if (a >= 0 && b >= 0 && c >= 0)
                    errors[cell] = a * zs[0] + b * zs[1] + c * zs[2] - cells[cell];
            }
    }
    return Math.sqrt(errors.reduce((sum, error) => sum + error * error, 0) / errors.length);
}

const times = [];
let tin;
for (let run = 0; run < Number(runs); run++) {
    const start = performance.now();
    tin = new Delatin(cells, columns, rows);
    tin.run(Number(tolerance));
    times.push((performance.now() - start) / 1000);
}
if (out)
    writeFileSync(out, Int32Array.from(tin.triangles.concat(tin.coords)));
console.log(JSON.stringify({times, triangles: tin.triangles.length / 3, rmse: rmseOf(tin)}));
