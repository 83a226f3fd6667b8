// Puts into Python the simple lines that a task is given: the defaults of its parameters, and its first constants.
import type { Node } from '@babel/types';
import { pythonName } from '../coursework/notebook/format';
import { literal } from './python-data';

const MATH = /^(PI|sqrt|exp|log|sin|cos|abs|hypot)$/;

class Untranslatable extends Error {}

function bare(node: Node, known: Set<string>): string {
  const part = (inner: Node): string => expression(inner, known);
  const isGlobal = (inner: Node, name: string): boolean => inner.type === 'Identifier' && inner.name === name;
  if (node.type === 'Identifier' && known.has(node.name)) return pythonName(node.name);
  if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral' || node.type === 'StringLiteral')
    return literal(node.value);
  if (node.type === 'UnaryExpression' && node.operator === '-') return `-${part(node.argument)}`;
  if (node.type === 'BinaryExpression' && /^([-+/]|\*\*?)$/.test(node.operator))
    return `${part(node.left)} ${node.operator} ${part(node.right)}`;
  if (node.type === 'NewExpression' && isGlobal(node.callee, 'Float64Array') && node.arguments.length === 1)
    return `np.zeros(${part(node.arguments[0])})`;
  if (
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    isGlobal(node.callee.object, 'Math')
  )
    return `${part(node.callee)}(${node.arguments.map(part).join(', ')})`;
  if (node.type === 'CallExpression' && isGlobal(node.callee, 'tabulate')) {
    const [count, entry] = node.arguments;
    if (entry.type !== 'ArrowFunctionExpression' || entry.params[0]?.type !== 'Identifier')
      throw new Untranslatable();
    const { name } = entry.params[0];
    const value = expression(entry.body, new Set([...known, name]));
    return `np.array([${value} for ${pythonName(name)} in range(${part(count)})], float)`;
  }
  if (node.type === 'MemberExpression' && node.computed)
    return `${part(node.object)}[${part(node.property)}]`;
  if (node.type === 'MemberExpression' && node.property.type === 'Identifier') {
    const { name } = node.property;
    if (isGlobal(node.object, 'Math') && MATH.test(name)) return `np.${name.toLowerCase()}`;
    return name === 'length' ? `len(${part(node.object)})` : field(part(node.object), name);
  }
  throw new Untranslatable();
}

/** A field is read by its key, so that the task can be called with a plain dict too. */
const field = (record: string, key: string): string => `${record}[${literal(key)}]`;

function expression(node: Node, known: Set<string>): string {
  return node.extra?.parenthesized ? `(${bare(node, known)})` : bare(node, known);
}

function assignments(target: Node, value: string, known: Set<string>): string[] {
  if (target.type === 'Identifier') {
    known.add(target.name);
    return [`${pythonName(target.name)} = ${value}`];
  }
  if (target.type === 'ArrayPattern')
    return target.elements.flatMap((one, i) => (one ? assignments(one, `${value}[${i}]`, known) : []));
  if (target.type !== 'ObjectPattern') throw new Untranslatable();
  return target.properties.flatMap((one) => {
    if (one.type !== 'ObjectProperty' || one.key.type !== 'Identifier') throw new Untranslatable();
    return assignments(one.value, field(value, one.key.name), known);
  });
}

/** An expression or a declaration as lines of Python, unless it is more than arithmetic on the `known` names. */
export function translated(node: Node, known: Set<string>): string[] | undefined {
  try {
    if (node.type !== 'VariableDeclaration') return [expression(node, known)];
    return node.declarations.flatMap(({ id, init }) =>
      init ? assignments(id, expression(init, known), known) : [],
    );
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}
