// Share › Copy link. It puts a link to the graph, the step and the view on the clipboard.

import { h } from "../../core/dom.js";
import { captureStepView } from "../../model/view.js";
import { createDialog } from "../../ui/controls/dialog.js";
import { backend, callPythonForJson } from "../backend/backend.js";

/** @import {Model} from "../../model/model.js" */
/** @import {Player} from "../../ui/player.js" */

/**
 * @param {Player} player
 * @param {() => void} saveOfflinePage is offered where a link opens on this computer alone
 * @returns {Choice}
 */
export function copyLinkChoice({ model, root }, saveOfflinePage) {
  const { whoCanOpenLinks, linksAreLocal } = backend;
  // Where the clipboard cannot be written to, the user copies the link from this dialog.
  const linkField = h("input", { readonly: true, "aria-label": "Link" });
  const fallbackDialog = createDialog(root, "Copy this link", linkField, h("p", {}, whoCanOpenLinks));

  async function copyLink() {
    const link = requestLink(model);
    const copied = copyToClipboard(link);
    try {
      linkField.value = await link;
    } catch (error) {
      model.showError(error);
      return;
    }
    if (await copied) {
      const choices = linksAreLocal ? [{ label: "Save the offline page", act: saveOfflinePage }] : [];
      model.showMessage({
        text: `Link copied, with this step and view. ${whoCanOpenLinks}`,
        stays: linksAreLocal,
        choices,
      });
    } else {
      fallbackDialog.showModal();
      linkField.select();
    }
  }

  return { label: "Copy link", act: copyLink };
}

/** @param {Model} model */
function requestLink(model) {
  const { graph, variant, reel } = model.playback;
  const step = reel && !model.mode.hidesRun ? model.playback.step : 0;
  return callPythonForJson("link", { graph, variant, step, view: captureStepView(model) }).then(backend.linkTo);
}

/**
 * Copies a text that may not have arrived yet. WebKit lets a page copy only during a click, so call this at once from
 * the click's handler, with a promise of the text.
 * @param {Promise<string>} promisedText
 * @returns {Promise<boolean>} whether it was copied. A page on plain HTTP has no clipboard at all.
 */
async function copyToClipboard(promisedText) {
  const blob = promisedText.then((text) => new Blob([text], { type: "text/plain" }));
  // If the text cannot be made, the caller reports that.
  blob.catch(() => {});
  try {
    if ("ClipboardItem" in window) await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    else await navigator.clipboard.writeText(await promisedText);
    return true;
  } catch {
    return false;
  }
}
