;;; ropelight-paint.el --- Paint Ropelight's tokens through jit-lock  -*- lexical-binding: t; -*-

;;; Commentary:

;; Each token's face is kept in a text property, which moves with the
;; text.  When jit-lock wants a region, that is painted at once from the
;; property, and its tokens are asked for in the background.  If they
;; turn out to differ, the region goes back to jit-lock.  So typing
;; never waits, and only what is shown is ever asked for.

;;; Code:

(require 'ropelight-document)

(defcustom ropelight-faces
  '(("comment.documentation" . font-lock-doc-face)
    ("comment" . font-lock-comment-face)
    ("string.documentation" . font-lock-doc-face)
    ("string.escape" . escape-glyph)
    ("string.deleted" . error)
    ("string" . font-lock-string-face)
    ("regexp" . font-lock-regexp-face)
    ("number" . font-lock-constant-face)
    ("enumMember" . font-lock-constant-face)
    ("keyword.bold" bold font-lock-keyword-face)
    ("keyword" . font-lock-keyword-face)
    ("operator" . font-lock-operator-face)
    ("variable.defaultLibrary" . font-lock-builtin-face)
    ("variable" . font-lock-variable-use-face)
    ("parameter.italic" . italic)
    ("parameter" . font-lock-variable-name-face)
    ("property" . font-lock-property-name-face)
    ("event" . font-lock-property-name-face)
    ("function.defaultLibrary" . font-lock-builtin-face)
    ("function" . font-lock-function-call-face)
    ("method" . font-lock-function-call-face)
    ("macro" . font-lock-preprocessor-face)
    ("decorator" . font-lock-preprocessor-face)
    ("namespace" . font-lock-constant-face)
    ("type.inserted" . success)
    ("type" . font-lock-type-face)
    ("class" . font-lock-type-face)
    ("struct" . font-lock-type-face)
    ("interface" . font-lock-type-face)
    ("enum" . font-lock-type-face)
    ("typeParameter" . font-lock-type-face))
  "Faces by LSP token type, or by a type, a dot and a modifier."
  :type '(alist :key-type string :value-type (choice face (repeat face)))
  :group 'ropelight)

(defcustom ropelight-large-buffer-size 1000000
  "Above this many characters, Ropelight alone colours a buffer.
The major mode's rules are switched off, and so are Eglot's requests
to Ropelight for the whole buffer's tokens."
  :type 'natnum
  :group 'ropelight)

(defconst ropelight--keywords '((ropelight--fontify)))

(defconst ropelight--region-limit 50000
  "The most characters that are asked for at once.")

(defconst ropelight--long-line 20000
  "A buffer with a line of more bytes than this is painted like a large one.")

(defvar-local ropelight--wanted nil
  "Regions to ask for, as (FROM . TO).")

(defvar-local ropelight--asked nil
  "Regions asked for since the last change, as (FROM . TO).")

(defvar-local ropelight--stale nil
  "Non-nil if any token in the buffer may have changed.")

(defvar-local ropelight--timer nil)

(defun ropelight--large-p ()
  "Return non-nil if the buffer is too much for other painters.
Font-lock works on whole lines, so one very long line is enough."
  (or (> (buffer-size) ropelight-large-buffer-size)
      (> (cadr (buffer-line-statistics)) ropelight--long-line)))

(defun ropelight--face (legend type modifiers)
  "Return the face for the token TYPE with MODIFIERS, by LEGEND."
  (let ((name (aref (plist-get legend :tokenTypes) type)))
    (cdr (or (cl-loop for modifier across (if (zerop modifiers) [] (plist-get legend :tokenModifiers))
                      for bits = modifiers then (ash bits -1)
                      thereis (and (cl-oddp bits) (assoc (concat name "." modifier) ropelight-faces)))
             (assoc name ropelight-faces)))))

(defun ropelight--store (from to data)
  "Keep the faces of the LSP tokens DATA between FROM and TO."
  (let ((legend (ropelight--legend ropelight--server))
        (line 0) (column 0) (reached from) changed)
    (cl-flet ((extend (end face)
                (setq end (min end to))
                (when (< reached end)
                  (when (text-property-not-all reached end 'ropelight-face face)
                    (put-text-property reached end 'ropelight-face face)
                    (setq changed t))
                  (setq reached end))))
      (with-silent-modifications
        (cl-loop for index from 0 below (length data) by 5
                 do (cl-incf line (aref data index))
                 (setq column (+ (aref data (+ index 1)) (if (zerop (aref data index)) column 0)))
                 (let ((start (ropelight--place line column)))
                   (extend start nil)
                   (extend (+ start (aref data (+ index 2)))
                           (ropelight--face legend (aref data (+ index 3)) (aref data (+ index 4))))))
        (extend to nil)))
    (when changed (font-lock-flush from to))))

(defun ropelight--want (from to)
  "See that the tokens between FROM and TO are asked for."
  (cond ((> (- to from) ropelight--region-limit)
         ;; Far more than a window, as from `font-lock-ensure' or a long comment.
         (let ((window (get-buffer-window)))
           (when window
             (setq from (max from (window-start window)))
             (when (< from to)
               (ropelight--want from (min to (+ from ropelight--region-limit)))))))
        ((not (cl-some (lambda (asked) (<= (car asked) from to (cdr asked))) ropelight--asked))
         (setq ropelight--asked (cons (cons from to) (take 50 ropelight--asked)))
         (push (cons from to) ropelight--wanted)
         (ropelight--schedule))))

(defun ropelight--foreign-p (face)
  "Return non-nil if FACE is another language server's, and so comes first."
  (cl-some (lambda (part)
             (and (symbolp part)
                  (string-match-p "\\`\\(?:eglot-semantic\\|lsp-face-semhl\\)-" (symbol-name part))))
           (if (proper-list-p face) face (list face))))

(defun ropelight--fontify (limit)
  "Paint from point to LIMIT with the faces at hand, as a font-lock keyword."
  (when (and ropelight--server (not ropelight--stale))
    (ropelight--want (point) limit))
  (let ((from (point)))
    (while (setq from (text-property-not-all from limit 'ropelight-face nil))
      (let ((to (next-single-property-change from 'ropelight-face nil limit)))
        (unless (ropelight--foreign-p (get-text-property from 'face))
          (put-text-property from to 'face (get-text-property from 'ropelight-face)))
        (setq from to))))
  (goto-char limit)
  nil)

(defun ropelight--fontify-alone (from to &optional _loudly)
  "Paint between FROM and TO, leaving out the major mode's rules."
  (save-excursion
    (font-lock-unfontify-region from to)
    (goto-char from)
    (ropelight--fontify to)))

(defun ropelight--suspend-rules ()
  "Switch the major mode's rules off, if the buffer is too much for them."
  (when (ropelight--large-p)
    (font-lock-set-defaults)
    (add-function :override (local 'font-lock-fontify-region-function) #'ropelight--fontify-alone)))

(defun ropelight--resume-rules ()
  "Switch the major mode's rules on again."
  (when (advice-function-member-p #'ropelight--fontify-alone font-lock-fontify-region-function)
    (remove-function (local 'font-lock-fontify-region-function) #'ropelight--fontify-alone)
    (ropelight--widened (font-lock-flush))))

(defun ropelight--renew ()
  "Hand the buffer back to jit-lock, so that it is asked for when next shown.
The window's text is asked for directly, which spares the major mode's
rules a pass over it at each keystroke."
  (setq ropelight--stale nil)
  (ropelight--suspend-rules)
  (let* ((window (get-buffer-window))
         (from (and window (window-start window)))
         (to (and window (min (point-max) (or (window-end window) from)))))
    (if (not (and window (< 0 (- to from) ropelight--region-limit)))
        (font-lock-flush)
      (font-lock-flush (point-min) from)
      (font-lock-flush to (point-max))
      (ropelight--want from to))))

(defun ropelight--ask (buffer)
  "Send BUFFER's edits, and ask for the regions that it wants."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (ropelight--widened
        (when ropelight--stale (ropelight--renew))
        (setq ropelight--timer nil)
        (let ((regions (prog1 ropelight--wanted (setq ropelight--wanted nil)))
              (server ropelight--server)
              (tick (buffer-chars-modified-tick))
              (document (ropelight--synchronize ropelight--server)))
          (pcase-dolist (`(,from . ,to) regions)
            (ropelight--request
             server :textDocument/semanticTokens/range
             (list :textDocument document
                   :range (list :start (ropelight--position (min from (point-max)))
                                :end (ropelight--position (min to (point-max)))))
             (lambda (result)
               (when (and (eq server ropelight--server) (= tick (buffer-chars-modified-tick)))
                 (ropelight--widened
                   (ropelight--store from (min to (point-max)) (plist-get result :data))))))))))))

(defun ropelight--schedule ()
  "Talk to the server once the current command is over."
  (unless ropelight--timer
    (setq ropelight--timer (run-with-timer 0 nil #'ropelight--ask (current-buffer)))))

(defun ropelight--invalidate (&rest _)
  "Doubt every token: an edit can change those far before and after it."
  (setq ropelight--stale t
        ropelight--wanted nil
        ropelight--asked nil)
  (ropelight--schedule))

(defun ropelight--start-painting ()
  "Paint the buffer from `ropelight--server', or paint it afresh."
  (font-lock-add-keywords nil ropelight--keywords 'append)
  (add-hook 'after-change-functions #'ropelight--invalidate nil t)
  (ropelight--invalidate))

(defun ropelight--stop-painting ()
  "Take our faces out of the buffer."
  (when (memq #'ropelight--invalidate after-change-functions)
    (remove-hook 'after-change-functions #'ropelight--invalidate t)
    (when ropelight--timer (cancel-timer ropelight--timer))
    (setq ropelight--timer nil)
    (font-lock-remove-keywords nil ropelight--keywords)
    (ropelight--widened
      (with-silent-modifications
        (remove-list-of-text-properties (point-min) (point-max) '(ropelight-face)))
      (font-lock-flush))))

(provide 'ropelight-paint)
;;; ropelight-paint.el ends here
