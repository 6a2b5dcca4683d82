#include "web/scratch.h"

#include <algorithm>

#include "tinsmith/message.h"

namespace tinsmith {

Scratch::Scratch(std::filesystem::path file, std::size_t bytesInMemory)
    : path_(std::move(file)), room_(bytesInMemory)
{
}

Scratch::~Scratch()
{
    if (!file_.is_open())
        return;
    file_.close();
    std::error_code ignored;
    std::filesystem::remove(path_, ignored);
}

Scratch::Place Scratch::write(std::span<const std::byte> bytes)
{
    if (path_.empty() || bytes.size() <= room_) {
        room_ -= std::min(room_, bytes.size());
        held_.emplace_back(bytes.begin(), bytes.end());
        return {false, held_.size() - 1};
    }
    if (!file_.is_open())
        file_.open(path_, std::ios::in | std::ios::out | std::ios::trunc | std::ios::binary);
    file_.seekp(static_cast<std::streamoff>(fileSize_));
    file_.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)).flush();
    requireGood();
    fileSize_ += bytes.size();
    return {true, fileSize_ - bytes.size()};
}

void Scratch::read(const Place& place, std::span<std::byte> bytes) const
{
    if (!place.isInFile) {
        std::ranges::copy(held_[place.at], bytes.begin());
        return;
    }
    const std::scoped_lock lock(mutex_);
    file_.seekg(static_cast<std::streamoff>(place.at));
    file_.read(reinterpret_cast<char*>(bytes.data()), std::ssize(bytes));
    requireGood();
}

void Scratch::requireGood() const
{
    if (file_)
        return;
    const std::u8string name = path_.u8string();
    throw Error(message("The temporary file %1 cannot be written or read back. It needs about 30 "
                        "bytes for each cell: make room on its disk, or choose another temporary "
                        "folder.",
                        std::string(name.begin(), name.end())));
}

} // namespace tinsmith
