// Simplifies a mesh with meshoptimizer, keeping its outline, and writes the triangles that are left.
//
//   node meshopt_bench.mjs PATH/TO/meshoptimizer/index.js CASE ERROR OUT
import {readFileSync, writeFileSync} from "node:fs";
import {pathToFileURL} from "node:url";

const [library, path, error, out] = process.argv.slice(2);
const {MeshoptSimplifier} = await import(pathToFileURL(library));
await MeshoptSimplifier.ready;
const bytes = Uint8Array.from(readFileSync(path)).buffer;
const [, , triangles, vertices] = new Float64Array(bytes, 0, 10);
const exact = new Float64Array(bytes, 80, 3 * vertices);
const corners = new Uint32Array(bytes, 80 + exact.byteLength, 3 * triangles);
// It takes single precision, which map coordinates would not survive.
const positions = Float32Array.from(exact, (value, i) => value - exact[i % 3]);

const start = performance.now();
const [left] = MeshoptSimplifier.simplify(
    corners, positions, 3, 0, Number(error), ["LockBorder", "ErrorAbsolute"]);
const seconds = (performance.now() - start) / 1000;
writeFileSync(out, left);
console.log(JSON.stringify({seconds, triangles: left.length / 3}));
