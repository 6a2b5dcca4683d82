// Every builder, so that what they all promise is tested once.
#pragma once

#include <gtest/gtest.h>

#include "tinsmith/compact.h"
#include "tinsmith/greedy.h"
#include "tinsmith/locdel.h"
#include "tinsmith/quadratic_cluster.h"
#include "tinsmith/refine_decimate.h"

namespace tinsmith::test {

struct Builder {
    const char* name;
    Result (*build)(const Samples&, const Domain&, const Options&, const Feedback&);

    Result operator()(const Samples& samples, const Domain& domain, const Options& options,
                      const Feedback& feedback = {}) const
    {
        return build(samples, domain, options, feedback);
    }
    friend std::ostream& operator<<(std::ostream& out, const Builder& builder)
    {
        return out << builder.name;
    }
};

/// A builder that has options of its own, left at their defaults.
template <auto build>
Result byDefault(const Samples& samples, const Domain& domain, const Options& options,
                 const Feedback& feedback)
{
    return build(samples, domain, options, {}, feedback);
}

inline constexpr std::array builders{
    Builder{"greedy", greedy}, Builder{"compact", byDefault<compact>},
    Builder{"refinedecimate", byDefault<refineDecimate>}, Builder{"locdel", byDefault<locDel>},
    Builder{"quadraticcluster", byDefault<quadraticCluster>}};

inline auto everyBuilder() { return testing::ValuesIn(builders); }

inline Options within(double tolerance)
{
    Options options;
    options.tolerance = tolerance;
    return options;
}

inline Options atMost(std::size_t vertices)
{
    Options options;
    options.maxVertices = vertices;
    return options;
}

} // namespace tinsmith::test
