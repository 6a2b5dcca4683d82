# The toolchain of `scripts/test-port libcxx`: Clang and libc++ 16, as in Xcode 15. That library has
# neither std::from_chars for doubles nor std::atomic_ref.
set(CMAKE_C_COMPILER clang-16)
set(CMAKE_CXX_COMPILER clang++-16)
set(CMAKE_CXX_FLAGS_INIT -stdlib=libc++)
