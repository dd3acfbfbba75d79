// The rows of a tree in which some nodes are closed.
import type { TreeNode } from "../shapes.js";

/** A node that is in sight, and its place in the tree. */
export interface Branch {
  readonly node: TreeNode;
  readonly index: number;
  readonly parent: number | undefined;
  /** Absent on a leaf. */
  readonly isOpen: boolean | undefined;
  /** Its number among the children of its parent, from 1, and how many those are. */
  readonly position: number;
  readonly siblings: number;
}

/** The nodes that no closed node holds. `closed` has indices into `nodes`. */
export function visibleBranches(nodes: readonly TreeNode[], closed: ReadonlySet<number>): Branch[] {
  const path: number[] = [];
  const childCounts = new Map<number | undefined, number>();
  const branches = nodes.flatMap((node, index) => {
    path.length = node.level - 1;
    const parent = path.at(-1);
    const isHidden = path.some((ancestor) => closed.has(ancestor));
    const position = (childCounts.get(parent) ?? 0) + 1;
    childCounts.set(parent, position);
    path.push(index);
    return isHidden ? [] : { node, index, parent, position };
  });
  return branches.map((branch) => ({
    ...branch,
    isOpen: childCounts.has(branch.index) ? !closed.has(branch.index) : undefined,
    siblings: childCounts.get(branch.parent) ?? 1,
  }));
}
