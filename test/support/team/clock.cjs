// Loaded into the product, which compares its own clock with the times in Git's reflogs.
const now = Number(process.env.GIT_TEST_DATE_NOW) * 1000;
Date.now = () => now;
