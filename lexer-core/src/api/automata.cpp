// The public Nfa and Dfa.
#include "ropelight/automata.hpp"

#include <string>

#include "automata/matcher.hpp"
#include "text/utf8.hpp"

namespace ropelight {
namespace {

std::uint32_t checked(StateId state, std::size_t count) {
  const auto index = static_cast<std::uint32_t>(state);
  if (index >= count) throw std::out_of_range("the automaton has no state " + std::to_string(index));
  return index;
}

detail::State checked(StateId state, const detail::ByteDfa& dfa) {
  return static_cast<detail::State>(checked(state, dfa.size()));
}

}  // namespace

Nfa::Nfa() : graph_(std::make_unique<detail::NfaGraph>()) {}
Nfa::Nfa(Nfa&&) noexcept = default;
Nfa& Nfa::operator=(Nfa&&) noexcept = default;
Nfa::~Nfa() = default;

StateId Nfa::addState() {
  return StateId{graph_->addState()};
}

void Nfa::addEdge(StateId from, char32_t first, char32_t last, StateId to) {
  if (first > last || last >= detail::kBadCharacter) throw std::out_of_range("not a range of code points");
  auto& states = graph_->states;
  states[checked(from, states.size())].edges.push_back({detail::NfaEdge::Kind::Set,
                                                        static_cast<std::uint32_t>(graph_->sets.size()),
                                                        checked(to, states.size())});
  graph_->sets.push_back(detail::CharSet::between(first, last));
}

void Nfa::addEmptyEdge(StateId from, StateId to) {
  auto& states = graph_->states;
  states[checked(from, states.size())].edges.push_back({.to = checked(to, states.size())});
}

void Nfa::accept(StateId state) {
  graph_->states[checked(state, graph_->states.size())].label = 0;
}

Dfa::Dfa(const Nfa& nfa) {
  checked(StateId{0}, nfa.graph_->states.size());
  detail::Budget budget;
  matcher_ = std::make_shared<const detail::Matcher>(*nfa.graph_, budget);
}

bool Dfa::matches(std::string_view text) const {
  return longestPrefix(text) == text.size();
}

std::optional<std::size_t> Dfa::longestPrefix(std::string_view text) const {
  return matcher_->longestPrefix(text);
}

StateId Dfa::start() const {
  return StateId{matcher_->start[detail::Side::Edge]};
}

std::optional<StateId> Dfa::next(StateId state, char byte) const {
  const detail::State next = matcher_->dfa.next(checked(state, matcher_->dfa), byte);
  return next == detail::kDeadState ? std::nullopt : std::optional(StateId{next});
}

bool Dfa::accepts(StateId state) const {
  return matcher_->dfa.acceptsBefore(checked(state, matcher_->dfa), detail::Side::Edge);
}

std::size_t Dfa::stateCount() const {
  return matcher_->dfa.size() - 1;
}

std::size_t Dfa::classCount() const {
  return matcher_->dfa.classCount();
}

}  // namespace ropelight
