// The shapes that the controls and the panels share.

/** What is to be kept when a graph is shrunk: one snake's event, or a claim's failure. */
type ShrinkGoal = { snake: string; step: number } | { claim: string };

/** What the page round the player does for it. The offline page cannot try a weight or shrink. */
type PlayerCallbacks = {
  /** The user has moved a vertex, or has chosen another source. */
  onEdit(graph: Graph): void;
  onTryWeight?(trial: Trial, step: number): void;
  onShrink?(goal: ShrinkGoal): void;
};

type Panel = {
  id: string;
  label: string;
  icon: string; // strokes on a 24 × 24 grid
  element: HTMLElement;
  update(): void;
  leave?(): void; // it is being closed
  occasional?: boolean;
  field?: HTMLElement;
};
