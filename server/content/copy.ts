/** A deep copy of plain data, such as a character. It is several times faster than `structuredClone`. */
export function copyOf<Data>(data: Data): Data {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(copyOf) as Data;
  // A spread keeps even a key called __proto__ as plain data, which a plugin may have stored.
  const copy = { ...data };
  for (const key in copy) if (typeof copy[key] === "object") copy[key] = copyOf(copy[key]);
  return copy;
}
