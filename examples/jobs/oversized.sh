#!/usr/bin/env bash
# Too many cores for each executor, and more executors than the cluster holds.
spark-submit \
  --master yarn \
  --deploy-mode cluster \
  --executor-memory 6g \
  --executor-cores 8 \
  --num-executors 40 \
  report.py
