#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include <hwy/base.h>

namespace tinsmith::test {

/// The numbers of NumPy's `default_rng(seed).random()`, which is O'Neill's PCG64. An experiment
/// drawn from them can be repeated in Python on the very same points.
class NumPyRandom {
  public:
    explicit NumPyRandom(std::uint32_t seed)
    {
        const auto [start, stream] = spread(seed);
        increment_ = stream + stream + Wide{0, 1};
        state_ = increment_ + start;
        step();
    }

    /// From 0 up to but not including 1.
    double operator()()
    {
        step();
        const std::uint64_t bits =
            std::rotr(state_.high ^ state_.low, static_cast<int>(state_.high >> 58U));
        return static_cast<double>(bits >> 11U) * 0x1p-53;
    }

  private:
    /// A whole number of 128 bits, which wraps round.
    struct Wide {
        std::uint64_t high = 0;
        std::uint64_t low = 0;

        Wide operator+(Wide b) const
        {
            return {high + b.high + (low + b.low < low ? 1 : 0), low + b.low};
        }
        Wide operator*(Wide b) const
        {
            std::uint64_t carry = 0;
            const std::uint64_t product = hwy::Mul128(low, b.low, &carry);
            return {carry + high * b.low + low * b.high, product};
        }
    };

    /// Hashes each word with another key.
    struct Hash {
        std::uint32_t key;
        std::uint32_t factor;

        std::uint32_t operator()(std::uint32_t word)
        {
            word ^= key;
            key *= factor;
            return folded(word * key);
        }
    };

    static std::uint32_t folded(std::uint32_t word) { return word ^ (word >> 16U); }

    /// What NumPy's SeedSequence makes of a seed.
    static std::array<Wide, 2> spread(std::uint32_t seed)
    {
        Hash in{0x43b0d7e5, 0x931e8875};
        std::array pool{in(seed), in(0), in(0), in(0)};
        for (const std::uint32_t& from : pool)
            for (std::uint32_t& to : pool)
                if (&from != &to)
                    to = folded(0xca01f9ddU * to - 0x4973f715U * in(from));
        Hash out{0x8b51f9dd, 0x58f38ded};
        const auto join = [&](std::size_t first) {
            const std::uint64_t low = out(pool[first]);
            return std::uint64_t{out(pool[first + 1])} << 32U | low;
        };
        return {Wide{join(0), join(2)}, Wide{join(0), join(2)}};
    }

    void step() { state_ = state_ * Wide{0x2360ed051fc65da4, 0x4385df649fccf645} + increment_; }

    Wide state_;
    Wide increment_;
};

} // namespace tinsmith::test
