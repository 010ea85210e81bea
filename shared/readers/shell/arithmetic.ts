import type { ArithmeticExpression } from "unbash";

const OPERATORS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => Math.trunc(a / b),
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
  "<<": (a, b) => a * 2 ** b,
  ">>": (a, b) => Math.floor(a / 2 ** b),
  "<": (a, b) => Number(a < b),
  ">": (a, b) => Number(a > b),
  "<=": (a, b) => Number(a <= b),
  ">=": (a, b) => Number(a >= b),
  "==": (a, b) => Number(a === b),
  "!=": (a, b) => Number(a !== b),
};

/** Longer chains are nobody's sizing sum, and would take as deep a stack. */
const DEEPEST = 200;

/** Undefined where anything in it is unknown, assigns, or leaves the range in which a double is exact. */
export function calculate(
  expression: ArithmeticExpression | undefined,
  valueOf: (name: string) => string | undefined,
  depth = 0,
): number | undefined {
  if (!expression || depth > DEEPEST) return undefined;
  const inner = (part: ArithmeticExpression): number | undefined => calculate(part, valueOf, depth + 1);
  switch (expression.type) {
    case "ArithmeticWord": {
      const name = /^(?:\$\{(\w+)\}|\$?([A-Za-z_]\w*))$/.exec(expression.value);
      const text = name ? valueOf(name[1] ?? name[2] ?? "") : expression.value;
      // A leading zero would make it octal.
      return /^-?(0|[1-9]\d{0,14})$/.test(text ?? "") ? Number(text) : undefined;
    }
    case "ArithmeticGroup":
      return inner(expression.expression);
    case "ArithmeticUnary": {
      const operand = inner(expression.operand);
      return operand !== undefined && expression.operator === "-" ? -operand : undefined;
    }
    case "ArithmeticTernary": {
      const test = inner(expression.test);
      return test === undefined ? undefined : inner(test ? expression.consequent : expression.alternate);
    }
    case "ArithmeticBinary": {
      const [left, right] = [inner(expression.left), inner(expression.right)];
      const result =
        left === undefined || right === undefined ? undefined : OPERATORS[expression.operator]?.(left, right);
      return Number.isSafeInteger(result) ? result : undefined;
    }
    default:
      return undefined;
  }
}
