#!/usr/bin/env bash
# The build checks this script, so that the CLI's cached bytecode covers what most scripts use.
set -eu

HERE="$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)"
RUN_DATE=${1:?the date to load}
QUEUE="${QUEUE:-default}"
export HADOOP_CONF_DIR=/etc/hadoop/conf
[ -f "$HERE/env.sh" ] && source "$HERE/env.sh"

log() {
  local message="$1"
  echo "$(date +%T) $message" >&2
}

case "$QUEUE" in
  small) HEAP=2g ;;
  *) HEAP=6g ;;
esac
CORES=6
OPTIONS=(--conf spark.sql.adaptive.enabled=true --conf spark.network.timeout=300s)
EXTRA="--driver-memory 2g"

if [[ -z "${SPARK_HOME:-}" ]]; then
  log 'SPARK_HOME is not set'
  exit 1
elif [ "$#" -gt 2 ]; then
  shift
fi

while read -r table; do
  hdfs dfs -test -d "/data/$table" || log "no $table"
done < tables.txt

for part in $HERE/parts/*.json; do
  cat "$part" | wc -l > `basename "$part"`.count
done

time "${SPARK_HOME}"/bin/spark-submit \
  --master yarn --deploy-mode cluster --queue $QUEUE \
  --name "load-$RUN_DATE" --class com.example.Load \
  --executor-memory 6g --executor-cores $CORES --num-executors 30 \
  --conf spark.executor.memoryOverhead=1g \
  --conf spark.default.parallelism=$((CORES * 50)) \
  --conf spark.serializer=org.apache.spark.serializer.KryoSerializer \
  --conf "spark.driver.extraJavaOptions=-XX:+UseG1GC -Dlog.level=$HEAP" \
  --conf spark.etl.batch.size=500 --conf "spark.etl.password=$PASSWORD" \
  --jars "$HERE/lib/a.jar,$HERE/lib/b.jar" \
  "${OPTIONS[@]}" $EXTRA \
  "$HERE/load.jar" --date "$RUN_DATE" "$@" 2>&1 | tee load.log
