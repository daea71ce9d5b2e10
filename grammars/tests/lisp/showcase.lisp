;;; A priority queue, kept as a binary heap.
(defpackage #:heap
  (:use #:common-lisp)
  (:export #:make-heap #:insert #:draining))

(in-package #:heap)

(defconstant +first-size+ #x10)

(defvar *swaps* 0
  "How many times two items have changed places.")

(defclass heap ()
  ((items :reader items
          :initform (make-array +first-size+ :adjustable t :fill-pointer 0))
   (order :reader order :initarg :order)))

(defun make-heap (&key (order #'<))
  (make-instance 'heap :order order))

#| The parent of place N is at (N - 1) / 2,
   #| rounded down, |# so the root is at 0. |#
(defun rise (heap place)
  (with-accessors ((items items) (order order)) heap
    (loop while (plusp place)
          do (let ((parent (floor (1- place) 2)))
               (unless (funcall order (aref items place) (aref items parent))
                 (return))
               (rotatef (aref items place) (aref items parent))
               (incf *swaps*)
               (setf place parent)))))

(defgeneric insert (collection item))

(defmethod insert ((heap heap) item)
  (rise heap (vector-push-extend item (items heap)))
  item)

(defmacro draining ((item heap) &body body)
  `(dolist (,item (sort (coerce (items ,heap) 'list) (order ,heap)))
     ,@body))

(defmethod print-object ((heap heap) stream)
  #+sbcl (declare (optimize (speed 1)))
  (format stream "#<heap of ~d \"item~:p\">" (length (items heap)))
  (write-char #\Space stream))
