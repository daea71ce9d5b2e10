;;; ropelight-document.el --- Keep the server's copy of a buffer  -*- lexical-binding: t; -*-

;;; Commentary:

;; Emacs does not promise that its change hooks come in matching pairs.
;; So all that is tracked is how much of the buffer's start and end has
;; stayed the same, and what lies between is sent as one edit.  Columns
;; are in UTF-32, which makes them Emacs's characters.  Lines are counted
;; from the last one looked up, so an edit costs the same in any buffer.
;;
;; An indirect buffer shares the text and has a copy of the hooks.  All
;; the state is its base buffer's.

;;; Code:

(require 'ropelight-server)

(defvar-local ropelight--server nil
  "The connection on which this buffer is open, if any.")

(defvar-local ropelight--document nil
  "What our own server knows of this buffer, if it is open there.")

(cl-defstruct (ropelight--document (:constructor ropelight--make-document) (:copier nil))
  "A buffer as the server last saw it, and what has changed since."
  uri (version 0) size
  (tick nil :documentation "The buffer's tick after the last change that was seen.")
  (head nil :documentation "How many characters at the start are unchanged; nil if all.")
  (tail nil :documentation "How many characters at the end are unchanged.")
  (newlines nil :documentation "How many the server has in between; nil if not known."))

(defconst ropelight--worth-a-digest 200000
  "Above this many characters, the server is asked to read the file itself.")

(defconst ropelight--patience 3
  "How many seconds a command waits for its answer.")

(defvar-local ropelight--anchor nil
  "The last line looked up, as (TICK LINE . START), to count from.")

(defmacro ropelight--widened (&rest body)
  "Run BODY on the whole buffer, leaving point as it was."
  (declare (indent 0) (debug t))
  `(save-excursion (save-restriction (widen) ,@body)))

(defmacro ropelight--in-base (&rest body)
  "Run BODY in the buffer that owns the current one's text."
  (declare (indent 0) (debug t))
  `(with-current-buffer (or (buffer-base-buffer) (current-buffer)) ,@body))

(defun ropelight--anchor ()
  "Return a known line and its start, as (LINE . START)."
  (if (eql (car ropelight--anchor) (buffer-chars-modified-tick))
      (cdr ropelight--anchor)
    (cons 0 1)))

(defun ropelight--newlines (from to)
  "Count the newlines from FROM up to TO, in a widened buffer.
`count-lines' narrows, after which redisplay scans the whole buffer."
  (if (> (- to from) 20000)
      (- (line-number-at-pos to) (line-number-at-pos from))
    (save-excursion
      (goto-char from)
      (let ((count 0))
        (while (progn (skip-chars-forward "^\n" to) (< (point) to))
          (forward-char)
          (setq count (1+ count)))
        count))))

(defun ropelight--position (place)
  "Return the LSP position of the buffer position PLACE."
  (ropelight--widened
    (goto-char place)
    (pcase-let* ((`(,known . ,from) (ropelight--anchor))
                 (start (pos-bol))
                 (line (if (< start from)
                           (- known (ropelight--newlines start from))
                         (+ known (ropelight--newlines from start)))))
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

(defun ropelight--bounds (range)
  "Return the buffer positions of the LSP RANGE, as (FROM . TO)."
  (cl-flet ((place (key)
              (let ((position (plist-get range key)))
                (ropelight--place (plist-get position :line) (plist-get position :character)))))
    (cons (place :start) (place :end))))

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

(defun ropelight--lose-track (document)
  "Take all of DOCUMENT as changed."
  (setf (ropelight--document-head document) 0
        (ropelight--document-tail document) 0
        (ropelight--document-newlines document) nil
        (ropelight--document-tick document) (buffer-chars-modified-tick)))

(defun ropelight--note-unseen-change (document)
  "Lose track of DOCUMENT if something was changed behind the hooks."
  (unless (eql (ropelight--document-tick document) (buffer-chars-modified-tick))
    (ropelight--lose-track document)))

(defun ropelight--before-change (from to)
  "Count the text between FROM and TO as changed, while it is still there."
  (ropelight--in-base
    (when-let* ((document ropelight--document))
      (ropelight--note-unseen-change document)
      (ropelight--widened
        (cl-symbol-macrolet ((head (ropelight--document-head document))
                             (tail (ropelight--document-tail document))
                             (newlines (ropelight--document-newlines document)))
          (unless head
            (setf head (1- from) tail (- (point-max) from) newlines 0))
          (let ((start (1+ head))
                (end (- (point-max) tail)))
            (when newlines
              (cl-incf newlines (+ (ropelight--newlines (min from start) start)
                                   (ropelight--newlines end (max to end)))))
            (setf head (1- (min from start))
                  tail (- (point-max) (max to end))))))
      (when (< from (cdr (ropelight--anchor)))
        (ropelight--position from)))))

(defun ropelight--after-change (from to _length)
  "See that the new text between FROM and TO lies where a change was expected."
  (ropelight--in-base
    (when-let* ((document ropelight--document))
      (if (not (and (ropelight--document-head document)
                    (< (ropelight--document-head document) from)
                    (<= (ropelight--document-tail document) (- (1+ (buffer-size)) to))))
          (ropelight--lose-track document)
        (when (and (eql (car ropelight--anchor) (ropelight--document-tick document))
                   (<= (cddr ropelight--anchor) from))
          (setq ropelight--anchor (cons (buffer-chars-modified-tick) (cdr ropelight--anchor))))
        (setf (ropelight--document-tick document) (buffer-chars-modified-tick))))))

(defun ropelight--count-as-sent (document)
  "Record that the server has DOCUMENT as it is now."
  (setf (ropelight--document-head document) nil
        (ropelight--document-size document) (buffer-size)
        (ropelight--document-tick document) (buffer-chars-modified-tick)))

(defun ropelight--edit (start lines column text)
  "Return the LSP edit that puts TEXT from START to COLUMN, LINES further down."
  (list :range (list :start start :end (list :line (+ (plist-get start :line) lines) :character column))
        :text text))

(defun ropelight--take-edit (document)
  "Return what is new in DOCUMENT as one LSP edit, and count it as sent."
  (ropelight--widened
    (let* ((from (1+ (ropelight--document-head document)))
           (to (- (point-max) (ropelight--document-tail document)))
           (start (ropelight--position from))
           (old-size (ropelight--document-size document))
           (newlines (ropelight--document-newlines document)))
      (ropelight--count-as-sent document)
      (cond ((not newlines) (list :text (ropelight--text 1 (point-max))))
            ((zerop newlines)
             (ropelight--edit start 0 (+ (plist-get start :character) (- to from) (- old-size (buffer-size)))
                              (ropelight--text from to)))
            ;; The old text's last column is lost, so take in the rest of its line.
            (t (goto-char to)
               (ropelight--edit start newlines old-size (ropelight--text from (pos-eol))))))))

(cl-defgeneric ropelight--synchronize (server)
  "Send the buffer's edits to SERVER, and return its LSP identifier."
  (ropelight--note-unseen-change ropelight--document)
  (let* ((document ropelight--document)
         (uri (ropelight--document-uri document)))
    (when (and (ropelight--document-head document) (jsonrpc-running-p server))
      (jsonrpc-notify
       server :textDocument/didChange
       (list :textDocument (list :uri uri :version (cl-incf (ropelight--document-version document)))
             :contentChanges (vector (ropelight--take-edit document)))))
    (list :uri uri)))

(defun ropelight--await (method params &optional yielding)
  "Ask for METHOD with PARAMS about the buffer, and wait for the result.
If YIELDING, give nil as soon as a key is pressed, or the server fails."
  (ropelight--in-base
    (condition-case problem
        (jsonrpc-request (or ropelight--server (user-error "Ropelight is not colouring this buffer"))
                         method `(:textDocument ,(ropelight--synchronize ropelight--server) ,@params)
                         :timeout ropelight--patience :cancel-on-input yielding)
      (jsonrpc-error
       (unless yielding
         (user-error "Ropelight: %s" (alist-get 'jsonrpc-error-message (cddr problem))))))))

(defun ropelight--language-id ()
  "Return the major mode's name, which the server takes as a language."
  (replace-regexp-in-string "\\(?:-ts\\|-rope\\)?-mode\\'" "" (symbol-name major-mode)))

(defun ropelight--digest ()
  "Return the buffer's length and digest, if its file may have the same."
  (and (> (buffer-size) ropelight--worth-a-digest)
       enable-multibyte-characters
       (not (buffer-modified-p))
       (ropelight--offers-p ropelight--server :open)
       (ropelight--widened
         (list :length (1- (position-bytes (point-max))) :sha1 (buffer-hash) :noCarriageReturn t))))

(defun ropelight--open (server on-resend)
  "Open the buffer on SERVER, which is our own.
Call ON-RESEND if it turns out that what was asked meanwhile is lost."
  (let* ((document (ropelight--make-document :uri (ropelight--uri buffer-file-name)))
         (item (list :uri (ropelight--document-uri document) :languageId (ropelight--language-id))))
    (setq ropelight--server server
          ropelight--document document)
    (ropelight--count-as-sent document)
    (add-hook 'before-change-functions #'ropelight--before-change nil t)
    (add-hook 'after-change-functions #'ropelight--after-change -90 t)
    (cl-flet ((send-text ()
                (ropelight--count-as-sent document)
                (jsonrpc-notify server :textDocument/didOpen
                                `(:textDocument (,@item :version ,(ropelight--document-version document)
                                                        :text ,(ropelight--widened
                                                                 (ropelight--text 1 (point-max))))))))
      (if-let* ((digest (ropelight--digest)))
          (ropelight--request server :ropelight/open `(:textDocument (,@item :version 0) ,@digest)
                              (lambda (opened)
                                (when (and (not (eq opened t)) (eq document ropelight--document))
                                  (send-text)
                                  (funcall on-resend)))
                              t)
        (send-text)))))

(defun ropelight--close ()
  "Part the buffer from its server."
  (remove-hook 'before-change-functions #'ropelight--before-change t)
  (remove-hook 'after-change-functions #'ropelight--after-change t)
  (let ((server ropelight--server)
        (document ropelight--document))
    (setq ropelight--server nil
          ropelight--document nil)
    (when (and document (jsonrpc-running-p server))
      (jsonrpc-notify server :textDocument/didClose
                      (list :textDocument (list :uri (ropelight--document-uri document)))))))

(provide 'ropelight-document)
;;; ropelight-document.el ends here
