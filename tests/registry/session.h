// What the tests that run inside QGIS without Python share: QGIS itself, and a DEM.
#pragma once

#include <QFile>
#include <QTemporaryDir>
#include <QTextStream>
#include <cmath>
#include <gtest/gtest.h>
#include <iostream>
#include <qgis.h>
#include <qgsapplication.h>

namespace tinsmith::test {

constexpr int side = 70;
constexpr auto utm = "EPSG:32633";

inline double hill(int column, int row)
{
    return 60 + 20 * std::sin(column / 9.0) * std::cos(row / 7.0);
}

class InFolder : public testing::Test {
  protected:
    [[nodiscard]] QString path(const QString& name) const { return mFolder.filePath(name); }

    template <class Fill> QString writeText(const QString& name, Fill fill) const
    {
        QFile file(path(name));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        QTextStream text(&file);
        fill(text);
        return file.fileName();
    }

    [[nodiscard]] QString dem() const
    {
        return writeText("dem.asc", [](QTextStream& text) {
            text << "ncols " << side << "\nnrows " << side
                 << "\nxllcorner 500000\nyllcorner 5000000\ncellsize 10\n";
            for (int i = 0; i < side * side; ++i)
                text << hill(i % side, i / side) << '\n';
        });
    }

  private:
    QTemporaryDir mFolder;
};

/// Starts QGIS without a display and with an empty profile, and returns what `run` does.
template <class Run> int insideQgis(int argc, char** argv, bool widgets, Run run)
{
    testing::InitGoogleTest(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QGIS_PREFIX_PATH", QGIS_PREFIX);
    const QTemporaryDir profile;
    const QgsApplication application(argc, argv, widgets, profile.path());
    QgsApplication::init(profile.path());
    QgsApplication::initQgis();
    std::cout << "QGIS " << Qgis::version().toStdString() << ", Qt " << qVersion() << '\n';
    const int status = run();
    QgsApplication::exitQgis();
    return status;
}

} // namespace tinsmith::test
