// Characters, for the server.
#pragma once

#include "text/glob.hpp"
#include "text/invisible.hpp"
#include "text/keeper.hpp"
#include "text/lines.hpp"
#include "text/utf8.hpp"

namespace ropelight::kit {

using detail::appendCharacter;
using detail::Character;
using detail::firstCharacter;
using detail::isBidiControl;
using detail::isContinuation;
using detail::isInvisible;
using detail::kBadByte;
using detail::kBadCharacter;
using detail::Keeper;
using detail::lowerAscii;
using detail::takeLine;
using detail::takeUntil;
using detail::trimmed;
using detail::validPrefix;

}  // namespace ropelight::kit
