import { asUnknownText } from "../../model/word";
import type { Source } from "../../text/source";

/** What Helm, Jinja and CI systems fill in before the file is parsed. */
export const TEMPLATE = /\$?\{\{.{0,500}?\}\}|\{%.{0,500}?%\}|<%.{0,500}?%>/g;

/** What people, `sed` and `envsubst` fill in. Spark itself expands `${env:X}` and `${spark.x}`. */
export const PLACEHOLDER =
  /\$\{(?!(?:env|system|sparkconf):|spark\.)[^}\n]{0,200}\}|\$\([^)\n]{0,200}\)|\$[A-Za-z_]\w*|<[A-Za-z][\w .:/|-]{0,80}>|#?\{[A-Za-z_][\w.]{0,80}\}|@\w{1,80}@|%[A-Z]\w{1,80}%|\b__[A-Z]\w{0,80}__|^[A-Z]+(?:_[A-Z]+){1,9}$|^(?:\.{3}|…)$/g;

/** Each match becomes unknown text of the same length. */
export function masked<Text extends Source>(source: Text, pattern: RegExp): Text {
  return { ...source, text: source.text.replace(pattern, asUnknownText) };
}
