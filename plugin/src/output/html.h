// The pieces of a report that stands alone: no script, and nothing to fetch.
#pragma once

#include <QColor>
#include <QImage>
#include <QList>
#include <QStringList>

namespace tinsmith::plugin::html {

// Numbers as plain text, in the user's locale.

/// Without a sign if it rounds to zero.
[[nodiscard]] QString fixed(double value, int decimals);
[[nodiscard]] QString brief(double value);

// Each of the rest escapes the plain text it is given, and returns markup.

[[nodiscard]] QString element(const char* tag, const QString& text, const char* cssClass = "");

/// The heading may be empty.
[[nodiscard]] QString table(const char* cssClass, const QStringList& heading,
                            const QList<QStringList>& rows);

/// A piece of text in an SVG picture; the anchor is "start", "middle" or "end".
[[nodiscard]] QString label(double x, double y, const char* anchor, const QString& text);

struct Bar {
    std::size_t count = 0;
    QColor colour;
};

/// The ticks are spread evenly from the left end of the bars to the right.
[[nodiscard]] QString barChart(const QList<Bar>& bars, const QStringList& ticks,
                               const QString& xTitle, const QString& yTitle);

/// The picture of a MapView. `marks` and `legend` are markup, to go over it and below it.
[[nodiscard]] QString map(const QImage& image, const QString& title, const QString& marks,
                          const QString& legend, int legendHeight);

// The parts of a legend, from left to right.

/// From -range through white to range.
[[nodiscard]] QString ramp(const QColor& low, const QColor& high, double range,
                           const QString& lowMeaning, const QString& highMeaning);

struct Key {
    QRgb colour = 0;
    QString meaning;
};

/// Each takes 22 pixels of height.
[[nodiscard]] QString keys(const QList<Key>& list);
[[nodiscard]] QString scaleBar(double lengthPerPixel, const QString& unit);

/// `body` is markup, and `moreStyle` CSS.
[[nodiscard]] QString page(const QString& title, const QString& body, const char* moreStyle = "");

} // namespace tinsmith::plugin::html
