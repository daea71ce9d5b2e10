;;; ropelight-eglot.el --- Let Eglot run Ropelight's server  -*- lexical-binding: t; -*-

;;; Commentary:

;; Ropelight registers with Eglot for the modes that have no other
;; server.  Eglot then sends the text and shows the diagnostics, but the
;; painting stays ours.  Eglot's own painter, from 1.20, can leave old
;; colours below an edit, and takes no notice of a changed grammar.

;;; Code:

(require 'eglot)
(require 'ropelight-document)

(defconst ropelight--eglot-modes
  '(c-mode c++-mode conf-mode csharp-mode css-mode diff-mode go-mode haskell-mode html-mode
           java-mode js-mode kotlin-mode lua-mode makefile-mode markdown-mode nxml-mode php-mode
           python-mode ruby-mode rust-mode scheme-mode sh-mode sql-mode typescript-mode yaml-mode)
  "The modes of the bundled languages.
A parent such as `prog-mode' will not do: Eglot would hand our server
every later buffer of the project, also those that clangd should get.")

(defclass ropelight-eglot-server (eglot-lsp-server) ()
  :documentation "Ropelight's server, run by Eglot.")

(defun ropelight-eglot-contact (&rest _)
  "Return Ropelight's contact, for `eglot-server-programs'."
  (cons 'ropelight-eglot-server (ropelight--command)))

(cl-defmethod eglot-client-capabilities ((_ ropelight-eglot-server))
  "Ask for columns in characters, as on our own connection."
  (plist-put (copy-sequence (cl-call-next-method)) :general '(:positionEncodings ["utf-32"])))

(cl-defmethod eglot-initialization-options ((_ ropelight-eglot-server))
  "Ask for what our own connection gets, but for every list of diagnostics.
Eglot drops those of an older version of the text."
  (plist-put (copy-sequence ropelight--initialization-options) :repeatDiagnostics t))

(cl-defmethod jsonrpc-connection-send :around
  ((server ropelight-eglot-server) &rest message &key method params &allow-other-keys)
  "Send MESSAGE to SERVER, naming the buffer's own mode if METHOD opens it.
In PARAMS, Eglot names the mode that the server was registered for,
such as `conf-mode' for TOML."
  (if (not (eq method :textDocument/didOpen))
      (cl-call-next-method)
    (let ((item (plist-put (copy-sequence (plist-get params :textDocument))
                           :languageId (ropelight--language-id))))
      (apply #'cl-call-next-method server
             (plist-put (copy-sequence message) :params (list :textDocument item))))))

(cl-defmethod eglot-handle-notification
  ((_ ropelight-eglot-server) (_method (eql ropelight/grammarsChanged)) &rest _params)
  "Paint the buffers afresh."
  (run-hooks 'ropelight--server-change-hook))

(cl-defmethod ropelight--capabilities ((server ropelight-eglot-server))
  "Return the capabilities that SERVER gave to Eglot."
  (eglot--capabilities server))

(cl-defmethod ropelight--synchronize ((_ ropelight-eglot-server))
  "Have Eglot send the edits now, and return the buffer's LSP identifier."
  (eglot--signal-textDocument/didChange)
  (eglot--TextDocumentIdentifier))

(defun ropelight--eglot-server ()
  "Return Eglot's server for this buffer, if that is Ropelight."
  (let ((server (and (eglot-managed-p) (eglot-current-server))))
    (and (cl-typep server 'ropelight-eglot-server) server)))

(defun ropelight--stop-eglots-painter ()
  "Turn Eglot's painter off, if it has one and it is on."
  (when (and (bound-and-true-p eglot-semantic-tokens-mode) (fboundp 'eglot-semantic-tokens-mode))
    (eglot-semantic-tokens-mode -1)))

(defun ropelight--keep-eglots-other-painters ()
  "Put back the global hook of Eglot's painter, if a buffer still needs it.
Eglot removes it whenever one buffer's painter stops.
Without it, no other buffer's tokens would follow an edit."
  (when (and (fboundp 'eglot--semtok-after-send-changes)
             (match-buffers (lambda (buffer &rest _)
                              (buffer-local-value 'eglot-semantic-tokens-mode buffer))))
    (add-hook 'eglot--send-changes-hook 'eglot--semtok-after-send-changes)))

(add-hook 'eglot-semantic-tokens-mode-hook #'ropelight--keep-eglots-other-painters)

;; At the end of the list, so that any other server for the mode comes first.
;; Written as ((MODE) . CONTACT), so that `add-to-list' can still put a user's
;; (MODE . CONTACT) at the front.
(dolist (mode ropelight--eglot-modes)
  (add-to-list 'eglot-server-programs (cons (list mode) #'ropelight-eglot-contact) t))

(provide 'ropelight-eglot)
;;; ropelight-eglot.el ends here
