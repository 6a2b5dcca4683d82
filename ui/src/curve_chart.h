#pragma once

#include <QAbstractSlider>
#include <vector>

#include "tinsmith/history.h"

namespace tinsmith::ui {

/// Triangles against tolerance on logarithmic axes. It is a slider, so the mouse, the wheel and the
/// keys move its marker; its value is 100 times the logarithm of the tolerance.
class CurveChart : public QAbstractSlider {
  public:
    explicit CurveChart(QWidget* parent = nullptr);

    /// One of fewer than two milestones leaves the chart blank.
    void setCurve(const std::vector<Milestone>& curve);
    /// Multiplies the counts.
    void setShare(double share);

    /// Rounded to two digits, as a person would choose it.
    [[nodiscard]] double tolerance() const;
    void setTolerance(double tolerance);
    [[nodiscard]] double finestTolerance() const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

  protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

  private:
    [[nodiscard]] QRectF plot() const;
    /// From the logarithms of a tolerance and a count to the widget.
    [[nodiscard]] QPointF place(double logTolerance, double logTriangles) const;
    [[nodiscard]] double logTrianglesAt(int value) const;
    [[nodiscard]] QPointF placeOf(int value) const;
    void paintAxes(QPainter& painter) const;

    /// The logarithm of the count for each value from minimum() on.
    std::vector<double> mLogTriangles;
    double mLogShare = 0;
};

} // namespace tinsmith::ui
