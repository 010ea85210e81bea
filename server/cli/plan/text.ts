import type { Cluster } from "../../../shared/profile/cluster";
import { PLATFORM_FACTS } from "../../../shared/profile/platforms";
import { sizeInWords } from "../../../shared/profile/size";
import type { Constraint, Container, Guide, Misfit, Plan } from "../../../shared/sizing/plan";
import { nearMiss } from "../../../shared/sizing/resize";
import { totalsOf } from "../../../shared/sizing/totals";
import { counted, estimateNote, nearMissInWords, requestInWords } from "../../../shared/sizing/words";
import { fileAndLine } from "../places";
import { paragraphs, percent, table, wrap } from "../terminal/layout";
import { stdout } from "../terminal/output";
import { printable } from "../terminal/printable";
import type { PlannedJob } from "./jobs";
import { picture } from "./picture";
import { shownSettings } from "./settings";

const { bold, dim, green, red, yellow } = stdout.paint;
const LONGEST_VALUE = 48;

const CONSTRAINTS: Readonly<Record<Constraint, string>> = {
  memory: "Memory",
  cores: "The number of cores",
  gpus: "The number of GPUs",
  queue: "The queue",
  quota: "The quota",
};

const LIMITERS: Readonly<Record<Misfit["cause"], string>> = {
  "max-allocation": "the maximum allocation is",
  node: "the largest node has",
  "beside-driver": "the driver leaves at most",
  queue: "the queue allows",
  quota: "the quota allows",
};

export function jobText(planned: PlannedJob): string[] {
  const { plan } = planned;
  const { job, cluster, executor, driver, guide, placement } = plan;
  const place = bold(printable(fileAndLine({ file: job.file, span: job.anchor })));
  const loads = plan.misfit ? undefined : placement?.sharedOutcome?.loads;
  const containers = [executor, driver].filter((container) => container !== undefined);
  return paragraphs([
    [cluster ? `${place} on ${clusterInWords(cluster)}` : place, ...verdict(plan)],
    section("Nodes", loads ? picture(plan, loads) : []),
    section("Containers", table(containers.map(containerRow))),
    section("The HDInsight guide's formula", guide ? table(steps(guide)) : []),
    section("Settings", table(settingRows(planned))),
  ]);
}

export function clusterInWords(cluster: Cluster): string {
  const { name, platform, groups, concurrentApps } = cluster;
  const [only] = groups.length === 1 ? groups : [];
  const size = only ? ` of ${counted(only.cores, "core")} and ${sizeInWords(only.memoryMiB)}` : "";
  const shared = concurrentApps > 1 ? `, shared by ${concurrentApps} apps` : "";
  const nodes = counted(totalsOf(cluster).nodes, "node");
  return `${printable(name)} ${dim(`(${PLATFORM_FACTS[platform].title}, ${nodes}${size}${shared})`)}`;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [bold(title), ...lines] : [];
}

function verdict(plan: Plan): string[] {
  const { cluster, placement, misfit } = plan;
  const prose = (text: string): string[] => wrap(printable(text), stdout.columns, "  ");
  if (misfit) return prose(misfitInWords(misfit)).map(red);
  if (!cluster || !placement) return prose(whyUnplaced(plan));
  const { capacity, share, constraint } = placement;
  const room = cluster.concurrentApps > 1 ? `${share} for each app, or ${capacity} when alone` : capacity;
  const miss = nearMiss(plan);
  return [
    ...headline(plan),
    ...prose(`${CONSTRAINTS[constraint]} limits the executors to ${room}.${estimateNote(cluster)}`),
    ...(miss ? prose(`${nearMissInWords(miss)}.`) : []),
  ];
}

function headline({ demand, placement }: Plan): string[] {
  const outcome = placement?.sharedOutcome;
  if (!outcome || !demand) return [];
  const { placed, taskSlots, memoryShare } = outcome;
  const isShort = placed < (demand.requested ?? 0);
  const count = isShort ? `${placed} of ${counted(demand.requested ?? 0, "executor")}` : counted(placed, "executor");
  const grows = demand.requested !== undefined && demand.limit > demand.requested;
  const parts = [
    grows ? `${count} to start with` : demand.dynamic ? `Up to ${count}` : count,
    ...(taskSlots === undefined ? [] : [counted(taskSlots, "task slot")]),
    `${percent(memoryShare)} of memory`,
  ];
  return [`  ${(isShort ? yellow : green)(parts.join(" · "))}`];
}

export function misfitInWords({ role, resource, cause, needed, available }: Misfit): string {
  const nouns = { cores: "core", gpus: "GPU", pods: "pod" };
  const amount = (count: number): string =>
    resource === "memory" ? sizeInWords(count) : counted(count, nouns[resource]);
  return `No ${role} can start: it needs ${amount(needed)}, and ${LIMITERS[cause]} ${amount(available)}.`;
}

export function whyUnplaced({ manager, profile, cluster }: Plan): string {
  if (manager === "local") return "It runs in one local JVM, so it has no executors to place.";
  if (cluster) return "A setting that decides its size is unknown or unreadable, so it cannot be placed.";
  if (!profile?.clusters.size) return 'There is no cluster to place it on. "sparksize init" describes one.';
  const isUndecided = profile.clusters.size > 1 && profile.defaultCluster === undefined;
  if (isUndecided) return 'No cluster of the profile applies to it. Give --cluster, or set "defaultCluster".';
  return "Its master is unknown, or is not its cluster's, so it is not placed.";
}

function containerRow(container: Container): string[] {
  const { role, cores, gpus, requestMiB, containerMiB = requestMiB } = container;
  const devices = [cores === undefined ? "" : counted(cores, "core"), gpus ? counted(gpus, "GPU") : ""];
  const rounding = containerMiB === requestMiB ? "" : `, rounded up to ${sizeInWords(containerMiB)}`;
  return [role, devices.filter(Boolean).join(", "), requestInWords(container) + rounding];
}

function steps(guide: Guide): string[][] {
  const { apps, executorCores, totalVcores, memoryConstraint, cpuConstraint, executors } = guide;
  const [heap, total] = [guide.executorMemoryMiB, guide.totalMemoryMiB].map(sizeInWords);
  return [
    ["1. Concurrent apps", `${apps}`],
    ["2. Executor memory", `${heap}`],
    ["3. Executor cores", `${executorCores}`],
    ["4. Cluster memory", `${total}`],
    ["5. Executors", `${executors}, the lesser of`],
    ["   by memory", `${total} / ${heap} / ${apps} = ${memoryConstraint}`],
    ["   by CPU", `${totalVcores} vcores / ${executorCores} / ${apps} = ${cpuConstraint}`],
  ];
}

function settingRows(planned: PlannedJob): string[][] {
  const shortened = (value: string): string =>
    value.length > LONGEST_VALUE ? `${[...value].slice(0, LONGEST_VALUE - 1).join("")}…` : value;
  return shownSettings(planned).map(({ key, value, source }) => [
    printable(key),
    value === undefined ? dim("(unknown)") : printable(shortened(value)),
    dim(printable(source)),
  ]);
}
