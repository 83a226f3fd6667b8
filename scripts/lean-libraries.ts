// Leaves out the code and the work of Plotly and Sucrase that the course never needs, as every figure waits for both.
import { isIdentifier, isObjectProperty, traverseFast, type Node } from '@babel/types';
import type { Plugin } from 'vite';
import { parse } from '@babel/parser';

/** Plotly's core brings these, and looks each up by name, doing nothing where it is absent. No figure has them. */
const UNUSED_COMPONENTS = 'annotations3d|images|updatemenus|sliders|rangeslider|rangeselector|grid|errorbars';
const UNUSED_TRANSFORMERS = 'Flow|JestHoist|JSX|ReactDisplayName|ReactHotLoader';
const UNUSED_D3 =
  /^d3\.(geo|geom|layout|svg|time|format|dsv|csv|tsv|random|text|html|xml|behavior\.zoom|scale\.(?!linear))/;

const CUTS: [file: string, unwanted: RegExp, standIn?: string][] = [
  [
    'plotly.js/src/core.js',
    new RegExp(`require\\('\\./components/(${UNUSED_COMPONENTS})'\\),|exports\\.Icons = .*`, 'g'),
  ],
  ['plotly.js/src/registry.js', /require\('maplibre-gl\/dist\/maplibre-gl\.css'\);/],
  ['plotly.js/src/components/modebar/index.js', /require\('\.\/manage'\)/, 'function () {}'],
  ['plotly.js/src/components/modebar/constants.js', /require\('\.\/buttons'\)/, '{}'],
  ['plotly.js/src/plot_api/index.js', /require\('\.\/(validate|template_api)'\)/g, '{}'],
  // Every figure is given its size. Asking for it would make the browser lay out the page at each drawing.
  ['plotly.js/src/plot_api/plot_api.js', /gd\.client(Height|Width) === 0/g, 'false'],
  // Ticks, grid lines and labels that stay the same are kept from one drawing to the next, as they are in a pan.
  ['plotly.js/src/plot_api/plot_api.js', /graphWasEmpty \? '' : 'redraw'/, "''"],
  // So is a title.
  [
    'plotly.js/src/components/titles/index.js',
    /hColorbarMoveTitle = fullLayout\._hColorbarMoveTitle;/,
    `$& var drawn = JSON.stringify([title, attributes, transform]);
    if (group.property('drawn') === drawn) return group;
    group.property('drawn', drawn);`,
  ],
  // It would look for colours in an old notation, even among the numbers of a heat map.
  ['plotly.js/src/plot_api/helpers.js', /Color\.clean\(\w+\);/g],
  // At each drawing, Plotly would search a trace's whole schema for arrays. Ours have only these.
  [
    'plotly.js/src/plots/plots.js',
    /PlotSchema\.findArrayAttributes\(trace\)/,
    "['x', 'y', 'z', 'r', 'theta', 'customdata'].filter((name) => trace[name])",
  ],
  // It would also parse the same few attribute paths and colours thousands of times.
  [
    'plotly.js/src/lib/nested_property.js',
    /^(module\.exports = function nestedProperty.*)$([^]*?)(?=^ {4}if\(typeof container !== 'object')/m,
    `const paths = new Map();
    $1 var propParts = paths.get(propStr); if (!propParts) { $2 paths.set(propStr, propParts); }`,
  ],
  [
    'tinycolor2/cjs/tinycolor.js',
    /function stringInputToObject\(color\) \{/,
    `const colours = new Map();
    $& return colours.get(color) ?? colours.set(color, parseColour(color)).get(color); }
    function parseColour(color) {`,
  ],
  ['plotly.js/src/lib/dom.js', /require\('gl-mat4'\)/, "{ multiply: require('gl-mat4/multiply') }"],
  ['plotly.js/src/lib/matrix.js', /require\('gl-mat4'\)/, "{ invert: require('gl-mat4/invert') }"],
  [
    'sucrase/dist/esm/index.js',
    /import \{?(computeSourceMap|formatTokens|validateOptions)\b.*/g,
    'function $1() {}',
  ],
  [
    'sucrase/dist/esm/transformers/RootTransformer.js',
    new RegExp(`import ((?:${UNUSED_TRANSFORMERS})Transformer) .*`, 'g'),
    'let $1;',
  ],
];

/** The d3 in Plotly is one function of a thousand statements, which no bundler can thin. This keeps those that are reached. */
function thinnedD3(code: string): string {
  const [{ expression }] = parse(code).program.body as unknown as {
    expression: { argument: { callee: { object: { body: { body: Node[] } } } } };
  }[];
  const textOf = ({ start, end }: Node): string => code.slice(start ?? 0, end ?? 0);
  const statements = expression.argument.callee.object.body.body.map((node) => {
    const text = textOf(node);
    const declared =
      node.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => textOf(id)) : undefined;
    const owner = /(?<=^function )\w+|(?<=^\(?)d3(\.[\w.]+|_\w+)(?=[\w.]* = )/.exec(text)?.[0];
    return {
      text,
      owners: declared ?? (owner ? [owner] : []),
      uses: text.match(/d3\.[\w.]+|[\p{L}_][\p{L}\w]*/gu) ?? [],
    };
  });
  const kept = new Set(
    statements.filter(
      ({ text, owners }) => owners.length === 0 || (text.startsWith('d3.') && !UNUSED_D3.test(text)),
    ),
  );
  const reached = new Set(['d3']);
  for (const { uses } of kept) {
    for (const use of uses.filter((name) => !reached.has(name))) {
      reached.add(use);
      for (const statement of statements)
        if (statement.owners.some((owner) => `${use}.`.startsWith(`${owner}.`))) kept.add(statement);
    }
  }
  return `!function() {\n${statements.flatMap((statement) => (kept.has(statement) ? statement.text : [])).join('\n')}\n}.apply(self);`;
}

/** Plotly's sources describe every attribute in words, for its manual. */
function withoutDescriptions(code: string): string {
  if (!code.includes('description:')) return code;
  let [lean, from] = ['', 0];
  traverseFast(parse(code), (node) => {
    if (!isObjectProperty(node, { shorthand: false }) || !isIdentifier(node.key, { name: 'description' }))
      return;
    const { start, end } = node.value as { start: number; end: number };
    if (start >= from) [lean, from] = [`${lean}${code.slice(from, start)}''`, end];
  });
  return lean + code.slice(from);
}

export function leanLibraries(): Plugin {
  return {
    name: 'lean-libraries',
    enforce: 'pre',
    transform(source, id) {
      if (id.endsWith('/@plotly/d3/d3.js')) return thinnedD3(source);
      let code = /\/plotly\.js\/src\/.*\.js$/.test(id) ? withoutDescriptions(source) : source;
      for (const [file, unwanted, standIn = ''] of CUTS.filter(([name]) => id.endsWith(`/${name}`))) {
        const lean = code.replace(unwanted, standIn);
        if (lean === code) this.error(`${file} has changed: review what is cut from it.`);
        code = lean;
      }
      return code === source ? undefined : code;
    },
  };
}
