// The part of a hover that shows the sum. Editors leave it about seven lines under a diagnostic, so the verdict leads.
import { sizeInWords } from "../profile/size";
import type { Plan } from "../sizing/plan";
import { counted, estimateNote } from "../sizing/words";
import type { Line } from "./prose";
import { bindingInWords, constraintSums, nodesTimesMemory } from "./steps";
import { BROKEN_PROFILE, constraintInWords, grantInWords, misfitInWords, packingInWords, whyUnplaced } from "./verdict";

/** `hasBar`: a picture of the container says what an executor takes. */
export function placementLines(plan: Plan, { hasBar = false, profileIsBroken = false } = {}): Line[] {
  const { cluster, placement, executor, misfit } = plan;
  if (cluster && misfit) return [[{ strong: misfitInWords(misfit) }, estimateNote(cluster)]];
  if (!cluster || !placement || !executor) {
    const why = profileIsBroken ? `${BROKEN_PROFILE}, so the job is not placed.` : whyUnplaced(plan);
    return executor && !hasBar ? [[`Each executor takes ${grantInWords(executor)}.`], [why]] : [[why]];
  }
  const count = placement.sharedOutcome?.placed;
  const label = plan.demand?.limit === Infinity && plan.demand.requested ? "Placed at first" : "Placed";
  const placed = count === undefined ? [] : [{ strong: `${label}: ${count}.` }, " "];
  const verdict = [...placed, constraintInWords(cluster, placement), estimateNote(cluster)];
  return hasBar ? [verdict] : [verdict, [packingInWords(executor, placement)]];
}

export function guideLines({ guide, cluster }: Plan): Line[] {
  if (!guide || !cluster) return [];
  const steps = [
    counted(guide.apps, "app"),
    `${sizeInWords(guide.executorMemoryMiB)} per executor`,
    `${counted(guide.executorCores, "core")} per executor`,
    `${nodesTimesMemory(cluster)} = ${sizeInWords(guide.totalMemoryMiB)}`,
    constraintSums(guide).join(" · "),
  ].map((step, index): Line => [{ strong: `(${index + 1})` }, ` ${step} `]);
  return [[{ strong: bindingInWords(guide) }], steps.slice(0, -1).flat(), ...steps.slice(-1)];
}
