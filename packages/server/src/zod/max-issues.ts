/** How many issues are reported of one value. Checking stops there. */
export const MAX_ISSUES = 50;
