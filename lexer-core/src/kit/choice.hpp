// Trying a grammar on a text, for the server.
#pragma once

#include "choice/trial.hpp"

namespace ropelight::kit {

using detail::readsCleanly;

}  // namespace ropelight::kit
