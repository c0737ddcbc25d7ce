// The sidebar's panels, in the order of their tabs.

import { answerPanel } from "./answer.js";
import { claimsPanel } from "./claims.js";
import { depthPanel } from "./depth-chart.js";
import { legendPanel } from "./legend.js";
import { lineagePanel } from "./lineage.js";
import { rulesPanel } from "./rule-card.js";
import { snakesPanel } from "./snakes.js";
import { tablesPanel } from "./tables.js";
import { whyPanel } from "./why.js";

/** @import {Model} from "../../model/model.js" */

/** @type {((model: Model, callbacks: PlayerCallbacks) => Panel)[]} */
export const PANELS = [
  snakesPanel,
  whyPanel,
  tablesPanel,
  lineagePanel,
  claimsPanel,
  depthPanel,
  answerPanel,
  legendPanel,
  rulesPanel,
];
