;;; ropelight-flymake.el --- Show Ropelight's diagnostics  -*- lexical-binding: t; -*-

;;; Commentary:

;; A Flymake backend for our own connection.  Eglot does this job when
;; it runs the server.  Flymake is turned on only for a buffer that has a
;; diagnostic, and then without its margin, which would shift the text.

;;; Code:

(require 'flymake)
(require 'ropelight-document)

(defcustom ropelight-start-flymake t
  "Non-nil means turn Flymake on at a buffer's first diagnostic.
It then runs no other checker, since some of those run the project's
code.  Where Flymake is on already, Ropelight only joins in."
  :type 'boolean
  :group 'ropelight)

(defvar-local ropelight--diagnostics nil
  "The LSP diagnostics last published for this buffer.")

(defvar-local ropelight--report nil
  "The function through which Flymake takes diagnostics.")

(defvar-local ropelight--other-backends nil
  "If we turned Flymake on, a list holding the backends set aside.")

(defvar-local ropelight--flymake-seen nil
  "Non-nil once Flymake has been on.  If it is off then, that is by choice.")

(defvar flymake-autoresize-margins)

(defun ropelight--flymake-diagnostic (diagnostic)
  "Convert the LSP DIAGNOSTIC for Flymake."
  (let ((bounds (ropelight--bounds (plist-get diagnostic :range))))
    (flymake-make-diagnostic (current-buffer) (car bounds) (cdr bounds)
                             (pcase (plist-get diagnostic :severity)
                               ((or 1 'nil) :error) (2 :warning) (_ :note))
                             (plist-get diagnostic :message))))

(defun ropelight-flymake (report &rest _)
  "Give Ropelight's diagnostics to Flymake's REPORT, now and as they change."
  (setq ropelight--report report)
  (funcall report (mapcar #'ropelight--flymake-diagnostic ropelight--diagnostics)
           :region (cons 1 (1+ (buffer-size)))))

(defun ropelight--turn-flymake-on ()
  "Turn Flymake on with no backend but ours."
  (setq ropelight--other-backends (list (remq #'ropelight-flymake flymake-diagnostic-functions)))
  (setq-local flymake-diagnostic-functions (list #'ropelight-flymake)
              flymake-autoresize-margins nil)
  (flymake-mode 1))

(defun ropelight--check-alone ()
  "Have Flymake call our backend now, and no other."
  (let ((flymake-diagnostic-functions (list #'ropelight-flymake)))
    (flymake-start)))

(defun ropelight--show-diagnostics (diagnostics)
  "Show DIAGNOSTICS in place of the buffer's earlier ones."
  (unless (and (seq-empty-p diagnostics) (seq-empty-p ropelight--diagnostics))
    (setq ropelight--diagnostics diagnostics)
    (when (and ropelight-start-flymake (not flymake-mode) (not ropelight--flymake-seen)
               (not (seq-empty-p diagnostics)))
      (ropelight--turn-flymake-on))
    (cond ((not (and flymake-mode (memq #'ropelight-flymake flymake-diagnostic-functions))))
          (ropelight--report (ropelight-flymake ropelight--report))
          (t (ropelight--check-alone)))))

(defun ropelight--same-uri-p (one other)
  "Return non-nil if ONE and OTHER differ at most in what they escape."
  (equal (url-unhex-string (encode-coding-string one 'utf-8))
         (url-unhex-string (encode-coding-string other 'utf-8))))

(defun ropelight--route-diagnostics (server uri diagnostics)
  "Show DIAGNOSTICS in the buffer that SERVER knows as URI."
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer
      (when (and (eq server ropelight--server)
                 (not (buffer-base-buffer))
                 (ropelight--same-uri-p uri (ropelight--document-uri ropelight--document)))
        (ropelight--show-diagnostics diagnostics)))))

(add-hook 'ropelight--diagnostics-functions #'ropelight--route-diagnostics)

(defun ropelight--follow-flymake ()
  "Start afresh, as Flymake has: it forgets its backends whenever it is called.
Once it is off, bring back the other checkers for its next start."
  (setq ropelight--report nil
        ropelight--flymake-seen t)
  (when (and ropelight--other-backends (not flymake-mode))
    (kill-local-variable 'flymake-autoresize-margins)
    (setq-local flymake-diagnostic-functions (cons #'ropelight-flymake (pop ropelight--other-backends)))))

(defun ropelight--start-flymake ()
  "Join the buffer's Flymake backends, or join again after Eglot's arrival."
  (add-hook 'flymake-mode-hook #'ropelight--follow-flymake nil t)
  (add-hook 'clone-indirect-buffer-hook #'ropelight--keep-flymake-to-base nil t)
  (unless (memq #'ropelight-flymake flymake-diagnostic-functions)
    (add-hook 'flymake-diagnostic-functions #'ropelight-flymake nil t)
    (when (and flymake-mode (not (seq-empty-p ropelight--diagnostics)))
      (ropelight--check-alone))))

(defun ropelight--stop-flymake ()
  "Take our diagnostics away, and turn Flymake off if it ran only for us."
  (ropelight--show-diagnostics nil)
  (ropelight--leave-flymake))

(defun ropelight--leave-flymake ()
  "Cease to be a backend, and turn Flymake off if it ran only for us."
  (when (and ropelight--other-backends (equal flymake-diagnostic-functions '(ropelight-flymake)))
    (flymake-mode -1)
    (setq ropelight--flymake-seen nil))
  (setq ropelight--report nil)
  (remove-hook 'flymake-diagnostic-functions #'ropelight-flymake t))

(defun ropelight--keep-flymake-to-base ()
  "Leave Flymake in a new indirect buffer, which shares its base's state.
A check here would make the base's reports obsolete."
  (setq flymake-diagnostic-functions (copy-sequence flymake-diagnostic-functions))
  (ropelight--leave-flymake))

(provide 'ropelight-flymake)
;;; ropelight-flymake.el ends here
