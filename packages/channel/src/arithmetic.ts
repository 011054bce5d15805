/** @deprecated There is one arithmetic. */
export const isNative = (arithmetic?: undefined): boolean => arithmetic !== undefined;
