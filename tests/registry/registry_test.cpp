// Runs every algorithm through QGIS's Processing registry with no Python, and so on any QGIS that
// has a core library and the mesh provider.
#include <QLibrary>
#include <functional>
#include <map>
#include <qgsmeshlayer.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingfeedback.h>
#include <qgsprocessingregistry.h>
#include <qgsvectorlayer.h>

#include "session.h"

using namespace tinsmith::test;

namespace {

constexpr double tolerance = 0.5;

class Log : public QgsProcessingFeedback {
  public:
    void reportError(const QString& error, bool /*fatal*/) override { errors += error; }

    QString errors;
};

class Registry : public InFolder {
  protected:
    [[nodiscard]] QString points() const
    {
        return writeText("points.xyz", [](QTextStream& text) {
            for (int i = 0; i < side * side; i += 13)
                text << i % side << ' ' << i / side << ' ' << hill(i % side, i / side) << '\n';
        });
    }

    static QVariantMap run(const QString& name, const QVariantMap& parameters)
    {
        const QgsProcessingAlgorithm* algorithm =
            QgsApplication::processingRegistry()->algorithmById("tinsmith:" + name);
        if (!algorithm)
            throw std::runtime_error("There is no " + name.toStdString());
        QgsProcessingContext context;
        Log log;
        bool ok = algorithm->checkParameterValues(parameters, context, &log.errors);
        const QVariantMap results =
            ok ? algorithm->run(parameters, context, &log, &ok) : QVariantMap();
        if (!ok)
            throw std::runtime_error((name + ": " + log.errors).toStdString());
        return results;
    }

    /// Runs an algorithm that writes a mesh, and has QGIS read that back.
    QVariantMap mesh(const QString& name, QVariantMap parameters)
    {
        SCOPED_TRACE(name.toStdString());
        parameters["OUTPUT"] = path(QString("tin%1.nc").arg(++mMeshes));
        QVariantMap results = run(name, parameters);
        const QgsMeshLayer layer(results["OUTPUT"].toString(), name, "mdal");
        if (!layer.isValid())
            throw std::runtime_error("QGIS cannot read the mesh of " + name.toStdString());
        EXPECT_EQ(layer.crs().authid().toStdString(), utm);
        EXPECT_GT(results["TRIANGLES"].toInt(), 20);
        EXPECT_EQ(layer.dataProvider()->faceCount(), results["TRIANGLES"].toInt());
        EXPECT_EQ(layer.dataProvider()->vertexCount(), results["VERTICES"].toInt());
        return results;
    }

    static QVariantMap job(const QString& input, QVariantMap more = {})
    {
        more.insert({{"INPUT", input}, {"TOLERANCE", tolerance}, {"CRS", utm}});
        return more;
    }

    static void expectWithinTolerance(const QVariantMap& results)
    {
        EXPECT_GT(results["MAX_ERROR"].toDouble(), 0);
        EXPECT_LE(results["MAX_ERROR"].toDouble(), tolerance * (1 + 1e-6) + 1e-7);
    }

  private:
    int mMeshes = 0;
};

TEST_F(Registry, EveryAlgorithmRuns)
{
    std::map<QString, std::function<void()>> checks;
    for (const char* name :
         {"greedy", "compact", "refinedecimate", "locdel", "quadraticcluster", "solvermesh"}) {
        checks[name] = [this, name] {
            expectWithinTolerance(mesh(name, job(dem())));
            expectWithinTolerance(mesh(name, job(points())));
        };
    }
    checks["suggestsamples"] = [&] {
        const QVariantMap results = run(
            "suggestsamples", {{"INPUT", points()}, {"COUNT", 7}, {"OUTPUT", path("next.gpkg")}});
        EXPECT_EQ(QgsVectorLayer(results["OUTPUT"].toString()).featureCount(), 7);
    };
    checks["lowerbound"] = [&] {
        const int bound = run("lowerbound", job(points()))["VERTICES"].toInt();
        EXPECT_GE(bound, 3);
        EXPECT_LE(bound, mesh("greedy", job(points()))["VERTICES"].toInt());
    };

    const QVariantMap tin = mesh("greedy", job(dem()));
    checks["assess"] = [&] {
        const QVariantMap results =
            run("assess", job(dem(), {{"MESH", tin["OUTPUT"]}, {"REPORT", path("report.html")}}));
        EXPECT_NEAR(results["MAX_ERROR"].toDouble(), tin["MAX_ERROR"].toDouble(), 1e-6);
        EXPECT_GT(QFile(path("report.html")).size(), 1000);
    };
    checks["volume"] = [&] {
        const QVariantMap results = run("volume", {{"SURFACE", tin["OUTPUT"]},
                                                   {"BASE", dem()},
                                                   {"TABLE", path("volumes.gpkg")},
                                                   {"POLYGONS", path("patches.gpkg")},
                                                   {"DIFFERENCE", path("difference.nc")},
                                                   {"REPORT", path("volumes.html")}});
        EXPECT_NEAR(results["AREA"].toDouble(), 100.0 * (side - 1) * (side - 1), 1e-3);
        EXPECT_GT(results["CUT"].toDouble(), 0);
        EXPECT_EQ(QgsVectorLayer(results["TABLE"].toString()).featureCount(), 1);
    };
    checks["export"] = checks["importlandxml"] = [&] {
        run("export", {{"MESH", tin["OUTPUT"]}, {"OUTPUT", path("tin.xml")}});
        EXPECT_EQ(mesh("importlandxml", {{"INPUT", path("tin.xml")}})["TRIANGLES"].toInt(),
                  tin["TRIANGLES"].toInt());
    };
    checks["plantiles"] = checks["buildtiles"] = checks["mergetiles"] = [&] {
        const QTemporaryDir plan;
        const int tiles =
            run("plantiles", job(dem(), {{"TILE_SIZE", 32}, {"OUTPUT", plan.path()}}))["TILES"]
                .toInt();
        EXPECT_GT(tiles, 1);
        EXPECT_EQ(run("buildtiles", {{"PLAN", plan.path()}})["BUILT"].toInt(), tiles);
        expectWithinTolerance(mesh("mergetiles", {{"PLAN", plan.path()}}));
    };
    checks["terraintiles"] = [&] {
        EXPECT_GT(run("terraintiles", job(dem(), {{"OUTPUT", path("web")}}))["TILES"].toInt(), 1);
        EXPECT_TRUE(QFile::exists(path("web/layer.json")));
    };

    for (const QgsProcessingAlgorithm* algorithm :
         QgsApplication::processingRegistry()->providerById("tinsmith")->algorithms()) {
        std::cout << algorithm->id().toStdString() << '\n';
        ASSERT_TRUE(checks.contains(algorithm->name())) << "Add a check for it here.";
        EXPECT_NO_THROW(checks[algorithm->name()]());
    }
}

TEST_F(Registry, BadInputIsRefusedByName)
{
    try {
        mesh("greedy", job(path("absent.tif")));
        FAIL();
    } catch (const std::runtime_error& error) {
        EXPECT_TRUE(QString(error.what()).contains("absent.tif")) << error.what();
    }
}

} // namespace

int main(int argc, char** argv)
{
    return insideQgis(argc, argv, false, [] {
        QLibrary plugin(TINSMITH_LIBRARY);
        const QFunctionPointer load = plugin.resolve("tinsmith_load");
        if (!load) {
            std::cerr << plugin.errorString().toStdString() << '\n';
            return 1;
        }
        load();
        const int status = RUN_ALL_TESTS();
        plugin.resolve("tinsmith_unload")();
        return status;
    });
}
