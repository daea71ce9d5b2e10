;;; ropelight.el --- Exact highlighting for huge files and new languages  -*- lexical-binding: t; -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "29.1"))
;; Keywords: languages, faces

;;; Commentary:

;; Ropelight is a language server that highlights text from JSON
;; grammars.  With its binary on your PATH,
;;
;;   (global-ropelight-mode)
;;
;; colours every file that has a grammar, whatever its major mode, and
;; beside any server that Eglot runs.  Where Eglot itself runs Ropelight,
;; its connection is used.
;;
;; In a large buffer, and in a language that Emacs has no mode for, the
;; usual keys for comments, brackets and folds go by the grammar too.

;;; Code:

(defgroup ropelight nil
  "Exact highlighting for huge files and new languages."
  :group 'faces)

;; The other files lie beside this one, which may have been loaded by its path.
(eval-and-compile
  (add-to-list 'load-path (directory-file-name
                           (file-name-directory (or (macroexp-file-name) buffer-file-name)))))

(require 'ropelight-flymake)
(require 'ropelight-language)
(require 'ropelight-paint)

(declare-function ropelight--eglot-server "ropelight-eglot")
(declare-function ropelight--stop-eglots-painter "ropelight-eglot")
(declare-function eglot-reconnect "eglot")

(defcustom ropelight-excluded-modes '(hexl-mode image-mode special-mode)
  "Major modes that `global-ropelight-mode' leaves alone, with their children."
  :type '(repeat symbol))

(defvar ropelight-mode)

(defun ropelight--detach ()
  "Take all that Ropelight gave out of the buffer, unless it is an indirect one."
  (when (and ropelight--server (not (buffer-base-buffer)))
    (ropelight--stop-painting)
    (ropelight--stop-language)
    (ropelight--stop-flymake)
    (ropelight--close)))

(defun ropelight--serve ()
  "Paint the buffer from its server, and look at its grammar."
  ;; Sending a large text lets other events in, such as a crash.
  (when ropelight--server
    (ropelight--start-painting)
    (ropelight--start-language)
    (when ropelight--document (ropelight--start-flymake))))

(defun ropelight--attach-through-eglot (server)
  "Use SERVER, which is Eglot's."
  (unless (eq server ropelight--server)
    (ropelight--detach)
    (setq ropelight--server server))
  (ropelight--tell-packages server)
  (ropelight--serve))

(defun ropelight--attach-directly ()
  "Open the buffer on our own server, if that has a grammar for it."
  (let ((server (ropelight--ready-server (ropelight--root))))
    (unless (eq server ropelight--server) (ropelight--detach))
    (when (and ropelight--failed (not server)) (ropelight--resume-rules))
    (when server
      (ropelight--tell-packages server)
      (ropelight--request
       server :ropelight/detect
       (list :uri (ropelight--uri buffer-file-name)
             :languageId (ropelight--language-id)
             :firstLine (ropelight--widened
                          (goto-char 1)
                          (ropelight--text 1 (min 256 (pos-eol)))))
       (lambda (grammar)
         (cond ((not (and ropelight-mode (memq ropelight--server (list nil server)))))
               ((not grammar) (ropelight--detach) (ropelight--resume-rules) (ropelight-show-all))
               (t (unless ropelight--server (ropelight--open server #'ropelight--serve))
                  (ropelight--serve))))))))

(defun ropelight--attach (buffer)
  "Give BUFFER the server that it should have now, and paint it afresh."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (when (and ropelight-mode buffer-file-name)
        (if-let* ((server (and (featurep 'ropelight-eglot) (ropelight--eglot-server))))
            (ropelight--attach-through-eglot server)
          (ropelight--attach-directly))))))

(defun ropelight--attach-soon ()
  "Attach the buffer after its other hooks, which may start Eglot or Flymake."
  (run-with-timer 0 nil #'ropelight--attach (current-buffer)))

(defun ropelight--buffers ()
  "Return the buffers in `ropelight-mode'."
  (match-buffers (lambda (buffer &rest _) (buffer-local-value 'ropelight-mode buffer))))

(defun ropelight--attach-all ()
  "Look again at every buffer in `ropelight-mode'."
  (dolist (buffer (ropelight--buffers))
    (with-current-buffer buffer (ropelight--attach-soon))))

(add-hook 'ropelight--server-change-hook #'ropelight--attach-all)

(defun ropelight--stop-unused-servers ()
  "End the servers whose projects have no buffer left."
  (ropelight--stop-servers
   (mapcar (lambda (buffer) (with-current-buffer buffer (ropelight--root))) (ropelight--buffers))))

(defun ropelight--reattach ()
  "Open the buffer anew, under its new name."
  (ropelight--detach)
  (ropelight--attach-soon))

(defun ropelight--turn-off ()
  "Leave `ropelight-mode'."
  (ropelight-mode -1))

;;;###autoload
(define-minor-mode ropelight-mode
  "Colour this buffer's file with Ropelight, if there is a grammar for it."
  :lighter (ropelight--server (" Rope" ropelight--lighter))
  (let ((change (if ropelight-mode
                    (lambda (hook function) (add-hook hook function nil t))
                  (lambda (hook function) (remove-hook hook function t)))))
    (funcall change 'after-set-visited-file-name-hook #'ropelight--reattach)
    (funcall change 'change-major-mode-hook #'ropelight--turn-off)
    (funcall change 'kill-buffer-hook #'ropelight--turn-off))
  (if ropelight-mode
      (when buffer-file-name
        ;; Before the server has answered: one screen of a huge buffer can take the rules a minute.
        (ropelight--suspend-rules)
        (ropelight--attach-soon))
    (ropelight--detach)
    (ropelight--resume-rules)
    (ropelight-show-all)
    (run-with-timer 0 nil #'ropelight--stop-unused-servers)))

(defun ropelight-turn-on ()
  "Enter `ropelight-mode' if the buffer has the text of a local file."
  (when (and buffer-file-name
             (not (file-remote-p buffer-file-name))
             (not (cl-some #'derived-mode-p ropelight-excluded-modes)))
    (ropelight-mode 1)))

;;;###autoload
(define-globalized-minor-mode global-ropelight-mode ropelight-mode ropelight-turn-on)

(defun ropelight--follow-eglot ()
  "Choose the buffer's server again, now that Eglot has come or gone."
  (cond ((ropelight--eglot-server)
         (ropelight--stop-eglots-painter)
         (ropelight-mode 1))
        (ropelight-mode
         (unless ropelight--document (ropelight--detach))
         (ropelight--attach-soon))))

(add-hook 'eglot-managed-mode-hook #'ropelight--follow-eglot)

(with-eval-after-load 'eglot (require 'ropelight-eglot))

;;;###autoload
(defun ropelight-restart ()
  "Restart Ropelight's servers, also after a failure."
  (interactive)
  (setq ropelight--failed nil
        ropelight--crashes nil)
  ;; Eglot runs one for each major mode of each project.
  (let (eglot-servers)
    (dolist (buffer (ropelight--buffers))
      (with-current-buffer buffer
        (when (and ropelight--server (not ropelight--document) (not (buffer-base-buffer)))
          (push ropelight--server eglot-servers))))
    (dolist (server (delete-dups eglot-servers))
      (eglot-reconnect server)))
  (ropelight--stop-servers)
  (ropelight--attach-all))

;;;###autoload
(defun ropelight-show-token ()
  "Show the token at point, with its rule and mode."
  (interactive)
  (if-let* ((found (ropelight--await :ropelight/tokenAt (list :position (ropelight--position (point))))))
      (message "%s  (rule %s, mode %s, grammar %s)"
               (if (equal (plist-get found :token) "") "no token" (plist-get found :token))
               (plist-get found :rule) (plist-get found :mode) (plist-get found :grammar))
    (message "No token here")))

(provide 'ropelight)
;;; ropelight.el ends here
