// Takes the place of the plugin's library where there is no QGIS to link. Its desktop is the
// explorer's chart alone, which opens a dialog whenever it is moved.
#include <QJsonDocument>
#include <QVariant>

#include "curve_chart.h"

extern "C" {

Q_DECL_EXPORT void tinsmith_load() {}
Q_DECL_EXPORT void tinsmith_unload() {}
Q_DECL_EXPORT void tinsmith_translate(const char* /*folder*/, const char* /*language*/) {}

Q_DECL_EXPORT void* tinsmith_open_desktop(QWidget* window,
                                          void (*openDialog)(const char*, const char*),
                                          bool (* /*batchDeclinesLayers*/)())
{
    auto* chart = new tinsmith::ui::CurveChart(window);
    chart->setCurve({{4, 2, 100}, {50, 90, 10}, {2000, 3900, 1}, {9000, 17'800, 0.1}});
    chart->resize(chart->sizeHint());
    QObject::connect(chart, &QAbstractSlider::valueChanged, chart, [chart, openDialog] {
        const QVariantMap values{{QStringLiteral("TOLERANCE"), chart->tolerance()}};
        openDialog("tinsmith:greedy", QJsonDocument::fromVariant(values).toJson().constData());
    });
    return chart;
}

Q_DECL_EXPORT void tinsmith_close_desktop(void* desktop)
{
    delete static_cast<tinsmith::ui::CurveChart*>(desktop);
}
}
