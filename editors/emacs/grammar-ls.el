;;; grammar-ls.el --- Grammar files with Eglot and grammar-ls -*- lexical-binding: t -*-

;;; Commentary:

;; Put grammar-ls on PATH, and load this file from your init file.

;;; Code:

(require 'eglot)

(define-derived-mode grammar-ls-mode prog-mode "Grammar"
  "Major mode for grammar files."
  (setq-local comment-start "// "))

(add-to-list 'auto-mode-alist
             '("\\(\\.\\(grammar\\|[aeg]?bnf\\|pgen\\|g4\\|atg\\|jjt?\\|y\\)\\|/grammar\\.txt\\)\\'" . grammar-ls-mode))
(add-to-list 'eglot-server-programs '(grammar-ls-mode "grammar-ls"))
(add-hook 'grammar-ls-mode-hook #'eglot-ensure)

(provide 'grammar-ls)
;;; grammar-ls.el ends here
