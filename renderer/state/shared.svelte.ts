/** What the panes tell each other. An outcome is known by its term, printed in the current style. */
class Shared {
  /** The outcome whose paths are lit, and whose qubit the Bloch sphere shows. */
  selectedOutcome = $state<string>();

  /** During playback, the probability that has reached each outcome so far. */
  arrived = $state.raw<ReadonlyMap<string, number>>();
}

export const shared = new Shared();
