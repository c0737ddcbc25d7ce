// `st_snakes`: the offline page in a frame of its own, which keeps its styles and keys from the page round it.

/** @type {Map<string, {id: string, step: number}>} By key, for when Streamlit takes a player off the page and puts it back. */
const shown = new Map();

/**
 * Streamlit calls this again at a rerun.
 * @param {{parentElement: ShadowRoot, key: string, data: {page: string, id: string, height: number, sandbox: string},
 *   setStateValue(name: string, value: unknown): void}} component
 */
export default function mount({ parentElement, key, data, setStateValue }) {
  const frame = parentElement.querySelector("iframe") ?? document.createElement("iframe");
  /** @param {number} step */
  const report = (step) => {
    shown.set(key, { id: data.id, step });
    setStateValue("shown", shown.get(key));
  };
  frame.style.cssText = `display: block; width: 100%; height: ${data.height}px; border: 1px solid #8885; box-sizing: border-box`;
  if (frame.dataset.id !== data.id) {
    const before = shown.get(key);
    const step = before?.id === data.id ? before.step : 0;
    if (before) report(step);
    Object.assign(frame, { title: "Snakes", name: `step ${step}`, allow: "fullscreen" });
    frame.setAttribute("sandbox", data.sandbox);
    [frame.srcdoc, frame.dataset.id] = [data.page, data.id];
    parentElement.append(frame); // afresh, as a frame takes its name only then
  }

  /** @param {MessageEvent} event */
  function listen({ source, data: message }) {
    const step = message?.snakesStep;
    if (source === frame.contentWindow && Number.isInteger(step) && step !== (shown.get(key)?.step ?? 0)) report(step);
  }
  addEventListener("message", listen);
  return () => removeEventListener("message", listen);
}
