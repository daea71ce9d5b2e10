// The stages of compiling a grammar, for the tools that explain one to its author.
#pragma once

#include "automata/budget.hpp"
#include "grammar/catalog.hpp"
#include "grammar/compile_guarded.hpp"
#include "grammar/definitions.hpp"
#include "grammar/program.hpp"
#include "regex/syntax.hpp"
#include "regex/unicode.hpp"
#include "scan/lexer.hpp"

namespace ropelight::kit {

using detail::Accept;
using detail::Budget;
using detail::BySide;
using detail::ByteDfa;
using detail::ByteDfaBuilder;
using detail::CaptureSource;
using detail::Catalog;
using detail::CharDfa;
using detail::CharRange;
using detail::CharSet;
using detail::costOfRule;
using detail::DefinitionSource;
using detail::determinise;
using detail::Entry;
using detail::GrammarSource;
using detail::Guard;
using detail::GuardedDfa;
using detail::GuestSource;
using detail::kAllSides;
using detail::kDeadState;
using detail::keysOf;
using detail::kGroundName;
using detail::kMaxDfaStates;
using detail::kNamedLanguage;
using detail::kNoToken;
using detail::kOwnLanguage;
using detail::kSides;
using detail::Lineage;
using detail::minimise;
using detail::Mode;
using detail::ModeId;
using detail::ModeSource;
using detail::needsGuards;
using detail::NfaBuilder;
using detail::NfaEdge;
using detail::NfaGraph;
using detail::NfaState;
using detail::only;
using detail::parseRegex;
using detail::PatternSource;
using detail::Program;
using detail::Reference;
using detail::resolve;
using detail::ResolvedGrammar;
using detail::ResolvedMode;
using detail::ResolvedRule;
using detail::Rule;
using detail::RuleSource;
using detail::Side;
using detail::sideOf;
using detail::Sides;
using detail::SignSource;
using detail::splitEmbed;
using detail::State;
using detail::SyntaxOptions;
using detail::Text;
using detail::unicodeProperty;

}  // namespace ropelight::kit
