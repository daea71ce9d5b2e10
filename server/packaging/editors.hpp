// A package in the form that each editor installs.
#pragma once

#include <string>

#include "packaging/package.hpp"

namespace ropelight::packaging {

/// A file, or a folder of them.
struct Product {
  std::string name;
  std::string bytes{};
  Files files{};  ///< A folder has some.
};

/// `NAME-VERSION.vsix`.
Product forVsCode(const Package& package);
/// The folder `NAME.nvim`.
Product forNeovim(const Package& package);
/// `NAME-rope-mode-VERSION.tar`.
Product forEmacs(const Package& package);

}  // namespace ropelight::packaging
