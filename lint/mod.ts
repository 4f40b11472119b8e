/**
 * A Deno lint plugin whose one rule, `proven-is/no-unchecked-predicate`, flags
 * a hand-written `x is T`. List this module under `lint.plugins` in `deno.json`.
 *
 * @module
 */

/**
 * The parts of a syntax node that the rule reads.
 * @internal
 */
interface LintNode {
  type: string;
  range: [number, number];
  asserts?: boolean;
  declare?: boolean;
  parameterName?: LintNode;
  returnType?: { typeAnnotation: LintNode } | null | undefined;
}

/** @internal */
interface LintContext {
  report(
    problem: { range: [number, number]; message: string; hint: string },
  ): void;
}

/** @internal */
interface LintPlugin {
  name: string;
  rules: Record<
    string,
    { create(context: LintContext): Record<string, (node: LintNode) => void> }
  >;
}

/**
 * The plugin.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import plugin from "@proven/is/lint";
 *
 * assertEquals(Object.keys(plugin.rules), ["no-unchecked-predicate"]);
 * ```
 */
const plugin: LintPlugin = {
  name: "proven-is",
  rules: {
    "no-unchecked-predicate": {
      create(context): Record<string, (node: LintNode) => void> {
        const visit = ({ declare, returnType }: LintNode): void => {
          const type = returnType?.typeAnnotation;
          // Neither helper replaces `asserts x is T` or `this is T`.
          if (
            declare || type?.type !== "TSTypePredicate" || type.asserts ||
            type.parameterName?.type !== "Identifier"
          ) return;
          context.report({
            range: type.range,
            message: "The compiler takes a hand-written `x is T` on trust.",
            hint:
              "Use defineGuard<T>() or guardFor<T>() from @proven/is, which it checks.",
          });
        };
        // Functions with a body, and their overloads; a function's type proves nothing yet.
        return {
          ArrowFunctionExpression: visit,
          FunctionDeclaration: visit,
          FunctionExpression: visit,
          TSDeclareFunction: visit,
        };
      },
    },
  },
};

export default plugin;
