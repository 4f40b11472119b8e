// The guard of examples/lockfile/guard.ts.
import { mapValues } from "./repeat.js";

export function lockfile(b) {
  const optional = (fields) => mapValues(fields, (field) => b.optional(field));
  const partial = (fields) => b.object(optional(fields));
  const strings = b.array(b.string), ranges = b.record(b.string);
  const integrity = b.matching(/^sha(1|256|384|512)-[A-Za-z0-9+/]+=*( |$)/);
  const oneOrMany = b.union([b.string, strings]);
  const link = b.union([b.string, partial({ type: b.string, url: b.string })]);
  const links = b.union([link, b.array(link)]);

  const packages = b.record(b.define(
    "LockedPackage",
    partial({
      name: b.string,
      version: b.string,
      resolved: b.string,
      integrity,
      link: b.boolean,
      dev: b.boolean,
      optional: b.boolean,
      devOptional: b.boolean,
      peer: b.boolean,
      inBundle: b.boolean,
      extraneous: b.boolean,
      hasInstallScript: b.boolean,
      hasShrinkwrap: b.boolean,
      deprecated: b.union([b.string, b.boolean]),
      license: links,
      funding: links,
      bin: b.union([b.string, ranges]),
      engines: b.union([ranges, oneOrMany]),
      os: oneOrMany,
      cpu: oneOrMany,
      libc: oneOrMany,
      workspaces: b.union([strings, partial({ packages: strings })]),
      dependencies: ranges,
      devDependencies: ranges,
      optionalDependencies: ranges,
      peerDependencies: ranges,
      acceptDependencies: ranges,
      peerDependenciesMeta: b.record(partial({ optional: b.boolean })),
      bundleDependencies: b.union([strings, b.boolean]),
    }),
  ));
  const dependency = b.define(
    "LockedDependency",
    partial({
      version: b.string,
      resolved: b.union([b.string, b.literal(false)]),
      integrity,
      from: b.string,
      bundled: b.boolean,
      dev: b.boolean,
      optional: b.boolean,
      requires: ranges,
      dependencies: b.record(b.ref("LockedDependency")),
    }),
  );
  const body = optional({
    name: b.string,
    version: b.string,
    requires: b.boolean,
    packages,
    dependencies: b.record(dependency),
  });
  const older = { lockfileVersion: b.literal(1) };
  const newer = { lockfileVersion: b.oneOf([2, 3]) };

  // We run the example as it is written. Peers get the same type multiplied
  // out, since some of their intersections would also merge two copies of the input.
  return b.intersection
    ? b.intersection([
      b.union([b.object(older), b.object({ ...newer, packages: b.defined })]),
      b.object(body),
    ])
    : b.union([
      b.object({ ...newer, ...body, packages }),
      b.object({ ...older, ...body }),
    ]);
}
