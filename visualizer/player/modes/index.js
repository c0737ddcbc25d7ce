// The modes that both the app and the offline page have. Edit and Shrink need Python, so they are in app/.

import { COMPARE } from "./compare.js";
import { PREDICT } from "./practice/predict.js";
import { TRY_IT_YOURSELF } from "./practice/try-it-yourself.js";
import { STEP_INTO } from "./step-into.js";

/**
 * Where a scene or a link names several modes, the first of them in this list is shown. Saved lessons rely on the
 * order.
 * @type {ModeDefinition[]}
 */
export const MODES = [TRY_IT_YOURSELF, STEP_INTO, COMPARE, PREDICT];
