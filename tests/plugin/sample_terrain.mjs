// Asks CesiumJS for heights, as a viewer of a folder of terrain tiles would show them.
//
//   node sample_terrain.mjs PATH/TO/@cesium/engine FOLDER < places.json
//
// The places are pairs of longitude and latitude. Prints their heights for a viewer that has zoomed
// in no further than zoom 0, 1 and so on to the finest, as JSON.
import {readFileSync} from "node:fs";
import {pathToFileURL} from "node:url";

const [library, folder] = process.argv.slice(2);
const load = async name => (await import(pathToFileURL(`${library}/Source/Core/${name}.js`))).default;
const [Cartographic, CesiumTerrainProvider, sampleTerrain, sampleTerrainMostDetailed] = await Promise.all(
    ["Cartographic", "CesiumTerrainProvider", "sampleTerrain", "sampleTerrainMostDetailed"].map(load));

// In place of a web server.
globalThis.fetch = async url => new Response(readFileSync(folder + new URL(url).pathname));
const provider = await CesiumTerrainProvider.fromUrl("http://terrain.invalid/");
const finest = JSON.parse(readFileSync(`${folder}/layer.json`)).maxzoom;

const places = JSON.parse(readFileSync(0)).map(([x, y]) => Cartographic.fromDegrees(x, y));
const deepest = places.map(place => provider.availability.computeMaximumLevelAtPosition(place));
const heights = [];
for (let zoom = 0; zoom <= finest; zoom++) {
    // Where a tile is missing, the viewer keeps the surface of its parent.
    const refined = places.filter((_, i) => deepest[i] >= zoom);
    await (zoom < finest ? sampleTerrain(provider, zoom, refined)
                         : sampleTerrainMostDetailed(provider, places));
    heights.push(places.map(place => place.height));
}
console.log(JSON.stringify(heights));
