#pragma once

#include <optional>
#include <vector>

#include "formats/text/layout.h"
#include "tinsmith/text_points.h"

namespace tinsmith::formats {

/// Turns rows into points, and keeps account of those it cannot use.
class RowReader {
  public:
    RowReader(const TextLayout& layout, const std::optional<Box>& extent, TextPoints& result);

    /// Whether the row has a number in each column of a point.
    [[nodiscard]] bool looksUsable(const Fields& fields) const;

    /// Throws Error for a number or a header that puts the reading of the file in doubt.
    void add(const Fields& fields, std::size_t line);

    /// A comment is no point, but one that looks like a point deserves a note.
    void addComment(const Fields& fields, std::size_t line);

    /// Adds the warnings. Throws Error if no row could be used.
    void finish();

  private:
    struct Tally {
        std::size_t count = 0;
        std::size_t firstLine = 0;

        /// Returns whether it is the first.
        bool add(std::size_t line)
        {
            firstLine = count == 0 ? line : firstLine;
            return ++count == 1;
        }
    };

    [[nodiscard]] bool hasSlipped(const Fields& fields) const;
    [[nodiscard]] bool repeatsHeader(const Fields& fields, std::size_t line) const;
    void accept(const Point3& point, std::size_t line);
    template <class Reason> void skip(const Fields& fields, std::size_t line, Reason reason);

    TextLayout layout_;
    std::optional<Box> extent_;
    TextPoints& result_;
    std::size_t announced_ = 0;
    /// Of the first few rows that were skipped.
    std::vector<Message> reasons_;
    std::vector<std::size_t> skippedLines_;
    std::string firstSkipped_;
    Tally commentedPoints_;
    /// Heights such as -9999.
    Tally suspects_;
    double firstSuspect_ = 0;
};

} // namespace tinsmith::formats
