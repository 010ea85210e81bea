- id: sparksize
  name: sparksize
  description: Checks spark-submit commands and spark-defaults.conf against Spark and your cluster.
  language: node
  entry: sparksize check
  types: [text]
  files: |
    (?xi)
      \.(sh|bash|zsh|ksh|conf|properties|md|markdown|ya?ml|json|mk|cmd|bat|ps1)(\.(template|tmpl|j2))?$
      | (^|/)(Dockerfile[^/]*|[^/.]+)$
  require_serial: true
