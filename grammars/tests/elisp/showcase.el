;;; long-words.el --- Mark words that slow a reader down  -*- lexical-binding: t -*-

;;; Code:

(require 'subr-x)

(defgroup long-words nil
  "Mark long words."
  :group 'text)

(defcustom long-words-limit 12
  "The most letters that `long-words-mode' lets pass."
  :type 'natnum)

(defvar-local long-words--overlays nil)

(defun long-words-clear ()
  "Take away all the marks."
  (interactive)
  (mapc #'delete-overlay long-words--overlays)
  (setq long-words--overlays nil))

(defun long-words-mark (start end &optional quietly)
  "Mark the long words from START to END, and count them unless QUIETLY."
  (interactive "r")
  (save-excursion
    (goto-char start)
    (while (re-search-forward "\\<\\w+\\>" end t)
      ;; A quoted word is somebody else's choice.
      (when (and (> (length (match-string 0)) long-words-limit)
                 (not (memq (char-after) '(?\" ?' ?\)))))
        (let ((overlay (make-overlay (match-beginning 0) (match-end 0))))
          (overlay-put overlay 'face `(:underline t :height ,(* 1.1 1)))
          (push overlay long-words--overlays)))))
  (unless quietly
    (message "%d long words" (length long-words--overlays))))

;;;###autoload
(define-minor-mode long-words-mode
  "Mark the long words in this buffer."
  :keymap (let ((map (make-sparse-keymap)))
            (define-key map [?\C-c ?l] #'long-words-clear)
            map)
  (if long-words-mode
      (long-words-mark (point-min) (point-max) t)
    (long-words-clear)))

(provide 'long-words)
