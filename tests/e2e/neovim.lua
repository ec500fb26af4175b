-- Prints the first finding, the hover on the first rule, and the text after the first quick fix.
local function findings() return vim.diagnostic.get(0) end
vim.wait(30000, function() return #findings() > 0 end)
io.write("finding: ", findings()[1].message, "\n")

local _, hover = next(vim.lsp.buf_request_sync(0, "textDocument/hover", vim.lsp.util.make_position_params(0, "utf-16"), 30000))
io.write("hover: ", hover.result.contents.value, "\n")

vim.api.nvim_win_set_cursor(0, { 1, findings()[1].col })
vim.ui.select = function(items, _, choose) choose(items[1]) end
vim.lsp.buf.code_action()
vim.wait(30000, function() return #findings() == 0 end)
io.write("left: ", #findings(), "\n", table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n"), "\n")
