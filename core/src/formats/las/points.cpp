// Which points of a LAS file are samples.
#include <bitset>
#include <deque>

#include "formats/joined.h"
#include "formats/las/blocks.h"
#include "formats/las/records.h"
#include "formats/streams.h"
#include "tinsmith/box.h"
#include "tinsmith/las.h"

namespace tinsmith {
namespace {

using namespace formats;

using ClassSet = std::bitset<256>;

/// Model key points, class 8, are ground that was picked out. Formats 6 to 10 have a flag for that.
ClassSet groundClasses(const LasLayout& las)
{
    return ClassSet().set(2).set(8, !las.hasExtendedPoints());
}

ClassSet noiseClasses() { return ClassSet().set(7).set(18); }

std::string listOf(const ClassSet& classes)
{
    std::vector<std::size_t> numbers;
    for (std::size_t number = 0; number < classes.size(); ++number) {
        if (classes[number])
            numbers.push_back(number);
    }
    return joined(numbers, ", ");
}

/// Writers that do not number their returns leave both fields at zero.
bool isAmong(Returns returns, const LasPoint& point)
{
    if (returns == Returns::First)
        return point.returnNumber <= 1;
    return returns == Returns::All || point.returnNumber >= point.returnCount;
}

/// Decoding LAZ twice would cost too much. So it gathers every class until the first ground point
/// shows that only the ground is wanted, and then starts again.
class PointChooser {
  public:
    PointChooser(const LasLayout& las, const LasOptions& options)
        : las_(las), options_(options), ground_(groundClasses(las)),
          awaitsGround_(options.classes.empty() && options.returns == Returns::All)
    {
        if (options.classes.empty())
            chosen_ = ~noiseClasses();
        for (const std::uint8_t number : options.classes)
            chosen_.set(number);
        if (awaitsGround_ && options.anyGround)
            keepOnlyGround();
    }

    void add(const LasPoint& point)
    {
        const Point3 position = las_.positionOf(point.stored);
        if (!point.withheld) {
            present_.set(point.classification);
            beyondBounds_ += las_.isWithinBounds(position) ? 0 : 1;
            if (awaitsGround_ && ground_[point.classification])
                keepOnlyGround();
        }
        if (!isAmong(options_.returns, point))
            return;
        if (point.withheld)
            ++withheld_[point.classification];
        else if (!chosen_[point.classification])
            return;
        else if (!options_.extent || contains(*options_.extent, position.xy()))
            kept_.push_back(point.stored);
        else
            ++outside_;
    }

    [[nodiscard]] bool awaitsGround() const { return awaitsGround_; }

    void keepOnlyGround()
    {
        chosen_ = ground_;
        awaitsGround_ = false;
        kept_.clear();
        outside_ = 0;
    }

    [[nodiscard]] std::size_t count() const { return kept_.size(); }

    [[nodiscard]] std::vector<Point3> takePoints()
    {
        std::vector<Point3> points;
        points.reserve(kept_.size());
        for (const LasCoordinates& stored : kept_)
            points.push_back(las_.positionOf(stored));
        kept_.clear();
        return points;
    }

    [[nodiscard]] PointFile result()
    {
        PointFile file;
        file.points = takePoints();
        file.outside = outside_;
        for (std::size_t number = 0; number < chosen_.size(); ++number)
            file.skipped += chosen_[number] ? withheld_[number] : 0;

        file.warnings = las_.warnings;
        describeClasses(file);
        if (file.skipped > 0)
            file.warnings.push_back(message(
                "Points skipped because the file marks them as withheld: %1.", file.skipped));
        if (beyondBounds_ > 0)
            file.warnings.push_back(
                message("Points outside the bounds in the file's header: %1. Either the header is "
                        "out of date or the points are damaged: check the mesh, or export the "
                        "file again.",
                        beyondBounds_));
        return file;
    }

  private:
    void describeClasses(PointFile& file) const
    {
        if (present_.none())
            return;
        if (!options_.classes.empty()) {
            if ((chosen_ & present_).none())
                file.warnings.push_back(
                    message("No point is of the classes %1. Set CLASSES to some of the file's: %2.",
                            listOf(chosen_), listOf(present_)));
            return;
        }
        if (chosen_ == ground_) {
            const ClassSet used = (ground_ & present_).any() ? ground_ & present_ : ground_;
            file.notes.push_back(message("Using the ground points (class %1). Set CLASSES to "
                                         "choose others; the file has %2.",
                                         listOf(used), listOf(present_)));
            return;
        }
        if (awaitsGround_)
            file.notes.push_back(message("No point is classified as ground, so all are used."));
        else
            file.notes.push_back(message("With RETURNS, points of every class are used. Set "
                                         "CLASSES to choose some; the file has %1.",
                                         listOf(present_)));
        if (const ClassSet noise = present_ & noiseClasses(); noise.any())
            file.notes.push_back(message(
                "Noise (class %1) is left out, unless CLASSES asks for it.", listOf(noise)));
    }

    const LasLayout& las_;
    const LasOptions& options_;
    ClassSet ground_;
    bool awaitsGround_;
    ClassSet chosen_;
    ClassSet present_;
    std::deque<LasCoordinates> kept_;
    std::array<std::size_t, ClassSet().size()> withheld_{};
    std::size_t outside_ = 0;
    std::size_t beyondBounds_ = 0;
};

} // namespace

bool hasGround(std::istream& in, const Feedback& feedback, int threads)
{
    const LasLayout las = readLasLayout(in);
    const ClassSet ground = groundClasses(las);
    bool found = false;
    const auto search = [&](std::span<const LasPoint> points) {
        found = std::ranges::any_of(points, [&](const LasPoint& point) {
            return !point.withheld && ground[point.classification];
        });
        return !found;
    };
    scanLas(in, las, {std::nullopt, threads}, search, feedback);
    return found;
}

PointFile readLas(std::istream& in, const LasOptions& options, const Feedback& feedback)
{
    return readLasInBatches(in, options, std::numeric_limits<std::size_t>::max(), {}, feedback);
}

PointFile readLasInBatches(std::istream& in, const LasOptions& options, std::size_t batchSize,
                           const std::function<void(std::vector<Point3>)>& sink,
                           const Feedback& feedback)
{
    LasLayout las = readLasLayout(in);
    if (LasRecords(in, las).isCutShort())
        las.warnings.push_back(message("The file is cut short after its points, where its CRS may "
                                       "have been. Copy or download it again."));
    PointChooser chooser(las, options);
    const auto lookForGround = [&] {
        if (chooser.awaitsGround() && hasGround(in, {{}, feedback.cancelled}, options.threads))
            chooser.keepOnlyGround();
    };
    // Points that have been handed on cannot be taken back when the ground turns up.
    const bool mayHandOn = las.pointCount >= batchSize;
    if (mayHandOn)
        lookForGround();
    std::uint64_t seen = 0;
    const auto choose = [&](std::span<const LasPoint> points) {
        for (const LasPoint& point : points)
            chooser.add(point);
        seen += points.size();
        if (mayHandOn && chooser.count() >= batchSize)
            sink(chooser.takePoints());
        return true;
    };
    scanLas(in, las, {options.extent, options.threads}, choose, feedback);
    // The classes must not depend on the extent, so the nodes that it spared have a say too.
    if (!mayHandOn && seen < las.pointCount)
        lookForGround();
    return chooser.result();
}

} // namespace tinsmith
