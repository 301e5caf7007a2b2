import { easeCubicInOut, interpolateNumber, timer } from 'd3';
import type { Point } from '../../../core/drawing/plane.ts';
import type { Tree } from '../../../core/tree/layout.ts';
import type { TreeNode } from '../../../core/tree/outline.ts';

interface Pose extends Point {
  readonly opacity: number;
}

/** Carries each node from where it was drawn last to its place in the next tree. */
export class Motion {
  /** Nodes of the tree before, while they fade. */
  leaving = $state.raw<readonly TreeNode[]>([]);
  #progress = $state(1);
  #starts = $state.raw<ReadonlyMap<string, Pose>>(new Map());
  #shown: Tree | undefined;
  #timer: ReturnType<typeof timer> | undefined;

  get fading(): number {
    return Math.max(0, 1 - 2 * this.#progress);
  }

  poseOf({ key, x, y }: TreeNode): Pose {
    const start = this.#starts.get(key);
    if (!start) return { x, y, opacity: 1 };
    const at = (from: number, to: number): number => interpolateNumber(from, to)(this.#progress);
    return { x: at(start.x, x), y: at(start.y, y), opacity: at(start.opacity, 1) };
  }

  moveTo(tree: Tree, duration: number): void {
    const before = duration > 0 ? (this.#shown?.nodes ?? []) : [];
    const poses = new Map(before.map((node) => [node.key, this.poseOf(node)]));
    const staying = new Set(tree.nodes.map(({ key }) => key));
    this.#shown = tree;
    this.stop();
    if (before.length === 0) return;

    // A copy sets out from its original, and what is new appears in place.
    const starts = tree.nodes.flatMap(({ key, original, x, y }): [string, Pose][] => {
      const start = poses.get(key) ?? poses.get(original ?? key) ?? { x, y, opacity: 0 };
      return start.x === x && start.y === y && start.opacity === 1 ? [] : [[key, start]];
    });
    this.leaving = before.filter(({ key }) => !staying.has(key));
    if (starts.length + this.leaving.length === 0) return;
    this.#starts = new Map(starts);
    this.#progress = 0;
    this.#timer = timer((elapsed) => {
      if (elapsed >= duration) this.stop();
      else this.#progress = easeCubicInOut(elapsed / duration);
    });
  }

  stop(): void {
    this.#timer?.stop();
    this.#starts = new Map();
    this.leaving = [];
  }
}
