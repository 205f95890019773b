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

const SHAPES = [
  SyntaxKind.ClassDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeLiteral,
  SyntaxKind.IntersectionType,
  SyntaxKind.ObjectLiteralExpression,
];

const STRINGS = [SyntaxKind.StringLiteral, SyntaxKind.NoSubstitutionTemplateLiteral];

/**
 * A mention has a `name`, the `node` that spells it, its `file`, the `declarations` that it refers to, and a `role`:
 *
 * - `declaration`: a member of a class or a type, which also refers to those that it overrides or implements
 * - `key`: a member of an object literal, which declares itself and refers to the member that it is expected to be
 * - `access`: `object.name`, or a name that is destructured
 * - `type`: the string of `Type['name']` or `Pick<Type, 'name'>`
 * - `string`: any other string, since one may be used as a key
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

/** The names of the members of each class, type and object literal of a file, inherited and spread ones included. */
export function shapesIn(file, { checker }) {
  const shapes = [];
  const visit = (node) => {
    if (SHAPES.includes(node.kind)) {
      shapes.push(checker.getPropertiesOfType(checker.getTypeAtLocation(node)).map(({ name }) => name));
    }
    node.forEachChild(visit);
  };
  visit(file);
  return shapes;
}

/** Whether a string is used as a key where it stands, as in `'name' in object`. */
export const isLookUp = (node) => node.parent.kind === SyntaxKind.ElementAccessExpression || !!subjectOf(node);

/** Whether a node names both a member and a variable, as in `{ name }`. */
export const isShorthand = ({ parent }) =>
  parent.kind === SyntaxKind.ShorthandPropertyAssignment ||
  (parent.kind === SyntaxKind.BindingElement && !parent.propertyName);

function roleOf(node) {
  const { kind, parent } = node;
  if (STRINGS.includes(kind)) return typeNamedBy(node) ? 'type' : 'string';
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
  // Any one type of a union may have the member.
  const inType = (type) =>
    type?.isUnionType() ? type.getTypes().flatMap(inType) : resolve(type && checker.getPropertyOfType(type, node.text));
  const inObject = (object) => (object ? inType(checker.getNonNullableType(checker.getTypeAtLocation(object))) : []);
  const { parent } = node;
  switch (role) {
    case 'declaration':
      return [parent, ...basesOf(parent.parent).flatMap(inObject)];
    case 'key':
      return [parent, ...inObject(subjectOf(parent.parent)), ...inType(checker.getContextualType(parent.parent))];
    case 'type':
      return inObject(typeNamedBy(node));
    case 'string':
      return inObject(parent.kind === SyntaxKind.ElementAccessExpression ? parent.expression : subjectOf(node));
    default:
      return parent.kind === SyntaxKind.BindingElement
        ? inObject(parent.parent)
        : resolve(checker.getSymbolAtLocation(node));
  }
}

const basesOf = ({ heritageClauses = [] }) => [...heritageClauses].flatMap(({ types }) => [...types]);

/** The `Type` of `Type['name']` or `Pick<Type, 'name' | 'other'>`. */
function typeNamedBy({ parent }) {
  if (parent.kind === SyntaxKind.LiteralType || parent.kind === SyntaxKind.UnionType) return typeNamedBy(parent);
  if (parent.kind === SyntaxKind.IndexedAccessType) return parent.objectType;
  const isPick = ['Pick', 'Omit'].includes((parent.typeName ?? parent.expression)?.text);
  return isPick ? parent.typeArguments?.[0] : undefined;
}

/** The `object` of `'name' in object`, `Reflect.get(object, 'name')` or `Object.assign(object, { name })`. */
function subjectOf({ parent }) {
  if (parent.operatorToken?.kind === SyntaxKind.InKeyword) return parent.right;
  const isReflection =
    parent.kind === SyntaxKind.CallExpression && /^(Object|Reflect)\.\w+$/.test(parent.expression.getText());
  return isReflection ? parent.arguments[0] : undefined;
}
