;;; Recipes, and how to scale them.
(define-library (bakery recipe)
  (export scale describe)
  (import (scheme base) (scheme write))
  (begin
    (define-record-type recipe
      (make-recipe title amounts)
      recipe?
      (title recipe-title)
      (amounts recipe-amounts))

    #| Amounts are exact, #| so thirds stay thirds |# in grams. |#
    (define rye
      (make-recipe "Rye \"100\"\n" '((flour . 500) (water . 800/2) (salt . 1.05e1))))

    (define (scale factor amounts)
      (map (lambda (entry) (cons (car entry) (* factor (cdr entry)))) amounts))

    (define-syntax swap!
      (syntax-rules ()
        ((_ a b) (let ((kept a)) (set! a b) (set! b kept)))))

    (define (describe amounts)
      (let loop ((rest amounts) (total #x0))
        #;(display (list "so far" total))
        (cond ((null? rest) `(total ,total ,@(list 'grams #t)))
              (else (write-char #\space) ; between entries
                    (loop (cdr rest) (+ total (cdar rest)))))))))

