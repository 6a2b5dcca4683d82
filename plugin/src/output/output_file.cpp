#include "output/output_file.h"

#include <QFileInfo>

#include "output/atomic_file.h"
#include "support/errors.h"

namespace tinsmith::plugin {

OutputFile::OutputFile(const QString& parameter, QString path, Content content, FileGuard& guard,
                       const QString& table)
    : mParameter(parameter), mPath(std::move(path))
{
    if (mPath.isEmpty()) {
        fail(QObject::tr("%1 is empty. Give the path of a file that ends in %2.")
                 .arg(parameter, listOfSuffixes(content)));
    }
    if (formatOf(mPath).isEmpty() && !QFileInfo(mPath).isDir())
        mPath += '.' + QString(defaultWriter(content).suffix);
    mWriter = writerFor(mPath, content);
    if (!mWriter) {
        fail(QObject::tr("Cannot write %1: %2 must end in %3.")
                 .arg(mPath, parameter, listOfSuffixes(content)));
    }
    // A table joins its database, which may stay open.
    if (table.isEmpty())
        requireReplaceable(mPath);
    else
        requireWritable(mPath);
    guard.writes(parameter, mPath, table);
    if (const QString sidecar = mWriter->sidecarOf(mPath); !sidecar.isEmpty()) {
        requireReplaceable(sidecar);
        guard.writes(parameter, sidecar);
    }
}

} // namespace tinsmith::plugin
