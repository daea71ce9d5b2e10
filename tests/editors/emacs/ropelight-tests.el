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

(ert-deftest ropelight-registers-behind-other-servers ()
  (with-temp-buffer
    (delay-mode-hooks (conf-toml-mode))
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

;; Debian has no Eglot 1.20, so a bare minor mode stands in for its painter.
(define-minor-mode eglot-semantic-tokens-mode "A stand-in.")

(ert-deftest ropelight-leaves-small-buffers-to-a-newer-eglot ()
  (with-current-buffer (find-file-noselect (expand-file-name "newer.ini" command-line-default-directory))
    (insert "key = value\n")
    (eglot-semantic-tokens-mode)
    (apply #'eglot (eglot--guess-contact))
    (ropelight-tests--wait (lambda () ropelight--server))
    (should eglot-semantic-tokens-mode)
    (should-not (memq #'ropelight--invalidate after-change-functions))
    (let ((ropelight-large-buffer-size 5))
      (ropelight--attach (current-buffer)))
    (should-not eglot-semantic-tokens-mode)
    (should (memq #'ropelight--invalidate after-change-functions))))
