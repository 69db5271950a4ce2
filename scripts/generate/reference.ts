// The reference tables of the manual, from the files that they describe.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { program } from '../../packages/cli/src/program.ts';
import { usualHeaders } from '../../packages/manifest/src/import/columns.ts';
import { definitions, resolveReference, type SchemaNode } from '../../packages/manifest/src/schema/shapes.ts';

type Described = Record<string, { description: string; default?: string }>;

const readYaml = (path: string): unknown => parse(readFileSync(path, 'utf8'));
const code = (text: string | undefined): string => (text ? `\`${text}\`` : '');

function table(titles: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [titles, titles.map(() => '---'), ...rows].map(line).join('\n');
}

const sections: Record<string, string> = {
  catalog: 'Catalogue',
  label: 'Label',
  manifest: 'Release or drop',
  defaults: 'Defaults',
  asset: 'Asset',
  contributor: 'Contributor',
  bump: 'Bump',
  preview: 'Preview',
  stored: 'Stored',
};

function valueOf(reference: SchemaNode): string {
  const node = resolveReference(reference);
  const section = sections[reference.$ref?.split('/').pop() ?? ''];
  if (section) return `[${section.toLowerCase()}](#${section.toLowerCase()})`;
  if (node.items) return `list of ${valueOf(node.items)}`;
  return (
    node.enum?.map(code).join(', ') ??
    { string: 'text', integer: 'whole number', boolean: 'yes or no' }[node.type ?? ''] ??
    'number'
  );
}

function manifestFields(): string {
  const tables = Object.entries(sections).map(([name, title]) => {
    const { description = '', properties = {}, required = [] } = definitions[name] ?? {};
    const rows = Object.entries(properties).map(([field, reference]) => {
      const { description: meaning = '', examples, properties: nested } = resolveReference(reference);
      return [
        code(field) + (required.includes(field) ? ' (required)' : ''),
        valueOf(reference),
        nested ? '' : meaning + (examples ? ` Known: ${examples.join(', ')}.` : ''),
      ];
    });
    return `### ${title}\n\n${description}\n\n${table(['Field', 'Value', 'Meaning'], rows)}`;
  });
  return tables.join('\n\n');
}

function action(name: string): string {
  const { inputs, outputs } = readYaml(`actions/${name}/action.yml`) as Record<
    'inputs' | 'outputs',
    Described
  >;
  return [
    table(
      ['Input', 'Default', 'Meaning'],
      Object.entries(inputs).map(([input, spec]) => [code(input), code(spec.default), spec.description]),
    ),
    table(
      ['Output', 'Meaning'],
      Object.entries(outputs).map(([output, { description }]) => [code(output), description]),
    ),
  ].join('\n\n');
}

function workflows(): string {
  const rows = readdirSync('.github/workflows')
    .sort()
    .flatMap((name) => {
      const { on } = readYaml(`.github/workflows/${name}`) as {
        on: { workflow_call?: Record<string, object> };
      };
      const namesOf = (kind: string): string =>
        Object.keys(on.workflow_call?.[kind] ?? {})
          .map(code)
          .join(', ');
      return on.workflow_call
        ? [[code(name), namesOf('inputs'), namesOf('secrets'), namesOf('outputs')]]
        : [];
    });
  return table(['Workflow', 'Inputs', 'Secrets', 'Outputs'], rows);
}

function commands(): string {
  const pages = program.commands.map((command) => {
    const help = command.createHelp();
    const rows = [
      ...command.registeredArguments.map((argument) => [
        code(argument.name()),
        help.argumentDescription(argument),
      ]),
      ...command.options
        .filter(({ long }) => !['--json', '--repo', '--verbose'].includes(long ?? ''))
        .map((option) => [
          code(option.flags),
          help.optionDescription(option).replace(/ \(default: (false|\[\])\)/, ''),
        ]),
    ];
    const usage = code(`label-vault ${command.name()} ${command.usage()}`);
    return `### ${command.name()}\n\n${usage}: ${command.description()}.${rows.length > 0 ? `\n\n${table(['Argument', 'Meaning'], rows)}` : ''}`;
  });
  return pages.join('\n\n');
}

function columns(): string {
  const rows = Object.entries(usualHeaders).map(([field, headers]) => [code(field), headers.join(', ')]);
  return table(['Field', 'Headers'], rows);
}

const parts: Record<string, () => string> = { fields: manifestFields, workflows, commands, columns };

/** Rewrites each part marked `<!-- generated: NAME -->`. NAME is one of `parts`, or an action. */
export function fillReferenceParts(page: string): string {
  return page.replace(
    /(?<=<!-- generated: (\S+) -->)[^]*?(?=<!-- end -->)/g,
    (_, name: string) => `\n\n${parts[name]?.() ?? action(name)}\n\n`,
  );
}
