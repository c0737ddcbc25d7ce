// The Streamlit component of `st_snakes`. It shows the offline page in a frame of its own, which keeps the player's
// styles and keys from the page round it, and it tells Python which step is on screen.

/**
 * @typedef {object} FrameData
 * @property {string} page The offline page's HTML.
 * @property {string} id A digest of that page.
 * @property {number} height
 * @property {string} sandbox
 */

/**
 * @typedef {object} StreamlitComponent
 * @property {ShadowRoot} parentElement
 * @property {string} key It tells the players of one Streamlit page apart.
 * @property {FrameData} data
 * @property {(name: string, value: unknown) => void} setStateValue
 */

/**
 * By key, what each player last showed. Streamlit may take a player off the page and put it back.
 * @type {Map<string, {id: string, step: number}>}
 */
const lastShown = new Map();

/**
 * Streamlit calls this again at a rerun, and calls what it returns to clean up.
 * @param {StreamlitComponent} component
 */
export default function mount({ parentElement, key, data, setStateValue }) {
  const frame = parentElement.querySelector("iframe") ?? document.createElement("iframe");

  /** @param {number} step */
  function reportStep(step) {
    const shown = { id: data.id, step };
    lastShown.set(key, shown);
    setStateValue("shown", shown);
  }

  /** @param {MessageEvent} event */
  function onMessage(event) {
    const step = event.data?.snakesStep;
    if (event.source !== frame.contentWindow || !Number.isInteger(step)) return;
    const reportedStep = lastShown.get(key)?.step ?? 0;
    if (step !== reportedStep) reportStep(step);
  }

  frame.style.cssText = `display: block; width: 100%; height: ${data.height}px; border: 1px solid #8885; box-sizing: border-box`;
  if (frame.dataset.id !== data.id) {
    const before = lastShown.get(key);
    const step = before?.id === data.id ? before.step : 0;
    if (before) reportStep(step);
    setPage(frame, data, step);
    // The frame is appended even if it is there already, since only then does it take its new name.
    parentElement.append(frame);
  }

  addEventListener("message", onMessage);
  return () => removeEventListener("message", onMessage);
}

/**
 * @param {HTMLIFrameElement} frame
 * @param {FrameData} data
 * @param {number} step to start at, which the offline page reads from its frame's name
 */
function setPage(frame, { page, id, sandbox }, step) {
  frame.title = "Snakes";
  frame.name = `step ${step}`;
  frame.allow = "fullscreen";
  frame.setAttribute("sandbox", sandbox);
  frame.srcdoc = page;
  frame.dataset.id = id;
}
