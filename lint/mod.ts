/**
 * A plugin for Deno lint, ESLint and oxlint. Its one rule,
 * `proven-is/no-unchecked-predicate`, flags a hand-written `x is T`.
 *
 * @module
 */

/**
 * The parts of a syntax node that the rule reads.
 * @internal
 */
interface LintNode {
  type: string;
  asserts?: boolean;
  declare?: boolean;
  parameterName?: LintNode;
  returnType?: { typeAnnotation: LintNode } | null | undefined;
}

/** @internal */
interface LintContext {
  report(problem: { node: object; message: string; hint?: string }): void;
}

/** @internal */
interface LintPlugin {
  /** Where Deno looks for the name. */
  name: string;
  /** Where ESLint and oxlint do. */
  meta: { name: string };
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
  meta: { name: "proven-is" },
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
            node: type,
            // It names the cure too, since only Deno shows a hint.
            message:
              "The compiler takes a hand-written `x is T` on trust, unlike defineGuard and guardFor.",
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
