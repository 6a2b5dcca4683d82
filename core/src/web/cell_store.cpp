#include "web/cell_store.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace tinsmith {
namespace {

constexpr int blockSide = 128;
/// High enough for the blocks of most files to be decoded once.
constexpr int rowsAtOnce = 4 * blockSide;
constexpr int columnsAtOnce = 64 * blockSide;
constexpr std::size_t cachedBlocks = 128;

} // namespace

CellStore::CellStore(const GridSource& source, Scratch& scratch, const Visitor& visit,
                     Monitor& monitor)
    : columns_(source.columns), transform_(source.transform), scratch_(scratch), gaps_(source.rows)
{
    std::vector<double> heights;
    double done = 0;
    const auto addAll = [&](const Window& part) {
        const Grid grid = source.read(part);
        for (int top = 0; top < part.rows; top += blockSide)
            for (int left = 0; left < part.columns; left += blockSide) {
                const Window block = blockAt(part.column + left, part.row + top);
                heights.clear();
                for (int row = 0; row < block.rows; ++row)
                    for (int column = 0; column < block.columns; ++column)
                        heights.push_back(grid.at(left + column, top + row));
                add(block, heights, grid.type());
                visit(block, heights);
                monitor.report((done += block.cells()) / columns_ / rows());
            }
    };
    for (int row = 0; row < rows(); row += rowsAtOnce)
        for (int column = 0; column < columns_; column += columnsAtOnce)
            addAll({column, row, std::min(columnsAtOnce, columns_ - column),
                    std::min(rowsAtOnce, rows() - row)});
    markOutside(monitor);
}

Window CellStore::blockAt(int column, int row) const
{
    const int left = column - column % blockSide;
    const int top = row - row % blockSide;
    return {left, top, std::min(blockSide, columns_ - left), std::min(blockSide, rows() - top)};
}

void CellStore::add(const Window& window, std::span<const double> heights, CellType type)
{
    bool hasHeights = false;
    auto z = heights.begin();
    for (int row = window.row; row < window.row + window.rows; ++row)
        for (int column = window.column; column < window.column + window.columns; ++column)
            if (std::isfinite(*z++))
                hasHeights = true;
            else if (std::vector<Gap>& gaps = gaps_[row];
                     !gaps.empty() && gaps.back().end == column)
                ++gaps.back().end;
            else
                gaps.push_back({column, column + 1});
    if (!hasHeights)
        return;
    const std::vector<float> floats(heights.begin(),
                                    type == CellType::Float32 ? heights.end() : heights.begin());
    blocks_[{window.column, window.row}] = {
        type,
        scratch_.write(floats.empty() ? std::as_bytes(heights) : std::as_bytes(std::span(floats)))};
}

std::size_t CellStore::gapAfter(int column, int row) const
{
    return std::ranges::upper_bound(gaps_[row], column, {}, &Gap::end) - gaps_[row].begin();
}

void CellStore::markOutside(Monitor& monitor)
{
    std::vector<std::pair<int, const Gap*>> front;
    const auto reach = [&](int row, int first, int end) {
        if (row < 0 || row >= rows())
            return;
        for (Gap& gap : std::span(gaps_[row]).subspan(gapAfter(first, row))) {
            if (gap.first >= end)
                break;
            if (!std::exchange(gap.isOutside, true))
                front.emplace_back(row, &gap);
        }
    };
    reach(0, 0, columns_);
    reach(rows() - 1, 0, columns_);
    for (int row = 0; row < rows(); ++row) {
        reach(row, 0, 1);
        reach(row, columns_ - 1, columns_);
    }
    for (std::size_t done = 0; !front.empty(); ++done) {
        if (done % 65536 == 0)
            monitor.poll();
        const auto [row, gap] = front.back();
        front.pop_back();
        reach(row - 1, gap->first, gap->end);
        reach(row + 1, gap->first, gap->end);
    }
}

CellStore::Kind CellStore::kindOf(int column, int row) const
{
    if (column < 0 || row < 0 || column >= columns_ || row >= rows())
        return Kind::Outside;
    const std::size_t gap = gapAfter(column, row);
    if (gap == gaps_[row].size() || gaps_[row][gap].first > column)
        return Kind::Data;
    return gaps_[row][gap].isOutside ? Kind::Outside : Kind::Void;
}

double CellStore::at(int column, int row) const
{
    const Window window = blockAt(column, row);
    const std::pair key(window.column, window.row);
    auto cached = cache_.find(key);
    if (cached == cache_.end()) {
        if (cache_.size() == cachedBlocks)
            cache_.erase(std::ranges::min_element(
                cache_, {}, [](const auto& one) { return one.second.lastUse; }));
        std::vector<double> heights(static_cast<std::size_t>(window.cells()));
        if (const Block& block = blocks_.at(key); block.type == CellType::Float64) {
            scratch_.read(block.place, std::as_writable_bytes(std::span(heights)));
        } else {
            std::vector<float> floats(heights.size());
            scratch_.read(block.place, std::as_writable_bytes(std::span(floats)));
            std::ranges::copy(floats, heights.begin());
        }
        cached = cache_.emplace(key, Cached{std::move(heights)}).first;
    }
    cached->second.lastUse = ++uses_;
    return cached->second.heights[(row - window.row) * window.columns + column - window.column];
}

std::vector<int> CellStore::rimIn(int row) const
{
    std::vector<int> rim;
    // Takes the cells with data from a stretch of the row.
    const auto take = [&](int column, int end) {
        const std::vector<Gap>& gaps = gaps_[row];
        column = std::max(column, 0);
        for (std::size_t gap = gapAfter(column, row); column < std::min(end, columns_);)
            if (gap < gaps.size() && gaps[gap].first <= column)
                column = gaps[gap++].end;
            else
                rim.push_back(column++);
    };
    take(0, row == 0 || row == rows() - 1 ? columns_ : 1);
    take(columns_ - 1, columns_);
    for (int other = std::max(row - 1, 0); other <= std::min(row + 1, rows() - 1); ++other)
        for (const Gap& gap : gaps_[other])
            if (const int beside = other == row ? 1 : 0; gap.isOutside)
                take(gap.first - beside, gap.end + beside);
    std::ranges::sort(rim);
    rim.erase(std::unique(rim.begin(), rim.end()), rim.end());
    return rim;
}

} // namespace tinsmith
