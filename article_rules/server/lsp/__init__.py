"""The language server: advice in the editor, over standard input and output."""
