#pragma once

#include <atomic>

namespace tinsmith {

#ifdef __cpp_lib_atomic_ref
template <class T> std::atomic_ref<T> atomically(T& value) { return std::atomic_ref<T>(value); }
#else
/// As much of std::atomic_ref as we use, for libc++ before version 19.
template <class T> struct AtomicRef {
    T* value;

    void store(T other, std::memory_order order) const
    {
        __atomic_store_n(value, other, static_cast<int>(order));
    }
    T fetch_and(T mask, std::memory_order order) const
    {
        return __atomic_fetch_and(value, mask, static_cast<int>(order));
    }
};

template <class T> AtomicRef<T> atomically(T& value) { return {&value}; }
#endif

} // namespace tinsmith
