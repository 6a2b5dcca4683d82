#include "input/layer_choice.h"

#include <QFileInfo>
#include <QRegularExpression>

#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

QRegularExpression patternOf(const QString& wanted)
{
    const QString pattern = QRegularExpression::escape(wanted)
                                .replace(QLatin1String("\\*"), QLatin1String(".*"))
                                .replace(QLatin1String("\\?"), QLatin1String("."));
    return QRegularExpression("(^|/)" + pattern + R"((\.[a-z]\w{1,3}$|/|$))",
                              QRegularExpression::CaseInsensitiveOption);
}

} // namespace

LayerChoice::LayerChoice(const QStringList& wanted)
{
    for (const QString& name : wanted) {
        if (!name.trimmed().isEmpty())
            mWanted.append(name.trimmed());
    }
    mMissing = mWanted;
}

std::vector<int> LayerChoice::named(const QStringList& names)
{
    mOffered += names;
    std::vector<bool> isNamed(names.size());
    for (const QString& wanted : std::as_const(mWanted)) {
        const QRegularExpression pattern = patternOf(wanted);
        const bool isExact = names.contains(wanted);
        for (int i = 0; i < names.size(); ++i) {
            if (isExact ? names[i] == wanted : names[i].contains(pattern)) {
                isNamed[i] = true;
                mMissing.removeAll(wanted);
            }
        }
    }
    std::vector<int> places;
    for (int i = 0; i < names.size(); ++i) {
        // A name with commas in it has come apart into several.
        QStringList pieces = names[i].split(',');
        for (QString& piece : pieces)
            piece = piece.trimmed();
        if (pieces.size() > 1 && mWanted.join(',').contains(pieces.join(','))) {
            isNamed[i] = true;
            for (const QString& piece : std::as_const(pieces))
                mMissing.removeAll(piece);
        }
        if (isNamed[i])
            places.push_back(i);
    }
    return places;
}

std::vector<int> LayerChoice::namedOrOnly(const QStringList& names, const QString& fileName)
{
    std::vector<int> places = named(names);
    if (places.empty() && names.size() != 1)
        askForLayers(fileName, names);
    return places.empty() ? std::vector{0} : places;
}

void LayerChoice::requireAllFound() const
{
    if (mMissing.isEmpty())
        return;
    fail(mOffered.isEmpty()
             ? QObject::tr("LAYERS is \"%1\", but the input has no layers to choose from. Leave it "
                           "empty.")
                   .arg(mMissing.first())
             : QObject::tr("LAYERS names \"%1\", which the input does not have. It has: %2.")
                   .arg(mMissing.first(), listOf(mOffered)));
}

QString listOf(const QStringList& names)
{
    constexpr int most = 40;
    const QString listed = names.mid(0, most).join(QStringLiteral(", "));
    return names.size() <= most
               ? listed
               : QObject::tr("%1 and %2 more").arg(listed, formatCount(names.size() - most));
}

void askForLayers(const QString& fileName, const QStringList& names)
{
    fail(QObject::tr("%1 holds several sets of heights. Name the one to read in LAYERS: %2.")
             .arg(fileName, listOf(names)));
}

} // namespace tinsmith::plugin
