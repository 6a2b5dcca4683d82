#include "explorer_dock.h"

#include <QCheckBox>
#include <QDesktopServices>
#include <QDialogButtonBox>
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
#include "trial_build.h"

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

/// Has decimals enough for the finest tolerance, but shows only those that count.
class ToleranceBox : public QDoubleSpinBox {
    QString textFromValue(double value) const override
    {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest);
    }
};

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
    menu->setCurrentIndex(menu->findData(QStringLiteral("tinsmith:compact")));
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

/// Of a count that is only estimated.
std::size_t twoDigitsOf(double count)
{
    return static_cast<std::size_t>(QString::number(std::ceil(count), 'g', 2).toDouble());
}

/// `share` is the builder's size as a share of the milestone's, which stands in until it is built.
QString figuresOf(const Exploration& exploration, const Milestone& milestone, double tolerance,
                  const Result* built, double share)
{
    const auto estimate = [share](std::size_t count, std::size_t least) {
        return std::max(twoDigitsOf(share * static_cast<double>(count)), least);
    };
    const QLocale locale;
    const Milestone& outline = exploration.history.curve().front();
    const std::size_t kept =
        built ? built->tin.vertices.size() : estimate(milestone.vertices, outline.vertices);
    QString triangles = plugin::formatCount(
        built ? built->tin.triangles.size() : estimate(milestone.triangles, outline.triangles));
    QString vertices = plugin::formatCount(kept);
    QString error = locale.toString(
        built ? built->accuracy.surfaceError.value_or(built->accuracy.maxError) : tolerance, 'g',
        3);
    if (!built) {
        triangles = QObject::tr("about %1 (counting…)").arg(triangles);
        vertices.prepend(QStringLiteral("≈ "));
        error.prepend(QStringLiteral("≤ "));
    }
    const double percent =
        100 * static_cast<double>(kept) / static_cast<double>(exploration.samples);
    // Lines too short to wrap, so that the chart keeps its size while it is dragged.
    return QObject::tr("Triangles: %1\nLargest error: %2\nVertices: %3\nSamples: %4 (%5% kept)")
        .arg(triangles, error, vertices, plugin::formatCount(exploration.samples),
             locale.toString(percent, 'f', percent < 1 ? 2 : 1));
}

} // namespace

ExplorerDock::ExplorerDock(QgsMapCanvas* canvas, DialogOpener openDialog, QWidget* parent)
    : QgsDockWidget(QObject::tr("TIN Tolerance Explorer"), parent), mCanvas(canvas),
      mOpenDialog(std::move(openDialog)), mPreview(std::make_unique<MeshPreview>(canvas)),
      mTrial(std::make_unique<TrialBuild>([this] { showChoice(); }))
{
    setObjectName(QStringLiteral("TinsmithExplorer"));
    setWidget(new QWidget);
    auto* column = new QVBoxLayout(widget());
    column->addLayout(makeSourceForm());
    column->addWidget(mProgress = named("progress", new QProgressBar));
    column->addWidget(mStatus = makeLabel("status"));
    column->addWidget(mChart = named("chart", new CurveChart), 1);
    column->addWidget(mChoicePanel = makeChoicePanel());
    column->addWidget(makeButtons());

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
    mTolerance = named("tolerance", new ToleranceBox);
    mTolerance->setRange(0, 1e9);
    mTolerance->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    mTolerance->setKeyboardTracking(false);
    mTolerance->setToolTip(QObject::tr("The largest vertical error that the mesh may have."));
    mShowMesh = named("showMesh", new QCheckBox(QObject::tr("Show the mesh on the map")));
    mShowMesh->setChecked(true);
    mBuilder = makeBuilderMenu();

    auto* panel = new QWidget;
    auto* form = new QFormLayout(panel);
    form->setContentsMargins({});
    form->addRow(QObject::tr("Builder"), mBuilder);
    form->addRow(QObject::tr("Tolerance"), mTolerance);
    form->addRow(mFigures = makeLabel("figures"));
    form->addRow(mShowMesh);

    connect(mTolerance, qOverload<double>(&QDoubleSpinBox::valueChanged), this, [this](double to) {
        const QSignalBlocker quiet(mChart);
        mChart->setTolerance(to);
        showChoice();
    });
    connect(mShowMesh, &QCheckBox::toggled, this, &ExplorerDock::showChoice);
    connect(mBuilder, qOverload<int>(&QComboBox::currentIndexChanged), this,
            &ExplorerDock::showChoice);
    return panel;
}

QWidget* ExplorerDock::makeButtons()
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Help);
    named("help", buttons->button(QDialogButtonBox::Help));
    mBuild = named("build",
                   buttons->addButton(QObject::tr("Build the TIN…"), QDialogButtonBox::AcceptRole));
    mBuild->setToolTip(QObject::tr("Opens the builder with this layer and tolerance filled in."));
    connect(buttons, &QDialogButtonBox::helpRequested, this,
            [] { QDesktopServices::openUrl(QUrl(QStringLiteral("tinsmith:desktop.md"))); });
    connect(mBuild, &QPushButton::clicked, this, [this] {
        // The preview would cover the layer that the builder is about to add.
        mShowMesh->setChecked(false);
        mOpenDialog(mBuilder->currentData().toString(), builderParameters());
    });
    return buttons;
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

QVariantMap ExplorerDock::builderParameters() const
{
    QVariantMap parameters = mParameters;
    parameters.insert(plugin::param::tolerance.name, mTolerance->value());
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
        mTask =
            ExploreTask::exploring(QObject::tr("Exploring the tolerances of %1").arg(layer->name()),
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
    const std::optional<double> unit = exploration->heightUnit;
    mTolerance->setSuffix(' ' + (unit ? plugin::nameOfUnit(*unit) : QObject::tr("height units")));
    mChart->setTolerance(defaultTolerance(exploration->heights));
    mTolerance->setValue(curve.size() > 1 ? mChart->tolerance() : finest);
    mShowMesh->setChecked(true);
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
    mTrial->forget();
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
    mChoicePanel->setEnabled(mExploration != nullptr);
    mBuild->setEnabled(mExploration != nullptr);
    if (!mExploration) {
        mFigures->clear();
        mPreview->clear();
        return;
    }
    const double tolerance = mTolerance->value();
    const QString builder = mBuilder->currentData().toString();
    const Milestone& milestone = firstWithin(mExploration->history.curve(), tolerance);
    std::shared_ptr<const Result> built;
    if (isPast(milestone.error, tolerance)) {
        // No trial, as nothing says how long it would take.
        mTrial->stop();
        mFigures->setText(QObject::tr("The curve ends at an error of %1. A smaller tolerance may "
                                      "take far more triangles.")
                              .arg(QLocale().toString(milestone.error, 'g', 3)));
    } else {
        mTrial->choose(builder, builderParameters(), milestone);
        built = mTrial->mesh();
        mFigures->setText(mTrial->problem().isEmpty()
                              ? figuresOf(*mExploration, milestone, tolerance, built.get(),
                                          mTrial->shareOf(builder))
                              : mTrial->problem());
    }
    mChart->setShare(mTrial->shareOf(builder));
    if (!isUserVisible())
        mTrial->stop();
    if (mShowMesh->isChecked() && isUserVisible())
        mPreview->display(mExploration, milestone, built);
    else
        mPreview->clear();
}

} // namespace tinsmith::ui
