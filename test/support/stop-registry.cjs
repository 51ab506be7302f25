module.exports = () => {
  globalThis.registry.disconnect();
};
