// Large arrays. Faulting them in a small page at a time, or filling them on one thread, can cost
// more than the work done on them.
#pragma once

#include <cstddef>
#include <memory>
#include <type_traits>
#include <vector>

namespace tinsmith {

/// A hint for memory that is not in use yet. It does nothing where the system takes no such hint.
void preferHugePages(void* memory, std::size_t bytes);

/// Has all the threads fault in memory that is not in use yet, by writing to each page.
void touchPages(void* memory, std::size_t bytes);

template <class Value> void reserveLarge(std::vector<Value>& values, std::size_t count)
{
    if (count <= values.capacity())
        return;
    std::vector<Value> larger;
    larger.reserve(count);
    preferHugePages(larger.data(), count * sizeof(Value));
    larger.assign(values.begin(), values.end());
    values.swap(larger);
}

template <class Value> std::vector<Value> largeVector(std::size_t count, const Value& value = {})
{
    std::vector<Value> values;
    reserveLarge(values, count);
    values.resize(count, value);
    return values;
}

template <class Value> struct LargeAllocator {
    using value_type = Value; // NOLINT(readability-identifier-naming): the standard's name

    LargeAllocator() = default;
    template <class Other> explicit LargeAllocator(const LargeAllocator<Other>& /*other*/) {}
    friend bool operator==(LargeAllocator, LargeAllocator) = default;

    [[nodiscard]] Value* allocate(std::size_t count)
    {
        Value* values = std::allocator<Value>().allocate(count);
        preferHugePages(values, count * sizeof(Value));
        return values;
    }
    void deallocate(Value* values, std::size_t count)
    {
        std::allocator<Value>().deallocate(values, count);
    }
    void construct(Value* /*value*/) { static_assert(std::is_trivially_copyable_v<Value>); }
};

/// A value that is made without one to copy, as by resize(count) or emplace_back(), is left
/// unfilled. So the pages are faulted in by the threads that fill them.
template <class Value> using LargeArray = std::vector<Value, LargeAllocator<Value>>;

} // namespace tinsmith
