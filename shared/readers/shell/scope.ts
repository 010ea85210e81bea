import { LIMITS } from "../../limits";
import { LimitExceeded, textOf, UNKNOWN_PIECE, UNKNOWN_VALUE, type Field, type Piece, type Value } from "./value";

export interface Variable {
  /** Absent for a variable that is exported but not assigned here. */
  readonly value?: Value;
  readonly exported?: boolean;
}

/** The variables on one path through a script. One that the script never sets is absent: it may come from outside. */
export class Scope {
  private readonly own = new Map<string, Variable>();
  private readonly assignments = new Map<string, number>();

  constructor(private readonly outer?: (name: string) => Variable | undefined) {}

  get(name: string): Variable | undefined {
    return this.own.get(name) ?? this.outer?.(name);
  }

  set(name: string, value: Value): void {
    if (sizeOf(value) > LIMITS.expansion)
      throw new LimitExceeded(`A variable grows beyond ${LIMITS.expansion / 1024} KiB`);
    this.own.set(name, { value, exported: this.get(name)?.exported });
    this.assignments.set(name, (this.assignments.get(name) ?? 0) + 1);
  }

  export(name: string): void {
    this.own.set(name, { value: this.get(name)?.value, exported: true });
  }

  forget(names: Iterable<string>): void {
    for (const name of names) this.set(name, UNKNOWN_VALUE);
  }

  /** Whether it has had more than one value, so that a function may see either. */
  hasChanged(name: string): boolean {
    return (this.assignments.get(name) ?? 0) > 1;
  }

  branch(): Scope {
    return new Scope((name) => this.get(name));
  }

  /** Takes over what the branches agree on. One of them is taken; pass an empty one if none need be. */
  join(branches: readonly Scope[]): void {
    const writers = new Map<string, Variable[]>();
    for (const branch of branches) {
      for (const [name, variable] of branch.own)
        writers
          .set(name, writers.get(name) ?? [])
          .get(name)
          ?.push(variable);
    }
    for (const [name, written] of writers) {
      const variables = written.length < branches.length ? [...written, this.get(name)] : written;
      const values = variables.map((variable) => variable?.value);
      if (values.some((value) => value !== undefined)) this.set(name, agreed(values));
      if (variables.some((variable) => variable?.exported)) this.export(name);
    }
  }
}

/** Empty pieces count too, or doubling an empty value would never reach the limit. */
function sizeOf(value: Value): number {
  const count = (pieces: readonly Piece[]): number =>
    pieces.reduce((size, piece) => size + (piece.text.length || 1), 1);
  return "pieces" in value ? count(value.pieces) : value.fields.reduce((size, field) => size + count(field.pieces), 0);
}

/** The value if all agree. Where each only adds options to a common start, that start and an unknown. */
function agreed(values: readonly (Value | undefined)[]): Value {
  const [first] = values;
  if (first && values.every((value) => value === first)) return first;
  if (values.every((value) => value !== undefined && "fields" in value)) {
    const lists = values.map(({ fields }) => fields);
    const start = commonStart(lists, (a, b) => textOf(a.pieces) === textOf(b.pieces) && a.home.start === b.home.start);
    const home = lists.find((fields) => fields.length > start.length)?.[start.length]?.home;
    const rest: Field[] = home ? [{ pieces: [UNKNOWN_PIECE], home }] : [];
    return { fields: [...start, ...rest] };
  }
  if (!values.every((value) => value !== undefined && "pieces" in value)) return UNKNOWN_VALUE;

  const texts = values.map(({ pieces }) => textOf(pieces));
  if (new Set(texts).size === 1) return { pieces: [{ text: texts[0] ?? "" }] };
  const start = commonStart(
    values.map(({ pieces }) => pieces),
    (a, b) => a.text === b.text && a.written === b.written,
  );
  const { length } = textOf(start);
  const endsOnWord = length > 0 && texts.every((text) => /^\s|^$/.test(text.slice(length)));
  return endsOnWord ? { pieces: [...start, { text: " " }, UNKNOWN_PIECE] } : UNKNOWN_VALUE;
}

function commonStart<Item>(lists: readonly (readonly Item[])[], same: (a: Item, b: Item) => boolean): readonly Item[] {
  const [first = []] = lists;
  const differs = first.findIndex((item, index) =>
    lists.some((list) => index >= list.length || !same(item, list[index] as Item)),
  );
  return differs < 0 ? first : first.slice(0, differs);
}
