// A netCDF file that is being written.
#pragma once

#include <cstdlib>
#include <initializer_list>
#include <memory>
#include <netcdf.h>
#include <netcdf_mem.h>
#include <ostream>
#include <string_view>
#include <utility>

#include "support/errors.h"

namespace tinsmith::plugin {

inline void checkNetCdf(int status)
{
    if (status == NC_ENOMEM)
        throw std::bad_alloc();
    if (status != NC_NOERR) {
        fail(QObject::tr("The mesh cannot be stored as UGRID (%1). Choose a .ply output instead.")
                 .arg(QString::fromUtf8(nc_strerror(status))));
    }
}

/// Built in memory, so that it reaches the disk by the same checked path as every other format.
class NetCdf {
  public:
    using Attributes = std::initializer_list<std::pair<const char*, std::string_view>>;

    explicit NetCdf(std::size_t leastBytes)
    {
        checkNetCdf(nc_create_mem("mesh.nc", NC_64BIT_OFFSET, leastBytes, &mId));
        nc_set_fill(mId, NC_NOFILL, nullptr);
    }
    NetCdf(const NetCdf&) = delete;
    NetCdf& operator=(const NetCdf&) = delete;
    ~NetCdf()
    {
        if (mId >= 0)
            nc_abort(mId);
    }

    [[nodiscard]] int id() const { return mId; }

    [[nodiscard]] int dimension(const char* name, std::size_t size) const
    {
        int dimension = 0;
        checkNetCdf(nc_def_dim(mId, name, size, &dimension));
        return dimension;
    }

    [[nodiscard]] int variable(const char* name, nc_type type, std::initializer_list<int> shape,
                               Attributes attributes) const
    {
        int variable = 0;
        checkNetCdf(
            nc_def_var(mId, name, type, static_cast<int>(shape.size()), shape.begin(), &variable));
        describe(variable, attributes);
        return variable;
    }

    void describe(int variable, Attributes attributes) const
    {
        for (const auto& [name, text] : attributes)
            checkNetCdf(nc_put_att_text(mId, variable, name, text.size(), text.data()));
    }

    void describe(int variable, const char* name, int value) const
    {
        checkNetCdf(nc_put_att_int(mId, variable, name, NC_INT, 1, &value));
    }

    void closeInto(std::ostream& out)
    {
        NC_memio image{};
        checkNetCdf(nc_close_memio(std::exchange(mId, -1), &image));
        const std::unique_ptr<void, void (*)(void*)> owner(image.memory, std::free);
        out.write(static_cast<const char*>(image.memory), static_cast<std::streamsize>(image.size));
    }

  private:
    int mId = -1;
};

} // namespace tinsmith::plugin
