import { clean, finds, silent } from "../support/rules";
import { CONF, submit } from "../support/settings";

/** Each row is a marked conf file, the finding's severity, and the file after the fix. */
function reports(rule: string, rows: [marked: string, severity: "error" | "warning", fixed: string | false][]) {
  for (const [marked, severity, fixed] of rows)
    it(`reports ${marked}`, () => void finds(rule, marked, { ...CONF, severity, fixed }));
}

function passes(rule: string, texts: string[]) {
  for (const text of texts) it(`passes ${text}`, () => silent(rule, text, CONF));
}

describe("inline-comment", () => {
  reports("inline-comment", [
    ["spark.executor.memory «4g # heap»", "error", "spark.executor.memory 4g"],
    ["spark.speculation=«true#why»", "error", "spark.speculation=true"],
    ["spark.executor.cores «2 // two»", "error", "spark.executor.cores 2"],
    ["spark.executor.cores «2;»", "error", "spark.executor.cores 2"],
    ["spark.master «yarn # prod»", "error", "spark.master yarn"],
    ["spark.driver.extraJavaOptions «-Xss4m # deep»", "error", "spark.driver.extraJavaOptions -Xss4m"],
    ["spark.sql.warehouse.dir «/data\t#tables»", "warning", "spark.sql.warehouse.dir /data"],
  ]);
  passes("inline-comment", [
    "spark.app.name Run #1",
    "spark.archives env.zip#env",
    "spark.hadoop.fs.defaultFS hdfs://namenode:8020",
    'spark.driver.extraJavaOptions -Dnote="a # b"',
    "spark.authenticate.secret one # two",
    "spark.myapp.colour #ff0000",
    "spark.driver.extraClassPath a.jar;b.jar",
  ]);
});

describe("quoted-value", () => {
  reports("quoted-value", [
    ['spark.executor.memory «"4g"»', "error", "spark.executor.memory 4g"],
    ["spark.speculation «'true'»", "error", "spark.speculation true"],
    ["spark.master «“yarn”»", "error", "spark.master yarn"],
    ['spark.driver.extraJavaOptions «"-Xss4m -Da=1"»', "error", "spark.driver.extraJavaOptions -Xss4m -Da=1"],
    ['spark.driver.extraJavaOptions «"-Da=1 -Db=2"»', "warning", "spark.driver.extraJavaOptions -Da=1 -Db=2"],
    [
      'spark.driver.extraJavaOptions «"-XX:+UseG1GC -Da=1"»',
      "warning",
      "spark.driver.extraJavaOptions -XX:+UseG1GC -Da=1",
    ],
    ['spark.sql.warehouse.dir «"/data"»', "warning", "spark.sql.warehouse.dir /data"],
    ['spark.app.name «"My job"»', "warning", "spark.app.name My job"],
  ]);
  passes("quoted-value", [
    'spark.driver.extraJavaOptions "-XX:+UseG1GC"',
    'spark.driver.extraJavaOptions "-Da=1" "-Db=2"',
    'spark.driver.extraJavaOptions "-XX:OnOutOfMemoryError=kill -9 %p"',
    "spark.driver.extraJavaOptions -XX:OnOutOfMemoryError='kill -9 %p'",
    'spark.myapp.json {"a": "b"}',
    "spark.app.name Bob's job",
  ]);
  it("passes the shell's own quotes", () => silent("quoted-value", submit('--executor-memory "4g"')));

  it("finds quotes that get past the shell", () => {
    finds("quoted-value", `spark-submit --master "«'yarn'»" app.jar`, {
      severity: "error",
      fixed: 'spark-submit --master "yarn" app.jar',
    });
    finds("quoted-value", `spark-submit --conf "spark.executor.memory=«'4g'»" app.jar`, { severity: "error" });
    finds("quoted-value", `spark-submit --conf 'spark.driver.extraJavaOptions=«"-Da=1 -Db=2"»' app.jar`, {
      severity: "warning",
    });
  });

  it("leaves them in a name, in an application's key and for a remote shell", () => {
    silent("quoted-value", `spark-submit --name "'load'" --conf 'spark.etl.filter="a"' app.jar`);
    clean(`ssh edge spark-submit --master "'yarn'" --driver-java-options "'-Da=1 -Db=2'" app.jar`);
    clean(`remotely spark-submit --master "'yarn'" app.jar`);
    clean(`eval spark-submit --master "'yarn'" app.jar`);
  });
});

describe("unexpanded-variable", () => {
  reports("unexpanded-variable", [
    ["spark.sql.warehouse.dir «$HOME/data»", "warning", "spark.sql.warehouse.dir ${env:HOME}/data"],
    ["spark.sql.shuffle.partitions «$N»", "error", "spark.sql.shuffle.partitions ${env:N}"],
    ["spark.local.dir «$TMPDIR»", "warning", false],
    ["spark.executor.memory «$MEM»", "error", false],
    ["spark.executor.memory «${env:MEM}»", "error", false],
  ]);
  passes("unexpanded-variable", [
    "spark.sql.warehouse.dir ${env:HOME}/data",
    "spark.executor.extraClassPath $PWD/lib/*",
    "spark.executorEnv.PATH $PATH:/opt/bin",
    "spark.kryo.classesToRegister com.example.Outer$Inner",
    "spark.redaction.regex secret$|$token",
    "spark.authenticate.secret $ecret",
  ]);

  it("reports single quotes in a script", () => {
    finds("unexpanded-variable", submit("--executor-memory '«$MEM»'"), { severity: "error" });
  });
  it("passes a template", () => {
    silent("unexpanded-variable", "spark.local.dir $SCRATCH", { file: "spark-defaults.conf.template" });
  });
});
