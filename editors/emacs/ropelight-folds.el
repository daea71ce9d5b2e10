;;; ropelight-folds.el --- Hide the grammar's blocks  -*- lexical-binding: t; -*-

;;; Commentary:

;; Hideshow's keys, for buffers where Hideshow cannot find the blocks.
;; Only the folds around point are asked for, at the moment of the key.

;;; Code:

(require 'ropelight-brackets)

(defconst ropelight--nearby-lines 200
  "Folds that start this near above point are all looked at.")

(defconst ropelight--far-lines 10000
  "How many lines before and after point `ropelight-hide-all' reaches.")

(defvar-local ropelight--folds nil
  "Non-nil if the buffer's folds go by the server.")

(defvar-keymap ropelight--folds-map
  "C-c @ C-h" #'ropelight-hide-block
  "C-c @ C-d" #'ropelight-hide-block
  "C-c @ C-s" #'ropelight-show-block
  "C-c @ C-c" #'ropelight-toggle-hiding
  "C-c @ C-e" #'ropelight-toggle-hiding
  "C-c @ C-M-h" #'ropelight-hide-all
  "C-c @ C-t" #'ropelight-hide-all
  "C-c @ C-M-s" #'ropelight-show-all
  "C-c @ C-a" #'ropelight-show-all
  "<remap> <hs-hide-block>" #'ropelight-hide-block
  "<remap> <hs-show-block>" #'ropelight-show-block
  "<remap> <hs-toggle-hiding>" #'ropelight-toggle-hiding
  "<remap> <hs-hide-all>" #'ropelight-hide-all
  "<remap> <hs-show-all>" #'ropelight-show-all)

;; Last, so that Outline minor mode keeps the keys that it shares.
(add-to-list 'minor-mode-map-alist (cons 'ropelight--folds ropelight--folds-map) t)

(defun ropelight--line (place)
  "Return the line of PLACE, counted from 0."
  (plist-get (ropelight--position place) :line))

(defun ropelight--folds-starting (first last)
  "Return the folds that start on the lines FIRST to LAST, as (START . END)."
  (mapcar (lambda (fold) (cons (plist-get fold :startLine) (plist-get fold :endLine)))
          (ropelight--await :textDocument/foldingRange
                            `(:range (:start (:line ,(max 0 first) :character 0)
                                             :end (:line ,last :character ,(buffer-size)))))))

(defun ropelight--heads ()
  "Return the lines on which a fold around point may start, in order."
  (let ((lines (mapcar (lambda (range) (plist-get (plist-get range :start) :line))
                       (ropelight--ranges-around (point))))
        depth)
    (save-excursion
      (forward-line 0)
      (skip-chars-forward " \t\n")
      (while (and (progn (forward-line 0) (> (setq depth (save-excursion (skip-chars-forward " \t"))) 0))
                  (re-search-backward (format "^[ \t]\\{0,%d\\}[^ \t\n]" (min 1000 (1- depth))) nil t))
        (push (ropelight--line (point)) lines)))
    (sort (delete-dups lines) #'<)))

(defun ropelight--folds-around (before after)
  "Return folds from the top down, each as (START . END).
They are those that start from BEFORE lines above point to AFTER lines
below it, and those further up that hold point."
  (let* ((line (ropelight--line (point)))
         (first (- line before)))
    (nconc (cl-loop for head in (and (> first 0) (ropelight--heads))
                    when (< head first) nconc (ropelight--folds-starting head head))
           (ropelight--folds-starting first (+ line after)))))

(defun ropelight--hidden (from to)
  "Return the overlays of the hidden blocks that touch FROM to TO."
  (seq-filter (lambda (overlay) (eq (overlay-get overlay 'invisible) 'ropelight))
              (overlays-in (max (point-min) (1- from)) (min (point-max) (1+ to)))))

(defun ropelight--hide (fold)
  "Hide all of FOLD but its first line.  Return nil if that was hidden."
  (pcase-let ((`(,from ,to) (mapcar (lambda (line)
                                      (ropelight--widened (goto-char (ropelight--place line 0)) (pos-eol)))
                                    (list (car fold) (cdr fold)))))
    (unless (seq-some (lambda (overlay) (<= (overlay-start overlay) from to (overlay-end overlay)))
                      (ropelight--hidden from from))
      (unless (member '(ropelight . t) (ensure-list buffer-invisibility-spec))
        (add-to-invisibility-spec '(ropelight . t)))
      (let ((overlay (make-overlay from to nil t)))
        (overlay-put overlay 'invisible 'ropelight)
        (overlay-put overlay 'evaporate t)
        (overlay-put overlay 'isearch-open-invisible #'delete-overlay))
      (when (< from (point) (1+ to)) (goto-char from))
      t)))

(defun ropelight-hide-block ()
  "Hide the innermost block around point that is not yet hidden."
  (interactive)
  (let ((line (ropelight--line (point))))
    (unless (seq-some (lambda (fold) (and (>= (cdr fold) line) (ropelight--hide fold)))
                      (nreverse (ropelight--folds-around ropelight--nearby-lines 0)))
      (user-error "No block here"))))

(defun ropelight-show-block ()
  "Show the block that is hidden on this line.  Return nil if there is none."
  (interactive)
  (when-let* ((overlays (seq-filter (lambda (overlay)
                                      (and (<= (overlay-start overlay) (pos-eol))
                                           (>= (overlay-end overlay) (point))))
                                    (ropelight--hidden (point) (pos-eol)))))
    (delete-overlay (car (seq-sort-by #'overlay-start #'< overlays)))
    t))

(defun ropelight-toggle-hiding ()
  "Show the block that is hidden on this line, or else hide the one at point."
  (interactive)
  (or (ropelight-show-block) (ropelight-hide-block)))

(defun ropelight-hide-all ()
  "Hide the outermost blocks, as far as `ropelight--far-lines' from point."
  (interactive)
  (let ((reached -1))
    (dolist (fold (ropelight--folds-around ropelight--far-lines ropelight--far-lines))
      (when (> (car fold) reached)
        (ropelight--hide fold)
        (setq reached (cdr fold))))))

(defun ropelight-show-all ()
  "Show every hidden block."
  (interactive)
  (ropelight--widened (remove-overlays nil nil 'invisible 'ropelight)))

(provide 'ropelight-folds)
;;; ropelight-folds.el ends here
