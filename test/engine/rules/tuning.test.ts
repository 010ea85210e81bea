import { clean, finds, silent } from "../support/rules";

const on = (more = {}) => ({
  profile: { clusters: { c: { platform: "yarn", workers: [{ count: 8, cores: 16, memory: "56g" }], ...more } } },
});
const job = (options) => `spark-submit --master yarn ${options} app.jar`;

describe("too-many-executor-cores", () => {
  const rule = "too-many-executor-cores";

  it("warns above 4, with or without a profile", () => {
    finds(rule, "spark-submit --executor-cores «8» app.jar", {
      severity: "warning",
      fixed: ["spark-submit --executor-cores 4 app.jar"],
    });
    finds(rule, "spark.executor.cores=«6»\n", { file: "spark-defaults.conf", fixed: "spark.executor.cores=4\n" });
    silent(rule, job("--executor-cores 4"));
  });

  it("offers the count that goes with 4 cores", () => {
    const sized = (cores, count) => job(`--executor-memory 12g --executor-cores ${cores} --num-executors ${count}`);
    finds(rule, sized("«8»", 16), { ...on(), fixed: [sized(4, 16), sized(4, 31)] });
  });

  it("is milder on exactly 5, except on HDInsight", () => {
    finds(rule, job("--executor-cores «5»"), { severity: "information" });
    finds(rule, job("--executor-cores «5»"), { ...on({ platform: "hdinsight" }), severity: "warning" });
  });

  it("yields at scale, to concurrent queries, and to tasks that need the cores", () => {
    silent(rule, job("--executor-cores 8 --num-executors 60"));
    silent(rule, job("--executor-cores 16"), on({ workload: "concurrent" }));
    silent(rule, job("--executor-cores 8 --conf spark.task.cpus=8"));
    silent(rule, job("--executor-cores $1"));
  });
});

describe("the guide's other advice", () => {
  it("keeps the heap under 32 GiB", () => {
    finds("heap-too-large", job("--executor-memory «32g»"), {
      severity: "warning",
      fixed: job("--executor-memory 30g"),
    });
    silent("heap-too-large", job("--executor-memory 32767m"));
  });

  it("merges executors above 100, and the result is clean", () => {
    const merged = job("--executor-memory 16g --executor-cores 8 --num-executors 60");
    finds("too-many-executors", job("--executor-memory 8g --executor-cores 4 --num-executors «120»"), {
      message: /14280 connections/,
      fixed: merged,
    });
    clean(merged);
    silent("too-many-executors", job("--num-executors 100"));
  });

  it("notes one-core executors", () => {
    finds("single-core-executors", job("--executor-cores «1»"), { severity: "information" });
    silent("single-core-executors", job(""));
    silent("single-core-executors", job("--executor-cores 2 --num-executors 9"));
  });

  it("holds the overhead to Spark's own floor", () => {
    const overhead = (size) => job(`--executor-memory 8g --conf spark.executor.memoryOverhead=${size}`);
    finds("overhead-too-small", overhead("«256»"), { severity: "warning", fixed: overhead("819m") });
    finds("overhead-too-small", overhead("«512»"), { severity: "information" });
    silent("overhead-too-small", overhead("819"));
  });

  it("asks for speculation above 30 nodes, unless it is decided", () => {
    const nodes = (count) => on({ workers: [{ count, cores: 8, memory: "24g" }] });
    finds("enable-speculation", "«spark-submit» app.jar", {
      ...nodes(31),
      fixed: "spark-submit --conf spark.speculation=true app.jar",
    });
    silent("enable-speculation", job(""), nodes(30));
    silent("enable-speculation", job("--conf spark.speculation=false"), nodes(31));
  });

  it("wants two tasks for each slot", () => {
    const tasks = (count) => job(`--executor-cores 4 --num-executors 10 --conf spark.default.parallelism=${count}`);
    finds("too-few-tasks", tasks("«79»"), { fixed: tasks(80) });
    silent("too-few-tasks", tasks(80));
    silent("too-few-tasks", job("--num-executors $1 --conf spark.sql.shuffle.partitions=2"));
  });

  it("holds a broadcast against both heaps", () => {
    const threshold = (size, sizes = "--driver-memory 8g --executor-memory 2g") =>
      job(`${sizes} --conf spark.sql.autoBroadcastJoinThreshold=${size}`);
    finds("broadcast-too-large", threshold("«2g»"), { message: /the executor/, fixed: threshold("512m") });
    silent("broadcast-too-large", threshold("1g"));
    silent("broadcast-too-large", threshold("-1"));
    silent("broadcast-too-large", threshold("2g", "$OPTS"));
    silent("broadcast-too-large", "spark.sql.autoBroadcastJoinThreshold 2g", { file: "spark-defaults.conf" });
  });

  it("hints at Kryo for the JVM, and not for Python", () => {
    finds("prefer-kryo", "«spark-submit» --master yarn app.jar", { severity: "hint" });
    silent("prefer-kryo", "spark-submit --master yarn job.py");
    silent("prefer-kryo", job("$OPTS"));
  });

  it("hints at formats, storage and optimizations", () => {
    finds("prefer-parquet", job("--conf spark.sql.sources.default=«csv»"), {
      fixed: job("--conf spark.sql.sources.default=parquet"),
    });
    silent("prefer-parquet", job("--conf spark.sql.parquet.compression.codec=zstd"));
    finds("slow-storage", "spark-submit app.jar «wasbs://»c@a.blob.core.windows.net/in");
    silent("slow-storage", "spark-submit app.jar abfs://c@a.dfs.core.windows.net/in");
    finds("query-optimization-off", job("--conf spark.sql.adaptive.skewJoin.enabled=«False»"));
    silent("query-optimization-off", job("--conf spark.sql.codegen.wholeStage=true"));
  });
});
