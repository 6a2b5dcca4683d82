#pragma once

#include <algorithm>
#include <bit>
#include <tuple>
#include <vector>

#include "samples/sample_set.h"

namespace tinsmith {

enum class Order : std::uint8_t {
    /// Always the largest error, as a budget needs.
    Exact,
    /// Errors within a few percent count as equal and the newest goes first, which is in the cache.
    Rough,
    /// As Rough, but large faces go earlier, so that a coarse mesh is even enough to cut up.
    Even,
};

/// The worst sample of a face, as of one revision of it.
struct Candidate {
    Misfit misfit;
    Face face;
    std::uint32_t revision;
};

/// Candidates by falling error, in buckets of the error's leading bits.
class CandidateQueue {
  public:
    /// Every error will be greater than `limit`.
    CandidateQueue(Order order, double limit) : order_(order), floor_(leadingBits(limit)) {}

    [[nodiscard]] bool empty() const { return buckets_.empty() || buckets_[top_].empty(); }
    [[nodiscard]] const Candidate& top() const
    {
        return order_ == Order::Exact ? buckets_[top_].front() : buckets_[top_].back();
    }

    void push(const Candidate& candidate)
    {
        const std::size_t number =
            std::min(leadingBits(candidate.misfit.error) - floor_, mostBuckets);
        if (number >= buckets_.size())
            buckets_.resize(number + 1);
        top_ = std::max(top_, number);
        buckets_[number].push_back(candidate);
        if (order_ == Order::Exact)
            std::ranges::push_heap(buckets_[number], {}, rankOf);
    }

    void pop()
    {
        if (order_ == Order::Exact)
            std::ranges::pop_heap(buckets_[top_], {}, rankOf);
        buckets_[top_].pop_back();
        for (; top_ > 0 && buckets_[top_].empty(); --top_)
            if (buckets_[top_].capacity() > 256)
                buckets_[top_].shrink_to_fit();
    }

  private:
    static constexpr std::size_t mostBuckets = 1024;

    /// The exponent and three bits: eight buckets for each doubling.
    static std::size_t leadingBits(double error)
    {
        return static_cast<std::size_t>(std::bit_cast<std::uint64_t>(error) >> 49U);
    }
    /// Without ties, which each standard library's heap would settle in its own way.
    static std::tuple<double, Face, std::uint32_t> rankOf(const Candidate& candidate)
    {
        return {candidate.misfit.error, candidate.face, candidate.revision};
    }

    Order order_;
    std::size_t floor_;
    std::size_t top_ = 0;
    std::vector<std::vector<Candidate>> buckets_;
};

} // namespace tinsmith
