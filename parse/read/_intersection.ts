import type { IntersectionNode } from "../../_core/plan/plan.ts";
import { type Reader, type Readers, REFUSED } from "../../_core/plan/reader.ts";
import { Refusal } from "../../_core/plan/refusal.ts";
import type { Walk } from "../../_core/plan/walk.ts";
import { isObjectLike } from "../../_core/reflect/objects.ts";
import { blameIntersection } from "./_blame_intersection.ts";

export function intersectionReader(
  node: IntersectionNode,
  readers: Readers,
): Reader {
  const joined = readers.linkTo(node.joined()), converts = node.converts();

  // A primitive that nothing converts is its own copy, so there is nothing to join.
  function readPrimitive(x: unknown, walk: Walk): unknown {
    const passes = node.members().every((member) =>
      readers.linkTo(member).read(x, walk) !== REFUSED
    );
    return passes ? x : REFUSED;
  }

  function refuse(x: unknown, walk: Walk): unknown {
    const blame = blameIntersection(node, readers.careful, walk);
    const refusal = new Refusal(x, blame);
    refusal.isTooDeep = walk.refusal.isTooDeep;
    return walk.refuse(refusal);
  }

  return (x, walk) => {
    const isJoined = isObjectLike(x) ||
      converts && (x !== undefined || node.convertsUndefined());
    const room = walk.startTrial();
    const value = (isJoined ? joined.read : readPrimitive)(x, walk);
    walk.room = room;
    return value === REFUSED ? refuse(x, walk) : value;
  };
}
