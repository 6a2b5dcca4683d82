"""Counts false pits, sharing no code with Tinsmith."""
import heapq

import numpy as np


def _filled(heights, outlets, neighbours_of):
    """The level of the water at each node once every hollow is full."""
    levels = [None] * len(heights)
    for node in outlets:
        levels[node] = heights[node]
    shore = sorted((heights[node], node) for node in outlets)
    while shore:
        level, node = heapq.heappop(shore)
        for other in neighbours_of(node):
            if levels[other] is None:
                levels[other] = max(level, heights[other])
                heapq.heappush(shore, (levels[other], other))
    return np.array(levels)


def water_on_cells(cells):
    """Its depth, on a grid without voids whose cells drain to their eight neighbours."""
    padded = np.pad(cells.astype(float), 1, constant_values=-np.inf)
    width, size = padded.shape[1], padded.size
    steps = [row * width + column for row in (-1, 0, 1) for column in (-1, 0, 1) if row or column]
    levels = _filled(padded.ravel().tolist(), np.flatnonzero(np.isinf(padded)).tolist(),
                     lambda node: [(node + step) % size for step in steps])
    return levels.reshape(padded.shape)[1:-1, 1:-1] - cells


def _ponds_of(mesh):
    """The level of the water at each vertex, and the number of its pond or -1."""
    sides = np.sort(np.stack([mesh.triangles, np.roll(mesh.triangles, 1, 1)], 2).reshape(-1, 2))
    edges, uses = np.unique(sides, axis=0, return_counts=True)
    heights, neighbours = mesh.vertices[:, 2], [[] for _ in mesh.vertices]
    for a, b in edges.tolist():
        neighbours[a].append(b)
        neighbours[b].append(a)
    levels = _filled(heights.tolist(), np.unique(edges[uses == 1]).tolist(), neighbours.__getitem__)
    numbers = np.full(len(levels), -1)
    for first in np.flatnonzero(levels > heights):
        waiting = [first]
        while waiting:
            if numbers[v := waiting.pop()] < 0 and levels[v] > heights[v]:
                numbers[v] = first
                waiting += neighbours[v]
    return levels, numbers


def _lies_under(places, corners, level):
    """Whether any of the places is in the triangle, where that is below the level."""
    to = corners[None, :, :2] - places[:, None]
    weights = np.cross(np.roll(to, -1, 1), np.roll(to, -2, 1))
    weights /= weights.sum(1, keepdims=True)
    return ((weights > -1e-9).all(1) & (weights @ corners[:, 2] < level)).any()


def false_pits(mesh, hollows, least_depth):
    """The lowest vertex of each deeper pond that covers none of the hollows, rows of x and y."""
    levels, numbers = _ponds_of(mesh)
    depths, of_triangles = levels - mesh.vertices[:, 2], numbers[mesh.triangles].max(1)
    hollows = hollows[np.argsort(hollows[:, 0])]
    eastings, pits = hollows[:, 0].copy(), []

    def covers_hollow(corners, level):
        first, end = np.searchsorted(eastings, [corners[:, 0].min() - 1e-6,
                                                corners[:, 0].max() + 1e-6])
        return _lies_under(hollows[first:end], corners, level)

    for pond in np.unique(numbers[depths > least_depth]):
        if not any(covers_hollow(corners, levels[pond])
                   for corners in mesh.vertices[mesh.triangles[of_triangles == pond]]):
            pits.append(mesh.vertices[np.argmax(np.where(numbers == pond, depths, 0))])
    return np.reshape(pits, (-1, 3))
