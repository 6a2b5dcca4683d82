// Large arrays. Faulting them in a small page at a time can cost more than the work done on them.
#pragma once

#include <algorithm>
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

/// Leaves only the filling to this thread.
template <class Value>
void growLarge(std::vector<Value>& values, std::size_t count, const Value& value = {})
{
    if (count > values.capacity())
        reserveLarge(values, std::max(count, 2 * values.size()));
    touchPages(values.data() + values.size(), (count - values.size()) * sizeof(Value));
    values.resize(count, value);
}

template <class Value> std::vector<Value> largeVector(std::size_t count, const Value& value = {})
{
    std::vector<Value> values;
    growLarge(values, count, value);
    return values;
}

/// An array that starts unfilled, so that its pages are faulted in by the threads that fill it.
template <class Value>
requires std::is_trivially_copyable_v<Value>
class LargeArray {
  public:
    LargeArray() = default;
    explicit LargeArray(std::size_t size)
        : values_(static_cast<Value*>(::operator new(size * sizeof(Value)))), size_(size)
    {
        preferHugePages(values_.get(), size * sizeof(Value));
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] Value* data() { return values_.get(); }
    [[nodiscard]] const Value* data() const { return values_.get(); }
    Value& operator[](std::size_t i) { return data()[i]; }
    const Value& operator[](std::size_t i) const { return data()[i]; }

  private:
    struct Release {
        void operator()(Value* values) const { ::operator delete(values); }
    };

    std::unique_ptr<Value, Release> values_;
    std::size_t size_ = 0;
};

} // namespace tinsmith
