// Seeded choices. They never change, because recordings are found by the text of their case.
import { createHash } from "node:crypto";
import { type Case, caseId } from "../case";

export class Random {
  private draws = 0;

  constructor(private readonly seed: string) {}

  /** From 0, up to but not including 1. */
  fraction(): number {
    return createHash("sha256").update(`${this.seed}/${this.draws++}`).digest().readUInt32BE() / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick<const T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }

  /** One of the choices with the given probability, and otherwise nothing. */
  maybe<const T>(probability: number, choices: readonly T[]): T | undefined {
    return this.chance(probability) ? this.pick(choices) : undefined;
  }

  shuffle<T>(items: readonly T[]): T[] {
    const ranked = items.map((item) => ({ item, rank: this.fraction() }));
    return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
  }

  some<T>(items: readonly T[], least: number, most: number): T[] {
    return this.shuffle(items).slice(0, this.between(least, most));
  }
}

/** Distinct cases. Each has a seed of its own, so a change to one kind of case leaves the others' recordings valid. */
export function generate(seed: string, count: number, make: (random: Random) => Case | undefined): Case[] {
  const cases = new Map<string, Case>();
  for (let attempt = 0; cases.size < count; attempt++) {
    if (attempt > count * 20) throw new Error(`"${seed}" cannot make ${count} distinct cases.`);
    const one = make(new Random(`${seed}/${attempt}`));
    if (one) cases.set(caseId(one), one);
  }
  return [...cases.values()];
}
