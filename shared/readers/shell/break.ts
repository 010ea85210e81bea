import type { SlipKind } from "../../model/slip";
import type { Span, TextEdit } from "../../text/span";

/** A slip, still in the offsets of the script's own text. */
export interface Break {
  readonly kind: SlipKind;
  readonly span: Span;
  readonly detail?: string;
  readonly repair?: readonly TextEdit[];
  /** Spark starts in spite of it, wherever it stands. */
  readonly harmless?: boolean;
}
