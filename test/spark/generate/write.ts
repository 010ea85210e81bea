// Writes settings as a command or as a conf file.
import type { Case } from "../case";
import type { Random } from "./random";

/** Keys without their `spark.` prefix. A setting whose value is undefined is left out. */
export type Settings = Record<string, string | number | boolean | undefined>;

export const FLAGS: Record<string, string> = {
  master: "--master",
  "submit.deployMode": "--deploy-mode",
  "executor.memory": "--executor-memory",
  "executor.cores": "--executor-cores",
  "executor.instances": "--num-executors",
  "driver.memory": "--driver-memory",
  "driver.cores": "--driver-cores",
  "driver.extraJavaOptions": "--driver-java-options",
  "cores.max": "--total-executor-cores",
  "yarn.queue": "--queue",
};

export const STANDALONE = "spark://127.0.0.1:7077";
export const KUBERNETES = "k8s://https://127.0.0.1:6443";

export function entries(settings: Settings): [key: string, value: string][] {
  return Object.entries(settings).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
}

export function quote(word: string): string {
  if (/^[\w.,:=+%@/-]+$/.test(word)) return word;
  return word.includes("'") ? `"${word.replace(/["$`\\]/g, "\\$&")}"` : `'${word}'`;
}

export function asFlag(key: string, value: string): string {
  return key in FLAGS ? `${FLAGS[key]} ${quote(value)}` : asConf(key, value);
}

export function asConf(key: string, value: string): string {
  return `--conf ${quote(`spark.${key}=${value}`)}`;
}

export function submit(...words: string[]): string {
  return `spark-submit ${words.filter(Boolean).join(" ")}\n`;
}

/** Each setting by its flag, if it has one, more often than not. */
export function command(random: Random, settings: Settings, application = "app.jar"): string {
  const options = entries(settings).map(([key, value]) => (random.chance(0.75) ? asFlag : asConf)(key, value));
  return submit(...options, application);
}

export function properties(settings: Settings): string {
  return entries(settings)
    .map(([key, value]) => `spark.${key} ${value}\n`)
    .join("");
}

export function commandOrConf(random: Random, settings: Settings): Case {
  return random.chance(0.7) ? { script: command(random, settings) } : { conf: properties(settings) };
}

/** Settings that are right in any company, under YARN in either mode. */
export function soundSettings(random: Random, least: number, most: number): Settings {
  const all: Settings = {
    "executor.memory": random.pick(["2g", "4g", "6G", "3072m"]),
    "executor.cores": random.between(1, 4),
    "executor.instances": random.between(2, 12),
    "driver.memory": random.pick(["2g", "4g"]),
    "executor.memoryOverhead": random.pick(["1g", "1024", "768m"]),
    "sql.shuffle.partitions": random.pick([200, 400, 960]),
    "sql.adaptive.enabled": true,
    "memory.fraction": random.pick(["0.6", "0.7"]),
    "task.maxFailures": random.between(2, 8),
  };
  return Object.fromEntries(random.some(Object.entries(all), least, most));
}
