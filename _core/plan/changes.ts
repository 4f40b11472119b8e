/** Shared values count once for each path to them, which must not overflow a sum. */
const MAX_COUNT = 1_000_000;

/** How a copy differs from its value, by which a union chooses. */
export class Changes {
  /** The keys that were left behind. They are counted only where a union may ask. */
  drops = 0;
  /** The texts converted and the defaults filled in. */
  edits = 0;
  /** The references to a copy that was not finished yet. */
  cycles = 0;

  add({ drops, edits, cycles }: Changes): void {
    this.drops += Math.min(drops, MAX_COUNT);
    this.edits += Math.min(edits, MAX_COUNT);
    this.cycles += Math.min(cycles, MAX_COUNT);
  }
}
