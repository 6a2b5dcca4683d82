// Puts the explorer into the QGIS window and takes it out again, at the word of desktop.py.
#include <QAction>
#include <QJsonDocument>
#include <qgisinterface.h>
#include <qgsproject.h>

#include "algorithms/algorithm.h"
#include "algorithms/preselection.h"
#include "explorer_dock.h"
#include "output/batch.h"

namespace tinsmith::ui {
namespace {

/// Processing's dialogs are written in Python. Takes the id and a JSON object, both in UTF-8.
using OpenDialog = void (*)(const char* algorithm, const char* parameters);

class Desktop {
  public:
    Desktop(QgisInterface& qgis, OpenDialog openDialog, bool (*batchDeclinesLayers)())
        : mQgis(qgis),
          mAction(QIcon(plugin::iconPath), QObject::tr("TIN Tolerance Explorer"), qgis.mainWindow())
    {
        const auto open = [openDialog](const QString& algorithm, const QVariantMap& values) {
            openDialog(algorithm.toUtf8().constData(),
                       QJsonDocument::fromVariant(values).toJson().constData());
        };
        mDock = new ExplorerDock(qgis.mapCanvas(), open, qgis.mainWindow());
        qgis.addTabifiedDockWidget(Qt::RightDockWidgetArea, mDock);
        mDock->hide();

        mAction.setObjectName(QStringLiteral("TinsmithExplorerAction"));
        mAction.setCheckable(true);
        mDock->setToggleVisibilityAction(&mAction);
        QObject::connect(&mAction, &QAction::triggered, mDock, [this](bool shown) {
            QgsMapLayer* ground =
                QgsProject::instance()->mapLayer(plugin::preselectedGround().toString());
            if (shown)
                mDock->suggest(ground ? ground : mQgis.activeLayer());
        });
        plugin::setActiveLayerSource([&qgis] { return qgis.activeLayer(); });
        plugin::batchDeclinesLayers = batchDeclinesLayers;
        qgis.addPluginToMenu(QStringLiteral("Tinsmith"), &mAction);
        qgis.addToolBarIcon(&mAction);
    }
    Desktop(const Desktop&) = delete;
    Desktop& operator=(const Desktop&) = delete;

    ~Desktop()
    {
        plugin::setActiveLayerSource(nullptr);
        plugin::batchDeclinesLayers = nullptr;
        mQgis.removePluginMenu(QStringLiteral("Tinsmith"), &mAction);
        mQgis.removeToolBarIcon(&mAction);
        mQgis.removeDockWidget(mDock);
        delete mDock;
    }

  private:
    QgisInterface& mQgis;
    QAction mAction;
    ExplorerDock* mDock = nullptr;
};

} // namespace
} // namespace tinsmith::ui

/// Call it after tinsmith_load(), and pass what it returns to tinsmith_close_desktop().
extern "C" Q_DECL_EXPORT void* tinsmith_open_desktop(QgisInterface* qgis,
                                                     tinsmith::ui::OpenDialog openDialog,
                                                     bool (*batchDeclinesLayers)())
{
    return new tinsmith::ui::Desktop(*qgis, openDialog, batchDeclinesLayers);
}

extern "C" Q_DECL_EXPORT void tinsmith_close_desktop(void* desktop)
{
    delete static_cast<tinsmith::ui::Desktop*>(desktop);
}
