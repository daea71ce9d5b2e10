#include "bundle/bundle.hpp"

#include <malloc.h>

#include <cstdlib>
#include <map>
#include <set>

#include "boundary.hpp"
#include "kit/bundle.hpp"
#include "kit/text.hpp"

namespace ropelight::web {

/// JavaScript calls supplyGrammar before it returns, if it can do that without waiting.
void ROPELIGHT_IMPORT(wantGrammar)(const char* name, std::size_t size);

namespace {

struct Bundle {
  std::vector<std::string_view> outlines;
  std::map<std::string, std::string_view> supplied;
  std::set<std::string> missed;
  std::uint32_t late = 0;
};

Bundle& bundle() {
  static Bundle instance;
  return instance;
}

std::string_view fetch(const std::string& name) {
  if (!isSupplied(name)) wantGrammar(name.data(), name.size());
  if (isSupplied(name)) return bundle().supplied[name];
  bundle().missed.insert(name);
  return {};
}

}  // namespace

bool isSupplied(const std::string& name) {
  return bundle().supplied.contains(name);
}

std::uint32_t lateGrammars() {
  return bundle().late;
}

/// Null if there is no room.
void* ROPELIGHT_EXPORT(reallocate)(void* block, std::size_t size) {
  return std::realloc(block, size);
}

void ROPELIGHT_EXPORT(release)(void* block) {
  std::free(block);
}

/// These two keep the bytes. This one comes before any other call; unbundle.cpp gives its format.
void ROPELIGHT_EXPORT(supplyOutlines)(const char* bytes, std::size_t size) {
  // The C library would grow the memory page by page, and each time costs V8 a new ArrayBuffer.
  constexpr int kGranularity = -2;
  mallopt(kGranularity, 1 << 21);
  kit::fetchBundled = fetch;
  for (std::string_view rest(bytes, size); !rest.empty();) {
    const std::size_t length = std::stoul(std::string(kit::takeUntil(rest, "\n")));
    bundle().outlines.push_back(rest.substr(0, length));
    rest.remove_prefix(bundle().outlines.back().size());
  }
}

void ROPELIGHT_EXPORT(supplyGrammar)(const char* bytes, std::size_t size, const char* name,
                                     std::size_t length) {
  bundle().supplied[{name, length}] = {bytes, size};
  bundle().late += bundle().missed.erase({name, length});
}

}  // namespace ropelight::web

std::span<const std::string_view> ropelight::detail::bundledGrammars() {
  return web::bundle().outlines;
}
