// The site and the offline page may be shown in a frame of another page, which the wheel should go on scrolling.

/**
 * Keeps the wheel from a player in a frame, until the frame has the focus or Ctrl is held. Someone who scrolls past the
 * player does not mean to zoom.
 */
export function ignoreWheelUntilFocused() {
  /** @param {WheelEvent} event */
  function onWheel(event) {
    const meansToZoom = document.hasFocus() || event.ctrlKey;
    if (!meansToZoom) event.stopPropagation();
  }
  addEventListener("wheel", onWheel, { capture: true });
}
