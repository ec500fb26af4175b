;;; Prints the first finding, the hover on the first rule, and the text after the first quick fix. -*- lexical-binding: t -*-

(defun wait-until (test)
  (let ((end (+ (float-time) 30)))
    (while (and (not (funcall test)) (< (float-time) end))
      (accept-process-output nil 0.05)
      (eglot--signal-textDocument/didChange)
      (flymake-start))))

(find-file (getenv "GRAMMAR"))
(run-hooks 'post-command-hook)
(wait-until #'flymake-diagnostics)
(princ (format "finding: %s\n" (flymake-diagnostic-text (car (flymake-diagnostics)))))

(let ((hover (jsonrpc-request (eglot-current-server) :textDocument/hover (eglot--TextDocumentPositionParams))))
  (princ (format "hover: %s\n" (plist-get (plist-get hover :contents) :value))))

(let ((finding (car (flymake-diagnostics)))
      (last-nonmenu-event ?\r)
      (completing-read-function (lambda (_prompt choices &rest _) (caar choices))))
  (eglot-code-actions (flymake-diagnostic-beg finding) (flymake-diagnostic-end finding) "quickfix" t))
(wait-until (lambda () (not (flymake-diagnostics))))
(princ (format "left: %d\n%s" (length (flymake-diagnostics)) (buffer-string)))
