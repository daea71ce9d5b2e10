;;; ropelight-paint.el --- Paint Ropelight's tokens through jit-lock  -*- lexical-binding: t; -*-

;;; Commentary:

;; Each token's brush is kept in a text property, which moves with the
;; text.  When jit-lock wants a region, that is painted at once from the
;; property, and its tokens are asked for in the background.  If they
;; turn out to differ, the region goes back to jit-lock.  So typing
;; never waits, and only what is shown is ever asked for.

;;; Code:

(require 'ropelight-document)
(require 'ropelight-faces)

(defcustom ropelight-large-buffer-size 1000000
  "Above this many characters, Ropelight alone colours a buffer.
The major mode's font-lock rules are switched off."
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

(defun ropelight--store (from to data)
  "Keep the brushes of the LSP tokens DATA between FROM and TO.
The loop binds no variable: uncompiled, that would make garbage for
each token on screen at each key."
  (let ((brushes (ropelight--brushes ropelight--server))
        (index 0) (size (length data)) (reached from) start end brush first last)
    (cl-macrolet ((extend (bound value)
                    `(when (< reached (setq end (min ,bound to)))
                       (when (text-property-not-all reached end 'ropelight-face ,value)
                         (put-text-property reached end 'ropelight-face ,value)
                         (setq first (or first reached) last end))
                       (setq reached end))))
      (with-silent-modifications
        (while (< index size)
          (setq start (+ (cond ((not start) (goto-char (ropelight--place (aref data 0) 0)))
                               ((= (aref data index) 0) start)
                               (t (forward-line (aref data index)) (point)))
                         (aref data (+ index 1)))
                brush (aref brushes (+ (* 2 (aref data (+ index 3))) (logand 1 (aref data (+ index 4))))))
          (extend start nil)
          (extend (+ start (aref data (+ index 2))) brush)
          (setq index (+ index 5)))
        (extend to nil)))
    (when first (font-lock-flush first last))))

(defun ropelight--want (from to)
  "See that the tokens between FROM and TO are asked for."
  (if (> (- to from) ropelight--region-limit)
      ;; Far more than a window, as from `font-lock-ensure' or a long comment.
      (when-let* ((window (get-buffer-window)))
        (setq from (max from (window-start window)))
        (when (< from to)
          (ropelight--want from (min to (+ from ropelight--region-limit)))))
    (ropelight--in-base
      (when (and ropelight--server (not ropelight--stale)
                 (cl-loop for (start . end) in ropelight--asked never (<= start from to end)))
        (setq ropelight--asked (cons (cons from to) (take 50 ropelight--asked)))
        (push (cons from to) ropelight--wanted)
        (ropelight--schedule)))))

(defun ropelight--fontify (limit)
  "Paint from point to LIMIT with the brushes at hand, as a font-lock keyword."
  (ropelight--want (point) limit)
  (let ((from (point)))
    (while (setq from (text-property-not-all from limit 'ropelight-face nil))
      (let ((to (next-single-property-change from 'ropelight-face nil limit)))
        (ropelight--paint from to (get-text-property from 'ropelight-face))
        (setq from to))))
  (goto-char limit)
  nil)

(defun ropelight--fontify-alone (from to &optional _loudly)
  "Paint between FROM and TO, leaving out the major mode's rules."
  (save-excursion
    (font-lock-unfontify-region from to)
    (goto-char from)
    (ropelight--fontify to)))

(defun ropelight--alone-p ()
  "Return non-nil if the major mode's rules are switched off."
  (advice-function-member-p #'ropelight--fontify-alone font-lock-fontify-region-function))

(defun ropelight--suspend-rules ()
  "Switch the major mode's rules off, if the buffer is too much for them."
  (when (and (not (ropelight--alone-p)) (ropelight--large-p))
    (font-lock-set-defaults)
    (add-function :override (local 'font-lock-fontify-region-function) #'ropelight--fontify-alone)))

(defun ropelight--resume-rules ()
  "Switch the major mode's rules on again."
  (when (ropelight--alone-p)
    (remove-function (local 'font-lock-fontify-region-function) #'ropelight--fontify-alone)
    (ropelight--widened (font-lock-flush))))

(defun ropelight--renew ()
  "Hand the buffer back to jit-lock, so that it is asked for when next shown.
The window's text is asked for directly, which spares the major mode's
rules a pass over it at each keystroke."
  (ropelight--suspend-rules)
  ;; After a pause, jit-lock would paint all below the edit again, for the rules' sake.
  (when (and jit-lock-context-unfontify-pos (ropelight--alone-p))
    (setq jit-lock-context-unfontify-pos (point-max)))
  (let* ((window (get-buffer-window))
         (from (and window (window-start window)))
         ;; Redisplay looks a little past the window's end.
         (to (and window (min (point-max) (+ (or (window-end window) from) 200)))))
    (if (not (and window (< 0 (- to from) ropelight--region-limit)))
        (progn (setq ropelight--stale nil) (font-lock-flush))
      ;; Left to redisplay, the edited line would take text below the window with it.
      (when (and jit-lock-mode (ropelight--alone-p))
        (jit-lock-fontify-now from to))
      (setq ropelight--stale nil)
      (font-lock-flush (point-min) from)
      (font-lock-flush to (point-max))
      (ropelight--want from to))))

(defun ropelight--take-tokens (server tick from to result)
  "Store the RESULT of SERVER for FROM to TO, if the text is still as at TICK."
  (when (and (eq server ropelight--server) (= tick (buffer-chars-modified-tick)))
    (ropelight--widened
      (ropelight--store from (min to (point-max)) (plist-get result :data)))))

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
             (apply-partially #'ropelight--take-tokens server tick from to))))))))

(defun ropelight--schedule ()
  "Talk to the server once the current command is over."
  (unless ropelight--timer
    (setq ropelight--timer (run-with-timer 0 nil #'ropelight--ask (current-buffer)))))

(defun ropelight--invalidate (&rest _)
  "Doubt every token: an edit can change those far before and after it."
  (ropelight--in-base
    (when ropelight--server
      (setq ropelight--stale t
            ropelight--wanted nil
            ropelight--asked nil)
      (ropelight--schedule))))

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
