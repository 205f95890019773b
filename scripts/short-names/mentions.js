// Finds each place where a source file names a member, and asks the compiler which member that is.
import { SyntaxKind } from 'typescript/ast';

const DECLARATIONS = [
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.PropertySignature,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.MethodSignature,
  SyntaxKind.GetAccessor,
  SyntaxKind.SetAccessor,
];

const STRINGS = [SyntaxKind.StringLiteral, SyntaxKind.NoSubstitutionTemplateLiteral];

/**
 * A mention has a `name`, the `node` that spells it, its `file`, the `declarations` that it refers to, and a `role`:
 *
 * - `declaration`: a member of a class or a type
 * - `key`: a member of an object literal
 * - `access`: `object.name`, or a name that is destructured
 * - `string`: any string, since one may be used as a key
 */
export function mentionsIn(file, project) {
  const mentions = [];
  const visit = (node) => {
    const role = roleOf(node);
    if (role) mentions.push({ name: node.text, node, file, role, declarations: declarationsOf(node, role, project) });
    node.forEachChild(visit);
  };
  visit(file);
  return mentions;
}

/** Whether a node names both a member and a variable, as in `{ name }`. */
export const isShorthand = ({ parent }) =>
  parent.kind === SyntaxKind.ShorthandPropertyAssignment ||
  (parent.kind === SyntaxKind.BindingElement && !parent.propertyName);

function roleOf(node) {
  const { kind, parent } = node;
  if (STRINGS.includes(kind)) return 'string';
  if (kind !== SyntaxKind.Identifier) return undefined;
  if (parent.kind === SyntaxKind.BindingElement) {
    const isMember = parent.parent.kind === SyntaxKind.ObjectBindingPattern && !parent.dotDotDotToken;
    return isMember && node === (parent.propertyName ?? parent.name) ? 'access' : undefined;
  }
  if (node !== parent.name) return undefined;
  if (parent.kind === SyntaxKind.PropertyAccessExpression) return 'access';
  if (parent.parent.kind === SyntaxKind.ObjectLiteralExpression) return 'key';
  return DECLARATIONS.includes(parent.kind) ? 'declaration' : undefined;
}

function declarationsOf(node, role, project) {
  const { checker } = project;
  const resolve = (symbol) => (symbol?.declarations ?? []).map((handle) => handle.resolve(project));
  const memberOf = (object) =>
    object && checker.getPropertyOfType(checker.getNonNullableType(checker.getTypeAtLocation(object)), node.text);
  const { parent } = node;
  switch (role) {
    case 'declaration':
      return [parent];
    case 'key':
      return [parent, ...resolve(memberOf(subjectOf(parent.parent)))];
    case 'string':
      return resolve(
        memberOf(parent.kind === SyntaxKind.ElementAccessExpression ? parent.expression : subjectOf(node)),
      );
    default:
      return resolve(
        parent.kind === SyntaxKind.BindingElement ? memberOf(parent.parent) : checker.getSymbolAtLocation(node),
      );
  }
}

/** The `object` of `'name' in object`, `Reflect.get(object, 'name')` or `Object.assign(object, { name })`. */
function subjectOf({ parent }) {
  if (parent.operatorToken?.kind === SyntaxKind.InKeyword) return parent.right;
  const isReflection =
    parent.kind === SyntaxKind.CallExpression && /^(Object|Reflect)\.\w+$/.test(parent.expression.getText());
  return isReflection ? parent.arguments[0] : undefined;
}
