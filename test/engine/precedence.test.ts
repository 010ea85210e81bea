import assert from "node:assert/strict";
import { planOf } from "./support/workspace";

const KEY = "spark.executor.memoryOverhead";
const files = { "defaults.conf": `${KEY} 1\nspark.a defaults\n`, "job.conf": `${KEY} 2\n`, "extra.conf": `${KEY} 3\n` };
const cluster = {
  platform: "emr",
  workers: [{ count: 2, type: "m5.xlarge" }],
  defaultsFile: "defaults.conf",
  sparkDefaults: { "spark.b": "profile" },
};
const settingsOf = (options, before = "") =>
  planOf(`${before}spark-submit ${options} app.jar`, { files, profile: { clusters: { c: cluster } } }).settings;

describe("precedence", () => {
  it("runs from --conf through the files and the platform to Spark's defaults", () => {
    const layers = [
      "",
      "--properties-file job.conf",
      "--extra-properties-file extra.conf --properties-file job.conf",
      `--conf ${KEY}=4 --properties-file job.conf`,
    ];
    assert.deepEqual(
      layers.map((options) => settingsOf(options).text(KEY)),
      ["1", "2", "3", "4"],
    );
    const origins = [KEY, "spark.b", "spark.dynamicAllocation.enabled", "spark.executor.memory"].map(
      (key) => settingsOf("").get(key).origin,
    );
    assert.deepEqual(origins, ["inherited", "platform", "platform", "spark"]);
  });

  it("lets --properties-file replace the defaults file, unless told to load it", () => {
    assert.equal(settingsOf("--properties-file job.conf").text("spark.a"), undefined);
    assert.equal(settingsOf("--properties-file job.conf --load-spark-defaults").text("spark.a"), "defaults");
  });

  it("puts a flag above --conf, except the driver's flags that the launcher itself reads", () => {
    assert.equal(
      settingsOf("--executor-memory 2g --conf spark.executor.memory=3g").text("spark.executor.memory"),
      "2g",
    );
    assert.equal(settingsOf("--driver-memory 2g --conf spark.driver.memory=3g").text("spark.driver.memory"), "3g");
    assert.equal(settingsOf("--conf spark.driver.memory=3g --driver-memory 2g").text("spark.driver.memory"), "2g");
  });

  it("puts a key's current name above its old one, wherever each stands", () => {
    assert.equal(settingsOf("--conf spark.yarn.executor.memoryOverhead=9").text(KEY), "1");
  });

  it("takes an exported variable only where nothing else decides", () => {
    assert.equal(settingsOf("", "export SPARK_EXECUTOR_MEMORY=5g\n").text("spark.executor.memory"), "5g");
    assert.equal(
      settingsOf("--executor-memory 2g", "export SPARK_EXECUTOR_MEMORY=5g\n").text("spark.executor.memory"),
      "2g",
    );
  });

  it("knows only what is written beside an opaque word or an unreadable file", () => {
    for (const opaque of ["$OPTS", "--conf $PAIR", "--properties-file gone.conf", "--conf spark.$name=1"]) {
      const settings = settingsOf(`--executor-cores 2 ${opaque}`);
      assert.deepEqual(
        [settings.integer("spark.executor.cores"), settings.text(KEY), settings.isUnset("spark.speculation")],
        [2, undefined, false],
        opaque,
      );
    }
    assert.equal(settingsOf("--conf spark.hadoop.$name=1").text(KEY), "1");
  });
});
