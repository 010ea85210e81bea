// The part of a hover that shows the sum: the guide's steps, what binds, and what is really placed.
import type { Plan } from "../sizing/plan";
import { counted, estimateNote } from "../sizing/words";
import type { Step } from "./plan-view";
import { joined, lines, type Line, type Prose } from "./prose";
import { bindingInWords, stepsOf } from "./steps";
import { BROKEN_PROFILE, constraintInWords, grantInWords, misfitInWords, packingInWords, whyUnplaced } from "./verdict";

/** `compact` leaves room for a picture of the container, which then says what an executor takes. */
export function sizingProse(plan: Plan, { compact = false, profileIsBroken = false } = {}): Prose {
  const { guide, cluster, placement, executor, misfit } = plan;
  const steps = stepsOf(plan);
  const formula: Prose = compact ? lines(...compactSteps(steps)) : [{ kind: "numbered", lines: steps.map(stepLine) }];

  let placed: (Line | undefined)[];
  if (misfit) placed = [[{ strong: misfitInWords(misfit) }, cluster ? estimateNote(cluster) : ""]];
  else if (cluster && placement && executor) {
    const count = placement.sharedOutcome?.placed;
    const outcome = count === undefined ? [] : [{ strong: `Placed: ${counted(count, "executor")}.` }, " "];
    placed = [
      [...outcome, constraintInWords(cluster, placement), estimateNote(cluster)],
      compact ? undefined : [packingInWords(executor, placement)],
    ];
  } else {
    const request = executor && !compact ? [`Each executor takes ${grantInWords(executor)}.`] : undefined;
    placed = [request, [profileIsBroken ? `${BROKEN_PROFILE}, so the job is not placed.` : whyUnplaced(plan)]];
  }
  return [...(guide ? formula : []), ...lines(guide && [bindingInWords(guide)], ...placed)];
}

function stepLine({ title, sum, result }: Step): Line {
  if (sum.length > 1) return [`${title}: `, { strong: result }, `, the smaller of ${sum.join(" and ")}`];
  return [`${title}: `, ...sum.map((terms) => `${terms} = `), { strong: result }];
}

/** The four steps that only state a figure share a line. */
function compactSteps(steps: readonly Step[]): Line[] {
  const numbered = steps.map((step, index): Line => [
    `(${index + 1}) `,
    ...stepLine({ ...step, sum: step.sum.length > 1 ? step.sum : [] }),
  ]);
  return [joined(numbered.slice(0, -1), " "), ...numbered.slice(-1)];
}
