// A build's stamp names the source files of each bundle, so that a start checks only those that it runs.
const fs = require('node:fs');
const path = require('node:path');

/**
 * A number that changes when any of the files does.
 * @param {string} root
 * @param {string[]} files
 */
function sumOf(root, files) {
  return files.reduce((sum, file) => {
    const stats = fs.statSync(`${root}/${file}`, { throwIfNoEntry: false });
    return sum + (stats ? Math.floor(stats.mtimeMs) + stats.size : 0);
  }, 0);
}

/**
 * @param {string} root
 * @param {Map<string, string[]>} inputs each bundle's files, relative to the root
 */
function stampOf(root, inputs) {
  return JSON.stringify(
    [...inputs].map(([bundle, all]) => {
      const files = [
        'package.json',
        'scripts/launcher/build.cjs',
        ...all.filter((file) => !file.includes('node_modules/')).map((file) => file.replace(/\?raw$/, '')),
      ];
      return { bundle, files, sum: sumOf(root, files) };
    }),
  );
}

/**
 * @param {string} root
 * @param {string} folder
 * @param {string} [only] the bundle to check; by default, all
 */
function isCurrent(root, folder, only) {
  try {
    /** @type {{ bundle: string, files: string[], sum: number }[]} */
    const stamps = JSON.parse(fs.readFileSync(path.join(folder, 'stamp'), 'utf8'));
    const wanted = stamps.filter(({ bundle }) => only === undefined || bundle === only);
    return wanted.length > 0 && wanted.every(({ files, sum }) => sumOf(root, files) === sum);
  } catch {
    return false;
  }
}

module.exports = { stampOf, isCurrent };
