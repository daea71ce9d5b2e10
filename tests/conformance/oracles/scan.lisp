;;; SBCL's view of each file named on standard input, in the form that language.py describes.
;;;
;;; The reader gives no places inside a list, so this steps over brackets and quotes itself, and has the
;;; reader take each atom and comment.

(defun suppressed-end (text start)
  "Where the atom at START ends. Its package need not exist."
  (let ((*read-suppress* t))
    (nth-value 1 (read-from-string text t nil :start start :preserve-whitespace t))))

(defun atom-at (text start)
  (let ((end (suppressed-end text start))
        (*read-eval* nil))
    (values end (typecase (ignore-errors (read-from-string text t nil :start start :end end))
                  ((or string character) "string")
                  (number "number")))))

(defun block-comment-end (text start)
  (let (end)
    (with-input-from-string (stream text :start (+ start 2) :index end)
      (funcall (get-dispatch-macro-character #\# #\|) stream #\| nil))
    end))

(defun dispatch-at (text start)
  (let ((at (position-if-not #'digit-char-p text :start (1+ start))))
    (case (char-downcase (char text at))
      (#\| (values (block-comment-end text start) "comment"))
      (#\p (values (1+ at) "string"))
      ((#\' #\( #\. #\+ #\- #\= #\# #\a #\c #\s) (1+ at))
      (t (atom-at text start)))))

(defun token-at (text start)
  "The end of the token at START, and its kind if it has one."
  (case (char text start)
    (#\; (values (or (position-if (lambda (c) (find c '(#\Newline #\Return))) text :start start) (length text))
                 "comment"))
    ((#\( #\) #\' #\` #\,) (1+ start))
    (#\# (dispatch-at text start))
    (t (atom-at text start))))

(defun reading (text)
  (loop with end = 0 and kind
        for start = (position-if (lambda (c) (char> c #\Space)) text :start end)
        while start
        count t into tokens
        do (multiple-value-setq (end kind) (token-at text start))
        when kind collect (list start end kind) into spans
        finally (return (format nil "{\"tokens\":~d,\"spans\":[~{[~{~s~^,~}]~^,~}]}" tokens spans))))

(loop for path = (read-line *standard-input* nil)
      while path
      do (with-open-file (file (sb-ext:parse-native-namestring path) :external-format :utf-8)
           (let* ((buffer (make-string (file-length file)))
                  (text (subseq buffer 0 (read-sequence buffer file))))
             (write-line (handler-case (reading text) ((or reader-error end-of-file) () "null"))))))
