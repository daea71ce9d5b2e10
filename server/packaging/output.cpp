#include "packaging/output.hpp"

#include <set>
#include <stdexcept>

#include "kit/files.hpp"
#include "kit/text.hpp"
#include "packaging/archives.hpp"
#include "packaging/quoting.hpp"
#include "ropelight/pattern.hpp"

namespace ropelight::packaging {
namespace {

namespace fs = std::filesystem;

/// In a folder, a line for each file that was written there: its checksum and its path.
constexpr std::string_view kInventory = ".ropelight-package";
/// The code in each archive says this, and archives are not compressed.
constexpr std::string_view kSignature = "Written by `ropelight grammar package";
constexpr std::size_t kLargestEarlier = 1U << 30U;

/// Git may have changed the line ends.
std::string checksumOf(std::string_view bytes) {
  return std::to_string(crcOf(replaced(bytes, "\r\n", "\n")));
}

bool isTaken(const fs::path& path) {
  return fs::exists(fs::symlink_status(path));
}

/// Empty for a link or a folder.
std::string bytesAt(const fs::path& path) {
  return fs::is_regular_file(fs::symlink_status(path)) ? kit::readFile(path, kLargestEarlier) : "";
}

/// The files of an earlier package that are still as it wrote them.
std::set<std::string> untouchedIn(const fs::path& folder) {
  // What it lists may be removed, so it can list nothing outside the folder.
  const Pattern form(R"(\d+ ([\w-]+/)*[\w-]+\.\w+)");
  const std::string inventory = bytesAt(folder / kInventory);
  std::set<std::string> paths;
  for (std::string_view rest = inventory; !rest.empty();) {
    const std::string_view line = kit::takeLine(rest);
    if (!form.matches(line)) continue;
    const std::string path(line.substr(line.find(' ') + 1));
    if (line == checksumOf(bytesAt(folder / path)) + ' ' + path) paths.insert(path);
  }
  return paths;
}

[[noreturn]] void refuseToReplace(const fs::path& path) {
  throw std::runtime_error(path.generic_string() +
                           " is not as an earlier package left it, so nothing was written; "
                           "move it away, or give another --output");
}

/// The files to write and to remove.
class Plan {
 public:
  void addArchive(const fs::path& path, const std::string& bytes) {
    if (isTaken(path) && bytesAt(path).find(kSignature) == std::string::npos) refuseToReplace(path);
    written_.emplace_back(path, bytes);
  }

  void addFolder(const fs::path& folder, const Files& files) {
    std::set<std::string> untouched = untouchedIn(folder);
    std::string inventory;
    for (const File& file : files) {
      const fs::path path = folder / file.path;
      if (untouched.erase(file.path) == 0 && isTaken(path) && bytesAt(path) != file.bytes) {
        // A repository often has a README and a licence of its own, and the plugin works without ours.
        if (file.path.find('/') != std::string::npos) refuseToReplace(path);
        kept_.push_back(path);
        continue;
      }
      written_.emplace_back(path, file.bytes);
      inventory += checksumOf(file.bytes) + ' ' + file.path + '\n';
    }
    written_.emplace_back(folder / kInventory, inventory);
    for (const std::string& path : untouched) stale_.push_back(folder / path);
  }

  [[nodiscard]] const std::vector<fs::path>& kept() const { return kept_; }

  void carryOut() const {
    // A folder that cannot be made stops it before any file has changed.
    for (const auto& [path, bytes] : written_) fs::create_directories(path.parent_path());
    for (const fs::path& path : stale_) fs::remove(path);
    for (const auto& [path, bytes] : written_) kit::writeFileWhole(path, bytes);
  }

 private:
  std::vector<std::pair<fs::path, std::string>> written_;
  std::vector<fs::path> stale_;
  std::vector<fs::path> kept_;
};

}  // namespace

std::vector<fs::path> writeProducts(const fs::path& folder, std::span<const Product> products) {
  Plan plan;
  try {
    for (const Product& product : products) {
      if (product.files.empty()) {
        plan.addArchive(folder / product.name, product.bytes);
      } else {
        plan.addFolder(folder / product.name, product.files);
      }
    }
    plan.carryOut();
  } catch (const std::system_error& error) {
    throw std::runtime_error("cannot write the package into " + folder.string() + ": " +
                             error.code().message());
  }
  return plan.kept();
}

}  // namespace ropelight::packaging
