-- Takes the first quick fix, types a new mistake, and saves the file with what was underlined.

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), "waited in vain for " .. what)
end

local function marked()
  local found = {}
  for _, each in ipairs(vim.diagnostic.get(0)) do
    local text = vim.api.nvim_buf_get_text(0, each.lnum, each.col, each.end_lnum, each.end_col, {})
    table.insert(found, { text = text[1], code = each.code or each.user_data.lsp.code })
  end
  return found
end

local seen = {}
wait_for("the diagnostic", function() return #marked() > 0 end)
seen.opened = marked()

local first = vim.diagnostic.get(0)[1]
vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
vim.lsp.buf.code_action()
wait_for("the fix", function() return #vim.diagnostic.get(0) == 0 end)

vim.cmd("normal! A I ate a apple.")
wait_for("the new diagnostic", function() return #marked() > 0 end)
seen.typed = marked()

vim.cmd("write")
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("quit")
