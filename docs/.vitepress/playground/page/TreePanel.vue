<!-- The parse tree of one header, which is worked by keyboard as the WAI-ARIA tree view pattern says. -->
<script setup lang="ts">
import { computed, reactive, ref, useTemplateRef, watch } from "vue";
import type { Explanation, Range } from "../shapes.js";
import { visibleBranches } from "./branches.js";
import Excerpt from "./Excerpt.vue";

const props = defineProps<{ explanation: Explanation | undefined }>();
const emit = defineEmits<{ light: [ranges: readonly Range[]] }>();

const tree = useTemplateRef<HTMLElement>("tree");
const closed = reactive(new Set<number>());
const tabStop = ref(0);
const hasFocus = ref(false);
const pointedAt = ref<number>();
const branches = computed(() => visibleBranches(props.explanation?.nodes ?? [], closed));
const lit = computed(() => pointedAt.value ?? (hasFocus.value ? tabStop.value : undefined));

watch(
  () => props.explanation,
  () => {
    closed.clear();
    tabStop.value = 0;
    pointedAt.value = undefined;
  },
);
watch([lit, () => props.explanation], ([index = -1, explanation]) =>
  emit("light", explanation?.nodes[index]?.ranges ?? []),
);

function onFocus(index: number): void {
  tabStop.value = index;
  hasFocus.value = true;
  pointedAt.value = undefined;
}

function toggle(index: number): void {
  if (!closed.delete(index)) closed.add(index);
}

function onKey(event: KeyboardEvent, place: number): void {
  const branch = branches.value[place];
  if (!branch || event.altKey || event.ctrlKey || event.metaKey) return;
  const { index, isOpen, parent } = branch;
  const go = (to: number): void => tree.value?.querySelectorAll<HTMLElement>("[role=treeitem]")[to]?.focus();
  const actions: Record<string, () => void> = {
    ArrowDown: () => go(place + 1),
    ArrowUp: () => go(place - 1),
    Home: () => go(0),
    End: () => go(branches.value.length - 1),
    ArrowRight: () => (isOpen ? go(place + 1) : closed.delete(index)),
    ArrowLeft: () => (isOpen ? closed.add(index) : go(branches.value.findIndex((each) => each.index === parent))),
    Enter: () => toggle(index),
  };
  if (actions[event.key]) event.preventDefault();
  actions[event.key]?.();
}
</script>

<template>
  <section class="pg-panel pg-tree" aria-labelledby="pg-tree-title">
    <header>
      <h2 id="pg-tree-title">Parse tree</h2>
      <p v-if="explanation"><strong class="pg-code">{{ explanation.name }}</strong> {{ explanation.facts }}</p>
    </header>
    <p v-if="!explanation" class="pg-empty">Put the cursor in a header to see its tree.</p>
    <div v-else class="pg-scroll">
      <div v-if="branches.length > 0" ref="tree" role="tree" aria-labelledby="pg-tree-title" @pointerleave="pointedAt = undefined" @focusout="hasFocus = false">
        <div
          v-for="({ node, index, isOpen, position, siblings }, place) in branches"
          :key="index"
          role="treeitem"
          class="pg-node pg-code"
          :style="{ '--depth': node.level - 1 }"
          :tabindex="index === tabStop ? 0 : -1"
          :aria-level="node.level"
          :aria-posinset="position"
          :aria-setsize="siblings"
          :aria-expanded="isOpen"
          :aria-selected="index === lit"
          @focus="onFocus(index)"
          @pointermove="pointedAt = index"
          @keydown="onKey($event, place)"
        >
          <span class="pg-twist" aria-hidden="true" @click="toggle(index)" />
          <span class="pg-key">{{ node.name }}</span> <span class="pg-matched">{{ node.text }}</span>
        </div>
      </div>
      <p v-if="explanation.note" class="pg-remark">
        {{ explanation.note }}
        <Excerpt v-if="explanation.excerpt" :excerpt="explanation.excerpt" />
      </p>
      <details v-if="explanation.abnf" :open="branches.length === 0">
        <summary>Grammar</summary>
        <pre class="pg-code">{{ explanation.abnf }}</pre>
      </details>
    </div>
  </section>
</template>
