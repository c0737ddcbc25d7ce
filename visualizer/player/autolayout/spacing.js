// The two distances that all the layouts go by.

/** An arc's ideal length. It has room for a snake's head, a weight and an arrowhead. */
export const ARC_LENGTH = 190;

/** The least distance between the centres of two vertices. */
export const MIN_VERTEX_DISTANCE = 125;
