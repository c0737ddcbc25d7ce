// Lists the sidebar's panels, in the order of their tabs. The app adds those of its editor after these.
//
// A panel is in NAME-panel.js, and any other file that begins with NAME is a part of that panel. The remaining
// files are helpers that several panels use.

import { createAnswerPanel } from "./answer-panel.js";
import { createClaimsPanel } from "./claims-panel.js";
import { createDepthPanel } from "./depth-panel.js";
import { createLegendPanel } from "./legend-panel.js";
import { createLineagePanel } from "./lineage-panel.js";
import { createRulesPanel } from "./rules-panel.js";
import { createSnakesPanel } from "./snakes-panel.js";
import { createTablesPanel } from "./tables-panel.js";
import { createWhyPanel } from "./why-panel.js";

/** @import {Model} from "../../model/model.js" */

/** @type {((model: Model, callbacks: PlayerCallbacks) => Panel)[]} */
export const PANELS = [
  createSnakesPanel,
  createWhyPanel,
  createTablesPanel,
  createLineagePanel,
  createClaimsPanel,
  createDepthPanel,
  createAnswerPanel,
  createLegendPanel,
  createRulesPanel,
];
