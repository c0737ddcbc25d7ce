// The shapes that the controls and the panels share.

/** What is to be kept when a graph is shrunk: one snake's event, or a claim's failure. */
type ShrinkGoal = { snake: string; step: number } | { claim: string };

/** What the page around the player does for it. The offline page cannot try a weight or shrink. */
type PlayerCallbacks = {
  /** The user has moved a vertex, or has chosen another source. */
  onEdit(graph: Graph): void;
  /** The user has seen the warning about how the graph was read, and wants it gone. */
  onDismissWarning?(): void;
  /** The user wants to see what becomes of a snake at this step if one arc has another weight. */
  onTryWeight?(trial: Trial, step: number): void;
  /** The user wants a small part of the graph in which the same thing still happens. */
  onShrink?(goal: ShrinkGoal): void;
};

/**
 * A tab of the sidebar, and what it opens. To add one, call `createPanel` in panels/create-panel.js, and list your
 * function in panels/index.js. A panel that must keep its elements between updates builds this object itself.
 */
type Panel = {
  /** `model.switches.panel` has this value while the panel is open. Links and scenes store it, so never change it. */
  id: string;
  /** The text of its tab, and its heading. */
  label: string;
  /** The icon of its tab: the `d` of an SVG path that is stroked on a 24 × 24 grid. */
  icon: string;
  /** All that is shown under the heading. It is in the page only while the panel is open. */
  element: HTMLElement;
  /**
   * Brings `element` up to date. The sidebar calls it when the panel opens, and after every change to the model while
   * it is open. So it should do little when nothing that it shows has changed.
   */
  update(): void;
  /** The sidebar calls it when the panel is closed, and may call it again while the panel stays closed. */
  onClose?(): void;
  /** Its tab is hidden until something else has opened the panel. A mode shows the tab by listing the id in `tabs`. */
  occasional?: boolean;
  /** Its tab is hidden while this returns false, unless the panel is open. */
  hasContent?(): boolean;
  /** The element that gets the keyboard's focus when the panel opens. */
  initialFocus?: HTMLElement;
};
