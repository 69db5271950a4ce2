// The reference tables of the manual, from the files that they describe.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { program } from '../../packages/cli/src/program.ts';
import { usualHeaders } from '../../packages/manifest/src/import/columns.ts';
import { definitions, resolveReference, type SchemaNode } from '../../packages/manifest/src/schema/shapes.ts';

type Described = Record<string, { description: string; default?: string }>;

const code = (text: string | undefined): string => (text ? `\`${text}\`` : '');

function table(columns: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [columns, columns.map(() => '---'), ...rows].map(line).join('\n');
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

function action(root: string, name: string): string {
  const { inputs, outputs } = parse(
    readFileSync(join(root, 'actions', name, 'action.yml'), 'utf8'),
  ) as Record<'inputs' | 'outputs', Described>;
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

function workflows(root: string): string {
  const rows = ['upload-asset', 'sync-supabase', 'verify-hashes', 'dco-check'].map((name) => {
    const { on } = parse(readFileSync(join(root, `.github/workflows/${name}.yml`), 'utf8')) as {
      on: { workflow_call: Record<string, object | undefined> };
    };
    return [
      code(`${name}.yml`),
      ...['inputs', 'secrets', 'outputs'].map((kind) =>
        Object.keys(on.workflow_call[kind] ?? {})
          .map(code)
          .join(', '),
      ),
    ];
  });
  return table(['Workflow', 'Inputs', 'Secrets', 'Outputs'], rows);
}

function commands(): string {
  const parts = program.commands.map((command) => {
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
  return parts.join('\n\n');
}

/** The text for a part of a page that is marked `<!-- generated: NAME -->`. */
export function referencePart(root: string, name: string): string {
  if (name === 'fields') return manifestFields();
  if (name === 'workflows') return workflows(root);
  if (name === 'commands') return commands();
  if (name === 'columns') {
    return table(
      ['Field', 'Headers'],
      Object.entries(usualHeaders).map(([field, headers]) => [code(field), headers.join(', ')]),
    );
  }
  return action(root, name);
}
