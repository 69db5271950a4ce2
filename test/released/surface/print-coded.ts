// Prints the part of a checkout's surface that its code defines: commands, routes, exports and variables.
// It is a program of its own because it imports the two command lines, which run when they are imported.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';

const [root, dist] = process.argv.slice(2);
const ts = createRequire(import.meta.url)('typescript');
const load = (...path) => import(pathToFileURL(join(...path)).href);
const read = (...path) => readFileSync(join(...path), 'utf8');
const offering = (names) => ({ offers: Object.fromEntries(names.toSorted().map((name) => [name, true])) });
const surface = {};

function addCommand(title, command) {
  const offers = {};
  const demands = [];
  const addValue = (name, kind, { defaultValue, argChoices = [] }, isRequired) => {
    offers[name] = `${kind}, default ${JSON.stringify(defaultValue) ?? 'none'}`;
    for (const choice of argChoices) offers[`${name} ${choice}`] = true;
    if (isRequired) demands.push(name);
  };
  command.registeredArguments.forEach((argument, index) => {
    addValue(`argument ${index + 1}`, argument.variadic ? 'values' : 'value', argument, argument.required);
  });
  for (const option of command.options) {
    const takesValue = option.required || option.optional;
    const kind = option.variadic ? 'values' : 'value';
    addValue(option.long, takesValue ? kind : 'switch', option, option.mandatory);
    if (option.short) offers[option.short] = option.long;
    if (option.envVar) offers[`${option.long} variable`] = option.envVar;
  }
  surface[title] = { offers, demands };
  for (const child of command.commands) addCommand(`${title} ${child.name()}`, child);
}

async function addProgram(title, entry) {
  const { Command } = await load(createRequire(join(root, entry)).resolve('commander'));
  Command.prototype.parseAsync = async function () {
    addCommand(title, this);
  };
  await load(root, entry);
}

async function addRoutes() {
  const { createApp, readConfig } = await load(root, 'packages/platform/src/index.ts');
  const { routes } = createApp({ database: {}, config: readConfig(() => undefined) });
  surface.routes = offering(
    routes
      .filter(({ method }) => method !== 'ALL')
      .map(({ method, path }) => `${method} ${path.replace(/:[^/]+/g, '*')}`),
  );
}

/** Each exported name, and the members of each exported type. */
function declaredNames(file) {
  const options = { noLib: true, types: [], module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .flatMap((symbol) => {
      const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
      return [symbol.name, ...members.map(({ name }) => `${symbol.name}.${name}`)].map(
        (name) => `declares ${name}`,
      );
    });
}

async function addPackage() {
  const { exports, bin } = JSON.parse(read(root, 'package.json'));
  surface.package = offering([...Object.keys(exports), ...Object.keys(bin).map((name) => `bin ${name}`)]);
  for (const [name, { types, default: code }] of Object.entries(exports)) {
    if (!code) continue;
    // A quick build has no declarations, and then the committed ones are read.
    const built = join(dist, relative('dist', types));
    const { offers } = offering(declaredNames(existsSync(built) ? built : join(root, types)));
    for (const [key, value] of Object.entries(await load(dist, relative('dist', code)))) {
      offers[key] = typeof value;
    }
    surface[`export ${name}`] = { offers };
  }
}

/** Those that the manual names and the product's code reads. */
function addVariables() {
  const textsIn = (folder, pattern) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => pattern.test(name.replaceAll('\\', '/')))
      .map((name) => read(root, folder, name));
  const code = textsIn('packages', /^(?!sandbox|testing)[\w-]+\/(src|supabase)\/.*\.ts$/).join('\n');
  const documented = new Set(
    textsIn('docs', /\.md$/)
      .join('\n')
      .match(/\b[A-Z]+(_[A-Z]+)+\b/g),
  );
  const isRead = (name) =>
    new RegExp(`env\\.${name}\\b|'${name}'|\\b${name}\\b[\\w, ]*\\} = (process\\.)?env`).test(code);
  surface.variables = offering([...documented].filter(isRead));
}

await addProgram('label-vault', 'packages/cli/src/main.ts');
await addProgram('platform', 'packages/platform/src/main.ts');
await addRoutes();
await addPackage();
addVariables();
console.log(JSON.stringify(surface));
