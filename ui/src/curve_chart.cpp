#include "curve_chart.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>

namespace tinsmith::ui {
namespace {

constexpr double stepsPerDecade = 100;

double toleranceOf(int value)
{
    return QString::number(std::pow(10, value / stepsPerDecade), 'g', 2).toDouble();
}

int valueOf(double tolerance) { return qRound(stepsPerDecade * std::log10(tolerance)); }

/// Round numbers from 10^low to 10^high: powers of ten, with 2 and 5 between if those are few.
std::vector<double> ticksBetween(double low, double high)
{
    std::vector<double> ticks;
    for (auto decade = static_cast<int>(std::floor(low)); decade <= high; ++decade) {
        for (const int digit : {1, 2, 5}) {
            const double position = decade + std::log10(digit);
            if (position >= low && position <= high && (digit == 1 || high - low < 2.5))
                ticks.push_back(digit * std::pow(10, decade));
        }
    }
    return ticks;
}

} // namespace

CurveChart::CurveChart(QWidget* parent) : QAbstractSlider(parent)
{
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setCursor(Qt::SizeHorCursor);
    setSingleStep(5);
    setPageStep(30);
    setAccessibleName(QObject::tr("Triangles against tolerance"));
    setCurve({});
}

void CurveChart::setCurve(const std::vector<Milestone>& curve)
{
    const QSignalBlocker quiet(this);
    mLogTriangles.clear();
    setEnabled(curve.size() > 1);
    update();
    if (curve.size() < 2)
        return;
    // Both ends round up, so that every tolerance on the chart is one that the curve reaches.
    const auto firstReaching = [](double error) {
        int value = valueOf(error);
        while (toleranceOf(value) < error)
            ++value;
        return value;
    };
    // Once nearly every sample is in, the curve runs level, and would fill most of the chart.
    const auto levelsOff = std::ranges::partition_point(curve, [&](const Milestone& each) {
        return 50 * each.triangles < 49 * curve.back().triangles;
    });
    const int finest = firstReaching(std::max(levelsOff->error / 2, curve.back().error));
    setRange(finest, std::max(finest + 1, firstReaching(curve.front().error)));
    for (int value = minimum(); value <= maximum(); ++value)
        mLogTriangles.push_back(std::log10(firstWithin(curve, toleranceOf(value)).triangles));
}

void CurveChart::setShare(double share)
{
    mLogShare = std::log10(share);
    update();
}

double CurveChart::finestTolerance() const { return toleranceOf(minimum()); }

double CurveChart::tolerance() const { return toleranceOf(value()); }

void CurveChart::setTolerance(double tolerance)
{
    setValue(tolerance > 0 ? valueOf(tolerance) : minimum());
}

QSize CurveChart::sizeHint() const { return fontMetrics().height() * QSize(20, 16); }

QSize CurveChart::minimumSizeHint() const { return fontMetrics().height() * QSize(14, 9); }

QRectF CurveChart::plot() const
{
    const double line = fontMetrics().height();
    const double labels = fontMetrics().horizontalAdvance(locale().toString(1000000));
    return QRectF(rect()).adjusted(labels + line / 2, 1.5 * line, -line, -2.5 * line);
}

QPointF CurveChart::place(double logTolerance, double logTriangles) const
{
    const QRectF box = plot();
    const double across = (stepsPerDecade * logTolerance - minimum()) / (maximum() - minimum());
    const double fewest = logTrianglesAt(maximum());
    const double up = (logTriangles - fewest + 0.1) / (logTrianglesAt(minimum()) - fewest + 0.2);
    return {box.left() + across * box.width(), box.bottom() - up * box.height()};
}

double CurveChart::logTrianglesAt(int value) const
{
    // No builder gets below the triangles of the outline, which the curve ends with.
    return std::max(mLogTriangles[value - minimum()] + mLogShare, mLogTriangles.back());
}

QPointF CurveChart::placeOf(int value) const
{
    return place(value / stepsPerDecade, logTrianglesAt(value));
}

void CurveChart::paintAxes(QPainter& painter) const
{
    const QRectF box = plot();
    const double line = fontMetrics().height();
    const QColor ink = palette().color(QPalette::WindowText);
    QColor faint = ink;
    faint.setAlpha(35);

    double taken = 0;
    for (const double tick : ticksBetween(minimum() / stepsPerDecade, maximum() / stepsPerDecade)) {
        const double x = place(std::log10(tick), 0).x();
        painter.setPen(faint);
        painter.drawLine(QLineF(x, box.top(), x, box.bottom()));
        const QString label = locale().toString(tick);
        const double half = fontMetrics().horizontalAdvance(label) / 2.0 + 2;
        if (x - half < taken)
            continue;
        taken = x + half;
        painter.setPen(ink);
        painter.drawText(QRectF(x - half, box.bottom() + 2, 2 * half, line), Qt::AlignCenter,
                         label);
    }
    for (const double tick : ticksBetween(logTrianglesAt(maximum()), logTrianglesAt(minimum()))) {
        const double y = place(0, std::log10(tick)).y();
        painter.setPen(faint);
        painter.drawLine(QLineF(box.left(), y, box.right(), y));
        painter.setPen(ink);
        painter.drawText(QRectF(0, y - line / 2, box.left() - 4, line), Qt::AlignRight,
                         locale().toString(tick, 'f', 0));
    }
    painter.setPen(ink);
    painter.drawText(rect(), Qt::AlignLeft | Qt::AlignTop, QObject::tr("Triangles, estimated"));
    painter.drawText(QRectF(box.left(), 0, box.width(), height()),
                     Qt::AlignHCenter | Qt::AlignBottom, QObject::tr("Tolerance"));
}

void CurveChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setPen(palette().color(QPalette::Mid));
    painter.setBrush(palette().base());
    painter.drawRect(mLogTriangles.empty() ? QRectF(rect().adjusted(0, 0, -1, -1)) : plot());
    if (mLogTriangles.empty())
        return;
    paintAxes(painter);

    painter.setRenderHint(QPainter::Antialiasing);
    QPolygonF line;
    for (int each = minimum(); each <= maximum(); ++each)
        line.append(placeOf(each));
    painter.setPen(QPen(palette().color(QPalette::Active, QPalette::Highlight), 2));
    painter.drawPolyline(line);

    const QPointF marker = placeOf(value());
    painter.setPen(QPen(palette().color(QPalette::Text), 1, Qt::DotLine));
    painter.drawLine(marker, QPointF(marker.x(), plot().bottom()));
    painter.drawLine(marker, QPointF(plot().left(), marker.y()));
    painter.setPen(QPen(palette().color(QPalette::Text), hasFocus() ? 2 : 1));
    painter.setBrush(QColor(0xe8a13c));
    const double radius = fontMetrics().height() / 2.8;
    painter.drawEllipse(marker, radius, radius);
}

void CurveChart::mousePressEvent(QMouseEvent* event) { mouseMoveEvent(event); }

void CurveChart::mouseMoveEvent(QMouseEvent* event)
{
    if (!event->buttons().testFlag(Qt::LeftButton))
        return;
    const double across = (event->pos().x() - plot().left()) / plot().width();
    setValue(minimum() + qRound(across * (maximum() - minimum())));
}

} // namespace tinsmith::ui
