;;; ropelight-language.el --- Stand in for a major mode  -*- lexical-binding: t; -*-

;;; Commentary:

;; Comments, brackets, folds and the language's name, by the grammar.
;; They are for a grammar of the user's own, for a buffer with no real
;; major mode, and for a large one.  Any other is left to its mode.

;;; Code:

(require 'ropelight-brackets)
(require 'ropelight-folds)
(require 'ropelight-paint)

(defvar-local ropelight--lighter nil
  "The language's name for the mode line, if the major mode's stays there.")

(defvar-local ropelight--language-state nil
  "What the variables that we set were, but for those of comments.")

(defvar-local ropelight--comment-state nil
  "What the variables for comments were, if we have set them.")

(defun ropelight--use-comments (comments)
  "Have the buffer's comments be one kind of COMMENTS, the mode's if it is."
  (buffer-local-restore-state ropelight--comment-state)
  (setq ropelight--comment-state nil)
  (let ((kinds (delq nil (list (and (plist-get comments :line) (list (plist-get comments :line) ""))
                               (append (plist-get comments :block) nil))))
        (trimmed (lambda (kind) (mapcar (lambda (marker) (string-trim (or marker ""))) kind))))
    (when (and kinds (not (member (funcall trimmed (list comment-start comment-end)) (mapcar trimmed kinds))))
      (pcase-let ((`(,start ,end) (funcall trimmed (car kinds))))
        (setq ropelight--comment-state
              (buffer-local-set-state
               comment-start (concat start " ")
               comment-end (if (equal end "") "" (concat " " end))
               comment-start-skip (concat (regexp-quote start) "+[ \t]*")
               comment-end-skip nil
               comment-continue nil
               comment-use-syntax nil))))))

(defun ropelight--comment-place ()
  "Return the LSP position whose language a comment command is to go by."
  (save-excursion
    (goto-char (if (use-region-p) (region-beginning) (pos-bol)))
    (skip-chars-forward " \t")
    (list :position (ropelight--position (point)))))

(defun ropelight--before-command ()
  "Ready a command for comments with those of the language at point."
  (when (and (symbolp this-command) (string-search "comment" (symbol-name this-command)))
    (with-demoted-errors "%S"
      (ropelight--use-comments (ropelight--await :ropelight/comments (ropelight--comment-place)))))
  ;; The command is yet to be named, which leaves time for the answer.
  (when (and (eq this-command 'execute-extended-command) ropelight--server (not (buffer-base-buffer)))
    (ropelight--request ropelight--server :ropelight/comments
                        `(:textDocument ,(ropelight--synchronize ropelight--server) ,@(ropelight--comment-place))
                        (lambda (comments) (when ropelight--folds (ropelight--use-comments comments))))))

(defun ropelight--stop-language ()
  "Give comments, brackets, folds and the mode line back to the major mode."
  (remove-hook 'pre-command-hook #'ropelight--before-command t)
  (ropelight--use-comments nil)
  (buffer-local-restore-state ropelight--language-state)
  (setq ropelight--language-state nil)
  (force-mode-line-update))

(defun ropelight--stand-in (grammar)
  "Have the buffer go by GRAMMAR, as the server describes it."
  ;; In the mode line, a percent sign is a directive.
  (let ((name (string-replace "%" "%%" (plist-get grammar :name))))
    (setq ropelight--language-state
          (append (if (eq major-mode 'fundamental-mode)
                      (buffer-local-set-state mode-name name)
                    (buffer-local-set-state ropelight--lighter (list ":" name)))
                  (buffer-local-set-state ropelight--folds t)
                  (unless (seq-empty-p (plist-get grammar :brackets))
                    (ropelight--start-brackets (plist-get grammar :brackets))))))
  (ropelight--use-comments (plist-get grammar :comments))
  (add-hook 'pre-command-hook #'ropelight--before-command nil t))

(defun ropelight--start-language ()
  "Look at the buffer's grammar, or look again."
  (let ((server ropelight--server))
    (when (ropelight--offers-p server :comments)
      (ropelight--request
       server :ropelight/grammar (list :textDocument (ropelight--synchronize server))
       (lambda (grammar)
         (when (eq server ropelight--server)
           (ropelight--stop-language)
           (when (and grammar (or (not (equal (plist-get grammar :origin) ""))
                                  (memq major-mode '(fundamental-mode text-mode))
                                  (ropelight--large-p)))
             (ropelight--stand-in grammar))))))))

(provide 'ropelight-language)
;;; ropelight-language.el ends here
