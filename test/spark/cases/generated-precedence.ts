// The same keys set in several places, each with a value of its own, so that the winner shows.
import type { Case } from "../case";
import { generate, type Random } from "../generate/random";
import { asConf, asFlag, properties, type Settings, submit } from "../generate/write";

const VALUES: Record<string, string[]> = {
  "executor.memory": ["2g", "3g", "4g", "5g", "6g"],
  "executor.cores": ["1", "2", "3", "4", "5"],
  "executor.instances": ["3", "4", "5", "6", "7"],
  "driver.memory": ["2g", "3g", "4g", "5g", "6g"],
  "driver.cores": ["1", "2", "3", "4", "5"],
  "executor.memoryOverhead": ["512", "640m", "768", "1g", "2g"],
  "sql.shuffle.partitions": ["100", "200", "300", "400", "500"],
  "yarn.queue": ["etl", "adhoc", "batch", "default", "nightly"],
};

const PLACES = ["flag", "conf", "conf", "file", "defaults"] as const;

function layered(random: Random): Case {
  const options: string[] = [random.pick(["", "--deploy-mode cluster"])];
  const file: Settings = {};
  const defaults: Settings = {};
  let broken = random.chance(0.25);
  const flaw = broken ? "a bad value that may lose" : undefined;

  for (const [key, choices] of random.some(Object.entries(VALUES), 1, 3)) {
    const values = random.shuffle(choices);
    for (const place of random.some(PLACES, 2, 4)) {
      const value = broken ? "1.5" : (values.pop() as string);
      broken = false;
      if (place === "flag") options.push(asFlag(key, value));
      else if (place === "conf") options.push(asConf(key, value));
      else (place === "file" ? file : defaults)[key] = value;
    }
  }

  const hasFile = Object.keys(file).length > 0;
  if (hasFile) options.push("--properties-file job.conf", random.maybe(0.2, ["--load-spark-defaults"]) ?? "");
  if (random.chance(0.3)) (hasFile ? file : defaults).master = "yarn";
  else options.push(random.pick([asFlag, asConf])("master", "yarn"));
  return {
    script: submit(...random.shuffle(options), random.pick(["app.jar", "job.py"])),
    conf: properties(defaults) || undefined,
    files: hasFile ? { "job.conf": properties(file) } : undefined,
    flaw,
  };
}

export default generate("precedence", 130, layered);
