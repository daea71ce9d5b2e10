// TextMate gives scopes to numbered groups; we give tokens to named ones.
#pragma once

#include "importing/draft.hpp"

namespace ropelight::importing {

/// The mode in which a capture's own patterns lex its text, given the capture's scopes.
using CaptureModeMaker = std::function<DraftMode*(const TextMateRule& capture, const std::string& scopes)>;

/// The rule for a pattern of `origin` whose text has these scopes. Groups that give no token disappear.
DraftRule ruleWithCaptures(const TextMateRule& origin, const Expr& pattern, const std::string& scopes,
                           const TextMateRule::Captures& captures, TokenNames& tokens,
                           const CaptureModeMaker& modeFor);

}  // namespace ropelight::importing
