// `st_snakes`: the offline page in a frame of its own, which keeps its styles and keys from the page round it.

/** The step of each player, for when Streamlit takes one off the page and puts it back, as it does in a closed tab. */
const steps = new Map();

/**
 * Streamlit calls this again at a rerun.
 * @param {{parentElement: ShadowRoot, key: string, data: {page: string, id: string, height: number, sandbox: string},
 *   setStateValue(name: string, value: unknown): void}} component
 */
export default function mount({ parentElement, key, data, setStateValue }) {
  const frame = parentElement.querySelector("iframe") ?? document.createElement("iframe");
  const own = `${key} ${data.id}`;
  frame.style.cssText = `display: block; width: 100%; height: ${data.height}px; border: 1px solid #8885; box-sizing: border-box`;
  if (frame.dataset.id !== data.id) {
    Object.assign(frame, { title: "Snakes", name: `step ${steps.get(own) ?? 0}`, allow: "fullscreen" });
    frame.setAttribute("sandbox", data.sandbox);
    [frame.srcdoc, frame.dataset.id] = [data.page, data.id];
    parentElement.append(frame); // afresh, as a frame takes its name only then
  }

  /** @param {MessageEvent} event */
  function listen({ source, data: { snakesStep: step } }) {
    if (source !== frame.contentWindow || !Number.isInteger(step) || step === (steps.get(own) ?? 0)) return;
    steps.set(own, step);
    setStateValue("shown", { id: data.id, step });
  }
  addEventListener("message", listen);
  return () => removeEventListener("message", listen);
}
