#pragma once

#include <QPointer>
#include <functional>
#include <memory>
#include <qgsdockwidget.h>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QProgressBar;
class QPushButton;
class QgsFieldComboBox;
class QgsMapCanvas;
class QgsMapLayer;
class QgsMapLayerComboBox;
class QgsRasterBandComboBox;

namespace tinsmith::ui {

class CurveChart;
class ExploreTask;
class MeshPreview;
class TrialBuild;
struct Exploration;

/// The tolerance explorer: a layer, its curve of triangles against tolerance, the mesh at the
/// chosen point of it on the map, and a button that hands the choice to a builder.
class ExplorerDock : public QgsDockWidget {
  public:
    using DialogOpener = std::function<void(const QString& algorithm, const QVariantMap& values)>;

    ExplorerDock(QgsMapCanvas* canvas, DialogOpener openDialog, QWidget* parent);
    ~ExplorerDock() override;

    /// Explores the layer, if it is of a kind that has heights and nothing is being shown yet.
    void suggest(QgsMapLayer* layer);

  private:
    QLayout* makeSourceForm();
    QWidget* makeChoicePanel();
    QWidget* makeButtons();

    void layerChanged();
    [[nodiscard]] QVariantMap chosenParameters() const;
    /// Those of the exploration, with the tolerance.
    [[nodiscard]] QVariantMap builderParameters() const;
    void explore();
    void receive(std::shared_ptr<const Exploration> exploration, const QStringList& remarks);
    /// Stops any task and drops its result.
    void reset(const QString& status);
    void setBusy(bool busy);
    void showChoice();

    QgsMapCanvas* mCanvas;
    DialogOpener mOpenDialog;

    QFormLayout* mForm = nullptr;
    QgsMapLayerComboBox* mLayer = nullptr;
    QgsRasterBandComboBox* mBand = nullptr;
    QgsFieldComboBox* mField = nullptr;
    QCheckBox* mEverywhere = nullptr;
    QCheckBox* mInView = nullptr;
    QPushButton* mExplore = nullptr;
    QProgressBar* mProgress = nullptr;
    QLabel* mStatus = nullptr;
    CurveChart* mChart = nullptr;
    QWidget* mChoicePanel = nullptr;
    QDoubleSpinBox* mTolerance = nullptr;
    QComboBox* mBuilder = nullptr;
    QLabel* mFigures = nullptr;
    QCheckBox* mShowMesh = nullptr;
    QPushButton* mBuild = nullptr;

    QPointer<ExploreTask> mTask;
    /// Holds the connections to the chosen layer.
    std::unique_ptr<QObject> mLayerWatch;
    /// Those that the exploration was made with.
    QVariantMap mParameters;
    std::shared_ptr<const Exploration> mExploration;
    std::unique_ptr<MeshPreview> mPreview;
    std::unique_ptr<TrialBuild> mTrial;
};

} // namespace tinsmith::ui
