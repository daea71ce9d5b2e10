#include <chrono>
#include <map>
#include <string>

namespace cache {

using namespace std::literals;

template <typename Key>
concept Ordered = requires(Key a, Key b) { a <=> b; };

/// Forgets each entry after a while. \tparam Key must be ordered.
template <Ordered Key, class Value>
class Expiring final {
 public:
  explicit Expiring(std::chrono::milliseconds life = 1'500ms) noexcept : life_(life) {}

  [[nodiscard]] const Value* find(const Key& key) const {
    const auto found = entries_.find(key);
    if (found == entries_.end() || found->second.end < Clock::now()) return nullptr;
    return &found->second.value;
  }

  void sweep() {
    // One reading of the clock serves the whole pass.
    std::erase_if(entries_, [now = Clock::now()](const auto& pair) { return pair.second.end < now; });
  }

  std::string describe() const {
    constexpr auto kShape = R"json({"entries": %zu, "unit": "(ms)"})json";
    return format(kShape, this->entries_.size()) + "\n"s;
  }

 private:
  using Clock = std::chrono::steady_clock;
  struct Entry { Value value; Clock::time_point end; };

  std::map<Key, Entry> entries_;
  std::chrono::milliseconds life_; /* never negative */
};

}  // namespace cache
