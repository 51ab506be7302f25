export const without = (items, ...others) => {
  const unwanted = new Set(others.flat());
  return items.filter((item) => !unwanted.has(item));
};

export const within = (items, ...others) => without(items, without(items, ...others));

export const unique = (items) => [...new Set(items)];
