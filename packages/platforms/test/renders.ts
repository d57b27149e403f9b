// Runs in the page, before React. A production build reports each commit to this hook, as it does to React's DevTools.
export const RECORD_RENDERS = `
window.renders = [];
const FUNCTION_COMPONENTS = [0, 11, 15];
const PERFORMED_WORK = 1;

function elementOf(fiber) {
  while (fiber && !(fiber.stateNode instanceof Element)) fiber = fiber.child;
  return fiber?.stateNode;
}

function visit(fiber) {
  if (FUNCTION_COMPONENTS.includes(fiber.tag) && fiber.flags & PERFORMED_WORK) {
    // Names are minified, so a component goes by its first element.
    const element = elementOf(fiber);
    const heading = element?.querySelector('h2, strong')?.textContent ?? '';
    const name = element?.closest('dialog') ? 'dialog' : \`\${element?.className || element?.localName || 'nothing'} \${heading}\`;
    renders.push(name.trim());
  }
  // React shares the children of a fiber that it has skipped.
  if (fiber.child === fiber.alternate?.child) return;
  for (let child = fiber.child; child; child = child.sibling) visit(child);
}

window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
  supportsFiber: true,
  inject: () => 1,
  onCommitFiberRoot: (_, root) => visit(root.current),
};`;
