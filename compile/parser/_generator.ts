// Writes a plan out as code. The code is for good values only, and leaves a
// faulty or unusual one to the plain reader of the same node.
import type { ParserGenerator, Sampler } from "../../_core/plan/generator.ts";
import type { Node } from "../../_core/plan/plan.ts";
import type { Reader, Readers } from "../../_core/plan/reader.ts";
import { generateEntry } from "./_entry.ts";
import { generateReaders } from "./_readers.ts";
import { Survey } from "./_survey.ts";

export function newParserGenerator(
  readers: Readers,
  sample: Sampler,
): ParserGenerator {
  const tools = { readers, sample, survey: new Survey() };
  const known = new Map<Node, Reader | undefined>();

  function readerOf(node: Node): Reader | undefined {
    // The check of a leaf is not worth a program of its own.
    if (!known.has(node) && node.kind !== "leaf") {
      generateReaders(node, known, tools);
    }
    return known.get(node);
  }

  return {
    readerOf,
    entryOf: (root, otherwise, mustBeRead) =>
      generateEntry(root, otherwise, mustBeRead, tools),
    prepare(root): boolean {
      readerOf(root);
      return tools.survey.isComplete;
    },
  };
}
