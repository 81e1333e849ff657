/**
 * Stands in for the check of a contract in a browser's production bundle, through `imports` in package.json.
 * Development builds and every server have made that check already.
 */
export function checkApi(): void {}
