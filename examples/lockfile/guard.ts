// npm's package-lock.json, in versions 1 to 3.
import { as, is, type Predicate } from "@proven/is";

const isStrings = is.ArrayOf(is.String);
const isRanges = is.RecordOf(is.String, is.String);
const isIntegrity = is.StringOf({
  pattern: /^sha(1|256|384|512)-[A-Za-z0-9+/]+=*( |$)/,
});

// npm copies these from each package's manifest, old spellings included.
const isOneOrMany = is.UnionOf([is.String, isStrings]);
const isLink = is.UnionOf([
  is.String,
  is.PartialOf(is.ObjectOf({ type: is.String, url: is.String })),
]);
const isLinks = is.UnionOf([isLink, is.ArrayOf(isLink)]);

const isPackage = is.PartialOf(is.ObjectOf({
  name: is.String,
  version: is.String,
  resolved: is.String,
  integrity: isIntegrity,
  link: is.Boolean,
  dev: is.Boolean,
  optional: is.Boolean,
  devOptional: is.Boolean,
  peer: is.Boolean,
  inBundle: is.Boolean,
  extraneous: is.Boolean,
  hasInstallScript: is.Boolean,
  hasShrinkwrap: is.Boolean,
  deprecated: is.UnionOf([is.String, is.Boolean]),
  license: isLinks,
  funding: isLinks,
  bin: is.UnionOf([is.String, isRanges]),
  engines: is.UnionOf([isRanges, isOneOrMany]),
  os: isOneOrMany,
  cpu: isOneOrMany,
  libc: isOneOrMany,
  workspaces: is.UnionOf([
    isStrings,
    is.ObjectOf({ packages: as.Optional(isStrings) }),
  ]),
  dependencies: isRanges,
  devDependencies: isRanges,
  optionalDependencies: isRanges,
  peerDependencies: isRanges,
  acceptDependencies: isRanges,
  peerDependenciesMeta: is.RecordOf(
    is.ObjectOf({ optional: as.Optional(is.Boolean) }),
    is.String,
  ),
  bundleDependencies: is.UnionOf([isStrings, is.Boolean]),
}));

/** An entry in the nested tree of versions 1 and 2. */
export interface Dependency {
  version?: string | undefined;
  dev?: boolean | undefined;
  dependencies?: Record<string, Dependency> | undefined;
}

const isDependency: Predicate<Dependency> = is.PartialOf(is.ObjectOf({
  version: is.String,
  resolved: is.UnionOf([is.String, is.False]),
  integrity: isIntegrity,
  from: is.String,
  bundled: is.Boolean,
  dev: is.Boolean,
  optional: is.Boolean,
  requires: isRanges,
  dependencies: is.RecordOf(is.Lazy(() => isDependency), is.String),
}));

export const isLockfile = is.IntersectionOf([
  is.UnionOf([
    is.ObjectOf({ lockfileVersion: is.LiteralOf(1) }),
    is.ObjectOf({
      lockfileVersion: is.LiteralOneOf([2, 3]),
      packages: is.Defined,
    }),
  ]),
  is.PartialOf(is.ObjectOf({
    name: is.String,
    version: is.String,
    requires: is.Boolean,
    packages: is.RecordOf(isPackage, is.String),
    dependencies: is.RecordOf(isDependency, is.String),
  })),
]);
