;;; ropelight-document.el --- Keep the server's copy of a buffer  -*- lexical-binding: t; -*-

;;; Commentary:

;; Emacs does not promise that its change hooks come in matching pairs.
;; So all that is tracked is how much of the buffer's start and end has
;; stayed the same, and what lies between is sent as one edit.  Columns
;; are in UTF-32, which makes them Emacs's characters.

;;; Code:

(require 'ropelight-server)

(defvar-local ropelight--server nil
  "The connection on which this buffer is open, if any.")

(defvar-local ropelight--document nil
  "What our own server knows of this buffer, if it is open there.")

(cl-defstruct (ropelight--document (:constructor ropelight--make-document) (:copier nil))
  "A buffer as the server last saw it, and what has changed since."
  uri (version 0) size lines
  (tick nil :documentation "The buffer's tick after the last change that was seen.")
  (head nil :documentation "How many characters at the start are unchanged; nil if all.")
  (tail nil :documentation "How many characters at the end are unchanged."))

(defvar-local ropelight--anchor nil
  "The last line looked up, as (TICK LINE . START), to count from.")

(defmacro ropelight--widened (&rest body)
  "Run BODY on the whole buffer, leaving point as it was."
  (declare (indent 0) (debug t))
  `(save-excursion (save-restriction (widen) ,@body)))

(defun ropelight--anchor ()
  "Return a known line and its start, as (LINE . START)."
  (if (eql (car ropelight--anchor) (buffer-chars-modified-tick))
      (cdr ropelight--anchor)
    (cons 0 1)))

(defun ropelight--newlines (from to)
  "Count the newlines between FROM and TO."
  (save-restriction
    (narrow-to-region from to)
    (1- (line-number-at-pos (point-max)))))

(defun ropelight--position (place)
  "Return the LSP position of the buffer position PLACE."
  (ropelight--widened
    (goto-char place)
    (pcase-let* ((`(,known . ,from) (ropelight--anchor))
                 (start (pos-bol))
                 (line (funcall (if (< start from) #'- #'+)
                                known (ropelight--newlines from start))))
      (setq ropelight--anchor (cl-list* (buffer-chars-modified-tick) line start))
      (list :line line :character (- place start)))))

(defun ropelight--place (line column)
  "Return the buffer position of LINE and COLUMN, which count from 0."
  (ropelight--widened
    (pcase-let ((`(,known . ,from) (ropelight--anchor)))
      (goto-char from)
      (when (and (/= line known) (zerop (forward-line (- line known))) (bolp))
        (setq ropelight--anchor (cl-list* (buffer-chars-modified-tick) line (point))))
      (min (+ (point) column) (point-max)))))

(defun ropelight--text (from to)
  "Return the text between FROM and TO, fit to send.
JSON cannot hold raw bytes or surrogates, and the server would end a
line at a carriage return.  Each is replaced by one character."
  (let ((text (buffer-substring-no-properties from to)))
    (unless enable-multibyte-characters
      (setq text (string-to-multibyte text)))
    (when (string-search "\r" text)
      (setq text (string-replace "\r" " " text)))
    (if (= (length text) (string-bytes text))
        text
      (replace-regexp-in-string "[^\0-\ud7ff\ue000-\U0010ffff]" "\ufffd" text t t))))

(defun ropelight--note-unseen-change (&rest _)
  "Take everything as changed, if something was changed behind the hooks."
  (let ((document ropelight--document))
    (unless (eql (ropelight--document-tick document) (buffer-chars-modified-tick))
      (ropelight--note-change 1 (1+ (buffer-size)) 0))))

(defun ropelight--note-change (from to _length)
  "Record that the text between FROM and TO is new."
  (cl-symbol-macrolet ((head (ropelight--document-head ropelight--document))
                       (tail (ropelight--document-tail ropelight--document)))
    (setf tail (min (if head tail (buffer-size)) (max 0 (- (1+ (buffer-size)) to)))
          head (min (or head (buffer-size)) (1- from))
          (ropelight--document-tick ropelight--document) (buffer-chars-modified-tick))))

(defun ropelight--take-edit (document)
  "Return what is new in DOCUMENT as one LSP edit, and count it as sent."
  (ropelight--widened
    (let* ((from (1+ (ropelight--document-head document)))
           (to (max from (- (point-max) (ropelight--document-tail document))))
           (start (ropelight--position from))
           (line (plist-get start :line))
           (lines (+ line (ropelight--newlines from (point-max))))
           (old-length (- (- to from) (- (buffer-size) (ropelight--document-size document))))
           (old-newlines (- (ropelight--newlines from to)
                            (- lines (ropelight--document-lines document))))
           (end (if (zerop old-newlines)
                    (list :line line :character (+ (plist-get start :character) old-length))
                  ;; The old text's last column is lost, so take in the rest of its line.
                  (setq to (progn (goto-char to) (pos-eol)))
                  (list :line (+ line old-newlines) :character (ropelight--document-size document)))))
      (setf (ropelight--document-head document) nil
            (ropelight--document-size document) (buffer-size)
            (ropelight--document-lines document) lines)
      (list :range (list :start start :end end) :text (ropelight--text from to)))))

(cl-defgeneric ropelight--synchronize (server)
  "Send the buffer's edits to SERVER, and return its LSP identifier."
  (ropelight--note-unseen-change)
  (let* ((document ropelight--document)
         (uri (ropelight--document-uri document)))
    (when (and (ropelight--document-head document) (jsonrpc-running-p server))
      (jsonrpc-notify
       server :textDocument/didChange
       (list :textDocument (list :uri uri :version (cl-incf (ropelight--document-version document)))
             :contentChanges (vector (ropelight--take-edit document)))))
    (list :uri uri)))

(defun ropelight--language-id ()
  "Return the major mode's name, which the server takes as a language."
  (replace-regexp-in-string "\\(?:-ts\\)?-mode\\'" "" (symbol-name major-mode)))

(defun ropelight--open (server)
  "Open the buffer on SERVER, which is our own."
  (ropelight--widened
    (setq ropelight--server server
          ropelight--document (ropelight--make-document
                               :uri (ropelight--uri buffer-file-name)
                               :size (buffer-size)
                               :lines (ropelight--newlines 1 (point-max))
                               :tick (buffer-chars-modified-tick)))
    (add-hook 'before-change-functions #'ropelight--note-unseen-change nil t)
    (add-hook 'after-change-functions #'ropelight--note-change -90 t)
    (jsonrpc-notify server :textDocument/didOpen
                    (list :textDocument (list :uri (ropelight--document-uri ropelight--document)
                                              :languageId (ropelight--language-id)
                                              :version 0
                                              :text (ropelight--text 1 (point-max)))))))

(defun ropelight--close ()
  "Part the buffer from its server."
  (remove-hook 'before-change-functions #'ropelight--note-unseen-change t)
  (remove-hook 'after-change-functions #'ropelight--note-change t)
  (let ((server ropelight--server)
        (document ropelight--document))
    (setq ropelight--server nil
          ropelight--document nil)
    (when (and document (jsonrpc-running-p server))
      (jsonrpc-notify server :textDocument/didClose
                      (list :textDocument (list :uri (ropelight--document-uri document)))))))

(provide 'ropelight-document)
;;; ropelight-document.el ends here
