import type { Job, Setting } from "../model/job";
import { UNKNOWN } from "../model/word";
import type { SourceFile } from "../text/source-file";
import { keyFacts, type SparkLine } from "./catalog";
import { deployModeOf, managerNamed } from "./master";
import { isDropped, weakestFirst, type Inheritance } from "./precedence";
import { BYTES_IN, parseBoolean, parseBytes, parseDouble, parseInteger, parseMillis } from "./units";
import type { ByteUnit, TimeUnit } from "./units";

export interface Effective {
  readonly key: string;
  /** Undefined if unknown. */
  readonly value: string | undefined;
  /** `inherited`: from a properties or defaults file. `host`: implied by the kind of file. */
  readonly origin: "job" | "inherited" | "host" | "platform" | "spark" | "unknown";
  /** Where it is written, for the first two origins. */
  readonly setting?: Setting;
}

export interface Override {
  readonly loser: Setting;
  readonly winner: Setting;
}

type Defaults = Readonly<Record<string, string>>;

/** A job's settings after Spark's precedence. The typed readers give undefined for what is unknown or unreadable. */
export class EffectiveSettings {
  /** The settings that Spark ends up with, inherited ones too. Keys without `spark.` are among them. */
  readonly inForce: readonly Setting[];
  /** Settings that lose to another one for the same key, or for its newer name. */
  readonly overridden: readonly Override[];
  /** The properties files that the job inherits from, the strongest first. */
  readonly files: readonly SourceFile[];

  private readonly own: ReadonlySet<Setting>;
  /** The weakest first, without what the launcher drops. */
  private readonly reaching: readonly Setting[];
  /** Under each of a key's names. */
  private readonly winners = new Map<string, Setting>();
  /** Something unread may set any key that starts with one of these. */
  private readonly openPrefixes: string[] = [];
  /** A file that could not be read may set any key that the job does not. */
  private readonly incomplete: boolean;

  constructor(
    private readonly job: Job,
    inheritance: Inheritance,
    private readonly platformDefaults: Defaults,
    private readonly line: SparkLine,
  ) {
    this.own = new Set(job.settings);
    this.files = inheritance.files;
    this.incomplete = inheritance.incomplete;
    if (job.opaque) this.openPrefixes.push("");

    const named: Setting[] = [];
    for (const setting of weakestFirst(job, inheritance)) {
      const unknownAt = setting.key.indexOf(UNKNOWN);
      if (unknownAt >= 0) this.openPrefixes.push(setting.key.slice(0, unknownAt));
      else named.push(setting);
    }
    const given = named.filter((setting) => !this.yields(setting));
    this.elect(given);

    // A flag that the launcher drops is still checked, but it overrides nothing that Spark is given.
    const manager = managerNamed(this.text("spark.master") ?? "");
    const deployMode = deployModeOf(this);
    const reaches = (setting: Setting): boolean => !isDropped(setting, manager, deployMode);
    this.reaching = given.filter(reaches);
    if (this.reaching.length < given.length) this.elect(this.reaching);

    const inForce: Setting[] = [];
    const overridden: Override[] = [];
    for (const setting of given) {
      const winner = this.written(setting.key);
      const isUnbeaten = !winner || winner === setting || winner.conditional;
      if (isUnbeaten || (!reaches(setting) && reaches(winner))) inForce.push(setting);
      else overridden.push({ loser: setting, winner });
    }
    this.inForce = inForce;
    this.overridden = overridden;
  }

  owns(setting: Setting): boolean {
    return this.own.has(setting);
  }

  /** The written setting that decides this key, under any of its names. */
  written(key: string): Setting | undefined {
    return this.winners.get(key);
  }

  /** The job, a file, the host or the platform is seen to set it. */
  isGiven(key: string): boolean {
    return this.winners.has(key) || (this.job.implied?.[key] ?? this.platformDefaults[key]) !== undefined;
  }

  /** Surely nobody sets it, not even anything unread. */
  isUnset(key: string): boolean {
    return !this.isGiven(key) && !this.mayBeSetUnread(key);
  }

  /** Undefined if the key is unset and has no default. */
  get(key: string): Effective | undefined {
    const setting = this.written(key);
    if (setting) return this.effectOf(key, setting);
    const implied = this.job.implied?.[key];
    if (implied !== undefined) return { key, value: implied, origin: "host" };
    if (this.mayBeSetUnread(key)) return { key, value: undefined, origin: "unknown" };
    const fromPlatform = this.platformDefaults[key];
    if (fromPlatform !== undefined) return { key, value: fromPlatform, origin: "platform" };
    const facts = keyFacts(key, this.line);
    if (facts?.fallback) return { key, value: this.text(facts.fallback), origin: "spark" };
    return facts?.default === undefined ? undefined : { key, value: facts.default, origin: "spark" };
  }

  /** What Spark is given, in alphabetical order: each key as it is written, without the flags that the launcher drops. */
  all(): Effective[] {
    const byKey = new Map<string, Effective | undefined>();
    for (const key of Object.keys({ ...this.platformDefaults, ...this.job.implied })) byKey.set(key, this.get(key));
    for (const setting of this.reaching) byKey.set(setting.key, this.effectOf(setting.key, setting));
    return [...byKey.values()]
      .filter((effective): effective is Effective => effective?.key.startsWith("spark.") === true)
      .sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  text(key: string): string | undefined {
    return this.get(key)?.value;
  }

  integer(key: string): number | undefined {
    return this.read(key, parseInteger);
  }

  number(key: string): number | undefined {
    return this.read(key, parseDouble);
  }

  boolean(key: string): boolean | undefined {
    return this.read(key, parseBoolean);
  }

  bytes(key: string): number | undefined {
    const unit = (keyFacts(key, this.line)?.unit ?? "B") as ByteUnit;
    return this.read(key, (text) => parseBytes(text, unit, this.line));
  }

  /** Rounded down, as Spark does. */
  mebibytes(key: string): number | undefined {
    const bytes = this.bytes(key);
    return bytes === undefined ? undefined : Math.trunc(bytes / BYTES_IN.MiB);
  }

  millis(key: string): number | undefined {
    const unit = (keyFacts(key, this.line)?.unit ?? "ms") as TimeUnit;
    return this.read(key, (text) => parseMillis(text, unit));
  }

  private elect(settings: readonly Setting[]): void {
    settings.forEach((setting) => {
      const facts = keyFacts(setting.key, this.line);
      const key = facts?.key ?? setting.key;
      // A key's current name beats its old one, wherever each is written.
      if (setting.key !== key && this.winners.get(key)?.key === key) return;
      this.winners.set(key, setting);
      facts?.aliases.forEach((alias) => this.winners.set(alias, setting));
    });
  }

  private effectOf(key: string, setting: Setting): Effective {
    const origin = this.owns(setting) ? "job" : "inherited";
    return { key, value: setting.conditional ? undefined : setting.value, origin, setting };
  }

  private read<Value>(key: string, parse: (text: string) => Value | undefined): Value | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : parse(text);
  }

  private mayBeSetUnread(key: string): boolean {
    return this.incomplete || this.openPrefixes.some((prefix) => key.startsWith(prefix));
  }

  /** What the command does not write itself gives way to the host, and to anything unread that may replace it. */
  private yields(setting: Setting): boolean {
    if (this.owns(setting) && setting.via !== "environment") return false;
    return this.mayBeSetUnread(setting.key) || this.job.implied?.[setting.key] !== undefined;
  }
}
