;;; lint.el --- Byte-compile, checkdoc and package-lint the files given  -*- lexical-binding: t; -*-

(require 'bytecomp)
(require 'checkdoc)
(require 'package-lint)

(let ((output (make-temp-file "ropelight-lint" t))
      (files command-line-args-left)
      (failed nil))
  (setq command-line-args-left nil
        byte-compile-error-on-warn t
        byte-compile-dest-file-function (lambda (file) (expand-file-name (file-name-nondirectory file) output))
        checkdoc-create-error-function (lambda (text start &rest _)
                                         (message "%s:%d: %s" buffer-file-name (line-number-at-pos start) text)
                                         (setq failed t)
                                         nil)
        package-lint-main-file (car (seq-filter (lambda (file) (string-suffix-p "/ropelight.el" file)) files)))
  (dolist (file files)
    (unless (byte-compile-file file) (setq failed t))
    (with-current-buffer (find-file-noselect file)
      (let ((checkdoc-diagnostic-buffer "*checkdoc*")) (checkdoc-current-buffer t))
      ;; Among other things, this finds what Emacs 29 lacks.
      (pcase-dolist (`(,line ,_ ,_ ,text) (package-lint-buffer))
        ;; The package has no home page, and Eglot must stay unloaded until it is wanted.
        (unless (string-match-p "Homepage or URL\\|with-eval-after-load" text)
          (message "%s:%d: %s" file line text)
          (setq failed t)))))
  (delete-directory output t)
  (kill-emacs (if failed 1 0)))
