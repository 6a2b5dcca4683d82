#include "algorithms/preselection.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QThread>
#include <qgsproject.h>

#include "output/mesh_output.h"

namespace tinsmith::plugin {
namespace {

std::function<QgsMapLayer*()> activeLayerSource;

} // namespace

void setActiveLayerSource(std::function<QgsMapLayer*()> source)
{
    activeLayerSource = std::move(source);
}

QVariant preselectedGround()
{
    if (QThread::currentThread() != QCoreApplication::instance()->thread() || !activeLayerSource)
        return {};
    const QgsMapLayer* active = activeLayerSource();
    const QString ground = active ? active->customProperty(groundProperty).toString() : QString();
    const bool exists = QgsProject::instance()->mapLayer(ground) || QFileInfo(ground).isFile();
    return exists ? QVariant(ground) : QVariant();
}

} // namespace tinsmith::plugin
