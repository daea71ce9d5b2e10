;;; scan.el --- Emacs's view of each file named on standard input  -*- lexical-binding: t -*-

;; The form is the one that language.py describes.  The reader gives no places inside a list, so this
;; steps over brackets and quotes itself, and has the reader take each atom.

(defun scan-token ()
  "Move over the token at point, and return its kind or nil."
  (cond
   ((looking-at ";[^\r\n]*") (goto-char (match-end 0)) "comment")
   ((looking-at "[][()'`]\\|,@?\\|#\\(?:'\\|s?(\\|\\^*\\[\\|[0-9]+[=#]\\)\\|\\.[ \t\r\n(]")
    (goto-char (match-end 0))
    nil)
   (t (let* ((first (char-after))
             (atom (read (current-buffer))))
        (cond ((memq first '(?\" ??)) "string")
              ((numberp atom) "number"))))))

(defun scan-file (path)
  "Return the reading of the file at PATH."
  (with-temp-buffer
    (let ((coding-system-for-read 'utf-8-unix))
      (insert-file-contents path))
    (let ((count 0) spans)
      (while (progn (skip-chars-forward " \t\r\n\f") (not (eobp)))
        (let* ((start (point))
               (kind (scan-token)))
          (setq count (1+ count))
          (when kind
            (push (format "[%d,%d,%S]" (1- start) (1- (point)) kind) spans))))
      (format "{\"tokens\":%d,\"spans\":[%s]}" count (mapconcat #'identity spans ",")))))

(let (path)
  (while (setq path (ignore-errors (read-from-minibuffer "")))
    (princ (condition-case nil (scan-file path) ((invalid-read-syntax end-of-file) "null")))
    (terpri)))
