- id: sparksize
  name: sparksize
  description: Checks spark-submit commands and spark-defaults.conf against Spark and your cluster.
  language: node
  entry: sparksize check
  types: [text]
  exclude_types: [csv, tsv, jupyter, svg]
  require_serial: true
