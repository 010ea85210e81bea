#!/usr/bin/env bash
# Spark starts this job without a word, and ignores three of its settings.
spark-submit \
  --master yarn \
  --executor-memory 6g \
  --executor-cores 4 \
  --num-executors 12 \
  --conf spark.sql.shufle.partitions=400 \
  --conf spark.memory.offHeap.size=2g \
  etl.py --driver-memory 4g
