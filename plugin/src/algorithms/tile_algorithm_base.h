#pragma once

#include "algorithms/algorithm.h"
#include "parameters/output_kinds.h"
#include "request/request.h"

namespace tinsmith::plugin {

/// What the algorithms that work on a folder of tiles share.
class TileAlgorithm : public Algorithm {
  public:
    QString group() const final { return QObject::tr("Tile large data, or for the web"); }
    QString groupId() const final { return QStringLiteral("tiles"); }
    QStringList tags() const override
    {
        return QObject::tr("tin,mesh,terrain,dem,simplify,breaklines,tiles,large,mosaic,cluster,"
                           "parallel,dask,slurm")
            .split(',');
    }
};

} // namespace tinsmith::plugin
