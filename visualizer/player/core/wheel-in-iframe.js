// The site and the offline page may be embedded in another page's iframe. The mouse wheel should still scroll that
// outer page.

/**
 * Stops wheel events from reaching the player, unless the iframe has the focus or Ctrl is held. The player zooms on the
 * wheel, and someone who is only scrolling past the iframe does not mean to zoom.
 */
export function ignoreWheelUntilFocused() {
  /** @param {WheelEvent} event */
  function onWheel(event) {
    const meansToZoom = document.hasFocus() || event.ctrlKey;
    if (!meansToZoom) event.stopPropagation();
  }
  addEventListener("wheel", onWheel, { capture: true });
}
