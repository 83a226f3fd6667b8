// Imports run one way: no circle among files, none among sibling folders at any depth, and the layers below in
// their order. Type imports count. dependency-cruiser finds the imports, and the circles among files.
import { cruise } from 'dependency-cruiser';

/** Each folder may import only those before it. */
const LAYERS = {
  src: 'common numerics physics formats lab library runtime course coursework notebook app cli',
  'src/app': 'ui services state features pages',
  'src/formats': 'files table wind profiles',
};

const forbidden = [
  { name: 'no circle of files', from: {}, to: { circular: true } },
  { name: 'only cli knows Node', from: { path: '^src/(?!cli/)' }, to: { dependencyTypes: ['core'] } },
  {
    name: 'only app knows the page',
    from: { path: '^src/(?!app/)' },
    to: { path: '^src/app/|node_modules/(@types/)?(react|zustand|plotly|three|monaco)' },
  },
  { name: 'src names no lab', from: { path: '^src/' }, to: { path: '^labs/' } },
  {
    name: 'a lab imports the script library and files under labs/, nothing else',
    from: { path: '^labs/' },
    to: { pathNot: '^(labs/|turbulence-lab(/|$))' },
  },
  {
    name: "students keep copies of a script, so it runs nothing of a lab's definition, figures or checks",
    from: { path: '^labs/[^/]+/script\\.ts$' },
    to: { path: '^labs/.*[/-](lab|figures?|checks)\\.ts$', dependencyTypesNot: ['type-only'] },
  },
  ...Object.entries(LAYERS).flatMap(([parent, order]) =>
    order.split(' ').map((folder, index, all) => ({
      name: `${parent}/${folder} imports only the layers before it`,
      from: { path: `^${parent}/${folder}/` },
      to: { path: `^${parent}/(${all.slice(index + 1).join('|')})/` },
    })),
  ),
];

const { output } = await cruise(['src', 'workers', 'labs'], {
  validate: true,
  ruleSet: { forbidden },
  tsPreCompilationDeps: true,
  doNotFollow: { path: 'node_modules' },
  exclude: { path: '\\.test\\.ts$' },
});
const faults = output.summary.violations.map(({ rule, from, to }) => `${rule.name}: ${from} → ${to}`);

// The folders' graph joins the two siblings at which the paths of an import part.
const imports = new Map();
for (const { source, dependencies } of output.modules.filter(({ source }) => source.startsWith('src/'))) {
  for (const { resolved } of dependencies.filter(({ resolved }) => resolved.startsWith('src/'))) {
    const paths = [source.split('/'), resolved.split('/')];
    const depth = paths[0].findIndex((part, i) => part !== paths[1][i]);
    const [from, to] = paths.map((parts) => parts.slice(0, depth + 1).join('/'));
    imports.set(from, (imports.get(from) ?? new Set()).add(to));
  }
}
const visited = new Set();
function visit(folder, path) {
  if (path.includes(folder))
    faults.push(`no circle of folders: ${[...path.slice(path.indexOf(folder)), folder].join(' → ')}`);
  if (visited.has(folder)) return;
  visited.add(folder);
  for (const next of imports.get(folder) ?? []) visit(next, [...path, folder]);
}
for (const folder of imports.keys()) visit(folder, []);

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
