// Listens for a file that is dropped on the app, and for text that is pasted outside any text field.

/** Text that is pasted into one of these fields stays in the field, and is not read as a graph. */
const TEXT_FIELDS = "input:not([type=file]), textarea";

/**
 * @param {HTMLElement} root
 * @param {(file: File) => void} onDrop
 */
export function listenForDroppedFile(root, onDrop) {
  root.addEventListener("dragover", (event) => {
    // A browser allows a drop only where this event is cancelled.
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  root.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onDrop(file);
  });
}

/** @param {(text: string) => void} onPaste */
export function listenForPastedText(onPaste) {
  addEventListener("paste", ({ target, clipboardData }) => {
    const text = clipboardData?.getData("text");
    const isInTextField = target instanceof Element && target.matches(TEXT_FIELDS);
    if (text && !isInTextField) onPaste(text);
  });
}
