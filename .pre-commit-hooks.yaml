- id: articles-check
  name: articles check
  description: List wrong English articles (a, an, the), each with its reason.
  entry: articles check
  language: python
  files: &prose '(?i)\.(txt|md|markdown|tex|html?|docx)$'
  exclude: &not-prose '(^|/)((requirements|constraints)([-_.][^/]*)?|CMakeLists|robots)\.txt$'
  require_serial: true

- id: articles-correct
  name: articles correct
  description: Correct wrong English articles (a, an, the) in place.
  entry: articles correct --in-place
  language: python
  files: *prose
  exclude: *not-prose
  require_serial: true
