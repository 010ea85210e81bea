// Turns a plan into all that the plan panel shows.
import type { Analysis } from "../analyze";
import { knownText, UNKNOWN } from "../model/word";
import { PLATFORM_FACTS } from "../profile/platforms";
import type { Plan } from "../sizing/plan";
import type { Layout } from "../sizing/recommend";
import { nearMiss } from "../sizing/resize";
import { counted, isEstimated, nearMissInWords } from "../sizing/words";
import { shownValue } from "../spark/secrets";
import { baseName } from "../text/paths";
import type { Location } from "../text/source-file";
import { hasLayout, recommendationFor } from "./layouts";
import { containerView } from "./memory";
import type { LayoutView, Note, PlacementView, PlanView } from "./plan-view";
import { shownSettings } from "./settings";
import { bindingInWords, stepsOf } from "./steps";
import { BROKEN_PROFILE, constraintInWords, misfitInWords, packingInWords, summaryOf, whyUnplaced } from "./verdict";

export interface Viewer<Place> {
  readonly mask: Analysis["mask"];
  readonly profileIsBroken: boolean;
  placeOf(location: Location): Place;
}

export function viewPlan<Place>(plan: Plan, viewer: Viewer<Place>): PlanView<Place> {
  const { job, cluster, executor, driver } = plan;
  const { mask, placeOf } = viewer;
  return {
    title: titleOf(plan, mask),
    location: placeOf({ file: job.file, span: job.anchor }),
    summary: summaryOf(plan, viewer),
    facts: factsOf(plan),
    cluster: cluster && { name: cluster.name, location: placeOf(cluster.locate()) },
    notes: notesOn(plan, viewer),
    placement: placementView(plan),
    executor: executor && containerView(plan, executor),
    driver: driver && containerView(plan, driver),
    steps: stepsOf(plan),
    settings: shownSettings(plan, mask).map(({ key, value, source, location }) => ({
      key,
      value,
      source,
      location: location && placeOf(location),
    })),
    layouts: recommendationFor(plan)?.layouts.map((layout) => layoutView(plan, layout)) ?? [],
    layoutNotes: layoutNotesOn(plan),
  };
}

/** The job's name, or else its application's, its launcher's or its file's. */
export function titleOf({ job, settings }: Plan, mask: Analysis["mask"]): string {
  const name = settings.written("spark.app.name");
  const application = job.application && baseName(mask(shownValue("", job.application.text)));
  const candidates = [name && knownText(name.valueWord), application, job.command?.launcher];
  return mask(candidates.find((one) => one && !one.includes(UNKNOWN)) ?? baseName(job.file.path));
}

function factsOf({ cluster, deployMode, version, demand }: Plan): string[] {
  return [
    cluster && PLATFORM_FACTS[cluster.platform].title,
    deployMode && `${deployMode} mode`,
    version.stated && `Spark ${version.stated}`,
    cluster && cluster.concurrentApps > 1 && counted(cluster.concurrentApps, "concurrent app"),
    demand?.dynamic && "dynamic allocation",
  ].filter((fact) => typeof fact === "string");
}

export function notesOn(plan: Plan, { profileIsBroken = false } = {}): Note[] {
  const { cluster, placement, executor, misfit, guide, demand } = plan;
  if (profileIsBroken) return [{ tone: "error", text: `${BROKEN_PROFILE}, so no job is placed until it is mended.` }];
  const information = (text: string | false | undefined): Note[] => (text ? [{ tone: "information", text }] : []);
  const isEstimate = cluster !== undefined && isEstimated(cluster);
  const estimate = information(isEstimate && 'The nodes\' memory is an estimate. Give the real one as "memory".');
  if (misfit) return [{ tone: isEstimate ? "warning" : "error", text: misfitInWords(misfit) }, ...estimate];
  if (!cluster || !placement || !executor) return information(whyUnplaced(plan));

  const miss = nearMiss(plan);
  const isShort = !demand?.dynamic && (demand?.requested ?? 0) > placement.share;
  const waiting = cluster.concurrentApps - placement.startingApps;
  const first = placement.sharedOutcome?.placed ?? Infinity;
  const grows = demand?.limit === Infinity && first < placement.share;
  return [
    ...information(
      grows && `It starts with ${counted(first, "executor")}, and grows to ${placement.share} under load.`,
    ),
    { tone: isShort ? "warning" : "information", text: constraintInWords(cluster, placement) },
    ...information(packingInWords(executor, placement)),
    ...information(guide && bindingInWords(guide)),
    ...information(
      waiting > 0 && `Only ${placement.startingApps} of ${cluster.concurrentApps} apps can start at once.`,
    ),
    ...information(!demand && "How many executors the job asks for is unknown."),
    ...information(miss && `${nearMissInWords(miss)}.`),
    ...estimate,
  ];
}

function placementView({ cluster, placement, demand, executor, driver }: Plan): PlacementView | undefined {
  const outcome = placement?.sharedOutcome;
  if (!cluster || !outcome) return undefined;
  const { placed, taskSlots, memoryShare, coreShare } = outcome;
  const loads = outcome.loads.map(({ group: { name, memoryMiB, cores }, nodes, executors, drivers }) => {
    const usedMiB = executors * (executor?.containerMiB ?? 0) + drivers * (driver?.containerMiB ?? 0);
    return { group: name, nodes, memoryMiB, cores, executors, drivers, idleMiB: memoryMiB - usedMiB };
  });
  return {
    apps: cluster.concurrentApps,
    requested: demand?.requested,
    placed,
    taskSlots,
    memoryShare,
    coreShare,
    loads,
  };
}

function layoutView(plan: Plan, layout: Layout): LayoutView {
  const { cores, memory, executors, taskSlots, memoryPerTaskMiB, memoryShare, coreShare } = layout;
  const current = hasLayout(plan, layout);
  return { cores, memory, executors, taskSlots, memoryPerTaskMiB, memoryShare, coreShare, current };
}

function layoutNotesOn(plan: Plan): string[] {
  const recommendation = recommendationFor(plan);
  if (!plan.cluster) return [];
  if (!recommendation) return ["A setting that bears on the executors' size is unknown, so no layout is recommended."];
  if (recommendation.layouts.length === 0) return ["No executor fits this cluster with the job's other settings."];
  const limits = recommendation.limits.map((limit) => limit.inWords).join("; ");
  return [`Ranked by ${recommendation.measure}.`, ...(limits ? [`What keeps memory under 95%: ${limits}.`] : [])];
}
