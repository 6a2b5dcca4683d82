// Drives the tolerance explorer on a map canvas with no Python, and so on any QGIS that has those
// widgets. tests/desktop goes further, in the real window.
#include <QAbstractSlider>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QMainWindow>
#include <QPushButton>
#include <QTest>
#include <qgsmapcanvas.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingfeedback.h>
#include <qgsprocessingregistry.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgstaskmanager.h>

#include "explorer_dock.h"
#include "session.h"

extern "C" void tinsmith_load();
extern "C" void tinsmith_unload();

using namespace tinsmith::test;

namespace {

template <class Condition> bool eventually(Condition condition)
{
    return QTest::qWaitFor(condition, 120'000);
}

class Explorer : public InFolder {
  protected:
    void SetUp() override
    {
        layer = new QgsRasterLayer(dem(), "dem");
        layer->setCrs(QgsCoordinateReferenceSystem(utm));
        QgsProject::instance()->addMapLayer(layer);
        window.setCentralWidget(canvas = new QgsMapCanvas);
        dock = std::make_unique<tinsmith::ui::ExplorerDock>(
            canvas,
            [this](const QString& algorithm, const QVariantMap& values) {
                opened = {algorithm, values};
            },
            &window);
        window.addDockWidget(Qt::RightDockWidgetArea, dock.get());
        window.resize(1000, 700);
        window.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&window));
        canvas->setDestinationCrs(layer->crs());
        canvas->setExtent(layer->extent());
        canvas->refresh();
        dock->suggest(layer);
    }

    void TearDown() override
    {
        dock.reset();
        QgsProject::instance()->removeAllMapLayers();
        EXPECT_TRUE(eventually([] { return QgsApplication::taskManager()->count() == 0; }));
    }

    template <class Widget> Widget& child(const char* name) const
    {
        auto* widget = dock->findChild<Widget*>(name);
        if (!widget)
            throw std::runtime_error(std::string("The explorer has no ") + name);
        return *widget;
    }

    /// Of the chosen builder's own mesh, once that has replaced the estimate.
    [[nodiscard]] int countedTriangles() const
    {
        const QRegularExpression counted("^Triangles: ([\\d,]+)\n");
        const auto match = [&] { return counted.match(child<QLabel>("figures").text()); };
        EXPECT_TRUE(eventually([&] { return match().hasMatch(); }))
            << child<QLabel>("status").text().toStdString();
        return match().captured(1).remove(',').toInt();
    }

    /// The canvas draws no layer, so any colour on it is the mesh's.
    [[nodiscard]] bool showsMesh() const { return !canvas->viewport()->grab().toImage().allGray(); }

    QMainWindow window;
    QgsRasterLayer* layer = nullptr;
    QgsMapCanvas* canvas = nullptr;
    std::unique_ptr<tinsmith::ui::ExplorerDock> dock;
    std::pair<QString, QVariantMap> opened;
};

TEST_F(Explorer, TheChartChoosesTheMeshOnTheMap)
{
    ASSERT_GT(countedTriangles(), 2);
    auto& chart = child<QAbstractSlider>("chart");
    int coarser = 0;
    for (const int percent : {85, 60, 30}) {
        QTest::mouseClick(&chart, Qt::LeftButton, {}, QPoint(chart.width() * percent / 100, 40));
        const int triangles = countedTriangles();
        EXPECT_GT(triangles, std::exchange(coarser, triangles));
    }
    EXPECT_TRUE(eventually([&] { return showsMesh(); }));
    if (qEnvironmentVariableIsSet("TINSMITH_SCREENSHOT"))
        window.grab().save(qEnvironmentVariable("TINSMITH_SCREENSHOT"));

    QTest::keyClick(&chart, Qt::Key_End);
    EXPECT_EQ(countedTriangles(), 2);
    dock->close();
    EXPECT_FALSE(showsMesh());
}

TEST_F(Explorer, TheBuilderMakesTheMeshThatWasCounted)
{
    ASSERT_GT(countedTriangles(), 2);
    auto& builder = child<QComboBox>("builder");
    EXPECT_EQ(builder.currentData().toString().toStdString(), "tinsmith:compact");
    child<QDoubleSpinBox>("tolerance").setValue(0.5);
    for (const char* id : {"tinsmith:compact", "tinsmith:greedy"}) {
        builder.setCurrentIndex(builder.findData(id));
        const int promised = countedTriangles();
        QTest::mouseClick(&child<QPushButton>("build"), Qt::LeftButton);
        auto [algorithm, values] = opened;
        ASSERT_EQ(algorithm.toStdString(), id);

        values["OUTPUT"] = path("tin.nc");
        QgsProcessingContext context;
        context.setProject(QgsProject::instance());
        QgsProcessingFeedback feedback;
        const QVariantMap results = QgsApplication::processingRegistry()->algorithmById(id)->run(
            values, context, &feedback);
        EXPECT_EQ(results["TRIANGLES"].toInt(), promised);
    }
}

TEST_F(Explorer, RemovingTheLayerClearsTheMap)
{
    ASSERT_TRUE(eventually([&] { return showsMesh(); }));
    QgsProject::instance()->removeMapLayer(layer);
    EXPECT_FALSE(showsMesh());
    EXPECT_FALSE(child<QPushButton>("build").isEnabled());
}

} // namespace

int main(int argc, char** argv)
{
    return insideQgis(argc, argv, true, [] {
        QLocale::setDefault(QLocale::English);
        tinsmith_load();
        const int status = RUN_ALL_TESTS();
        tinsmith_unload();
        return status;
    });
}
