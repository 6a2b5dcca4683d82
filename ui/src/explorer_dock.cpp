#include "explorer_dock.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <qgsapplication.h>
#include <qgsfieldcombobox.h>
#include <qgsmapcanvas.h>
#include <qgsmaplayercombobox.h>
#include <qgsmeshlayer.h>
#include <qgsprocessingregistry.h>
#include <qgsrasterbandcombobox.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include "algorithms/builder_algorithm.h"
#include "curve_chart.h"
#include "explore_task.h"
#include "mesh_preview.h"
#include "support/errors.h"

namespace tinsmith::ui {
namespace {

/// Tests and style sheets find a widget by its name.
template <class Widget> Widget* named(const char* name, Widget* widget)
{
    widget->setObjectName(QLatin1String(name));
    return widget;
}

/// Plain text, as it may quote the name of a layer.
QLabel* makeLabel(const char* name)
{
    auto* label = named(name, new QLabel);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QComboBox* makeBuilderMenu()
{
    auto* menu = named("builder", new QComboBox);
    menu->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto* provider = QgsApplication::processingRegistry()->providerById("tinsmith");
    for (const QgsProcessingAlgorithm* algorithm : provider->algorithms()) {
        if (dynamic_cast<const plugin::BuilderAlgorithm*>(algorithm)) {
            menu->addItem(algorithm->displayName(), algorithm->id());
            menu->setItemData(menu->count() - 1, algorithm->shortDescription(), Qt::ToolTipRole);
        }
    }
    menu->setCurrentIndex(menu->findData(QStringLiteral("tinsmith:greedy")));
    return menu;
}

/// As the parameter EXTENT takes it.
QString extentOf(const QgsMapCanvas& canvas)
{
    const QgsRectangle box = canvas.extent();
    QStringList sides;
    for (const double side : {box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()})
        sides.append(QString::number(side, 'f', 9));
    const QgsCoordinateReferenceSystem crs = canvas.mapSettings().destinationCrs();
    if (!crs.isValid())
        return sides.join(',');
    const QString name = crs.authid().isEmpty() ? "WKT:" + crs.toWkt() : crs.authid();
    return QStringLiteral("%1 [%2]").arg(sides.join(','), name);
}

QString figuresOf(const Exploration& exploration, double tolerance)
{
    const auto& curve = exploration.history.curve();
    const Milestone& mesh = firstWithin(curve, tolerance);
    const QLocale locale;
    const QString triangles = plugin::formatCount(mesh.triangles);
    const QString error = locale.toString(mesh.error, 'g', 3);
    if (&mesh == &curve.back() && mesh.error > tolerance) {
        return QObject::tr("The curve ends at %1 triangles and an error of %2. A smaller "
                           "tolerance may take more.")
            .arg(triangles, error);
    }
    const double share =
        100 * static_cast<double>(mesh.vertices) / static_cast<double>(exploration.samples);
    // Lines too short to wrap, so that the chart keeps its size while it is dragged.
    return QObject::tr("Triangles: %1\nLargest error: %2\nVertices: %3\nSamples: %4 (%5% kept)")
        .arg(triangles, error, plugin::formatCount(mesh.vertices),
             plugin::formatCount(exploration.samples),
             locale.toString(share, 'f', share < 1 ? 2 : 1));
}

} // namespace

ExplorerDock::ExplorerDock(QgsMapCanvas* canvas, DialogOpener openDialog, QWidget* parent)
    : QgsDockWidget(QObject::tr("TIN Tolerance Explorer"), parent), mCanvas(canvas),
      mOpenDialog(std::move(openDialog)), mPreview(std::make_unique<MeshPreview>(canvas))
{
    setObjectName(QStringLiteral("TinsmithExplorer"));
    setWidget(new QWidget);
    auto* column = new QVBoxLayout(widget());
    column->addLayout(makeSourceForm());
    column->addWidget(mProgress = named("progress", new QProgressBar));
    column->addWidget(mStatus = makeLabel("status"));
    column->addWidget(mChart = named("chart", new CurveChart), 1);
    column->addWidget(mChoicePanel = makeChoicePanel());

    connect(mChart, &CurveChart::valueChanged, this, [this] {
        const QSignalBlocker quiet(mTolerance);
        mTolerance->setValue(mChart->tolerance());
        showChoice();
    });
    connect(this, &QDockWidget::visibilityChanged, this, &ExplorerDock::showChoice);
    connect(this, &QgsDockWidget::closed, this, [this] {
        if (mTask)
            mTask->cancel();
    });
    layerChanged();
}

ExplorerDock::~ExplorerDock()
{
    if (mTask)
        mTask->abandon();
    // The base classes and the children still emit signals while they are destroyed.
    disconnect(this, nullptr, this, nullptr);
    for (const QObject* child : findChildren<QObject*>())
        child->disconnect(this);
}

QLayout* ExplorerDock::makeSourceForm()
{
    using Kind = decltype(mLayer->filters())::enum_type;
    mLayer = named("layer", new QgsMapLayerComboBox);
    mLayer->setFilters(Kind::RasterLayer | Kind::PointLayer | Kind::LineLayer | Kind::MeshLayer |
                       Kind::PointCloudLayer);
    mLayer->setExcludedProviders({QStringLiteral("wms")});
    mBand = named("band", new QgsRasterBandComboBox);
    mField = named("field", new QgsFieldComboBox);
    mField->setAllowEmptyFieldName(true);
    mField->setToolTip(QObject::tr("Empty takes the Z of the geometry."));
    mEverywhere = named("everywhere", new QCheckBox(QObject::tr("Also between the samples")));
    mEverywhere->setToolTip(plugin::translated(plugin::param::guarantee.help));
    mInView = named("inView", new QCheckBox(QObject::tr("Only what the map shows")));
    mInView->setToolTip(QObject::tr("Quicker on a large layer, and reaches finer tolerances."));
    mExplore = named("explore", new QPushButton);

    mForm = new QFormLayout;
    mForm->addRow(QObject::tr("Heights"), mLayer);
    mForm->addRow(QObject::tr("Raster band"), mBand);
    mForm->addRow(QObject::tr("Height field"), mField);
    mForm->addRow(mEverywhere);
    auto* row = new QHBoxLayout;
    row->addWidget(mInView, 1);
    row->addWidget(mExplore);
    mForm->addRow(row);

    // Only the user's own choice starts a task, not a change in the project.
    connect(mLayer, &QgsMapLayerComboBox::layerChanged, this, &ExplorerDock::layerChanged);
    for (QComboBox* menu : std::initializer_list<QComboBox*>{mLayer, mBand, mField}) {
        menu->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(menu, qOverload<int>(&QComboBox::activated), this, &ExplorerDock::explore);
    }
    for (QCheckBox* box : {mEverywhere, mInView})
        connect(box, &QCheckBox::clicked, this, &ExplorerDock::explore);
    connect(mExplore, &QPushButton::clicked, this, [this] {
        if (mTask)
            reset(QObject::tr("Cancelled."));
        else
            explore();
    });
    return mForm;
}

QWidget* ExplorerDock::makeChoicePanel()
{
    mTolerance = named("tolerance", new QDoubleSpinBox);
    mTolerance->setRange(0, 1e9);
    mTolerance->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    mTolerance->setKeyboardTracking(false);
    mTolerance->setToolTip(
        QObject::tr("The largest vertical error at any sample, in height units."));
    mShowMesh = named("showMesh", new QCheckBox(QObject::tr("Show the mesh on the map")));
    mShowMesh->setChecked(true);
    QComboBox* builder = makeBuilderMenu();
    auto* build = named("build", new QPushButton(QObject::tr("Build the TIN…")));
    build->setToolTip(QObject::tr("Opens the builder with this layer and tolerance filled in. The "
                                  "curve is for greedy insertion; other builders give other "
                                  "counts."));

    auto* panel = new QWidget;
    auto* form = new QFormLayout(panel);
    form->setContentsMargins({});
    form->addRow(QObject::tr("Tolerance"), mTolerance);
    form->addRow(mFigures = makeLabel("figures"));
    form->addRow(mShowMesh);
    form->addRow(QObject::tr("Builder"), builder);
    form->addRow(build);

    connect(mTolerance, qOverload<double>(&QDoubleSpinBox::valueChanged), this, [this](double to) {
        const QSignalBlocker quiet(mChart);
        mChart->setTolerance(to);
        showChoice();
    });
    connect(mShowMesh, &QCheckBox::toggled, this, &ExplorerDock::showChoice);
    connect(build, &QPushButton::clicked, this, [this, builder] {
        QVariantMap values = mParameters;
        values.insert(plugin::param::tolerance.name, mTolerance->value());
        // The preview would cover the layer that the builder is about to add.
        mShowMesh->setChecked(false);
        mOpenDialog(builder->currentData().toString(), values);
    });
    return panel;
}

void ExplorerDock::suggest(QgsMapLayer* layer)
{
    if (!layer || mTask || mExploration)
        return;
    mLayer->setLayer(layer);
    if (mLayer->currentLayer() == layer)
        explore();
}

void ExplorerDock::layerChanged()
{
    QgsMapLayer* layer = mLayer->currentLayer();
    // The menu also reports a change when other layers come and go.
    if (layer && layer->id() == mParameters.value(plugin::param::input.name).toString())
        return;
    mParameters = {{plugin::param::input.name, layer ? layer->id() : QString()}};
    mLayerWatch = std::make_unique<QObject>();
    if (layer) {
        const auto startOver = [this] {
            reset(QObject::tr("Press Explore to see how many triangles each tolerance takes."));
        };
        for (const auto change : {&QgsMapLayer::willBeDeleted, &QgsMapLayer::crsChanged,
                                  &QgsMapLayer::dataSourceChanged})
            connect(layer, change, mLayerWatch.get(), startOver);
        startOver();
    } else {
        reset(QObject::tr("Add a layer with heights to the project: a DEM, points, contours, a "
                          "point cloud or a mesh."));
    }

    auto* raster = qobject_cast<QgsRasterLayer*>(layer);
    auto* vector = qobject_cast<QgsVectorLayer*>(layer);
    mBand->setLayer(raster);
    mField->setLayer(vector);
    mField->setField({});
    mEverywhere->setChecked(qobject_cast<QgsMeshLayer*>(layer) != nullptr);
    mInView->setChecked(false);
    const auto offer = [this](QWidget* widget, bool needed) {
        widget->setVisible(needed);
        mForm->labelForField(widget)->setVisible(needed);
    };
    offer(mBand, raster && raster->bandCount() > 1);
    offer(mField, vector != nullptr);
}

QVariantMap ExplorerDock::chosenParameters() const
{
    QVariantMap parameters{{plugin::param::input.name, mLayer->currentLayer()->id()}};
    if (!mBand->isHidden())
        parameters.insert(plugin::param::band.name, mBand->currentBand());
    if (!mField->currentField().isEmpty())
        parameters.insert(plugin::param::zField.name, mField->currentField());
    const auto guarantee = mEverywhere->isChecked() ? Guarantee::Everywhere : Guarantee::AtSamples;
    // Left automatic where it can be, as polygons and drawings may turn out to be meshes.
    if (mEverywhere->isChecked() || qobject_cast<QgsMeshLayer*>(mLayer->currentLayer()))
        parameters.insert(plugin::param::guarantee.name, static_cast<int>(guarantee));
    if (mInView->isChecked())
        parameters.insert(plugin::param::extent.name, extentOf(*mCanvas));
    return parameters;
}

void ExplorerDock::explore()
{
    const QgsMapLayer* layer = mLayer->currentLayer();
    if (!layer)
        return;
    reset({});
    mParameters = chosenParameters();
    try {
        mTask = new ExploreTask(QObject::tr("Exploring the tolerances of %1").arg(layer->name()),
                                mParameters, std::bind_front(&ExplorerDock::receive, this));
    } catch (const QgsProcessingException& refusal) {
        reset(refusal.what());
        return;
    }
    connect(mTask, &QgsTask::progressChanged, mProgress,
            [this](double percent) { mProgress->setValue(qRound(percent)); });
    setBusy(true);
    QgsApplication::taskManager()->addTask(mTask);
}

void ExplorerDock::receive(std::shared_ptr<const Exploration> exploration,
                           const QStringList& remarks)
{
    mTask.clear();
    reset(remarks.join('\n'));
    if (!exploration)
        return;
    const auto& curve = exploration->history.curve();
    mChart->setCurve(curve);
    const double finest = curve.size() > 1 ? mChart->finestTolerance() : curve.back().error;
    mTolerance->setDecimals(
        finest > 0 ? std::clamp(1 - static_cast<int>(std::floor(std::log10(finest))), 0, 6) : 2);
    mChart->setTolerance(defaultTolerance(exploration->heights));
    mTolerance->setValue(curve.size() > 1 ? mChart->tolerance() : finest);
    mShowMesh->setChecked(true);
    mChoicePanel->setEnabled(true);
    mExploration = std::move(exploration);
    showChoice();
}

void ExplorerDock::reset(const QString& status)
{
    if (mTask) {
        mTask->disconnect(mProgress);
        mTask->abandon();
        mTask.clear();
    }
    setBusy(false);
    mStatus->setText(status);
    mStatus->setVisible(!status.isEmpty());
    mExploration.reset();
    mChart->setCurve({});
    mChoicePanel->setEnabled(false);
    showChoice();
}

void ExplorerDock::setBusy(bool busy)
{
    mExplore->setText(busy ? QObject::tr("Cancel") : QObject::tr("Explore"));
    mExplore->setEnabled(mLayer->currentLayer() != nullptr);
    mProgress->setValue(0);
    mProgress->setVisible(busy);
}

void ExplorerDock::showChoice()
{
    const double tolerance = mTolerance->value();
    mFigures->setText(mExploration ? figuresOf(*mExploration, tolerance) : QString());
    if (mExploration && mShowMesh->isChecked() && isUserVisible())
        mPreview->display(mExploration, firstWithin(mExploration->history.curve(), tolerance));
    else
        mPreview->clear();
}

} // namespace tinsmith::ui
