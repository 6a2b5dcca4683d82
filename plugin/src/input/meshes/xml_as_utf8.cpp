#include "input/meshes/xml_as_utf8.h"

#include <QRegularExpression>
#include <QTextCodec>
#include <algorithm>

#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

constexpr qint64 blockSize = 1 << 20;

QTextCodec* codecOf(const QByteArray& start, const QString& path)
{
    if (QTextCodec* marked = QTextCodec::codecForUtfText(start, nullptr))
        return marked;
    if (const auto zero = start.left(2).indexOf('\0'); zero >= 0)
        return QTextCodec::codecForName(zero == 0 ? "UTF-16BE" : "UTF-16LE");

    static const QRegularExpression declaration(
        QStringLiteral(R"re(^\s*<\?xml\s[^>]*encoding\s*=\s*["']\s*([^"'\s]+))re"));
    const QString name = declaration.match(QString::fromLatin1(start.left(1000))).captured(1);
    // The declaration was readable byte by byte, so one that says UTF-16 is stale.
    if (name.isEmpty() || name.startsWith(QLatin1String("UTF"), Qt::CaseInsensitive)) {
        QTextCodec* utf8 = QTextCodec::codecForName("UTF-8");
        QTextDecoder trial(utf8);
        std::ignore = trial.toUnicode(start);
        return trial.hasFailure() ? QTextCodec::codecForName("windows-1252") : utf8;
    }
    if (QTextCodec* declared = QTextCodec::codecForName(name.toLatin1()))
        return declared;
    fail(QObject::tr("%1 declares the encoding \"%2\", which is not known here. Save it as UTF-8.")
             .arg(path, name));
}

} // namespace

XmlAsUtf8::XmlAsUtf8(const QString& path) : mFile(path)
{
    if (!mFile.open(ReadOnly)) {
        fail(QObject::tr("%1 cannot be opened: %2. Check the path, and that you may read it.")
                 .arg(path, mFile.errorString()));
    }
    const QByteArray start = mFile.read(blockSize);
    mDecoder = std::make_unique<QTextDecoder>(codecOf(start, path));
    QString text = mDecoder->toUnicode(start);
    static const QRegularExpression declaration(QStringLiteral(R"(^\s*<\?xml\s[^>]*>)"));
    const QString declared = declaration.match(text).captured();
    // Its line ends stay, for the line numbers in messages.
    mDecoded = text.replace(0, declared.size(), QString(declared.count('\n'), '\n')).toUtf8();
    QIODevice::open(ReadOnly | Unbuffered);
}

XmlAsUtf8::~XmlAsUtf8() = default;

double XmlAsUtf8::shareRead() const
{
    return static_cast<double>(mFile.pos()) / static_cast<double>(mFile.size() + 1);
}

qint64 XmlAsUtf8::readData(char* to, qint64 most)
{
    if (mTaken == mDecoded.size()) {
        mDecoded = mDecoder->toUnicode(mFile.read(blockSize)).toUtf8();
        mTaken = 0;
    }
    const qint64 count = std::min<qint64>(most, mDecoded.size() - mTaken);
    std::copy_n(mDecoded.constData() + mTaken, count, to);
    mTaken += count;
    return count;
}

} // namespace tinsmith::plugin
