// How numbers are written and rounded.

const FIGURE = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 5 });
const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });

/** @param {number} value written to five significant digits */
export const figure = (value) => FIGURE.format(value);

/** @param {number} value written as a whole number */
export const whole = (value) => WHOLE.format(Math.round(value) || 0);

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @param {number} value rounded to the nearest of 1, 2 or 5 times a power of ten */
export function roundStep(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  const lead = value / power;
  return power * (lead >= 7.07 ? 10 : lead >= 3.16 ? 5 : lead >= 1.41 ? 2 : 1);
}
