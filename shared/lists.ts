/** Maps, and leaves out what is undefined. `flatMap` can do that too, but costs V8 ten times as much. */
export function mapDefined<Item, Result>(
  items: readonly Item[],
  convert: (item: Item, index: number) => Result | undefined,
): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    const result = convert(items[index] as Item, index);
    if (result !== undefined) results.push(result);
  }
  return results;
}

/** One list after another, as `flatMap` joins them. */
export function mapJoined<Item, Result>(
  items: readonly Item[],
  convert: (item: Item, index: number) => readonly Result[],
): Result[] {
  const results: Result[] = [];
  items.forEach((item, index) => convert(item, index).forEach((result) => results.push(result)));
  return results;
}
