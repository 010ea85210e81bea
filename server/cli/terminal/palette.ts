const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 } as const;

export type Style = keyof typeof CODES;
export type Palette = Readonly<Record<Style, (text: string) => string>>;

export function wantsColour({ NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv, isTerminal: boolean): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return isTerminal && TERM !== "dumb";
}

export function palette(isColoured: boolean): Palette {
  const painter = (code: number) => (text: string) =>
    isColoured && text ? `\x1b[${code}m${text}\x1b[${code <= CODES.dim ? 22 : 39}m` : text;
  return Object.fromEntries(Object.entries(CODES).map(([style, code]) => [style, painter(code)])) as Palette;
}
