import type { Job } from "../model/job";
import type { Plan } from "../sizing/plan";
import type { EffectiveSettings } from "./effective-settings";

const MANAGERS: readonly (readonly [RegExp, NonNullable<Plan["manager"]>])[] = [
  [/^yarn(-client|-cluster)?$/, "yarn"],
  [/^k8s:/, "kubernetes"],
  [/^spark:\/\//, "standalone"],
  [/^mesos:\/\//, "mesos"],
  [/^local($|\[)/, "local"],
];

/** The start of a master can be enough: `spark://$HOST:7077`. */
export function managerNamed(master: string): Plan["manager"] {
  return MANAGERS.find((manager) => manager[0].test(master))?.[1];
}

export function deployModeOf(settings: EffectiveSettings): Plan["deployMode"] {
  const key = "spark.submit.deployMode";
  const legacy = /^yarn-(client|cluster)$/.exec(settings.text("spark.master") ?? "")?.[1];
  const mode = legacy ?? (settings.isUnset(key) ? "client" : settings.text(key));
  return mode === "client" || mode === "cluster" ? mode : undefined;
}

export function languageOf({ command, application }: Job): Plan["language"] {
  if (command?.launcher === "pyspark" || application?.text.endsWith(".py")) return "python";
  if (command?.launcher === "sparkR" || /\.[rR]$/.test(application?.text ?? "")) return "r";
  const hasMainClass = command?.options.some((option) => option.name === "--class");
  return command?.builtIn || hasMainClass || application?.text.endsWith(".jar") ? "jvm" : undefined;
}
