-- Starts grammar-ls for grammar files. Copy this file to ~/.config/nvim/plugin/. It needs Neovim 0.7 or later, and
-- grammar-ls on PATH.
local config = { name = "grammar-ls", cmd = { "grammar-ls" }, settings = { ["grammar-ls"] = { maxFindings = 200 } } }
local client

local function attach()
  if vim.lsp.start then
    vim.lsp.start(config)
    return
  end
  if not (client and vim.lsp.get_client_by_id(client)) then
    client = vim.lsp.start_client(config)
  end
  if client then
    vim.lsp.buf_attach_client(0, client)
  end
end

vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, {
  pattern = "*.grammar,*.bnf,*.ebnf,*.abnf,*.gbnf,*.pgen,*.y,*.yy,*.g4,*.atg,*.jj,*.jjt,grammar.txt",
  callback = attach,
})
vim.api.nvim_create_user_command("GrammarLs", attach, { desc = "Treat this buffer as a grammar" })
