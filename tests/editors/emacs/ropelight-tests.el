;;; ropelight-tests.el --- What is best tested without a screen  -*- lexical-binding: t; -*-

(require 'ert)
(require 'eglot)
(require 'ropelight)

(defun ropelight-tests--wait (condition)
  (with-timeout (90 (ert-fail "Timed out"))
    (while (not (funcall condition))
      (accept-process-output nil 0.01))))

(defun ropelight-tests--visit (name text)
  "Visit a new file NAME holding TEXT, and wait until its server has it."
  (with-current-buffer (find-file-noselect (expand-file-name name command-line-default-directory))
    (fundamental-mode)
    (insert text)
    (ropelight-mode)
    (ropelight-tests--wait (lambda () ropelight--server))
    (current-buffer)))

(defun ropelight-tests--tokens ()
  (plist-get (jsonrpc-request ropelight--server :textDocument/semanticTokens/full
                              (list :textDocument (ropelight--synchronize ropelight--server))
                              :timeout 90)
             :data))

(ert-deftest ropelight-random-edits-keep-the-server-in-step ()
  (random "ropelight")
  (let ((pieces (vector "\n" "\n\n" "x" " " "1" "/*" "*/" "\"" "f(" "😀" "é" "\r" "\0" "// a\n"
                        (string (unibyte-char-to-multibyte 200)) (string #xd83d))))
    (with-current-buffer (ropelight-tests--visit "edited.c" "int a;\nint b;\n")
      (dotimes (round 150)
        (dotimes (_ (1+ (random 3)))
          (let ((inhibit-modification-hooks (zerop (random 15))))
            (widen)
            (goto-char (1+ (random (point-max))))
            (delete-region (point) (min (point-max) (+ (point) (random 4))))
            (dotimes (_ (random 4)) (insert (seq-random-elt pieces)))
            (when (zerop (random 5)) (narrow-to-region (point) (point-max)))))
        (let ((edited (ropelight-tests--tokens))
              (text (ropelight--widened (buffer-string))))
          (with-current-buffer (ropelight-tests--visit (format "fresh%d.c" round) text)
            (should (equal edited (ropelight-tests--tokens)))
            (set-buffer-modified-p nil)
            (kill-buffer)))))))

(ert-deftest ropelight-commands-that-edit-in-their-own-way-keep-the-server-in-step ()
  (with-current-buffer (ropelight-tests--visit "commands.c" "b(1);\na(\"x\");\n\n  c = 2; // d\n")
    (buffer-enable-undo)
    (cl-loop for edit in '((sort-lines nil 1 (point-max)) (upcase-region 1 (point-max))
                           (subst-char-in-region 1 (point-max) ?\; ?\n) (transpose-regions 1 3 8 12)
                           (replace-regexp-in-region "\n" " /*\n*/ " 1) (delete-trailing-whitespace)
                           (replace-region-contents 1 20 (lambda () "int\nq;\n"))
                           (primitive-undo 4 buffer-undo-list) (erase-buffer) (insert "z(3)"))
             for round from 0
             do (undo-boundary) (eval edit t)
             (let ((edited (ropelight-tests--tokens)))
               (with-current-buffer (ropelight-tests--visit (format "command%d.c" round) (buffer-string))
                 (should (equal edited (ropelight-tests--tokens))))))))

(ert-deftest ropelight-registers-behind-other-servers ()
  (with-temp-buffer
    (delay-mode-hooks (conf-unix-mode))
    (should (eq (cdr (eglot--lookup-mode major-mode)) #'ropelight-eglot-contact)))
  (should-not (eq (cdr (eglot--lookup-mode 'c-mode)) #'ropelight-eglot-contact)))

(ert-deftest ropelight-paints-under-another-servers-tokens ()
  (with-current-buffer (ropelight-tests--visit "under.c" "ours(); theirs();")
    (setq font-lock-keywords (list '("theirs" 0 'eglot-semantic-macro) (car ropelight--keywords)))
    (ropelight-tests--wait (lambda ()
                             (font-lock-fontify-region 1 (point-max))
                             (get-text-property 9 'ropelight-face)))
    (should (eq (get-text-property 1 'face) 'font-lock-function-call-face))
    (should (eq (get-text-property 9 'face) 'eglot-semantic-macro))))

(ert-deftest ropelight-gives-back-a-large-buffer-with-no-grammar ()
  (with-current-buffer (find-file-noselect (expand-file-name "large.el" command-line-default-directory))
    (insert ";; remark\n")
    (let ((ropelight-large-buffer-size 5))
      (ropelight-mode))
    (font-lock-fontify-region 1 (point-max))
    (should-not (get-text-property 5 'face))
    (ropelight-tests--wait (lambda ()
                             (font-lock-fontify-region 1 (point-max))
                             (eq (get-text-property 5 'face) 'font-lock-comment-face)))))

;; No Debian release has an Eglot with a painter.  This runs when one is put on the load path.
(ert-deftest ropelight-paints-in-place-of-a-newer-eglot ()
  (skip-unless (fboundp 'eglot-semantic-tokens-mode))
  (let ((other (find-file-noselect (expand-file-name "other.c" command-line-default-directory))))
    (with-current-buffer other
      (apply #'eglot (eglot--guess-contact))
      (ropelight-tests--wait (lambda () (bound-and-true-p eglot-semantic-tokens-mode))))
    (with-current-buffer (find-file-noselect (expand-file-name "newer.ini" command-line-default-directory))
      (apply #'eglot (eglot--guess-contact))
      (ropelight-tests--wait (lambda () ropelight--server))
      (should-not (bound-and-true-p eglot-semantic-tokens-mode))
      (should (memq #'ropelight--invalidate after-change-functions)))
    (should (memq 'eglot--semtok-after-send-changes (default-value 'eglot--send-changes-hook)))))

(defun ropelight-tests--methods-on-visiting (name text coding)
  "Write TEXT in CODING to NAME, visit it, and return the methods sent for it.
The server must end up with the buffer's text."
  (let* ((file (expand-file-name name command-line-default-directory))
         methods
         (record (cl-function (lambda (_server &key method &allow-other-keys) (push method methods)))))
    (let ((coding-system-for-write coding))
      (write-region text nil file nil 'quietly))
    (advice-add 'jsonrpc-connection-send :before record)
    (with-current-buffer (let ((auto-mode-alist nil)) (find-file-noselect file))
      (ropelight-mode)
      (ropelight-tests--wait (lambda () (memq :ropelight/open methods)))
      (insert "typed(); ")
      (ropelight-tests--wait (lambda () ropelight--folds))
      (advice-remove 'jsonrpc-connection-send record)
      (should (equal (ropelight-tests--tokens)
                     (with-current-buffer (ropelight-tests--visit (concat "sent-" name) (buffer-string))
                       (ropelight-tests--tokens)))))
    methods))

(ert-deftest ropelight-sends-no-text-that-is-on-disk ()
  (let ((text (apply #'concat (make-list 210 (concat "f(\"é\"); //" (make-string 990 ?-) "\n")))))
    (dolist (coding '(utf-8-unix utf-8-dos utf-8-with-signature-unix))
      (should-not (memq :textDocument/didOpen
                        (ropelight-tests--methods-on-visiting (format "%s.c" coding) text coding))))
    (dolist (coding '(latin-1 utf-16le-with-signature))
      (should (memq :textDocument/didOpen
                    (ropelight-tests--methods-on-visiting (format "%s.c" coding) text coding))))
    (should (memq :textDocument/didOpen
                  (ropelight-tests--methods-on-visiting "stray.c" (concat "a \r b\n" text) 'utf-8-unix)))))
