import temml from 'temml';

/**
 * A Vite plugin: a file named `*formulas.json` maps names to TeX, and is imported as the same
 * names mapped to MathML. A formula that does not parse fails the build.
 */
export function formulas() {
  const typeset = (tex) => temml.renderToString(tex, { displayMode: true, throwOnError: true });
  return {
    name: 'formulas',
    enforce: 'pre',
    transform(source, id) {
      if (!id.endsWith('formulas.json')) return null;
      const entries = Object.entries(JSON.parse(source)).map(([name, tex]) => [name, typeset(tex)]);
      return { code: JSON.stringify(Object.fromEntries(entries)), map: null };
    },
  };
}
