# tests/test_hooks.py keeps the patterns true to documents/formats.py and files/inputs.py.
- id: articles-check
  name: articles check
  description: List wrong English articles (a, an, the), each with its reason.
  entry: articles check
  language: python
  files: &prose '(?i)\.(txt|text|ipynb|md|markdown|mdown|mkd|rmd|qmd|mdx|tex|ltx|latex|html|htm|xhtml|rst|typ|docx|odt)$'
  exclude: &not-prose '(^|/)(~\$[^/]*|(requirements|constraints)([-_.][^/]*)?\.txt|(CMakeLists|robots)\.txt|((UN)?LICEN[CS]ES?|COPYING|COPYRIGHT|NOTICE)([-_.][^/]*)?\.(txt|md|rst)|[Ll]icen[cs]e\.txt)$'
  require_serial: true

- id: articles-correct
  name: articles correct
  description: Correct wrong English articles (a, an, the) in place.
  entry: articles correct --in-place
  language: python
  files: *prose
  exclude: *not-prose
  require_serial: true
