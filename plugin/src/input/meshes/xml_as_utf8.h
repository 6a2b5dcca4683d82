#pragma once

#include <QFile>
#include <memory>

class QTextDecoder;

namespace tinsmith::plugin {

/// An XML file in any encoding, read as UTF-8 without its declaration. Qt 6's reader knows few
/// encodings, and no Qt believes a byte-order mark over a declaration that an editor left stale.
class XmlAsUtf8 : public QIODevice {
  public:
    /// Fails if the file cannot be opened or declares an unknown encoding.
    explicit XmlAsUtf8(const QString& path);
    ~XmlAsUtf8() override;

    [[nodiscard]] double shareRead() const;

    bool isSequential() const override { return true; }

  protected:
    qint64 readData(char* to, qint64 most) override;
    qint64 writeData(const char* /*from*/, qint64 /*count*/) override { return -1; }

  private:
    QFile mFile;
    std::unique_ptr<QTextDecoder> mDecoder;
    QByteArray mDecoded;
    qint64 mTaken = 0;
};

} // namespace tinsmith::plugin
