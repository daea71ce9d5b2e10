;;; ropelight-brackets.el --- Move over the grammar's brackets  -*- lexical-binding: t; -*-

;;; Commentary:

;; Emacs finds a bracket's match by a syntax table, reading all the text
;; between.  These commands ask the server, which knows the language's
;; strings and comments, and takes no longer for a distant match.

;;; Code:

(require 'ropelight-document)

(defvar-local ropelight--brackets nil
  "A regexp for the language's brackets, if they go by the server.")

(defvar-local ropelight--modes-forward-sexp nil
  "What `forward-sexp-function' was.")

(defvar-keymap ropelight--brackets-map
  "<remap> <forward-list>" #'ropelight-forward-list
  "<remap> <backward-list>" #'ropelight-backward-list
  "<remap> <backward-up-list>" #'ropelight-backward-up-list)

(add-to-list 'minor-mode-map-alist (cons 'ropelight--brackets ropelight--brackets-map) t)

(defun ropelight--pair-at (place &optional yielding)
  "Return the pair that has a bracket at PLACE, as (OPEN CLOSE), or nil.
Each is (FROM . TO).  YIELDING is as for `ropelight--await'."
  (when-let* ((pair (ropelight--await :ropelight/matchingBracket
                                      (list :position (ropelight--position place)) yielding)))
    (list (ropelight--bounds (plist-get pair :open)) (ropelight--bounds (plist-get pair :close)))))

(defun ropelight--cross-pair (place forward)
  "Move over the pair that has a bracket at PLACE, and return nil if none has.
FORWARD says which way.  Signal an error if that would leave the pair."
  (pcase (ropelight--pair-at place)
    (`(,open ,close)
     (let ((near (if (< place (cdr open)) open close)))
       (unless (eq near (if forward open close))
         (signal 'scan-error (list "Containing expression ends prematurely" (car near) (cdr near))))
       (goto-char (if forward (cdr close) (car open)))))))

(defun ropelight--cross-literal (kind forward)
  "Move over tokens whose names start with KIND, and return nil if there is none.
FORWARD says which way."
  (let (moved)
    (while (when-let* (((not (if forward (eobp) (bobp))))
                       (found (ropelight--await
                               :ropelight/tokenAt
                               (list :position (ropelight--position (if forward (point) (1- (point)))))))
                       ((string-prefix-p kind (plist-get found :token)))
                       (from (point)))
             (goto-char (funcall (if forward #'cdr #'car) (ropelight--bounds (plist-get found :range))))
             (/= from (point)))
      (setq moved t))
    moved))

(defun ropelight--cross-expression (forward)
  "Move over one pair, string or name, FORWARD or else backward."
  (let ((skip (if forward #'skip-syntax-forward #'skip-syntax-backward)))
    (while (progn
             (funcall (if forward #'skip-chars-forward #'skip-chars-backward) " \t\n")
             (cond ((if forward (eobp) (bobp)) nil)
                   ((ropelight--cross-pair (if forward (point) (1- (point))) forward) nil)
                   ((ropelight--cross-literal "comment" forward) t)
                   ((ropelight--cross-literal "string" forward) nil)
                   ((/= 0 (funcall skip "w_")) nil)
                   (t (forward-char (if forward 1 -1)) t))))))

(defun ropelight--forward-sexp (count)
  "Move over COUNT expressions, as `forward-sexp-function'.
A programming mode's own code, such as its indenter, keeps its own way."
  (if (and (derived-mode-p 'prog-mode)
           (not (and (symbolp this-command) (string-search "sexp" (symbol-name this-command)))))
      (let ((forward-sexp-function ropelight--modes-forward-sexp))
        (forward-sexp count))
    (goto-char (save-excursion
                 (dotimes (_ (abs count)) (ropelight--cross-expression (> count 0)))
                 (point)))))

(defun ropelight-forward-list (&optional count)
  "Move forward over COUNT pairs of brackets, or backward if it is negative."
  (interactive "^p")
  (let ((forward (> (or count 1) 0))
        (case-fold-search nil))
    (goto-char
     (save-excursion
       (dotimes (_ (abs (or count 1)))
         (while (let ((found (re-search-forward ropelight--brackets nil t (if forward 1 -1))))
                  (condition-case nil
                      (not (ropelight--cross-pair (if found (match-beginning 0) (signal 'scan-error nil))
                                                  forward))
                    (scan-error (user-error "No %s group" (if forward "next" "previous")))))))
       (point)))))

(defun ropelight-backward-list (&optional count)
  "Move backward over COUNT pairs of brackets, or forward if it is negative."
  (interactive "^p")
  (ropelight-forward-list (- (or count 1))))

(defun ropelight--ranges-around (place)
  "Return ever larger stretches of text around PLACE, each as an LSP range."
  (cl-loop for selection = (seq-first (ropelight--await :textDocument/selectionRange
                                                        (list :positions (vector (ropelight--position place)))))
           then (plist-get selection :parent)
           while selection
           collect (plist-get selection :range)))

(defun ropelight-backward-up-list (&optional count)
  "Move backward out of COUNT pairs of brackets, or forward if it is negative."
  (interactive "^p")
  (dotimes (_ (abs (or count 1)))
    (goto-char
     (or (cl-loop for range in (ropelight--ranges-around (point))
                  for (open close) = (ropelight--pair-at (car (ropelight--bounds range)))
                  when (and open (< (car open) (point) (cdr close)))
                  return (if (> (or count 1) 0) (car open) (cdr close)))
         (user-error "At top level")))))

(defun ropelight--show-paren ()
  "Return the pair that opens after point or closes before it.
This is a `show-paren-data-function'."
  (let ((case-fold-search nil))
    (pcase-let ((`(,open ,close) (and (looking-back ropelight--brackets (- (point) 20))
                                      (ropelight--pair-at (1- (point)) t))))
      (if (eql (cdr close) (point))
          (list (car close) (cdr close) (car open) (cdr open) nil)
        (pcase-setq `(,open ,close) (and (looking-at-p ropelight--brackets) (ropelight--pair-at (point) t)))
        (and (eql (car open) (point))
             (list (car open) (cdr open) (car close) (cdr close) nil))))))

(defun ropelight--start-brackets (pairs)
  "Have the buffer go by the server for the bracket PAIRS.
Return the state for `buffer-local-restore-state'."
  ;; An embedded language may have the usual ones too.
  (buffer-local-set-state
   ropelight--brackets (regexp-opt (append (seq-mapcat (lambda (pair) (append pair nil)) pairs)
                                           '("(" ")" "[" "]" "{" "}")))
   ropelight--modes-forward-sexp forward-sexp-function
   forward-sexp-function #'ropelight--forward-sexp
   show-paren-data-function #'ropelight--show-paren
   ;; It would call a closer mismatched by the syntax table's lights.
   blink-paren-function nil))

(provide 'ropelight-brackets)
;;; ropelight-brackets.el ends here
