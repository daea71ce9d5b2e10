;;; ropelight-eglot.el --- Let Eglot run Ropelight's server  -*- lexical-binding: t; -*-

;;; Commentary:

;; Ropelight registers with Eglot for the modes that have no other
;; server.  Eglot then sends the text and shows the diagnostics.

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
  "Ask to hear of new grammars: the standard request is lost on Eglot."
  '(:notifyGrammarsChanged t))

(cl-defmethod eglot-handle-notification
  ((_ ropelight-eglot-server) (_method (eql ropelight/grammarsChanged)) &rest _params)
  "Paint the buffers afresh."
  (run-hooks 'ropelight--server-change-hook))

(cl-defmethod ropelight--legend ((server ropelight-eglot-server))
  "Return the token legend that SERVER gave to Eglot."
  (plist-get (plist-get (eglot--capabilities server) :semanticTokensProvider) :legend))

(cl-defmethod ropelight--synchronize ((_ ropelight-eglot-server))
  "Have Eglot send the edits now, and return the buffer's LSP identifier."
  (eglot--signal-textDocument/didChange)
  (eglot--TextDocumentIdentifier))

(defun ropelight--eglot-server ()
  "Return Eglot's server for this buffer, if that is Ropelight."
  (let ((server (and (eglot-managed-p) (eglot-current-server))))
    (and (cl-typep server 'ropelight-eglot-server) server)))

;; At the end of the list, so that any other server for the mode comes first.
;; Written as ((MODE) . CONTACT), so that `add-to-list' can still put a user's
;; (MODE . CONTACT) at the front.
(dolist (mode ropelight--eglot-modes)
  (add-to-list 'eglot-server-programs (cons (list mode) #'ropelight-eglot-contact) t))

(provide 'ropelight-eglot)
;;; ropelight-eglot.el ends here
