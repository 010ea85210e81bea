import { withChanges } from "../model/apply-changes";
import type { Job } from "../model/job";
import type { Cluster } from "../profile/cluster";
import { EffectiveSettings } from "../spark/effective-settings";
import { deployModeOf, languageOf, managerNamed } from "../spark/master";
import { inheritanceOf, type Surroundings } from "../spark/precedence";
import { sparkVersion } from "../spark/version";
import { coresOf, GPU_KEY, gpusOf, heapOf } from "./container";
import { guideFor } from "./guide";
import { MANAGERS } from "./managers";
import type { JobFacts, Manager } from "./managers/manager";
import { findMisfit, type Ask } from "./misfit";
import { place } from "./placement";
import type { Container, Plan } from "./plan";
import { coresAsked } from "./scheduler";

type Sizes = Pick<Plan, "executor" | "driver" | "demand" | "misfit" | "placement" | "guide">;

/** `home` is the cluster whose Spark the job is submitted with. It gives the defaults even to a job that runs elsewhere. */
export function makePlan(job: Job, home: Cluster | undefined, around: Surroundings): Plan {
  const version = sparkVersion(versionOf(job, home?.sparkVersion ?? around.profile?.sparkVersion));
  const settings = new EffectiveSettings(
    job,
    inheritanceOf(job, home, around),
    home?.sparkDefaults ?? {},
    version.line,
  );

  const manager = managerOf(settings, home);
  const cluster = home?.manager === manager ? home : undefined;
  const deployMode = deployModeOf(settings);
  const language = languageOf(job);
  const isSized = manager !== undefined && manager !== "local" && manager !== "mesos";
  const sizes: Sizes = isSized ? size(MANAGERS[manager], { settings, version, deployMode, language, cluster }) : {};
  const whatIf: Plan["whatIf"] = (changes) => makePlan(withChanges(job, settings, changes), home, around);
  const { executor, driver, demand, misfit, placement, guide } = sizes;
  const { profile } = around;
  // Every plan has every field, so that the rules meet one shape of object.
  return {
    job,
    profile,
    version,
    settings,
    manager,
    deployMode,
    language,
    cluster,
    whatIf,
    executor,
    driver,
    demand,
    misfit,
    placement,
    guide,
  };
}

/** The launcher's own path says which Spark runs, unless the profile names the same one more closely. */
function versionOf({ sparkVersion: inPath }: Job, inProfile: string | undefined): string | undefined {
  return inPath === undefined || inProfile?.startsWith(inPath) ? inProfile : inPath;
}

function managerOf(settings: EffectiveSettings, home: Cluster | undefined): Plan["manager"] {
  if (settings.written("spark.remote")) return undefined;
  if (settings.isUnset("spark.master")) return home?.manager;
  const master = settings.get("spark.master");
  return master?.setting?.conditional
    ? undefined
    : managerNamed(master?.setting?.valueWord.text ?? master?.value ?? "");
}

function size(manager: Manager, facts: JobFacts): Sizes {
  const { settings, cluster } = facts;
  const granted = (container: Container | undefined): Container | undefined =>
    container && { ...container, containerMiB: manager.grant(container.requestMiB, cluster) };
  const onCluster = manager.driver(facts);
  const driver = onCluster === "none" ? undefined : granted(onCluster);
  const executor = granted(manager.executor(facts));
  const demand = manager.demand(facts);
  if (!cluster) return { executor, driver, demand };

  const heapMiB = heapOf(settings, "executor");
  const cores = coresOf(settings, "spark.executor.cores");
  const leastAsked: Ask = {
    role: "executor",
    memory: heapMiB ?? 0,
    cores: cluster.manager === "kubernetes" ? 0 : (cores ?? 0),
    gpus: gpusOf(settings, GPU_KEY) ?? 0,
  };
  const misfit = findMisfit(
    cluster,
    executor ? askOf(executor, cluster) : leastAsked,
    driver && askOf(driver, cluster),
  );
  return {
    executor,
    driver,
    demand,
    misfit,
    placement: executor && onCluster && place(cluster, { settings, executor, driver, demand, hasMisfit: !!misfit }),
    guide: cluster.manager === "yarn" && heapMiB && cores ? guideFor(cluster, heapMiB, cores) : undefined,
  };
}

function askOf(container: Container, cluster: Cluster): Ask {
  const { role, requestMiB, gpus } = container;
  return { role, memory: requestMiB, cores: coresAsked(container, cluster) ?? 0, gpus: gpus ?? 0 };
}
