#include "text/paths.hpp"

#include <algorithm>

#include "text/lines.hpp"

namespace ropelight::detail {
namespace {

bool startsWithDrive(std::string_view path) {
  return path.size() >= 2 && path[1] == ':' && (path[0] | 0x20) >= 'a' && (path[0] | 0x20) <= 'z';
}

std::string withSlashes(std::string path, PathStyle style) {
  if (style == PathStyle::Windows) std::replace(path.begin(), path.end(), '\\', '/');
  return path;
}

}  // namespace

std::string slashed(const std::filesystem::path& path) {
  return withSlashes(path.string(), kNativePaths);
}

std::size_t rootSize(std::string_view path, PathStyle style) {
  if (style == PathStyle::Windows && startsWithDrive(path) && path.substr(2).starts_with('/')) return 3;
  if (style == PathStyle::Windows && path.starts_with("//") && path.size() > 2 && path[2] != '/') {
    const std::size_t share = std::min(path.find('/', 2), path.size() - 1) + 1;
    return std::min(path.find('/', share), path.size() - 1) + 1;
  }
  return path.starts_with('/') ? 1 : 0;
}

std::string normalPath(std::string path, PathStyle style) {
  path = withSlashes(std::move(path), style);
  if (style == PathStyle::Windows) {
    // The prefix that lifts the limit on a path's length.
    if (path.starts_with("//?/UNC/")) path.erase(2, 6);
    if (path.starts_with("//?/") && startsWithDrive(std::string_view(path).substr(4))) path.erase(0, 4);
    if (startsWithDrive(path)) path[0] = static_cast<char>(path[0] & ~0x20);
    if (startsWithDrive(path) && path.size() == 2) path += '/';
  }
  std::string normal = path.substr(0, rootSize(path, style));
  std::string_view rest = std::string_view(path).substr(normal.size());
  if (!normal.empty() && !normal.ends_with('/')) normal += '/';
  const std::size_t root = normal.size();
  while (!rest.empty()) {
    const std::string_view name = takeUntil(rest, "/");
    if (name.empty() || name == ".") continue;
    const std::size_t last = std::max(normal.rfind('/') + 1, root);
    if (name == ".." && normal.size() > root && normal.compare(last, std::string::npos, "..") != 0) {
      normal.resize(last > root ? last - 1 : root);
    } else if (name != ".." || root == 0) {
      normal.append(normal.size() > root ? "/" : "").append(name);
    }
  }
  // A share is a folder like any other to the standard library, where a last slash makes another path.
  if (root > 3 && normal.size() == root) normal.pop_back();
  return normal;
}

std::filesystem::path absolutePath(const std::filesystem::path& path) {
  const std::string text = slashed(path);
  return normalPath(rootSize(text) > 1 ? text
                                       : std::filesystem::absolute(text.empty() ? "." : path).string());
}

}  // namespace ropelight::detail
