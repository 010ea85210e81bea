// Which of the places that set a key wins.
import { mapDefined, mapJoined } from "../lists";
import type { Job, Setting } from "../model/job";
import { knownText, type Word } from "../model/word";
import type { Cluster, Profile } from "../profile/cluster";
import { readConf } from "../readers/conf";
import type { Plan } from "../sizing/plan";
import { folderOf, resolvePath } from "../text/paths";
import type { ReadFile, SourceFile } from "../text/source-file";

/** The files that lie under a job, the strongest first. */
export interface Inheritance {
  readonly files: readonly SourceFile[];
  /** A file that Spark will read could not be read here. */
  readonly incomplete: boolean;
}

export interface Surroundings {
  readonly readFile: ReadFile;
  readonly profile?: Profile;
}

/** The launcher keeps these flags among the `--conf` settings, so whichever comes last wins. Other flags always win. */
const FLAGS_RANKED_AS_CONF = new Set([
  "spark.driver.memory",
  "spark.driver.extraJavaOptions",
  "spark.driver.extraLibraryPath",
  "spark.driver.extraClassPath",
  "spark.driver.defaultExtraClassPath",
]);

/** The managers under which the launcher turns each of these flags into its setting. */
const MANAGERS_BY_FLAG: Readonly<Record<string, readonly Plan["manager"][]>> = {
  "spark.executor.instances": ["yarn", "kubernetes"],
  "spark.executor.cores": ["yarn", "kubernetes", "standalone"],
  "spark.executor.memory": ["yarn", "kubernetes", "standalone", "mesos"],
  "spark.cores.max": ["standalone", "mesos"],
  "spark.yarn.queue": ["yarn"],
  "spark.driver.supervise": ["standalone", "mesos"],
};
const CLUSTER_MODE_FLAGS = new Set(["spark.driver.cores", "spark.driver.supervise"]);

export function isDropped({ via, key }: Setting, manager: Plan["manager"], deployMode: Plan["deployMode"]): boolean {
  // The driver's pod gets its address from Kubernetes.
  if (key === "spark.driver.host") return manager === "kubernetes" && deployMode === "cluster";
  if ((via !== "flag" && via !== "environment") || manager === undefined) return false;
  return (CLUSTER_MODE_FLAGS.has(key) && deployMode === "client") || MANAGERS_BY_FLAG[key]?.includes(manager) === false;
}

/** Every setting that reaches the job, in an order in which the last one for a key wins. */
export function weakestFirst(job: Job, { files }: Inheritance): Setting[] {
  const outranksConf = ({ via, key }: Setting): boolean => via === "flag" && !FLAGS_RANKED_AS_CONF.has(key);
  return job.settings
    .filter(({ via }) => via === "environment")
    .concat(
      mapJoined(files.toReversed(), (file) => readConf(file).jobs[0]?.settings ?? []),
      job.settings.filter((setting) => setting.via !== "environment" && !outranksConf(setting)),
      job.settings.filter(outranksConf),
    )
    .filter((setting) => !setting.garbled);
}

export function inheritanceOf(job: Job, cluster: Cluster | undefined, around: Surroundings): Inheritance {
  if (job.kind === "conf") return { files: [], incomplete: false };
  const options = job.command?.options ?? [];
  const valuesOf = (name: string): Word[] =>
    mapDefined(options, (option) => (option.name === name ? option.value : undefined));
  const main = valuesOf("--properties-file").at(-1);
  const named = valuesOf("--extra-properties-file")
    .reverse()
    .concat(main ?? []);
  const files = named.map((word) => findNamedFile(word, around));

  if (!main || options.some((option) => option.name === "--load-spark-defaults")) {
    const confFolder = job.command?.line.environment?.("SPARK_CONF_DIR");
    if (confFolder) files.push(findNamedFile(confFolder, around, "/spark-defaults.conf"));
    else if (cluster?.defaultsFile) files.push(around.readFile(cluster.defaultsFile));
  }
  return { files: files.filter((file) => file !== undefined), incomplete: files.includes(undefined) };
}

/** A script's working folder is not known. The likely ones are its own and the profile's. */
export function findNamedFile(word: Word, { readFile, profile }: Surroundings, suffix = ""): SourceFile | undefined {
  const name = word.path ?? knownText(word);
  if (!name) return undefined;
  const beside = (file: SourceFile): SourceFile | undefined =>
    readFile(resolvePath(folderOf(file.path), name + suffix));
  return beside(word.file) ?? (profile && beside(profile.file));
}
