#!/usr/bin/env bash
# The guide's formula allows 16 executors. The scheduler has room for 12 for each app.
spark-submit \
  --master yarn \
  --executor-memory 6g \
  --executor-cores 4 \
  --num-executors 16 \
  etl.py
