const DECIMAL = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
const MISSING = /^(|-+|–|—|\?|n\/?a|#n\/a|nan|null|none|\\N)$/i;

/** East Asian keyboards type full-width digits. NFKC would also turn 10² into 102. */
const narrow = (cell: string): string => cell.replace(/[！-～]/g, (c) => c.normalize('NFKC'));

/** A number with a decimal point or comma, perhaps followed by % or dB. NaN for all else. */
export function toNumber(cell = ''): number {
  const [, digits, unit] =
    /^'?(.*?) ?(%|dB)?$/is.exec(narrow(cell.slice(0, 400)).replace(/[−–]/g, '-')) ?? [];
  if (!DECIMAL.test(digits)) return NaN;
  return Number(digits.replace(',', '.')) / (unit === '%' ? 100 : 1);
}

/** Like `toNumber`, for whole numbers: a separator before each three digits groups thousands. */
export function toCount(cell = ''): number {
  // 500.000 is a half million in some countries and five hundred in others.
  if (/^[1-9]\d{0,2}\.000$/.test(cell)) return NaN;
  const isGrouped = /^[1-9]\d{0,2}([\s,.'’_]\d{3})+$/.test(cell);
  const value = toNumber(isGrouped ? cell.replace(/\D/g, '') : cell);
  return Number.isInteger(value) && value >= 0 ? value : NaN;
}

/** True for the ways in which tables leave a value out. */
export function isMissing(cell = ''): boolean {
  return MISSING.test(cell);
}
