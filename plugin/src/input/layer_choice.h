#pragma once

#include <QStringList>
#include <vector>

namespace tinsmith::plugin {

/// The names in LAYERS. One list serves every level of every input: a member of an archive, say,
/// and a sheet of that member.
class LayerChoice {
  public:
    explicit LayerChoice(const QStringList& wanted);

    /// The places of those that are asked for, in rising order. Case does not matter, * and ? are
    /// wildcards, and a path also answers to its file's name and to any folder that it is in.
    [[nodiscard]] std::vector<int> named(const QStringList& names);

    /// The same, or the only one there is. Fails with the list if there are several and none is
    /// named.
    [[nodiscard]] std::vector<int> namedOrOnly(const QStringList& names, const QString& fileName);

    /// Fails if a name has not matched anything.
    void requireAllFound() const;

  private:
    QStringList mWanted;
    QStringList mMissing;
    QStringList mOffered;
};

/// For a message; a long list is cut short.
[[nodiscard]] QString listOf(const QStringList& names);

[[noreturn]] void askForLayers(const QString& fileName, const QStringList& names);

} // namespace tinsmith::plugin
