import { canonicalKey, keyFacts, type SparkLine } from "../../spark/catalog";
import { editDistance } from "../../text/near-miss";
import { atName, type Rule } from "../rule";
import { correction, removal, writtenKeys } from "./written-keys";

const HADOOP_KEY = /^(fs|dfs|io|ipc|hadoop|mapreduce|mapred|yarn|hive|parquet|orc|avro|javax\.jdo|datanucleus)\./;
/** Other text in a key's place is a slip of the host's syntax, or a cloud's `file:key`, and is not for this rule. */
const KEY_LIKE = /^\s*[\w.-]+$/;

export const keyWithoutPrefix: Rule = {
  id: "key-without-prefix",
  severity: "warning",
  docs: {
    summary: "A key does not start with `spark.`, so Spark drops it.",
    why: `\`spark-submit\` drops every other key, with one line in its log. Hadoop's and Hive's settings get through as
\`spark.hadoop.NAME\`, and your application's own under any name that starts with \`spark.\`.`,
    bad: "spark-submit --master yarn --conf fs.s3a.connection.maximum=200 app.jar",
    good: "spark-submit --master yarn --conf spark.hadoop.fs.s3a.connection.maximum=200 app.jar",
  },
  *check(plan) {
    for (const setting of writtenKeys(plan)) {
      const { key } = setting;
      if (key.startsWith("spark.") || !KEY_LIKE.test(key)) continue;
      const meant = withPrefix(key.trim(), plan.version.line);
      const advice = meant ? ` Did you mean ${meant}?` : "";
      yield {
        at: atName(setting),
        message: `Spark drops ${JSON.stringify(key)}, because it does not start with "spark.".${advice}`,
        fixes: [...(meant ? [correction(plan, setting, meant)] : []), removal(setting)],
      };
    }
  },
};

function withPrefix(key: string, line: SparkLine): string | undefined {
  const [first = "", ...rest] = key.split(".");
  const isMistyped = rest.length > 0 && editDistance(first.toLowerCase().replace(/^-+d?/, ""), "spark", 1) <= 1;
  const meant = isMistyped ? ["spark", ...rest].join(".") : `spark.${key}`;
  if (isMistyped || keyFacts(meant, line)) return canonicalKey(meant, line);
  if (key.startsWith("hadoop.fs.")) return meant;
  return HADOOP_KEY.test(key) ? `spark.hadoop.${key}` : undefined;
}
