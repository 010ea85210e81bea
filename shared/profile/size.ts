// Written without the `i` flag, which a JSON Schema pattern cannot carry.
export const SIZE_PATTERN = /^\s*(\d+(?:\.\d+)?)\s*([kKmMgGtT])[iI]?[bB]?\s*$/;

/** A profile's size in whole MiB. As in Spark, every spelling is binary: 25g, 25GB and 25Gi are the same. */
export function parseSize(text: string): number | undefined {
  const [, amount, unit] = SIZE_PATTERN.exec(text) ?? [];
  if (!amount || !unit) return undefined;
  return Math.floor(Number(amount) * 1024 ** ("kmgt".indexOf(unit.toLowerCase()) - 1));
}

/** As a value for Spark or a profile: `6g`, `5585m`. */
export function sizeValue(mebibytes: number): string {
  return mebibytes % 1024 === 0 ? `${mebibytes / 1024}g` : `${mebibytes}m`;
}

/** As words in a message: `6 GiB`, `6758 MiB`. */
export function sizeInWords(mebibytes: number): string {
  return mebibytes >= 1024 && mebibytes % 1024 === 0 ? `${mebibytes / 1024} GiB` : `${mebibytes} MiB`;
}
