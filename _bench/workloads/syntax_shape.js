// ESTree's nodes for scripts of ES2020: three tagged unions that refer to each other.

const words = (text) => text.split(" ");

export function syntax(b) {
  const { array, boolean, nullable, string } = b;
  const node = (type, fields) =>
    b.object({
      type: b.literal(type),
      start: b.number,
      end: b.number,
      ...fields,
    });
  const either = (...members) => b.tagged("type", members);
  const [expression, statement, pattern] = [
    "Expression",
    "Statement",
    "Pattern",
  ]
    .map((name) => b.ref(name));

  const identifier = node("Identifier", { name: string });
  const block = node("BlockStatement", { body: array(statement) });
  const spread = node("SpreadElement", { argument: expression });
  const rest = node("RestElement", { argument: pattern });
  const argument = b.union([expression, spread]);
  const member = node("MemberExpression", {
    object: expression,
    property: expression,
    computed: boolean,
    optional: boolean,
  });
  const property = (value) =>
    node("Property", {
      method: boolean,
      shorthand: boolean,
      computed: boolean,
      key: expression,
      value,
      kind: b.oneOf(words("init get set")),
    });
  const callable = (type, body) =>
    node(type, {
      id: nullable(identifier),
      expression: boolean,
      generator: boolean,
      async: boolean,
      params: array(pattern),
      body,
    });
  const functionExpression = callable("FunctionExpression", block);
  const method = node("MethodDefinition", {
    static: boolean,
    computed: boolean,
    key: expression,
    kind: b.oneOf(words("constructor method get set")),
    value: functionExpression,
  });
  const classFields = {
    id: nullable(identifier),
    superClass: nullable(expression),
    body: node("ClassBody", { body: array(method) }),
  };
  const template = node("TemplateLiteral", {
    expressions: array(expression),
    quasis: array(node("TemplateElement", {
      value: b.object({ raw: string, cooked: nullable(string) }),
      tail: boolean,
    })),
  });
  const unary = (type, operators) =>
    node(type, {
      operator: b.oneOf(words(operators)),
      prefix: boolean,
      argument: expression,
    });
  const binary = (type, operators) =>
    node(type, {
      left: expression,
      operator: b.oneOf(words(operators)),
      right: expression,
    });
  const variables = node("VariableDeclaration", {
    declarations: array(
      node("VariableDeclarator", { id: pattern, init: nullable(expression) }),
    ),
    kind: b.oneOf(words("var let const")),
  });
  const loopFields = {
    left: b.union([variables, pattern]),
    right: expression,
    body: statement,
  };

  b.define(
    "Pattern",
    either(
      identifier,
      member,
      node("ObjectPattern", {
        properties: array(either(property(pattern), rest)),
      }),
      node("ArrayPattern", { elements: array(nullable(pattern)) }),
      node("AssignmentPattern", { left: pattern, right: expression }),
      rest,
    ),
  );
  b.define(
    "Expression",
    either(
      identifier,
      node("Literal", {
        value: nullable(b.union([string, b.number, boolean, b.object({})])),
        raw: string,
        regex: b.optional(b.object({ pattern: string, flags: string })),
      }),
      member,
      node("CallExpression", {
        callee: expression,
        arguments: array(argument),
        optional: boolean,
      }),
      node("ThisExpression"),
      node("Super"),
      node("ArrayExpression", { elements: array(nullable(argument)) }),
      node("ObjectExpression", {
        properties: array(either(property(expression), spread)),
      }),
      functionExpression,
      callable("ArrowFunctionExpression", b.union([block, expression])),
      node("ClassExpression", classFields),
      unary("UnaryExpression", "- + ! ~ typeof void delete"),
      unary("UpdateExpression", "++ --"),
      binary(
        "BinaryExpression",
        "== != === !== < <= > >= << >> >>> + - * / % ** | ^ & in instanceof",
      ),
      binary("LogicalExpression", "|| && ??"),
      node("AssignmentExpression", {
        operator: b.oneOf(words("= += -= *= /= %= **= <<= >>= >>>= |= ^= &=")),
        left: pattern,
        right: expression,
      }),
      node("ConditionalExpression", {
        test: expression,
        consequent: expression,
        alternate: expression,
      }),
      node("NewExpression", { callee: expression, arguments: array(argument) }),
      node("SequenceExpression", { expressions: array(expression) }),
      node("ChainExpression", { expression }),
      node("AwaitExpression", { argument: expression }),
      node("YieldExpression", {
        delegate: boolean,
        argument: nullable(expression),
      }),
      node("ImportExpression", { source: expression }),
      node("MetaProperty", { meta: identifier, property: identifier }),
      template,
      node("TaggedTemplateExpression", { tag: expression, quasi: template }),
    ),
  );
  b.define(
    "Statement",
    either(
      node("ExpressionStatement", {
        expression,
        directive: b.optional(string),
      }),
      block,
      variables,
      callable("FunctionDeclaration", block),
      node("ClassDeclaration", classFields),
      node("ReturnStatement", { argument: nullable(expression) }),
      node("IfStatement", {
        test: expression,
        consequent: statement,
        alternate: nullable(statement),
      }),
      node("SwitchStatement", {
        discriminant: expression,
        cases: array(node("SwitchCase", {
          consequent: array(statement),
          test: nullable(expression),
        })),
      }),
      node("ForStatement", {
        init: nullable(b.union([variables, expression])),
        test: nullable(expression),
        update: nullable(expression),
        body: statement,
      }),
      node("ForInStatement", loopFields),
      node("ForOfStatement", { await: boolean, ...loopFields }),
      node("WhileStatement", { test: expression, body: statement }),
      node("DoWhileStatement", { body: statement, test: expression }),
      node("BreakStatement", { label: nullable(identifier) }),
      node("ContinueStatement", { label: nullable(identifier) }),
      node("LabeledStatement", { body: statement, label: identifier }),
      node("ThrowStatement", { argument: expression }),
      node("TryStatement", {
        block,
        handler: nullable(
          node("CatchClause", { param: nullable(pattern), body: block }),
        ),
        finalizer: nullable(block),
      }),
      node("WithStatement", { object: expression, body: statement }),
      node("DebuggerStatement"),
      node("EmptyStatement"),
    ),
  );
  return node("Program", {
    body: array(statement),
    sourceType: b.literal("script"),
  });
}
