;;; ropelight-faces.el --- The faces of Ropelight's tokens  -*- lexical-binding: t; -*-

;;; Commentary:

;; A kind of token has a brush: a face, and when to leave the text to the
;; major mode's rules, which have run before.  A vague token, such as a
;; plain name, only fills what they left bare or took for a string or a
;; comment.  A string or a comment that they saw too keeps their faces,
;; since they may know of more inside it.

;;; Code:

(require 'ropelight-server)

(defconst ropelight--default-faces
  '(("comment.doc.tag" font-lock-doc-markup-face font-lock-doc-face)
    ("comment.documentation" . font-lock-doc-face)
    ("comment" . font-lock-comment-face)
    ("string.documentation" . font-lock-doc-face)
    ("string.escape" . escape-glyph)
    ("string.deleted" . error)
    ("string" . font-lock-string-face)
    ("regexp.group" font-lock-regexp-grouping-construct font-lock-regexp-face)
    ("regexp.or" font-lock-regexp-grouping-construct font-lock-regexp-face)
    ("regexp.escape" . escape-glyph)
    ("regexp" . font-lock-regexp-face)
    ("number" . font-lock-constant-face)
    ("enumMember" . font-lock-constant-face)
    ("constant.type" . font-lock-type-face)
    ("keyword.bold" bold font-lock-keyword-face)
    ("keyword.constant" . font-lock-constant-face)
    ("keyword.directive" . font-lock-preprocessor-face)
    ("keyword.type" . font-lock-type-face)
    ("keyword" . font-lock-keyword-face)
    ("operator" . font-lock-operator-face)
    ("variable.constant" . font-lock-variable-name-face)
    ("variable.declaration" . font-lock-variable-name-face)
    ("variable.defaultLibrary" . font-lock-builtin-face)
    ("variable.function" . font-lock-function-name-face)
    ("variable.key" . font-lock-property-name-face)
    ("variable.parameter" . font-lock-variable-name-face)
    ("variable.sigil" . font-lock-variable-name-face)
    ("variable.type" . font-lock-type-face)
    ("variable")
    ("parameter.italic" . italic)
    ("parameter" . font-lock-variable-name-face)
    ("property" . font-lock-property-name-face)
    ("event" . font-lock-property-name-face)
    ("function.declaration" . font-lock-function-name-face)
    ("function.defaultLibrary" . font-lock-builtin-face)
    ("function.type" . font-lock-type-face)
    ("function" . font-lock-function-call-face)
    ("method.declaration" . font-lock-function-name-face)
    ("method" . font-lock-function-call-face)
    ("macro" . font-lock-preprocessor-face)
    ("decorator" . font-lock-preprocessor-face)
    ("namespace.section" . font-lock-type-face)
    ("namespace" . font-lock-constant-face)
    ("type.inserted" . success)
    ("type" . font-lock-type-face)
    ("class" . font-lock-type-face)
    ("struct" . font-lock-type-face)
    ("interface" . font-lock-type-face)
    ("enum" . font-lock-type-face)
    ("typeParameter" . font-lock-type-face)
    ("markup.column.1" . font-lock-variable-name-face)
    ("markup.column.2" . font-lock-keyword-face)
    ("markup.column.3" . font-lock-string-face)
    ("markup.column.4" . font-lock-function-name-face)
    ("markup.column.5" . font-lock-type-face)
    ("markup.column.6" . font-lock-builtin-face)
    ("markup.column.7" . font-lock-comment-face)
    ("markup.column.8" . font-lock-constant-face)
    ("markup.level.error" . error)
    ("markup.level.warning" . warning)
    ("markup.level.info" . success)
    ("markup.level.debug" . font-lock-function-name-face)
    ("markup.level.trace" . shadow)))

(defcustom ropelight-faces (copy-tree ropelight--default-faces)
  "Faces by token name, by LSP token type, or by a type, a dot and a modifier.
The longest prefix of a token's name decides.  A face that you set here
is painted over the major mode's, whatever the token."
  :type '(alist :key-type string :value-type (choice face (repeat face)))
  :group 'ropelight)

(defconst ropelight--types
  '(("attribute" . "property")
    ("comment.doc" . "comment.documentation")
    ("constant" . "enumMember")
    ("function.builtin" . "function.defaultLibrary")
    ("label" . "enumMember")
    ("markup" . "string")
    ("markup.bold" . "keyword.bold")
    ("markup.changed" . "function")
    ("markup.deleted" . "string.deleted")
    ("markup.heading" . "keyword.bold")
    ("markup.inserted" . "type.inserted")
    ("markup.italic" . "parameter.italic")
    ("markup.link" . "function")
    ("markup.list" . "keyword")
    ("markup.quote" . "comment")
    ("markup.strike" . "comment")
    ("modifier" . "keyword")
    ("punctuation" . "operator")
    ("punctuation.interpolation" . "keyword")
    ("punctuation.template" . "keyword")
    ("string.doc" . "string.documentation")
    ("string.key" . "property")
    ("string.placeholder" . "string.escape")
    ("tag" . "keyword")
    ("variable.builtin" . "variable.defaultLibrary"))
  "The LSP types and modifiers of the token names that differ from them.")

(defvar ropelight--brushes (make-hash-table :test #'eq :weakness 'key)
  "For each server, the faces that its brushes were made from, and those.")

(defun ropelight--entry (name)
  "Return the entry of `ropelight-faces' for the token NAME, if any."
  (or (assoc name ropelight-faces)
      (assoc (cdr (assoc name ropelight--types)) ropelight-faces)
      (and (string-match "\\.[^.]*\\'" name)
           (ropelight--entry (substring name 0 (match-beginning 0))))))

(defun ropelight--brush (name vague)
  "Return the brush for the token NAME, which may be VAGUE.
It is (FACE . YIELDS), where YIELDS is nil, `vague', `fill' for what
replaces no face at all, `comment' or `string'."
  (pcase-let (((and entry `(,key . ,face)) (or (ropelight--entry name) '("variable"))))
    (cons face
          (cond ((not (member entry ropelight--default-faces)) nil)
                ;; Modes for markup have faces of their own for all of it.
                ((string-prefix-p "markup" name) 'fill)
                ((or vague (member key '("variable" "operator"))) 'vague)
                ((member key '("comment" "comment.documentation")) 'comment)
                ((member key '("string" "string.documentation")) 'string)))))

(defun ropelight--brushes (server)
  "Return the brushes for SERVER: two for each type, the second if vague."
  (let ((known (gethash server ropelight--brushes)))
    (unless (and known (equal (car known) ropelight-faces))
      (let* ((legend (thread-first (ropelight--capabilities server)
                                   (plist-get :semanticTokensProvider) (plist-get :legend)))
             (marks-vague (equal (plist-get legend :tokenModifiers) ["vague"])))
        (setq known (cons (copy-tree ropelight-faces)
                          (cl-loop for type across (plist-get legend :tokenTypes)
                                   for name = (car (split-string type "@"))
                                   vconcat (list (ropelight--brush name nil)
                                                 (ropelight--brush name marks-vague)))))
        (puthash server known ropelight--brushes)))
    (cdr known)))

(defun ropelight--face-at-p (place regexp)
  "Return non-nil if the name of a face at PLACE matches REGEXP."
  (let ((face (get-text-property place 'face)))
    (cl-some (lambda (part) (and (symbolp part) (string-match-p regexp (symbol-name part))))
             (if (proper-list-p face) face (list face)))))

(defun ropelight--paint (from to brush)
  "Paint between FROM and TO with BRUSH."
  (cond ((not (text-property-not-all from to 'face nil))
         (when (car brush) (put-text-property from to 'face (car brush))))
        ;; Another language server's tokens come first.
        ((ropelight--face-at-p from "\\`\\(?:eglot-semantic\\|lsp-face-semhl\\)-"))
        ((eq (cdr brush) 'fill)
         (font-lock-fillin-text-property from to 'face (car brush)))
        ((and (eq (cdr brush) 'vague)
              (not (ropelight--face-at-p from "\\`font-lock-\\(?:comment\\|string\\|doc\\)-face")))
         ;; Beneath, so that it shows only where the mode's faces have no colour.
         (when (car brush) (font-lock-append-text-property from to 'face (car brush))))
        ((when-let* ((seen (pcase (cdr brush)
                             ('comment "comment\\|-doc-")
                             ('string "string\\|-doc-\\|heredoc"))))
           (and (ropelight--face-at-p from seen) (ropelight--face-at-p (1- to) seen))))
        (t (put-text-property from to 'face (car brush)))))

(provide 'ropelight-faces)
;;; ropelight-faces.el ends here
