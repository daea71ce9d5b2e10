;;; ropelight-flymake.el --- Show Ropelight's diagnostics  -*- lexical-binding: t; -*-

;;; Commentary:

;; A Flymake backend for our own connection.  Eglot does this job when
;; it runs the server.

;;; Code:

(require 'flymake)
(require 'ropelight-document)

(defcustom ropelight-start-flymake t
  "Non-nil means turn Flymake on to show Ropelight's diagnostics.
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

(defun ropelight--flymake-diagnostic (diagnostic)
  "Convert the LSP DIAGNOSTIC for Flymake."
  (cl-flet ((place (key)
              (let ((position (plist-get (plist-get diagnostic :range) key)))
                (ropelight--place (plist-get position :line) (plist-get position :character)))))
    (flymake-make-diagnostic (current-buffer) (place :start) (place :end)
                             (pcase (plist-get diagnostic :severity)
                               ((or 1 'nil) :error) (2 :warning) (_ :note))
                             (plist-get diagnostic :message))))

(defun ropelight-flymake (report &rest _)
  "Give Ropelight's diagnostics to Flymake's REPORT, now and as they change."
  (setq ropelight--report report)
  (funcall report (mapcar #'ropelight--flymake-diagnostic ropelight--diagnostics)
           :region (cons 1 (1+ (buffer-size)))))

(defun ropelight--show-diagnostics (diagnostics)
  "Show DIAGNOSTICS in place of the buffer's earlier ones."
  (setq ropelight--diagnostics diagnostics)
  (when (and flymake-mode ropelight--report)
    (ropelight-flymake ropelight--report)))

(defun ropelight--same-uri-p (one other)
  "Return non-nil if ONE and OTHER differ at most in what they escape."
  (equal (url-unhex-string (encode-coding-string one 'utf-8))
         (url-unhex-string (encode-coding-string other 'utf-8))))

(defun ropelight--route-diagnostics (server uri diagnostics)
  "Show DIAGNOSTICS in the buffer that SERVER knows as URI."
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer
      (when (and (eq server ropelight--server)
                 (ropelight--same-uri-p uri (ropelight--document-uri ropelight--document)))
        (ropelight--show-diagnostics diagnostics)))))

(add-hook 'ropelight--diagnostics-functions #'ropelight--route-diagnostics)

(defun ropelight--restore-backends ()
  "Bring back the other checkers once Flymake is off, for its next start."
  (unless flymake-mode
    (setq ropelight--report nil)
    (when ropelight--other-backends
      (setq-local flymake-diagnostic-functions (cons #'ropelight-flymake (pop ropelight--other-backends))))))

(defun ropelight--start-flymake ()
  "Join the buffer's Flymake backends, or join again after Eglot's arrival."
  (add-hook 'flymake-mode-hook #'ropelight--restore-backends nil t)
  (unless (memq #'ropelight-flymake flymake-diagnostic-functions)
    (if (or flymake-mode (not ropelight-start-flymake))
        (add-hook 'flymake-diagnostic-functions #'ropelight-flymake nil t)
      (setq ropelight--other-backends (list flymake-diagnostic-functions))
      (setq-local flymake-diagnostic-functions (list #'ropelight-flymake))
      (flymake-mode 1))
    (when flymake-mode (flymake-start t))))

(defun ropelight--stop-flymake ()
  "Take our diagnostics away, and turn Flymake off if it ran only for us."
  (ropelight--show-diagnostics nil)
  (when (and ropelight--other-backends (equal flymake-diagnostic-functions '(ropelight-flymake)))
    (flymake-mode -1))
  (setq ropelight--report nil)
  (remove-hook 'flymake-diagnostic-functions #'ropelight-flymake t))

(provide 'ropelight-flymake)
;;; ropelight-flymake.el ends here
