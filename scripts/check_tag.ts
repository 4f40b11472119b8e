// Stops a release whose files were not readied for its tag.
import { config } from "./_project.ts";
import { asPublished, readme } from "./_readme.ts";

function refuse(reason: string): never {
  console.error(`${reason}; run \`deno task set:version\` and commit first`);
  Deno.exit(1);
}

if (Deno.args[0] !== "v" + config.version) {
  refuse(`expected the tag v${config.version}, got ${Deno.args[0]}`);
}
if (readme() !== asPublished(readme())) {
  refuse("the README says that the package is not published");
}
