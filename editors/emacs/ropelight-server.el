;;; ropelight-server.el --- The connection to Ropelight's server  -*- lexical-binding: t; -*-

;;; Commentary:

;; Eglot runs one server in a buffer, and that should be free for clangd
;; and the like.  So Ropelight has a connection of its own, one for each
;; project.  The generic functions here let Eglot's stand in for it.

;;; Code:

(require 'cl-lib)
(require 'jsonrpc)
(require 'url-util)

(defcustom ropelight-program "ropelight"
  "The name or path of the server's binary."
  :type 'string
  :risky t
  :group 'ropelight)

(defcustom ropelight-grammar-directories nil
  "Folders of grammars, besides the project's and your own."
  :type '(repeat directory)
  :risky t
  :group 'ropelight)

(defconst ropelight--crash-limit 5
  "After this many crashes in a minute, no server is started.")

(defconst ropelight--initialization-options
  '(:notifyGrammarsChanged t :tokenNames t :repeatDiagnostics :json-false))

(defvar ropelight--servers nil
  "The running servers, as an alist by project root.")

(defvar ropelight--crashes nil
  "When servers crashed, latest first.")

(defvar ropelight--failed nil
  "Non-nil if no server is to be started until `ropelight-restart'.")

(defvar ropelight--server-change-hook nil
  "Run when a server is ready, has new grammars, or has ended.")

(defvar ropelight--diagnostics-functions nil
  "Called with a server, a URI and the diagnostics published for it.")

(defvar ropelight--packages nil
  "The URIs of the grammar folders of other packages.  The last counts most.")

(defvar ropelight--packages-told (make-hash-table :test #'eq :weakness 'key)
  "For each server, the `ropelight--packages' that it knows of.")

(defclass ropelight--own-server (jsonrpc-process-connection)
  ((capabilities :initform nil
                 :documentation "What the server can do, or nil until it is ready."))
  :documentation "A connection that Eglot knows nothing of.")

(cl-defmethod jsonrpc-connection-send :around ((server ropelight--own-server) &rest _)
  "End SERVER if it cannot be written to, since it may have missed an edit."
  (condition-case problem
      (cl-call-next-method)
    (error (if (eq (process-status (jsonrpc--process server)) 'run)
               (signal (car problem) (cdr problem))
             (delete-process (jsonrpc--process server))))))

(cl-defgeneric ropelight--capabilities (server)
  "Return the capabilities of SERVER, or nil if it is not ready."
  (slot-value server 'capabilities))

(defun ropelight--offers-p (server extension)
  "Return non-nil if SERVER has EXTENSION, which older ones lack."
  (thread-first (ropelight--capabilities server)
                (plist-get :experimental) (plist-get :ropelight) (plist-get extension)))

(defun ropelight--uri (file)
  "Return the URI of FILE."
  (let ((path (expand-file-name file)))
    (concat (if (string-prefix-p "/" path) "file://" "file:///")
            (url-hexify-string path (cons ?/ url-unreserved-chars)))))

(defun ropelight-add-grammars (folder)
  "Use the grammars that a package has in FOLDER.
The user's own and the project's override them."
  (let ((uri (ropelight--uri folder)))
    (unless (member uri ropelight--packages)
      (setq ropelight--packages (append ropelight--packages (list uri)))
      (run-hooks 'ropelight--server-change-hook))))

(defun ropelight--tell-packages (server)
  "Tell SERVER of the packages' grammars, unless it knows of them."
  (unless (eq ropelight--packages (gethash server ropelight--packages-told))
    (puthash server ropelight--packages ropelight--packages-told)
    (if (ropelight--offers-p server :packages)
        (jsonrpc-notify server :ropelight/packages (list :folders (vconcat ropelight--packages)))
      (display-warning 'ropelight "This server is too old or too remote to read packages' grammars"))))

(defun ropelight--root ()
  "Return the root of the current buffer's project."
  (directory-file-name
   (expand-file-name
    (or (locate-dominating-file default-directory ".ropelight")
        (locate-dominating-file default-directory ".git")
        default-directory))))

(defun ropelight--command ()
  "Return the server's command line, or signal how to get a server."
  `(,(or (executable-find ropelight-program)
         (user-error "Ropelight cannot find \"%s\".  %s" ropelight-program
                     "Put ropelight on your PATH or set ropelight-program, \
then run ropelight-restart"))
    "serve"
    ,@(mapcan (lambda (folder) (list "--grammars" (expand-file-name folder)))
              ropelight-grammar-directories)))

(defun ropelight--fail (message)
  "Start no more servers, and show MESSAGE as the reason."
  (setq ropelight--failed t)
  (display-warning 'ropelight message :error))

(defun ropelight--on-notification (server method params)
  "Take the notification METHOD, with PARAMS, from SERVER."
  (pcase method
    ('ropelight/grammarsChanged (run-hooks 'ropelight--server-change-hook))
    ('textDocument/publishDiagnostics
     (run-hook-with-args 'ropelight--diagnostics-functions server
                         (plist-get params :uri) (plist-get params :diagnostics)))
    ('window/showMessage (message "Ropelight: %s" (plist-get params :message)))))

(defun ropelight--on-exit (server)
  "Forget SERVER.  If it is still listed, it has crashed."
  (when (rassq server ropelight--servers)
    (setq ropelight--servers (rassq-delete-all server ropelight--servers))
    (push (float-time) ropelight--crashes)
    (when (< (- (float-time) (or (nth (1- ropelight--crash-limit) ropelight--crashes) 0)) 60)
      (ropelight--fail "The Ropelight server keeps stopping.  \
Try \"ropelight serve\" in a shell, then run ropelight-restart")))
  (run-hooks 'ropelight--server-change-hook))

(defun ropelight--start-server (root)
  "Start a server for the project at ROOT, without waiting for it."
  (let* ((command (ropelight--command))
         (name (concat "ropelight " root))
         ;; The project's folder may not exist yet.
         (default-directory temporary-file-directory)
         (server
          (apply #'make-instance 'ropelight--own-server
                 :name name
                 :process (lambda ()
                            (make-process
                             :name name :command command :noquery t
                             :connection-type 'pipe :coding 'utf-8-emacs-unix
                             :stderr (get-buffer-create (format "*%s stderr*" name))))
                 :notification-dispatcher #'ropelight--on-notification
                 :on-shutdown #'ropelight--on-exit
                 ;; A log of the messages would hold every file's text.
                 (if (boundp 'jsonrpc-event-hook)
                     '(:events-buffer-config (:size 0))
                   '(:events-buffer-scrollback-size 0)))))
    (push (cons root server) ropelight--servers)
    (jsonrpc-async-request
     server :initialize
     (list :processId (emacs-pid)
           :rootUri (ropelight--uri root)
           :workspaceFolders (vector (list :uri (ropelight--uri root) :name root))
           :capabilities '(:general (:positionEncodings ["utf-32"]))
           :initializationOptions ropelight--initialization-options)
     :timeout nil
     :success-fn
     (lambda (result)
       (setf (slot-value server 'capabilities) (plist-get result :capabilities))
       (jsonrpc-notify server :initialized (make-hash-table))
       (run-hooks 'ropelight--server-change-hook)))))

(defun ropelight--ready-server (root)
  "Return the server for ROOT if it is ready.  Start one if there is none."
  (if-let* ((server (cdr (assoc root ropelight--servers))))
      (and (ropelight--capabilities server) (jsonrpc-running-p server) server)
    (unless ropelight--failed
      (condition-case problem
          (ropelight--start-server root)
        (error (ropelight--fail (error-message-string problem)))))
    nil))

(defun ropelight--stop-servers (&optional kept-roots)
  "End the servers, except those for KEPT-ROOTS."
  (pcase-dolist (`(,root . ,server) (copy-sequence ropelight--servers))
    (unless (member root kept-roots)
      (setq ropelight--servers (rassq-delete-all server ropelight--servers))
      ;; It holds nothing to save, and may be hung.
      (delete-process (jsonrpc--process server)))))

(defun ropelight--answer (buffer callback result &rest _)
  "Call CALLBACK with RESULT in BUFFER, if that still lives."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer (funcall callback result))))

(defun ropelight--request (server method params callback &optional on-error)
  "Send METHOD with PARAMS to SERVER, and do not wait.
CALLBACK gets the result in the current buffer, if that still lives.
With ON-ERROR it gets nil for a failure, and otherwise nothing."
  ;; This runs at each key, and uncompiled Lisp analyses a lambda each time that it makes one.
  (let ((answer (apply-partially #'ropelight--answer (current-buffer) callback)))
    (when (jsonrpc-running-p server)
      (jsonrpc-async-request server method params
                             :timeout nil
                             :error-fn (if on-error (apply-partially answer nil) #'ignore)
                             :success-fn answer))))

(provide 'ropelight-server)
;;; ropelight-server.el ends here
