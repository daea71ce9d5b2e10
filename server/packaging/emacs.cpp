// A package with a major mode for each language. Its autoloads give the grammars to Ropelight, so they also
// serve a Markdown fence before any file of the language is opened.
//
// A mode is `ID-rope-mode`, after Emacs's own `ID-ts-mode`: `ID-mode` might replace one that the user has.
// Ropelight is not in `Package-Requires`, which would refuse a user who has it on the `load-path`.
#include "packaging/archives.hpp"
#include "packaging/editors.hpp"
#include "packaging/quoting.hpp"

namespace ropelight::packaging {
namespace {

// Emacs obeys settings on a file's first line and on its last page, so the author's text stands on neither.
constexpr std::string_view kDescriptor = R"(;; -*- no-byte-compile: t; lexical-binding: t; coding: utf-8 -*-
(define-package "${feature}" "${version}"
  ${description}
  '((emacs "29.1"))
  :keywords '("languages"))
${page}
)";

constexpr std::string_view kLibrary =
    R"(;;; ${feature}.el --- Major modes with Ropelight's colours  -*- lexical-binding: t; coding: utf-8 -*-

;;; Commentary:

;; Written by `ropelight grammar package'.

;;; Code:

(declare-function ropelight-add-grammars "ext:ropelight-server")
(declare-function ropelight-turn-on "ext:ropelight")

;;;###autoload
(when load-file-name
  (let ((folder (expand-file-name "grammars" (file-name-directory load-file-name))))
    (with-eval-after-load 'ropelight
      (when (fboundp 'ropelight-add-grammars)
        (ropelight-add-grammars folder)))))

(defvar ${feature}--warned nil
  "Non-nil once the user has been told that Ropelight is missing.")

(defun ${feature}--colour ()
  "Have Ropelight colour the buffer, or say once why it cannot."
  (cond ((and (require 'ropelight nil t) (fboundp 'ropelight-turn-on))
         (ropelight-turn-on))
        ((not ${feature}--warned)
         (setq ${feature}--warned t)
         (display-warning
          '${feature}
          (format "This needs %s for its colours"
                  (if (featurep 'ropelight) "a later version of Ropelight" "the Ropelight package"))))))
${modes}${claims}
${page}
(provide '${feature})
;;; ${feature}.el ends here
)";

constexpr std::string_view kMajorMode = R"lisp(
;;;###autoload
(define-derived-mode ${id}-rope-mode prog-mode
  ${title}
  "Major mode for a language that Ropelight colours."${settings}
  (${feature}--colour))
)lisp";

constexpr std::string_view kCommentSettings = R"lisp(
  (setq-local comment-start ${start})
  (setq-local comment-end ${end})
  (setq-local comment-start-skip (concat (regexp-quote ${marker}) "+[ \t]*"))
  (setq-local comment-use-syntax nil))lisp";

constexpr std::string_view kBracketSetting = R"lisp(
  (modify-syntax-entry (string-to-char ${bracket}) ${syntax}))lisp";

constexpr std::string_view kAutoMode = R"lisp(
;;;###autoload
(add-to-list 'auto-mode-alist '(${regexp} . ${id}-rope-mode))
)lisp";

std::string emacsRegexpOf(std::string_view glob) {
  const bool anyStart = glob.starts_with('*');
  const std::string text = escaped(glob.substr(anyStart ? 1 : 0), "\\.+[^$", '\\');
  return (anyStart ? "" : "/") + replaced(replaced(text, "*", "[^/]*"), "?", "[^/]") + "\\'";
}

std::string settingsOf(const Conventions& conventions) {
  const bool hasLine = !conventions.lineComment.empty();
  const std::string& marker = hasLine ? conventions.lineComment : conventions.blockCommentOpen;
  std::string code;
  if (!marker.empty()) {
    code = filled(kCommentSettings, {{"start", lispString(marker + ' ')},
                                     {"end", lispString(hasLine ? "" : ' ' + conventions.blockCommentClose)},
                                     {"marker", lispString(marker)}});
  }
  for (const auto& [open, close] : conventions.brackets) {
    if (!isCharacterPair(open, close)) continue;
    code += filled(kBracketSetting, {{"bracket", lispString(open)}, {"syntax", lispString('(' + close)}});
    code += filled(kBracketSetting, {{"bracket", lispString(close)}, {"syntax", lispString(')' + open)}});
  }
  return code;
}

}  // namespace

Product forEmacs(const Package& package) {
  const Details& details = package.details;
  const std::string feature = details.name + "-rope-mode";
  std::string modes;
  for (const FileType& type : package.types) {
    modes += filled(kMajorMode, {{"id", type.id},
                                 {"title", lispString(type.title)},
                                 {"settings", settingsOf(type.conventions)},
                                 {"feature", feature}});
  }
  // Each goes to the front of the list, so the highest rank is tried first.
  std::string claims;
  for (const Claim& claim : claimsOf(package))
    claims += filled(kAutoMode, {{"regexp", lispString(emacsRegexpOf(claim.glob))}, {"id", claim.type->id}});

  Files files{
      {feature + "-pkg.el", filled(kDescriptor, {{"feature", feature},
                                                 {"version", details.version},
                                                 {"description", lispString(details.description)},
                                                 {"page", "\f"}})},
      {feature + ".el",
       filled(kLibrary, {{"feature", feature}, {"modes", modes}, {"claims", claims}, {"page", "\f"}})}};
  append(files, "grammars/", package.grammars);
  append(files, "",
         package.papers("The colours need Ropelight's Emacs package, and `ropelight` on the `PATH`."));
  const std::string folder = feature + '-' + details.version;
  return {folder + ".tar", tarOf(folder, files)};
}

}  // namespace ropelight::packaging
