import { rewrite } from "../../model/change";
import type { Setting } from "../../model/job";
import type { Plan } from "../../sizing/plan";
import { keyFacts, type KeyFacts } from "../../spark/catalog";
import { rememberLast } from "../../remember-last";
import { mayBeReadAgain } from "../command/words";
import type { Remedy, Report, Rule } from "../rule";
import { refusalOf, type Refusal } from "./refusal";

/** A setting in force whose value is known. */
export interface Value {
  readonly plan: Plan;
  readonly setting: Setting;
  /** The key's current name. */
  readonly key: string;
  readonly text: string;
  /** Undefined for a key that the job's Spark does not read. */
  readonly facts?: KeyFacts;
  /** Set if the value breaks the catalog's type, range or choices. */
  readonly refusal?: Refusal;
}

export interface ValueRule extends Omit<Rule, "check"> {
  inspect(value: Value): Report | undefined;
}

/** One cause gets one squiggle: of the rules that find fault with a value, only the earliest reports. */
export function firstWins(rules: readonly ValueRule[]): Rule[] {
  return rules.map(({ inspect, ...rule }, index) => ({
    ...rule,
    *check(plan) {
      for (const value of valuesOf(plan)) {
        const report = inspect(value);
        if (!report || rules.slice(0, index).some((earlier) => earlier.inspect(value))) continue;
        // What merely deserves a look is said once, in the file where it is written.
        if (plan.settings.owns(value.setting) || (report.severity ?? rule.severity) === "error") yield report;
      }
    },
  }));
}

const valuesOf = rememberLast((plan: Plan) => plan.settings.inForce.flatMap((setting) => valueOf(plan, setting) ?? []));

/** A flag that swallowed the next one, or pasted typography: the fault is the command's, not the value's. */
const SHELL_DAMAGE = /^(--[a-z]|[\u2010-\u2015]\D|[\u2016-\u201f])|\u00a0/;

function valueOf(plan: Plan, setting: Setting): Value | undefined {
  const { value: text, via } = setting;
  if (text === undefined || !setting.key.startsWith("spark.")) return undefined;
  if (via === "environment" && text === "") return undefined;
  const isOnCommand = via !== "file" && plan.job.command !== undefined;
  if (isOnCommand && (SHELL_DAMAGE.test(text) || (/^["']/.test(text) && mayBeReadAgain(plan.job)))) return undefined;
  const facts = keyFacts(setting.key, plan.version.line);
  return { plan, setting, text, key: facts?.key ?? setting.key, facts, refusal: refusalOf(plan, setting.key, text) };
}

/** The value for a message. A long one is left out: it may hold anything, a secret too. */
export function quoted(text: string): string {
  if (text.length > 48 || /\w=/.test(text)) return "this value";
  return `"${text}"${/[\u00a0\u2000-\u200d\u202f\u3000]/.test(text) ? ", which holds a no-break or invisible space" : ""}`;
}

export function changeTo({ setting }: Value, value: string, safe = false): Remedy {
  return { title: `Change to ${value}`, changes: [rewrite(setting, { value })], safe };
}
