#include "output/html.h"

#include <QBuffer>
#include <QLocale>
#include <algorithm>
#include <cmath>

#include "support/errors.h"
#include "tinsmith/assess.h"

namespace tinsmith::plugin::html {
namespace {

constexpr auto style = R"(
body { font: 15px/1.45 system-ui, sans-serif; color: #1d2327; background: #fff;
       max-width: 900px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere }
h1 { font-size: 1.7em; margin-bottom: .4em }
h2 { font-size: 1.15em; margin-top: 1.8em; border-bottom: 1px solid #c9cdd0; break-after: avoid }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
table, svg { break-inside: avoid }
th, td { padding: .25em .6em; text-align: left; border-bottom: 1px solid #e8eaec }
.facts td:first-child { width: 30%; color: #566067 }
.figures td:last-child, .places td, .places th { text-align: right }
.pass, .fail { padding: .7em 1em; font-weight: 600; border-left: 5px solid }
.pass { background: #e9f5ea; border-color: #2e7d32 }
.fail { background: #fdf0e4; border-color: #c85a00 }
.note { color: #566067; font-size: .9em }
svg { width: 100%; display: block; font-size: 13px }
svg text { fill: #1d2327 }
* { print-color-adjust: exact; -webkit-print-color-adjust: exact }
)";

QString row(const char* tag, const QStringList& cells)
{
    QString markup = QStringLiteral("<tr>");
    for (const QString& cell : cells)
        markup += element(tag, cell).trimmed();
    return markup + "</tr>\n";
}

/// The samples that are vertices all have no error, and their bar would flatten the others.
std::size_t axisTopFor(QList<Bar> bars)
{
    std::sort(bars.begin(), bars.end(),
              [](const Bar& a, const Bar& b) { return a.count > b.count; });
    const std::size_t second = bars.size() > 1 ? bars[1].count : 0;
    return second > 0 && bars[0].count > 4 * second ? 2 * second : bars[0].count;
}

QString swatch(int x, int y, int width, const QString& fill)
{
    return QStringLiteral("<rect x='%1' y='%2' width='%3' height='14' fill='%4' "
                          "stroke='#566067' stroke-width='.6'/>\n")
        .arg(x)
        .arg(y)
        .arg(width)
        .arg(fill);
}

} // namespace

QString fixed(double value, int decimals)
{
    const bool vanishes = std::abs(value) < 0.5 * std::pow(10, -decimals);
    return QLocale().toString(vanishes ? 0.0 : value, 'f', decimals);
}

QString brief(double value) { return QLocale().toString(value, 'g', 9); }

QString element(const char* tag, const QString& text, const char* cssClass)
{
    const QString attribute = *cssClass ? QStringLiteral(" class='%1'").arg(cssClass) : QString();
    return QStringLiteral("<%1%2>%3</%1>\n")
        .arg(QLatin1String(tag), attribute, text.toHtmlEscaped());
}

QString table(const char* cssClass, const QStringList& heading, const QList<QStringList>& rows)
{
    QString markup = QStringLiteral("<table class='%1'>\n").arg(cssClass);
    if (!heading.isEmpty())
        markup += row("th", heading);
    for (const QStringList& cells : rows)
        markup += row("td", cells);
    return markup + "</table>\n";
}

QString label(double x, double y, const char* anchor, const QString& text)
{
    return QStringLiteral("<text x='%1' y='%2' text-anchor='%3'>%4</text>\n")
        .arg(QString::number(x), QString::number(y), QLatin1String(anchor), text.toHtmlEscaped());
}

QString barChart(const QList<Bar>& bars, const QStringList& ticks, const QString& xTitle,
                 const QString& yTitle)
{
    constexpr double left = 90;
    constexpr double right = 870;
    constexpr double top = 28;
    constexpr double bottom = 178;
    const std::size_t most = axisTopFor(bars);
    QString markup = QStringLiteral("<svg viewBox='0 0 900 222' role='img'>\n") +
                     element("title", xTitle) + label(left - 8, 12, "end", yTitle) +
                     label(left - 8, top + 4, "end", formatCount(most)) +
                     label(left - 8, bottom + 4, "end", formatCount(0)) +
                     label((left + right) / 2, bottom + 38, "middle", xTitle);
    markup += QStringLiteral("<path d='M%1 %2H%3M%1 %4H%3' stroke='#c9cdd0'/>\n")
                  .arg(left)
                  .arg(top)
                  .arg(right)
                  .arg(bottom);
    const double step = (right - left) / static_cast<double>(bars.size());
    for (int i = 0; i < bars.size(); ++i) {
        if (bars[i].count == 0)
            continue;
        const double share = static_cast<double>(bars[i].count) / static_cast<double>(most);
        // A single blunder among millions must still show.
        const double height = std::clamp((bottom - top) * share, 1.5, bottom - top + 10);
        if (share > 1)
            markup += label(left + (i + 0.5) * step, 14, "middle",
                            QChar(u'\u2191') + formatCount(bars[i].count));
        markup += QStringLiteral("<rect x='%1' y='%2' width='%3' height='%4' fill='%5' "
                                 "stroke='#566067' stroke-width='.6'>%6</rect>\n")
                      .arg(left + i * step + 1)
                      .arg(bottom - height)
                      .arg(step - 2)
                      .arg(height)
                      .arg(bars[i].colour.name(), element("title", formatCount(bars[i].count)));
    }
    for (int i = 0; i < ticks.size(); ++i) {
        markup += label(left + (right - left) * i / static_cast<double>(ticks.size() - 1),
                        bottom + 18, "middle", ticks[i]);
    }
    return markup + "</svg>\n";
}

QString map(const QImage& image, const QString& title, const QString& marks, const QString& legend,
            int legendHeight)
{
    QBuffer png;
    png.open(QIODevice::WriteOnly);
    if (!image.save(&png, "PNG"))
        throw std::bad_alloc();
    return QStringLiteral("<svg viewBox='0 0 900 %1' role='img'>%2<image width='900' height='%3' "
                          "href='data:image/png;base64,%4'/>\n%5<g transform='translate(0 %3)'>%6"
                          "</g></svg>\n")
        .arg(QString::number(image.height() + legendHeight), element("title", title),
             QString::number(image.height()), QString::fromLatin1(png.data().toBase64()), marks,
             legend);
}

QString ramp(const QColor& low, const QColor& high, double range, const QString& lowMeaning,
             const QString& highMeaning)
{
    return QStringLiteral(
               "<linearGradient id='ramp'><stop stop-color='%1'/><stop offset='.5' "
               "stop-color='#fff'/><stop offset='1' stop-color='%2'/></linearGradient>\n")
               .arg(low.name(), high.name()) +
           swatch(1, 32, 320, "url(#ramp)") + label(1, 25, "start", lowMeaning) +
           label(321, 25, "end", highMeaning) + label(1, 63, "start", brief(-range)) +
           label(161, 63, "middle", brief(0)) + label(321, 63, "end", '+' + brief(range));
}

QString keys(const QList<Key>& list)
{
    QString markup;
    int y = 14;
    for (const Key& key : list) {
        markup += swatch(370, y, 14, QColor(key.colour).name()) +
                  label(392, y + 12, "start", key.meaning);
        y += 22;
    }
    return markup;
}

QString scaleBar(double lengthPerPixel, const QString& unit)
{
    const double length = roundedUp(120 * lengthPerPixel);
    return QStringLiteral("<path d='M898 36v8h-%1v-8' fill='none' stroke='#1d2327'/>\n")
               .arg(length / lengthPerPixel) +
           label(899, 63, "end", brief(length) + ' ' + unit);
}

QString page(const QString& title, const QString& body, const char* moreStyle)
{
    return "<!DOCTYPE html>\n<html>\n<head>\n<meta charset='utf-8'/>\n"
           "<meta name='viewport' content='width=device-width, initial-scale=1'/>\n" +
           element("title", title) + "<style>" + style + moreStyle + "</style>\n</head>\n<body>\n" +
           element("h1", title) + body + "</body>\n</html>\n";
}

} // namespace tinsmith::plugin::html
